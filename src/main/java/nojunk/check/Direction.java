package nojunk.check;

import com.google.common.collect.ImmutableList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import nojunk.check.Decider.Search;
import nojunk.check.Edits.Item;

/**
 * Whether one version entails the other, which it does just if it entails each of the other's
 * axioms. An axiom holds under every valuation, as a claim does, so it is asked as a claim.
 */
final class Direction {
  /** The answer for the whole theory. */
  enum Answer {
    YES,
    NO,
    OPEN
  }

  /** The last round of the search for a countermodel, once the answer can no longer be yes. */
  private static final int MODEL_ROUND = 2;

  private final Version premise;
  private final Version conclusion;
  private final List<Item> wanted;
  private final Map<Item, Entailment> verdicts = new LinkedHashMap<>();
  private final Set<Item> insisted = new HashSet<>();

  private Direction(Version premise, Version conclusion) {
    this.premise = premise;
    this.conclusion = conclusion;
    wanted = conclusion.axioms().stream().filter(axiom -> !premise.states(axiom)).toList();
  }

  /** Asks nothing of the single axioms, for a premise that is known to be inconsistent. */
  static Direction vacuous(Version premise, Version conclusion) {
    return new Direction(premise, conclusion);
  }

  /** With {@code nameAll}, goes on after a refuted axiom for a little while. */
  static Direction decide(Version premise, Version conclusion, boolean nameAll) {
    Direction direction = new Direction(premise, conclusion);
    direction.askEachBriefly(nameAll);
    direction.insist();
    return direction;
  }

  /** Once an axiom is not proved, the rest share the time of one question, or less. */
  private void askEachBriefly(boolean nameAll) {
    Optional<Deadline> end = Optional.empty();
    for (Item axiom : wanted) {
      boolean refuted = hasCountermodel();
      if ((refuted && !nameAll) || end.filter(Deadline::hasPassed).isPresent()) {
        return;
      }
      Entailment verdict = premise.entailer().askBriefly(axiom, Search.BOTH, 0);
      verdicts.put(axiom, verdict);
      if (verdict instanceof Entailment.Refuted && !refuted) {
        end = Optional.of(Deadline.after(premise.entailer().deadline().remaining().dividedBy(4)));
      } else if (verdict instanceof Entailment.Unknown && end.isEmpty()) {
        end = Optional.of(premise.entailer().deadline());
      }
    }
  }

  /** After one axiom stays open, only a countermodel to another could still give an answer. */
  private void insist() {
    Iterator<Item> open = wanted.stream().filter(axiom -> !keeps(axiom)).toList().iterator();
    boolean hopeful = !hasCountermodel();
    while (hopeful && open.hasNext()) {
      hopeful = insistOn(open.next());
    }
    Deadline end = premise.entailer().deadline();
    while (open.hasNext() && !hasCountermodel() && !end.hasPassed()) {
      Item axiom = open.next();
      if (premise.entailer().askBriefly(axiom, Search.MODELS, MODEL_ROUND)
          instanceof Entailment.Refuted found) {
        verdicts.put(axiom, found);
      }
    }
  }

  /** Whether a model of the premise is in hand in which an axiom of the conclusion fails. */
  boolean hasCountermodel() {
    return verdicts.values().stream().anyMatch(Entailment.Refuted.class::isInstance);
  }

  /** Whether the premise was shown to entail this axiom of the conclusion. */
  boolean keeps(Item axiom) {
    return premise.states(axiom) || verdicts.get(axiom) instanceof Entailment.Proved;
  }

  /** As {@link #keeps}, after asking in full if the axiom was passed over. */
  boolean insistOn(Item axiom) {
    if (!keeps(axiom)
        && !(verdicts.get(axiom) instanceof Entailment.Refuted)
        && insisted.add(axiom)) {
      verdicts.put(axiom, premise.entailer().askBriefly(axiom, Search.BOTH, Schedule.LAST_ROUND));
    }
    return keeps(axiom);
  }

  /**
   * Where the single axioms leave it open, consistency may tell: a theory without a model entails
   * every other, and follows from none that has one.
   */
  Answer answer() {
    if (hasCountermodel()) {
      return Answer.NO;
    } else if (wanted.stream().allMatch(this::keeps) || premise.isInconsistent()) {
      return Answer.YES;
    }
    return premise.isConsistent() && conclusion.isInconsistent() ? Answer.NO : Answer.OPEN;
  }

  ImmutableList<ClaimResult> results() {
    return verdicts.entrySet().stream()
        .map(entry -> new ClaimResult(entry.getKey().statement(), false, entry.getValue()))
        .collect(ImmutableList.toImmutableList());
  }
}
