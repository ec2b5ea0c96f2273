package nojunk.translate.data;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import java.util.function.UnaryOperator;
import nojunk.logic.data.Expr;
import nojunk.logic.data.Expr.App;
import nojunk.logic.data.Expr.Var;
import nojunk.logic.data.Exprs;
import nojunk.logic.data.Sentence;

/**
 * A fact that a {@link Derivation} asks the solver to assume. Whatever its terms, it holds at a
 * least counterexample.
 */
public sealed interface Use {
  /** The same with its terms changed. */
  Use map(UnaryOperator<Expr> change);

  /** That the call equals the body of its function's definition. */
  record Unfolding(App call) implements Use {
    @Override
    public Use map(UnaryOperator<Expr> change) {
      return new Unfolding((App) Exprs.map(call, change));
    }
  }

  /** That an axiom of the task holds, as it is written. */
  record Whole(Sentence axiom) implements Use {
    @Override
    public Use map(UnaryOperator<Expr> change) {
      return this;
    }
  }

  /** That the source holds at these values. A variable without a value stands for itself. */
  record Instance(Source source, ImmutableMap<Var, Expr> values) implements Use {
    @Override
    public Use map(UnaryOperator<Expr> change) {
      return new Instance(source, ImmutableMap.copyOf(Maps.transformValues(values, change::apply)));
    }
  }

  /** What the size of a term is, going by its constructors and selectors. */
  record Size(Expr term) implements Use {
    @Override
    public Use map(UnaryOperator<Expr> change) {
      return new Size(change.apply(term));
    }
  }

  /** That a fact holds for all values of the variables, none of which is the claim's. */
  record ForAll(ImmutableList<Var> variables, Use fact) implements Use {
    @Override
    public Use map(UnaryOperator<Expr> change) {
      return new ForAll(variables, fact.map(change));
    }
  }

  /** What has instances. */
  sealed interface Source {}

  /** An axiom of the task, as {@link Universals#open} has it. */
  record OfAxiom(Sentence axiom) implements Source {}

  /** The claim of another derivation. */
  record OfLemma(Derivation lemma) implements Source {}

  /** That the claim itself holds if its measure is smaller. */
  record Hypothesis() implements Source {}
}
