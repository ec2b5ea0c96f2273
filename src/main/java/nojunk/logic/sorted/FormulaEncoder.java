package nojunk.logic.sorted;

import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import nojunk.logic.Pattern;
import nojunk.logic.Pattern.ElementVar;
import nojunk.logic.Pattern.SetVar;
import nojunk.logic.Patterns;
import nojunk.logic.sorted.Formula.Apply;
import nojunk.logic.sorted.Formula.Bind;
import nojunk.logic.sorted.Formula.Binder;
import nojunk.logic.sorted.Formula.Connect;
import nojunk.logic.sorted.Formula.Connective;
import nojunk.logic.sorted.Formula.Predicate;
import nojunk.logic.sorted.Formula.Test;
import nojunk.logic.sorted.Formula.Value;
import nojunk.logic.sorted.Formula.Var;

/**
 * Encodes one formula. A model of the encoding has each sort as a set that is not empty, and a
 * formula as the same subset of that set as in the many-sorted model.
 */
final class FormulaEncoder {
  private final Vocabulary vocabulary;
  private final boolean hasSorts;
  private final Map<Var, Pattern.Variable> variables = new HashMap<>();
  private final Set<String> names = new HashSet<>();
  private final Set<Sort> parameters = new LinkedHashSet<>();

  private FormulaEncoder(Vocabulary vocabulary, boolean hasSorts) {
    this.vocabulary = vocabulary;
    this.hasSorts = hasSorts;
  }

  /**
   * A pattern that is valid exactly if the formula is, at all sorts.
   *
   * @param hasSorts whether there is a sort. If so, a parameter that is only the sort of predicates
   *     is dropped, since they hold at one sort as at any other.
   */
  static Pattern valid(Formula formula, Vocabulary vocabulary, boolean hasSorts) {
    return new FormulaEncoder(vocabulary, hasSorts).closed(formula);
  }

  private Pattern closed(Formula formula) {
    Pattern whole = holds(formula);
    for (Var variable : Formulas.free(formula).asList().reverse()) {
      whole =
          variable(variable) instanceof ElementVar element
              ? Patterns.forall(element, sort(variable.sort()), whole)
              : new Pattern.Implies(
                  new Pattern.Subset(variable(variable), inhabitants(variable.sort())), whole);
    }
    if (!hasSorts) {
      note(formula.sort());
    }
    for (Sort parameter : ImmutableList.copyOf(parameters).reverse()) {
      whole = Patterns.forall(Vocabulary.parameter(parameter), vocabulary.sorts(), whole);
    }
    return whole;
  }

  /** Valid exactly if the formula is the whole of its sort. */
  private Pattern holds(Formula formula) {
    List<Formula> parts = formula.parts();
    if (Formulas.isPredicate(formula)) {
      return truth(formula);
    } else if (Formulas.is(Connective.NOT, formula)) {
      return new Pattern.Not(set(parts.get(0)));
    } else if (Formulas.is(Connective.AND, formula)) {
      return Patterns.and(each(parts, this::holds));
    } else if (Formulas.is(Connective.IMPLIES, formula)) {
      return Formulas.isPredicate(parts.get(0))
          ? new Pattern.Implies(truth(parts.get(0)), holds(parts.get(1)))
          : new Pattern.Subset(set(parts.get(0)), set(parts.get(1)));
    } else if (Formulas.is(Connective.IFF, formula)) {
      return new Pattern.Equals(set(parts.get(0)), set(parts.get(1)));
    } else if (formula instanceof Bind bind && bind.binder() == Binder.FORALL) {
      return quantified(bind, holds(bind.body()));
    }
    return new Pattern.Subset(inhabitants(formula.sort()), set(formula));
  }

