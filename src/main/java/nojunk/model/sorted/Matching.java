package nojunk.model.sorted;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import nojunk.logic.sorted.Formula;
import nojunk.logic.sorted.Formula.Apply;
import nojunk.logic.sorted.Formula.Bind;
import nojunk.logic.sorted.Formula.Binder;
import nojunk.logic.sorted.Formula.Connect;
import nojunk.logic.sorted.Formula.Connective;
import nojunk.logic.sorted.Formula.Predicate;
import nojunk.logic.sorted.Formula.Test;
import nojunk.logic.sorted.Formula.Value;
import nojunk.logic.sorted.Formula.Var;
import nojunk.logic.sorted.Formulas;
import nojunk.model.Unsupported;
import nojunk.smt.Quantifiers;
import nojunk.smt.Simplifier;
import nojunk.smt.Term;
import nojunk.smt.Terms;

/**
 * What patterns mean in the model, under one valuation. Each formula made here is equivalent to
 * what it stands for, so it may be negated. A fixpoint is {@link Unsupported}.
 */
final class Matching {
  private final Carriers carriers;
  private final Symbols symbols;
  private final Simplifier terms;
  private final Quantifiers quantifiers;
  private final Map<Var, Term> elements;
  private final Map<Var, String> sets;

  /** Takes a value for each free element variable, and a predicate for each set variable. */
  Matching(
      Carriers carriers,
      Symbols symbols,
      Map<Var, ? extends Term> elements,
      Map<Var, String> sets) {
    this.carriers = carriers;
    this.symbols = symbols;
    this.terms = carriers.library().terms();
    this.quantifiers = new Quantifiers(terms);
    this.elements = Map.copyOf(elements);
    this.sets = sets;
  }

  /** That the element matches the pattern. */
  Term member(Term element, Formula pattern) {
    if (pattern instanceof Var set && set.isSet()) {
      return Terms.call(bound(sets, set), element);
    } else if (pattern instanceof Apply call) {
      return result(element, call);
    } else if (pattern instanceof Connect connect) {
      return connect(element, connect);
    } else if (pattern instanceof Predicate predicate) {
      return test(predicate.test(), predicate.operands());
    } else if (pattern instanceof Bind bind) {
      return quantify(element, bind);
    }
    return terms.equal(element, single(pattern).value());
  }

  /** That every element of its sort matches the pattern. */
  Term all(Formula pattern) {
    return Terms.not(some(Formulas.not(pattern)));
  }

  private Term some(Formula pattern) {
    if (isSingle(pattern)) {
      return single(pattern).defined();
    }
    Term.Var element = carriers.variable("e", pattern.sort());
    return quantifiers.exists(List.of(element), member(element, pattern));
  }

  private Term connect(Term element, Connect pattern) {
    List<Term> operands = new ArrayList<>();
    for (Formula part :
        Formulas.is(Connective.OR, pattern) ? Formulas.disjuncts(pattern) : pattern.parts()) {
      operands.add(member(element, part));
    }
    return switch (pattern.connective()) {
      case NOT -> Terms.not(operands.get(0));
      case AND -> Terms.and(operands);
      case OR -> Terms.or(operands);
      case IMPLIES -> Terms.implies(operands.get(0), operands.get(1));
      case IFF -> Terms.iff(operands.get(0), operands.get(1));
    };
  }

  private Term test(Test test, List<Formula> operands) {
    Formula left = operands.get(0);
    return switch (test) {
      case CEIL -> some(left);
      case FLOOR -> all(left);
      case IN -> within(left, operands.get(1));
      case EQUALS -> equal(left, operands.get(1));
    };
  }

  private Term within(Formula part, Formula whole) {
    if (!isSingle(part)) {
      return all(Formulas.implies(part, whole));
    }
    Single only = single(part);
    return Terms.implies(only.defined(), member(only.value(), whole));
  }

