package nojunk.model;

import com.google.common.collect.ImmutableList;
import java.util.Optional;
import java.util.function.Supplier;
import nojunk.logic.Axiom;
import nojunk.logic.FiniteModel;

/** The end of one search for a model. */
public sealed interface Attempt {
  /**
   * Every axiom and demand of the problem was checked in a model.
   *
   * @param finite the model, if it is a finite one and not a term model
   * @param definitional whether it is the standard model of free types, which definitions extend
   */
  record Found(
      Optional<FiniteModel> finite, Supplier<Description> description, boolean definitional)
      implements Attempt {
    public Found(Optional<FiniteModel> finite, Supplier<Description> description) {
      this(finite, description, false);
    }

    public static Found definitional(Supplier<Description> description) {
      return new Found(Optional.empty(), description, true);
    }
  }

  /**
   * No model was found, which says nothing of whether there is one.
   *
   * @param limited whether a larger budget might change that
   * @param obstacles the axioms that the last candidate was not shown to satisfy
   * @param reason why there was no candidate, if that is known
   */
  record Missed(boolean limited, ImmutableList<Axiom> obstacles, Optional<String> reason)
      implements Attempt {
    public static Missed of(boolean limited) {
      return new Missed(limited, ImmutableList.of(), Optional.empty());
    }
  }
}
