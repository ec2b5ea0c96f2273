package nojunk.logic.recognise;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.collect.ImmutableList;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import nojunk.logic.data.Definition;
import nojunk.logic.data.Expr;
import nojunk.logic.data.Expr.Quantified;
import nojunk.logic.data.Expr.Var;
import nojunk.logic.data.Exprs;
import nojunk.logic.data.Fun;
import nojunk.logic.data.Fun.Builtin;
import nojunk.logic.data.Fun.Constructor;
import nojunk.logic.data.Fun.Declared;
import nojunk.logic.data.Sentence;
import nojunk.logic.data.Sort;
import nojunk.logic.data.Task;

/**
 * Makes a task with arrows safe for a search for models.
 *
 * <p>A task takes an arrow for an opaque sort, so its models are like automata: they lack most
 * labellings, and may have two that behave alike. Unfolding maps such a model into the standard
 * one. That map respects constructors and application, and so the defined functions. It is the
 * identity on sorts that hold no arrow. On the others, the <em>higher</em> sorts, it is neither
 * onto nor one to one. So the task may ask for values of a higher sort, but not speak of all, and
 * two such values count as different only where an observation tells them apart.
 */
final class Observations {
  /** How many constructors and labellings deep two values are compared, at most. */
  private static final int DEPTH = 6;

  /** A comparison is made no deeper once it has this size. */
  private static final int ENOUGH = 200;

  private static final String POSITION = "position ";

  private final Task task;
  private final Map<Sort, Declared> applications = new LinkedHashMap<>();
  private final Map<Sort, Boolean> higher = new HashMap<>();

  private Observations(Task task) {
    this.task = task;
    task.signature().functions().keySet().stream()
        .filter(Declared::isApplication)
        .forEach(it -> applications.put(it.domain().get(0), it));
  }

  /** A task whose countermodels unfold to countermodels of the given one, if there is one. */
  static Optional<Task> restrict(Task task) {
    Observations observations = new Observations(task);
    try {
      return Optional.of(observations.applications.isEmpty() ? task : observations.restricted());
    } catch (Untranslatable e) {
      return Optional.empty();
    }
  }

  private Task restricted() {
    Untranslatable.unless(Collections.disjoint(applications.values(), task.definitions().keySet()));
    ImmutableList<Sentence> axioms =
        task.axioms().stream()
            .map(it -> new Sentence(observed(it.formula(), true), it.grounds()))
            .collect(toImmutableList());
    Expr goal = observed(task.goal(), false);
    Set<Fun> seen = new HashSet<>();
    axioms.forEach(it -> requireRespected(it.formula(), seen));
    requireRespected(goal, seen);
    return new Task(task.signature(), task.definitions(), axioms, goal);
  }

  /** A formula such that, if it has the wanted truth value, the given one has it when unfolded. */
  private Expr observed(Expr formula, boolean wanted) {
    if (formula instanceof Quantified it) {
      Untranslatable.unless(it.universal() != wanted || !bindsHigher(it));
      return Exprs.map(formula, body -> observed(body, wanted));
    } else if (formula.applies(Builtin.NOT)) {
      return Exprs.map(formula, operand -> observed(operand, !wanted));
    } else if (formula.applies(Builtin.AND) || formula.applies(Builtin.OR)) {
      return Exprs.map(formula, operand -> observed(operand, wanted));
    } else if (comparesHigher(formula)) {
      formula.parts().forEach(this::requireFirstOrder);
      return wanted ? formula : alike(formula.parts().get(0), formula.parts().get(1));
    }
    requireFirstOrder(formula);
    return formula;
  }

  private Expr alike(Expr left, Expr right) {
    Expr alike = Expr.TRUE;
    for (int depth = 1; depth <= DEPTH && alike.size() < ENOUGH; depth++) {
      alike = alike(left, right, depth);
    }
    return alike;
  }

