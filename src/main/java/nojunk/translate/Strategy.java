package nojunk.translate;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Sets;
import java.util.Arrays;

/**
 * What a translation tells the solver. Every choice is sound; more features prove more and slow the
 * solver down.
 *
 * @param depth the largest unrolling of each fixpoint; 0 for none
 */
public record Strategy(ImmutableSet<Feature> features, int depth) {
  /** A part of the translation that can be left out. */
  public enum Feature {
    /** Symbols are SMT functions, and terms that the axioms make elements are treated as such. */
    SORTED,
    /** Application is pointwise and sets are extensional, wherever a term may not be an element. */
    POINTWISE,
    /** Where an argument may not be an element, a variable for its members takes its place. */
    OPENED,
    /** Members of a fixpoint have ranks, and a counterexample is taken at the least rank. */
    RANKS,
    /** Knaster-Tarski induction and coinduction on the set that the claim describes. */
    TARSKI,
    /** Knaster-Tarski for bottom, top, the claim's sets and all other fixpoints. */
    CANDIDATES,
    /** Quantifiers are instantiated with all known elements, not only where their terms occur. */
    EAGER,
    /** Induction starts from each variable that allows it, and not only from the first. */
    EVERY_VARIABLE,
    /** Instances that make new terms cost more than others. Only Z3 reads the costs. */
    WEIGHTED
  }

  public static Strategy of(Feature... features) {
    return new Strategy(Sets.immutableEnumSet(Arrays.asList(features)), 0);
  }

  public Strategy unrolledTo(int depth) {
    return new Strategy(features, depth);
  }

  public boolean has(Feature feature) {
    return features.contains(feature);
  }
}
