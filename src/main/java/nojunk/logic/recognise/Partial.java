package nojunk.logic.recognise;

import java.util.List;
import nojunk.logic.data.Expr;
import nojunk.logic.data.Exprs;

/** A pattern that matches the value where the condition holds, and elsewhere nothing. */
record Partial(Expr condition, Expr value) {
  static Partial total(Expr value) {
    return new Partial(Expr.TRUE, value);
  }

  private boolean isTotal() {
    return condition.equals(Expr.TRUE);
  }

  Partial where(Expr guard) {
    return new Partial(Exprs.and(List.of(guard, condition)), value);
  }

  /** True, but it mentions the value, so that a proof is seen to rest on the typings within it. */
  Expr wellSorted() {
    return Exprs.equal(value, value);
  }

  Expr defined() {
    return Exprs.and(List.of(condition, wellSorted()));
  }

  Partial intersection(Partial other) {
    return new Partial(
        Exprs.and(List.of(condition, other.condition, Exprs.equal(value, other.value))), value);
  }

  Expr within(Partial other) {
    return Exprs.implies(
        condition, Exprs.and(List.of(other.condition, Exprs.equal(value, other.value))));
  }

  Expr equalTo(Partial other) {
    return isTotal() || other.isTotal()
        ? intersection(other).condition
        : Exprs.and(List.of(within(other), Exprs.implies(other.condition, condition)));
  }

  static Partial choice(Expr test, Partial then, Partial otherwise) {
    return new Partial(
        then.isTotal() && otherwise.isTotal()
            ? Expr.TRUE
            : Exprs.ite(test, then.condition, otherwise.condition),
        Exprs.ite(test, then.value, otherwise.value));
  }
}
