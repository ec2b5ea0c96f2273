package nojunk.check;

import com.google.common.collect.ImmutableList;
import java.math.BigDecimal;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import nojunk.logic.Axiom;
import nojunk.model.Attempt;
import nojunk.solver.Answer;
import nojunk.translate.Strategy.Feature;

/** What was tried on one question, for the report if nothing works. */
final class SearchLog {
  private final Set<String> methods = new LinkedHashSet<>();
  private final Set<String> troubles = new LinkedHashSet<>();
  private final Set<String> overData = new LinkedHashSet<>();
  private boolean induction;
  private int depth;
  private int plainSize;
  private int dataSize;
  private Optional<String> termModels = Optional.empty();
  private List<Axiom> obstacles = List.of();
  private List<Axiom> unread = List.of();

  void trouble(String reason) {
    troubles.add(reason);
  }

  boolean hasTrouble() {
    return !troubles.isEmpty();
  }

  void tried(Step.Proof step, Answer answer) {
    if (!(answer instanceof Answer.Unknown u) || u.cause() != Answer.Cause.UNAVAILABLE) {
      methods.add(step.method());
      induction |= step.strategy().has(Feature.RANKS) || step.strategy().has(Feature.TARSKI);
      depth = Math.max(depth, step.strategy().depth());
    }
  }

  void tried(Step step, Attempt.Missed missed) {
    if (step instanceof Step.Finite finite && finite.tabular()) {
      dataSize = Math.max(dataSize, finite.size());
    } else if (step instanceof Step.Finite finite) {
      plainSize = Math.max(plainSize, finite.size());
    } else {
      termModels = termModels.or(() -> Optional.of(missed.reason().map(r -> ": " + r).orElse("")));
      obstacles = obstacles.isEmpty() ? missed.obstacles() : obstacles;
    }
  }

  void triedInduction() {
    overData.add("induction and coinduction on free types, with lemmas");
  }

  /** Notes the axioms that rule out a standard model, to name if no other model gets near. */
  void leftOut(List<Axiom> axioms) {
    unread = axioms;
  }

  void triedValues(Attempt.Missed missed) {
    overData.add("small values in the standard model");
    obstacles = obstacles.isEmpty() ? missed.obstacles() : obstacles;
  }

  Undecided undecided(boolean outOfTime, Options options) {
    ImmutableList.Builder<String> tried = ImmutableList.builder();
    tried.addAll(overData);
    if (!methods.isEmpty()) {
      tried.add("proofs (" + String.join("; ", methods) + ")");
      tried.add(
          "fixpoints unfolded"
              + (depth > 0 ? ", unrolled to depth " + depth : "")
              + (induction ? ", with induction and coinduction" : ""));
    }
    if (plainSize > 0) {
      tried.add("finite models of up to " + plainSize + " elements");
    }
    if (dataSize > 0) {
      tried.add("finite tables over up to " + dataSize + " values");
    }
    termModels.ifPresent(reason -> tried.add("term models" + reason));
    String seconds =
        BigDecimal.valueOf(options.timeout().toMillis(), 3).stripTrailingZeros().toPlainString();
    String reason =
        outOfTime
            ? "Neither a proof nor a model was found in " + seconds + " s"
            : "Every search ended without a proof or a model";
    return new Undecided(
        troubles.isEmpty() ? reason : String.join("; ", troubles) + ". " + reason,
        tried.build(),
        Presentation.statements(obstacles.isEmpty() ? unread : obstacles));
  }
}
