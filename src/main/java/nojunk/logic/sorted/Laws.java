package nojunk.logic.sorted;

import java.util.ArrayList;
import java.util.List;
import nojunk.logic.sorted.Formula.Test;
import nojunk.logic.sorted.Formula.Var;

/** The formulas that facts are made of. */
final class Laws {
  private Laws() {}

  static Formula equal(Formula left, Formula right) {
    return Formulas.test(Test.EQUALS, left.sort(), left, right);
  }

  static List<Var> variables(Formula formula) {
    return Formulas.free(formula).asList();
  }

  /** The term is one element. */
  static Formula single(Formula term) {
    Var result = Formulas.newElement(Var.element("z", term.sort()), Formulas.variableNames(term));
    return Formulas.exists(List.of(result), equal(term, result));
  }

  static Formula partial(Op op) {
    Formula call = Formulas.generic(op, "x");
    return Formulas.or(
        op.range(), List.of(equal(call, Formulas.or(op.range(), List.of())), single(call)));
  }

  /** The symbol is a total function and injective. The list may be added to. */
  static List<Formula> embedding(Op op) {
    Formula one = Formulas.generic(op, "x");
    Formula other = Formulas.generic(op, "y");
    List<Formula> laws = new ArrayList<>(List.of(single(one)));
    List<Formula> same = new ArrayList<>();
    for (int i = 0; i < op.domain().size(); i++) {
      same.add(Formulas.test(Test.EQUALS, op.range(), one.parts().get(i), other.parts().get(i)));
    }
    if (!same.isEmpty()) {
      laws.add(Formulas.implies(equal(one, other), Formulas.and(op.range(), same)));
    }
    return laws;
  }

  /** No two of the sets meet. Halving takes n log n parts, where pairs would take n squared. */
  static List<Formula> disjoint(Sort sort, List<Formula> sets) {
    List<Formula> laws = new ArrayList<>();
    if (sets.size() > 1) {
      List<Formula> first = sets.subList(0, sets.size() / 2);
      List<Formula> second = sets.subList(first.size(), sets.size());
      laws.add(
          Formulas.not(
              Formulas.and(sort, List.of(Formulas.or(sort, first), Formulas.or(sort, second)))));
      laws.addAll(disjoint(sort, first));
      laws.addAll(disjoint(sort, second));
    }
    return laws;
  }
}
