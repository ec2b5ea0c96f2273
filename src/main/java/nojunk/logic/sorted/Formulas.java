package nojunk.logic.sorted;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSet;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import nojunk.logic.sorted.Formula.Apply;
import nojunk.logic.sorted.Formula.Bind;
import nojunk.logic.sorted.Formula.Binder;
import nojunk.logic.sorted.Formula.Connect;
import nojunk.logic.sorted.Formula.Connective;
import nojunk.logic.sorted.Formula.Predicate;
import nojunk.logic.sorted.Formula.Test;
import nojunk.logic.sorted.Formula.Value;
import nojunk.logic.sorted.Formula.Var;

/** Builds formulas, takes them apart, and substitutes in them. */
public final class Formulas {
  private Formulas() {}

  public static Apply apply(Op op, List<? extends Formula> arguments) {
    return new Apply(op, ImmutableList.copyOf(arguments));
  }

  /** The symbol at new variables named after the stem. */
  public static Apply generic(Op op, String stem) {
    List<Var> variables = new ArrayList<>();
    op.domain().forEach(sort -> variables.add(Var.element(stem + variables.size(), sort)));
    return apply(op, variables);
  }

  public static Formula and(Sort sort, List<? extends Formula> operands) {
    return junction(Connective.AND, sort, operands);
  }

  public static Formula or(Sort sort, List<? extends Formula> operands) {
    return junction(Connective.OR, sort, operands);
  }

  private static Formula junction(Connective connective, Sort sort, List<? extends Formula> all) {
    return all.size() == 1 ? all.get(0) : new Connect(connective, ImmutableList.copyOf(all), sort);
  }

  public static Formula not(Formula operand) {
    return new Connect(Connective.NOT, ImmutableList.of(operand), operand.sort());
  }

  public static Formula implies(Formula premise, Formula conclusion) {
    return new Connect(Connective.IMPLIES, ImmutableList.of(premise, conclusion), premise.sort());
  }

  public static Formula test(Test test, Sort sort, Formula... operands) {
    return new Predicate(test, ImmutableList.copyOf(operands), sort);
  }

  /** The first variable is bound outermost. */
  public static Formula exists(List<Var> variables, Formula body) {
    Formula whole = body;
    for (int i = variables.size() - 1; i >= 0; i--) {
      whole = new Bind(Binder.EXISTS, variables.get(i), whole);
    }
    return whole;
  }

  public static boolean is(Connective connective, Formula formula) {
    return formula instanceof Connect connect && connect.connective() == connective;
  }

  public static boolean is(Test test, Formula formula) {
    return formula instanceof Predicate predicate && predicate.test() == test;
  }

  public static boolean is(Binder binder, Formula formula) {
    return formula instanceof Bind bind && bind.binder() == binder;
  }

  /** The operands of nested conjunctions; none for top. */
  public static List<Formula> conjuncts(Formula formula) {
    return flattened(Connective.AND, formula, new ArrayList<>());
  }

  /** The operands of nested disjunctions; none for bottom. */
  public static List<Formula> disjuncts(Formula formula) {
    return flattened(Connective.OR, formula, new ArrayList<>());
  }

  private static List<Formula> flattened(
      Connective connective, Formula formula, List<Formula> found) {
    if (is(connective, formula)) {
      formula.parts().forEach(part -> flattened(connective, part, found));
    } else {
      found.add(formula);
    }
    return found;
  }

  /** Whether by its form it is the whole of its sort or nothing. */
  public static boolean isPredicate(Formula formula) {
    boolean transparent =
        formula instanceof Connect || is(Binder.EXISTS, formula) || is(Binder.FORALL, formula);
    return formula instanceof Predicate
        || (transparent && formula.parts().stream().allMatch(Formulas::isPredicate));
  }

  /** The predicate as the whole of another sort or nothing, under the same valuations. */
  public static Formula atSort(Formula predicate, Sort sort) {
    if (predicate instanceof Predicate test) {
      return new Predicate(test.test(), test.operands(), sort);
    }
    Formula moved = predicate.map(part -> atSort(part, sort));
    return moved instanceof Connect it ? new Connect(it.connective(), it.operands(), sort) : moved;
  }

  /** Whether the formula can only grow as the set variable does, to judge by its form. */
  public static boolean isPositive(Var variable, Formula formula) {
    return occursOnly(true, variable, formula);
  }

  private static boolean occursOnly(boolean positively, Var variable, Formula formula) {
    if (formula instanceof Var) {
      return positively || !formula.equals(variable);
    } else if (is(Connective.IFF, formula) || is(Test.EQUALS, formula)) {
      return !free(formula).contains(variable);
    } else if (formula instanceof Bind bind && bind.variable().equals(variable)) {
      return true;
    }
    boolean negatesFirst =
        is(Connective.NOT, formula) || is(Connective.IMPLIES, formula) || is(Test.IN, formula);
    List<Formula> parts = formula.parts();
    return IntStream.range(0, parts.size())
        .allMatch(i -> occursOnly(positively != (negatesFirst && i == 0), variable, parts.get(i)));
  }