  /** Holds of any two values that unfold to the same. */
  private Expr alike(Expr left, Expr right, int depth) {
    Sort sort = left.sort();
    Declared application = applications.get(sort);
    if (!isHigher(sort)) {
      return Exprs.equal(left, right);
    } else if (depth == 0 || (application != null && !unfolds(application))) {
      return Expr.TRUE;
    } else if (application != null) {
      // No name in a spec has a space, and each position above this one adds a variable.
      int number =
          (int) Exprs.free(left).stream().filter(it -> it.name().startsWith(POSITION)).count();
      Var at = new Var(POSITION + (number + 1), application.domain().get(1));
      Expr labels =
          alike(Exprs.app(application, left, at), Exprs.app(application, right, at), depth - 1);
      return labels.equals(Expr.TRUE) ? labels : Exprs.quantified(true, List.of(at), labels);
    }
    List<Constructor> constructors = task.signature().constructors(sort);
    List<Expr> cases = new ArrayList<>();
    for (Constructor it : constructors) {
      List<Expr> parts = new ArrayList<>();
      if (constructors.size() > 1) {
        parts.addAll(List.of(Exprs.is(it, left), Exprs.is(it, right)));
      }
      for (int i = 0; i < it.domain().size(); i++) {
        parts.add(alike(Exprs.select(it, i, left), Exprs.select(it, i, right), depth - 1));
      }
      cases.add(Exprs.and(parts));
    }
    return Exprs.or(cases);
  }

  private boolean bindsHigher(Quantified formula) {
    return formula.variables().stream().anyMatch(it -> isHigher(it.sort()));
  }

  private boolean comparesHigher(Expr formula) {
    List<Expr> sides = formula.parts();
    return formula.applies(Builtin.EQUALS)
        && isHigher(sides.get(0).sort())
        && !sides.get(0).equals(sides.get(1));
  }

  private void requireFirstOrder(Expr term) {
    for (Expr part : Exprs.subterms(term)) {
      Untranslatable.unless(
          part instanceof Quantified it ? !bindsHigher(it) : !comparesHigher(part));
    }
  }

  /** An undefined function of a higher sort might tell apart two values that unfold to the same. */
  private void requireRespected(Expr term, Set<Fun> seen) {
    for (Fun function : Exprs.functions(term)) {
      if (function instanceof Declared it && seen.add(it)) {
        Definition definition = task.definitions().get(it);
        if (definition != null) {
          requireFirstOrder(definition.body());
          requireRespected(definition.body(), seen);
        } else {
          Untranslatable.unless(
              it.isApplication() ? unfolds(it) : it.domain().stream().noneMatch(this::isHigher));
        }
      }
    }
  }

  /**
   * Whether the labellings of any model unfold to standard ones. A cycle through nothing but data
   * would not. Those that do not are never applied, so they may stand for any constant labelling.
   */
  private boolean unfolds(Declared application) {
    return !isHigher(application.domain().get(1))
        && !reached(application.range(), it -> it.kind() != Sort.Kind.CODATA)
            .contains(application.domain().get(0));
  }

  private boolean isHigher(Sort sort) {
    return higher.computeIfAbsent(
        sort, root -> !Collections.disjoint(reached(root, it -> true), applications.keySet()));
  }

  /** The sort, and those of the fields and labels below it, going on only through some. */
  private Set<Sort> reached(Sort root, Predicate<Sort> through) {
    Set<Sort> seen = new HashSet<>(List.of(root));
    Deque<Sort> open = new ArrayDeque<>(List.of(root));
    while (!open.isEmpty()) {
      Sort sort = open.remove();
      if (through.test(sort)) {
        Stream.concat(
                Stream.ofNullable(applications.get(sort)).map(Declared::range),
                task.signature().constructors(sort).stream().flatMap(it -> it.domain().stream()))
            .filter(seen::add)
            .forEach(open::add);
      }
    }
    return seen;
  }
}
