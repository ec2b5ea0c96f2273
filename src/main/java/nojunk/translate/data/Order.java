package nojunk.translate.data;

import com.google.common.collect.ImmutableList;
import nojunk.logic.data.Expr;
import nojunk.logic.data.Expr.Var;

/**
 * A measure of a claim's variables, in tuples of natural numbers. If the claim fails at all it
 * fails at values of least measure, so it may be assumed at all smaller ones.
 */
public sealed interface Order {
  /**
   * Induction: sums of sizes of data, compared from the left. The size of a value is the number of
   * its constructors, which is finite since No Junk is a least fixpoint.
   */
  record Sizes(ImmutableList<ImmutableList<Var>> sums) implements Order {
    public static final Order NONE = new Sizes(ImmutableList.of());
  }

  /**
   * Coinduction: the least depth at which two terms of codata differ, which is the stage at which
   * the pair leaves the greatest fixpoint of Bisimulation.
   */
  record Difference(Expr left, Expr right) implements Order {}
}