  /** Of a predicate: everything if it is its whole sort, and else nothing. */
  private Pattern truth(Formula predicate) {
    if (predicate instanceof Bind bind) {
      return quantified(bind, truth(bind.body()));
    } else if (predicate instanceof Connect connect) {
      return connected(connect.connective(), each(connect.parts(), this::truth));
    }
    Test test = ((Predicate) predicate).test();
    List<Formula> operands = predicate.parts();
    if (operands.stream().allMatch(Formulas::isPredicate)) {
      // Their sort has an element, so they are not empty exactly if they are all of it.
      List<Pattern> truths = each(operands, this::truth);
      return switch (test) {
        case CEIL, FLOOR -> truths.get(0);
        case EQUALS -> connected(Connective.IFF, truths);
        case IN -> connected(Connective.IMPLIES, truths);
      };
    }
    List<Pattern> sets = each(operands, this::set);
    return switch (test) {
      case CEIL -> new Pattern.Ceil(sets.get(0));
      case FLOOR -> new Pattern.Subset(inhabitants(operands.get(0).sort()), sets.get(0));
      case EQUALS -> new Pattern.Equals(sets.get(0), sets.get(1));
      case IN -> new Pattern.Subset(sets.get(0), sets.get(1));
    };
  }

  /** The same set as the formula. Whatever could reach outside the sort is cut down to it. */
  private Pattern set(Formula formula) {
    if (formula instanceof Var variable) {
      return variable(variable);
    } else if (formula instanceof Value value) {
      note(value.sort());
      return vocabulary.value(value);
    } else if (formula instanceof Apply call) {
      call.op().sorts().forEach(this::note);
      return Patterns.apply(vocabulary.op(call.op()), each(call.parts(), this::set));
    } else if (formula instanceof Bind bind) {
      return bound(bind);
    } else if (Formulas.is(Connective.OR, formula)) {
      return Patterns.or(each(formula.parts(), this::set));
    } else if (Formulas.isPredicate(formula)) {
      Pattern truth = truth(formula);
      return truth.equals(Patterns.TOP)
          ? inhabitants(formula.sort())
          : within(formula.sort(), truth);
    }
    Connective connective = ((Connect) formula).connective();
    Pattern joined =
        connected(
            connective,
            each(formula.parts(), it -> Formulas.isPredicate(it) ? truth(it) : set(it)));
    // A conjunction that is no predicate has an operand that lies within the sort.
    return connective == Connective.AND ? joined : within(formula.sort(), joined);
  }

  /** A least fixpoint grows from nothing within its sort, and an intersection has an operand. */
  private Pattern bound(Bind bind) {
    Pattern body = set(bind.body());
    if (!(variable(bind.variable()) instanceof SetVar variable)) {
      return quantified(bind, body);
    }
    return bind.binder() == Binder.MU
        ? new Pattern.Mu(variable, body)
        : new Pattern.Nu(variable, within(bind.sort(), body));
  }

  private Pattern quantified(Bind bind, Pattern body) {
    ElementVar variable = (ElementVar) variable(bind.variable());
    Pattern sort = sort(bind.variable().sort());
    return bind.binder() == Binder.EXISTS
        ? Patterns.exists(variable, sort, body)
        : Patterns.forall(variable, sort, body);
  }

  private static Pattern connected(Connective connective, List<Pattern> operands) {
    return switch (connective) {
      case NOT -> new Pattern.Not(operands.get(0));
      case AND -> Patterns.and(operands);
      case OR -> Patterns.or(operands);
      case IMPLIES ->
          operands.get(0).equals(Patterns.TOP)
              ? operands.get(1)
              : new Pattern.Implies(operands.get(0), operands.get(1));
      case IFF -> new Pattern.Iff(operands.get(0), operands.get(1));
    };
  }

  private static List<Pattern> each(List<Formula> parts, Function<Formula, Pattern> encode) {
    List<Pattern> patterns = new ArrayList<>(parts.size());
    for (Formula part : parts) {
      patterns.add(encode.apply(part));
    }
    return patterns;
  }

  private Pattern within(Sort sort, Pattern pattern) {
    return Patterns.and(inhabitants(sort), pattern);
  }

  /** Variables of one name and different sorts get different names. */
  private Pattern.Variable variable(Var variable) {
    return variables.computeIfAbsent(
        variable,
        it -> {
          String name = it.name().startsWith("{") ? "_" + it.name() : it.name();
          while (!names.add(name)) {
            name += "'";
          }
          return it.isSet() ? new SetVar(name) : new ElementVar(name);
        });
  }

  private Pattern sort(Sort sort) {
    note(sort);
    return vocabulary.sort(sort);
  }

  private Pattern inhabitants(Sort sort) {
    note(sort);
    return vocabulary.inhabitants(sort);
  }

  private void note(Sort sort) {
    if (sort.isParameter()) {
      parameters.add(sort);
    }
    sort.arguments().forEach(this::note);
  }
}
