package nojunk.logic.recognise;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.base.Suppliers;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.Sets;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import nojunk.logic.Axiom;
import nojunk.logic.Pattern;
import nojunk.logic.data.Sentence;
import nojunk.logic.data.Signature;
import nojunk.logic.data.Task;
import nojunk.logic.recognise.Assumptions.Closure;
import nojunk.logic.recursion.Definitions;

/**
 * A list of axioms, read as a first-order theory of free types and recursive functions. A proof may
 * leave axioms out and a model may not, so each has its own task. Without a claim the goal is
 * {@code false}. Not safe for use by several threads.
 */
public final class Recognition {
  private final Shapes shapes;
  private final FreeSorts free;
  private final Assumptions assumptions;
  private final Supplier<ImmutableList<Axiom>> leftOut = Suppliers.memoize(this::findLeftOut);
  private final Supplier<Coverage> coverage;

  private Recognition(List<Axiom> axioms) {
    this.shapes = Shapes.of(axioms);
    this.free = new FreeSorts(shapes);
    StandardModel standard = new StandardModel(shapes);
    this.assumptions = new Assumptions(shapes, free, standard);
    this.coverage = Suppliers.memoize(() -> new Coverage(shapes, free, standard, assumptions));
  }

  public static Recognition of(List<Axiom> axioms) {
    return new Recognition(axioms);
  }

  /**
   * A task whose goal is entailed only if the claim holds in every model of the axioms; empty if
   * the claim has no such reading. Bisimilar values may be taken to be equal only where {@link
   * Datatype#bisimulation} says so. A proof rests on the grounds of the sentences that it uses, and
   * of the definitions, functions and datatypes in those and in the goal.
   */
  public Optional<Task> forProofs(Optional<Pattern> claim) {
    return translate(claim)
        .filter(translation -> !translation.narrowed())
        .flatMap(translation -> new ProofTask(assumptions, free, translation).build());
  }

  /**
   * A task of which each standard model where the goal is false extends to a model of all the
   * axioms where the claim fails; empty if the claim has no such reading, or if an axiom is {@link
   * #leftOut}. The types' own laws hold there by their shapes, so it has no sentence for them.
   */
  public Optional<Task> forModels(Optional<Pattern> claim) {
    Translation goal = translate(claim).orElse(null);
    if (goal == null || !leftOut().isEmpty() || !coverage.get().isStandard(goal)) {
      return Optional.empty();
    }
    Closure closure = assumptions.close(Sets.union(goal.functions(), coverage.get().needed()));
    Signature signature = assumptions.signature(closure, goal.formula());
    if (!closure.missed().isEmpty() || !coverage.get().isStandard(signature)) {
      return Optional.empty();
    }
    List<Sentence> sentences = closure.facts().stream().map(Assumptions.Fact::sentence).toList();
    return Observations.restrict(Definitions.of(signature, sentences).task(goal.formula()));
  }

  /** The axioms that stand in the way of any model. */
  public ImmutableList<Axiom> leftOut() {
    return leftOut.get();
  }

  private ImmutableList<Axiom> findLeftOut() {
    return shapes.laws().stream()
        .filter(law -> !coverage.get().covers(law))
        .map(Law::axiom)
        .distinct()
        .collect(toImmutableList());
  }

  private Optional<Translation> translate(Optional<Pattern> claim) {
    return claim.isEmpty() ? Optional.of(Translation.ABSURD) : assumptions.claim(claim.get());
  }
}
