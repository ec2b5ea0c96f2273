package nojunk.check;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import nojunk.logic.data.Expr;
import nojunk.logic.data.Task;
import nojunk.prove.Prover;
import nojunk.prove.Sketches;
import nojunk.smt.Script;
import nojunk.translate.data.Derivation;
import nojunk.translate.data.Obligation;
import nojunk.translate.data.Posed;
import nojunk.translate.data.Use;

/**
 * The scripts of a question about free types, with the steps of a proof if one is found quickly.
 */
final class ProofScripts {
  private static final int LAST_ROUND = 2;

  /**
   * One script.
   *
   * @param unsat what that answer means, where it is not the question's own
   */
  record Part(String suffix, Script script, Optional<String> unsat) {}

  private ProofScripts() {}

  static List<Part> of(Task task) {
    Derivation plain = new Sketches(task, List.of()).withoutInduction();
    List<Part> parts = new ArrayList<>();
    // It states its facts for all values, so it has no cases to come in portions.
    parts.add(new Part("types", scripts(task, plain).get(0), Optional.empty()));
    Task posed = Posed.of(task).task();
    Prover prover = new Prover(posed, List.of());
    Optional<Derivation> proof = Optional.empty();
    for (int round = 0; round <= LAST_ROUND && proof.isEmpty(); round++) {
      proof = prover.search(round, Thread.currentThread()::isInterrupted);
    }
    Set<Derivation> ordered = new LinkedHashSet<>();
    proof.ifPresent(root -> addAfterLemmas(root, ordered));
    List<Derivation> steps = List.copyOf(ordered);
    for (int i = 0; i < steps.size(); i++) {
      String shown = i == steps.size() - 1 ? "the answer is yes" : steps.get(i).claim() + " holds";
      if (i == steps.size() - 1 && task.goal().equals(Expr.FALSE)) {
        shown = "the axioms contradict each other";
      }
      parts.addAll(step(i + 1, scripts(posed, steps.get(i)), shown));
    }
    return parts;
  }

  private static List<Script> scripts(Task task, Derivation derivation) {
    return Obligation.inPortions(task, derivation).map(Obligation::script).toList();
  }

  private static List<Part> step(int number, List<Script> portions, String shown) {
    List<String> others = new ArrayList<>();
    if (number > 1) {
      others.add("the steps before this one");
    }
    if (portions.size() > 1) {
      others.add("the other parts of this step");
    }
    String given =
        others.isEmpty() ? "" : ", if " + String.join(" and ", others) + " are unsat too";
    List<Part> parts = new ArrayList<>();
    for (Script portion : portions) {
      String suffix = "step-" + number + (portions.size() > 1 ? ".part-" + (parts.size() + 1) : "");
      parts.add(new Part(suffix, portion, Optional.of(shown + given)));
    }
    return parts;
  }

  private static void addAfterLemmas(Derivation derivation, Set<Derivation> ordered) {
    if (!ordered.contains(derivation)) {
      for (Use use : derivation.uses()) {
        if (use instanceof Use.Instance it && it.source() instanceof Use.OfLemma source) {
          addAfterLemmas(source.lemma(), ordered);
        }
      }
      ordered.add(derivation);
    }
  }
}