  private Term equal(Formula left, Formula right) {
    if (!isSingle(left) || !isSingle(right)) {
      return Terms.and(within(left, right), within(right, left));
    }
    Single a = single(left);
    Single b = single(right);
    return Terms.or(
        Terms.and(a.defined(), b.defined(), terms.equal(a.value(), b.value())),
        Terms.and(Terms.not(a.defined()), Terms.not(b.defined())));
  }

  private Term quantify(Term element, Bind bind) {
    if (bind.variable().isSet() || bind.binder() == Binder.MU || bind.binder() == Binder.NU) {
      throw new Unsupported("a fixpoint");
    }
    Term.Var variable = carriers.variable(bind.variable().name(), bind.variable().sort());
    Map<Var, Term> inner = new HashMap<>(elements);
    inner.put(bind.variable(), variable);
    Term body = new Matching(carriers, symbols, inner, sets).member(element, bind.body());
    return bind.binder() == Binder.EXISTS
        ? quantifiers.exists(List.of(variable), body)
        : quantifiers.forall(List.of(variable), body);
  }

  /** Every state steps to every state. Other symbols apply to some choice of arguments. */
  private Term result(Term element, Apply call) {
    if (Symbols.isNext(call.op())) {
      return some(call.arguments().get(0));
    }
    List<Term> conditions = new ArrayList<>();
    List<Term.Var> chosen = new ArrayList<>();
    List<Term> arguments;
    if (symbols.isInvertible(call.op())) {
      Symbols.Parts parts = symbols.parts(call.op(), element);
      if (parts.matches().equals(Terms.FALSE)) {
        return Terms.FALSE;
      }
      conditions.add(parts.matches());
      arguments = parts.arguments();
    } else if (isSingle(call)) {
      return is(element, single(call));
    } else {
      call.arguments().forEach(it -> chosen.add(carriers.variable("a", it.sort())));
      arguments = List.copyOf(chosen);
      conditions.add(is(element, symbols.apply(call.op(), arguments)));
    }
    for (int i = 0; i < arguments.size(); i++) {
      conditions.add(member(arguments.get(i), call.arguments().get(i)));
    }
    return chosen.isEmpty()
        ? Terms.and(conditions)
        : quantifiers.exists(chosen, Terms.and(conditions));
  }

  private Term is(Term element, Single single) {
    return Terms.and(single.defined(), terms.equal(element, single.value()));
  }

  /** Whether by its form it has at most one element. */
  static boolean isSingle(Formula pattern) {
    if (pattern instanceof Apply call) {
      return !Symbols.isNext(call.op()) && call.arguments().stream().allMatch(Matching::isSingle);
    }
    return pattern instanceof Value
        || (pattern instanceof Var variable && !variable.isSet())
        || (Formulas.is(Connective.AND, pattern)
            && pattern.parts().stream().anyMatch(Matching::isSingle));
  }

  /** The element of a pattern that {@link #isSingle}. Symbols are strict in every argument. */
  Single single(Formula pattern) {
    if (pattern instanceof Var variable) {
      return Single.total(bound(elements, variable));
    } else if (pattern instanceof Value value) {
      return Single.total(carriers.value(value));
    }
    List<Term> conditions = new ArrayList<>();
    Single result;
    if (pattern instanceof Apply call) {
      List<Term> arguments = new ArrayList<>();
      for (Formula argument : call.arguments()) {
        Single one = single(argument);
        conditions.add(one.defined());
        arguments.add(one.value());
      }
      result = symbols.apply(call.op(), arguments);
    } else {
      List<Formula> others = new ArrayList<>(pattern.parts());
      result = single(others.remove(Iterables.indexOf(others, Matching::isSingle)));
      others.forEach(other -> conditions.add(member(result.value(), other)));
    }
    conditions.add(result.defined());
    return new Single(Terms.and(conditions), result.value());
  }

  private static <T> T bound(Map<Var, T> values, Var variable) {
    T value = values.get(variable);
    if (value == null) {
      throw new Unsupported("nothing gives " + variable.name() + " a value");
    }
    return value;
  }
}
