package nojunk.check;

import com.google.common.collect.ImmutableList;
import java.util.List;
import java.util.Optional;
import nojunk.logic.Axiom;
import nojunk.logic.Pattern;
import nojunk.logic.Pattern.Symbol;

/**
 * Whether the axioms entail the claim or, without a claim, contradict each other.
 *
 * @param roomySorts the sorts that a model only counts with if each has two inhabitants, and not
 *     all; none if there is a claim
 */
record Question(
    ImmutableList<Axiom> axioms, Optional<Pattern> claim, ImmutableList<Symbol> roomySorts) {
  static Question consistency(List<Axiom> axioms) {
    return new Question(ImmutableList.copyOf(axioms), Optional.empty(), ImmutableList.of());
  }

  static Question entailment(List<Axiom> axioms, Pattern claim) {
    return new Question(ImmutableList.copyOf(axioms), Optional.of(claim), ImmutableList.of());
  }

  Question over(List<Axiom> others) {
    return new Question(ImmutableList.copyOf(others), claim, ImmutableList.of());
  }

  Question withTwoOfEach(List<Symbol> sorts) {
    return new Question(axioms, claim, ImmutableList.copyOf(sorts));
  }
}
