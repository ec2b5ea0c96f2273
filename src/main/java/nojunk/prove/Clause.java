package nojunk.prove;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import nojunk.logic.data.Expr;
import nojunk.logic.data.Expr.Var;
import nojunk.logic.data.Exprs;
import nojunk.logic.data.Fun.Builtin;

/** The statement that some formulas, free of quantifiers, are never all true. */
record Clause(ImmutableList<Expr> denied) {
  static Clause denying(Collection<Expr> formulas) {
    return new Clause(ImmutableSet.copyOf(formulas).asList());
  }

  /** That the formula holds, with nothing taken apart. */
  static Clause asserting(Expr formula) {
    return denying(List.of(Exprs.not(formula)));
  }

  /** The clauses of a formula, as far as it has them without distributing a disjunction. */
  static List<Clause> of(Expr formula) {
    List<Clause> clauses = new ArrayList<>();
    for (Expr conjunct : conjuncts(formula)) {
      clauses.add(denying(conjuncts(Exprs.not(conjunct))));
    }
    return clauses;
  }

  static List<Expr> conjuncts(Expr formula) {
    List<Expr> parts;
    if (formula.applies(Builtin.AND)) {
      parts = formula.parts();
    } else if (formula.applies(Builtin.NOT) && formula.parts().get(0).applies(Builtin.OR)) {
      parts = Lists.transform(formula.parts().get(0).parts(), Exprs::not);
    } else {
      return formula.equals(Expr.TRUE) ? List.of() : List.of(formula);
    }
    List<Expr> all = new ArrayList<>();
    parts.forEach(part -> all.addAll(conjuncts(part)));
    return all;
  }

  static List<Expr> disjuncts(Expr formula) {
    return Lists.transform(conjuncts(Exprs.not(formula)), Exprs::not);
  }

  /** The formula without its negation, if it has one. */
  static Expr atom(Expr formula) {
    return formula.applies(Builtin.NOT) ? formula.parts().get(0) : formula;
  }

  static boolean isInequation(Expr formula) {
    return formula.applies(Builtin.NOT) && atom(formula).applies(Builtin.EQUALS);
  }

  /** The premises imply the negation of the last formula, or of the last negation. */
  Expr formula() {
    if (denied.isEmpty()) {
      return Expr.FALSE;
    }
    List<Expr> premises = new ArrayList<>(denied);
    int last = Lists.transform(premises, it -> it.applies(Builtin.NOT)).lastIndexOf(true);
    Expr conclusion = Exprs.not(premises.remove(last < 0 ? premises.size() - 1 : last));
    return Exprs.implies(Exprs.and(premises), conclusion);
  }

  Clause map(UnaryOperator<Expr> change) {
    return denying(Lists.transform(denied, change::apply));
  }

  Clause with(Collection<Expr> more) {
    return denying(ImmutableList.<Expr>builder().addAll(denied).addAll(more).build());
  }

  Clause replacing(Expr formula, Expr by) {
    return map(it -> it.equals(formula) ? by : it);
  }

  Clause without(Expr formula) {
    return denying(denied.stream().filter(it -> !it.equals(formula)).toList());
  }

  Set<Var> variables() {
    Set<Var> all = new LinkedHashSet<>();
    denied.forEach(formula -> all.addAll(Exprs.free(formula)));
    return all;
  }

  /** Outermost first, formula by formula. */
  Set<Expr> subterms() {
    Set<Expr> all = new LinkedHashSet<>();
    denied.forEach(formula -> all.addAll(Exprs.subterms(formula)));
    return all;
  }

  int size() {
    return denied.stream().mapToInt(Expr::size).sum();
  }

  @Override
  public String toString() {
    return formula().toString();
  }
}