  /** The names of the variables that occur, free or bound. The set may be added to. */
  public static Set<String> variableNames(Formula formula) {
    Set<String> names = new HashSet<>();
    walk(
        formula,
        part -> {
          if (part instanceof Var variable) {
            names.add(variable.name());
          }
        });
    return names;
  }

  /** An element variable like the given one, with a name that is not taken and now is. */
  public static Var newElement(Var like, Set<String> taken) {
    String name = like.name();
    while (!taken.add(name)) {
      name += "'";
    }
    return Var.element(name, like.sort());
  }

  /** Visits the formula and all within it, outermost first. */
  public static void walk(Formula formula, Consumer<Formula> visitor) {
    visitor.accept(formula);
    for (Formula part : formula.parts()) {
      walk(part, visitor);
    }
  }

  /** In order of first occurrence. */
  public static Set<Op> ops(Formula formula) {
    Set<Op> found = new LinkedHashSet<>();
    walk(
        formula,
        part -> {
          if (part instanceof Apply apply) {
            found.add(apply.op());
          }
        });
    return found;
  }

  /** The sort parameters that occur in it, in order of first occurrence. */
  public static Set<Sort> parameters(Formula formula) {
    Set<Sort> found = new LinkedHashSet<>();
    walk(
        formula,
        part -> {
          collectParameters(part.sort(), found);
          if (part instanceof Apply apply) {
            apply.op().sorts().forEach(sort -> collectParameters(sort, found));
          } else if (part instanceof Bind bind) {
            collectParameters(bind.variable().sort(), found);
          }
        });
    return found;
  }

  private static void collectParameters(Sort sort, Set<Sort> found) {
    if (sort.isParameter()) {
      found.add(sort);
    }
    sort.arguments().forEach(argument -> collectParameters(argument, found));
  }

  /** The free variables, in order of first occurrence. */
  public static ImmutableSet<Var> free(Formula formula) {
    Set<Var> found = new LinkedHashSet<>();
    collectFree(formula, new HashSet<>(), found);
    return ImmutableSet.copyOf(found);
  }

  private static void collectFree(Formula formula, Set<Var> bound, Set<Var> found) {
    if (formula instanceof Var variable && !bound.contains(variable)) {
      found.add(variable);
    }
    boolean binds = formula instanceof Bind bind && bound.add(bind.variable());
    for (Formula part : formula.parts()) {
      collectFree(part, bound, found);
    }
    if (binds) {
      bound.remove(((Bind) formula).variable());
    }
  }

  /**
   * Replaces free variables all at once, renaming a binder only where it would capture. An element
   * variable keeps its meaning only if its replacement is one element.
   */
  public static Formula substitute(Formula formula, Map<Var, ? extends Formula> values) {
    if (values.isEmpty()) {
      return formula;
    } else if (formula instanceof Var variable) {
      Formula value = values.get(variable);
      return value == null ? variable : value;
    }
    if (!(formula instanceof Bind bind)) {
      return formula.map(part -> substitute(part, values));
    }
    Set<Var> taken = new HashSet<>(free(bind));
    Map<Var, Formula> inner = new HashMap<>(values);
    inner.keySet().retainAll(taken);
    inner.values().forEach(value -> taken.addAll(free(value)));
    Var renamed = bind.variable();
    while (taken.contains(renamed)) {
      renamed = new Var(renamed.name() + "'", renamed.sort(), renamed.isSet());
    }
    if (!renamed.equals(bind.variable())) {
      inner.put(bind.variable(), renamed);
    }
    return new Bind(bind.binder(), renamed, substitute(bind.body(), inner));
  }

  /**
   * Puts sorts in place of parameters. A variable whose sort changes has that sort added to its
   * name, so that it stays apart from any other of its name. So has one that was renamed before.
   */
  public static Formula instantiate(Formula formula, Map<Sort, Sort> sorts) {
    if (sorts.isEmpty()) {
      return formula;
    } else if (formula instanceof Var variable) {
      Sort sort = variable.sort().with(sorts);
      return sort.equals(variable.sort()) && variable.name().indexOf(':') < 0
          ? variable
          : new Var(variable.name() + ":" + variable.sort(), sort, variable.isSet());
    } else if (formula instanceof Value value) {
      return new Value(value.text(), value.sort().with(sorts));
    } else if (formula instanceof Bind bind) {
      return new Bind(
          bind.binder(),
          (Var) instantiate(bind.variable(), sorts),
          instantiate(bind.body(), sorts));
    }
    ImmutableList<Formula> parts =
        formula.parts().stream()
            .map(part -> instantiate(part, sorts))
            .collect(ImmutableList.toImmutableList());
    if (formula instanceof Apply apply) {
      return new Apply(apply.op().with(sorts), parts);
    }
    return formula instanceof Connect connect
        ? new Connect(connect.connective(), parts, connect.sort().with(sorts))
        : new Predicate(((Predicate) formula).test(), parts, formula.sort().with(sorts));
  }
}
