package nojunk.check;

import static com.google.common.base.Preconditions.checkState;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import nojunk.logic.data.Task;
import nojunk.logic.data.Universals;
import nojunk.solver.Answer;
import nojunk.solver.Engine;
import nojunk.translate.data.Derivation;
import nojunk.translate.data.Obligation;
import nojunk.translate.data.Obligation.Support;

/** Has a solver check derivations about one task, with each lemma that they turn out to need. */
final class DerivationChecker {
  /** Who is asked, and with the budget of which round. Any choice is sound. */
  record Means(Engine engine, ImmutableMap<String, String> settings, int round) {
    private static final int GENEROUS_ROUND = 4;
    private static final ImmutableMap<String, String> MATCHING =
        ImmutableMap.of("smt.auto_config", "false", "smt.mbqi", "false");

    /** Instantiates by triggers alone. */
    static Means plain(Engine engine, int round) {
      return new Means(engine, engine == Engine.Z3 ? MATCHING : ImmutableMap.of(), round);
    }

    /** For a derivation from the prover, which is complete and should not fail. */
    static Means generous(Engine engine) {
      return plain(engine, GENEROUS_ROUND);
    }

    static Means modelBased(int round) {
      return new Means(Engine.Z3, ImmutableMap.of(), round);
    }

    static Means enumerating(int round) {
      return new Means(Engine.CVC5, ImmutableMap.of("enum-inst", "true"), round);
    }
  }

  private final Task task;
  private final Asker asker;
  private final Map<Derivation, CheckedProof> checked = new HashMap<>();
  private final Set<List<Object>> hopeless = new HashSet<>();

  DerivationChecker(Task task, Asker asker) {
    this.task = task;
    this.asker = asker;
  }

  /** A derivation of the goal of the task itself, or of the task as {@code Posed} has it. */
  Optional<CheckedProof> check(Task about, Derivation root, Means means) {
    checkState(root.claim().equals(Universals.open(about.goal())), "a proof of something else");
    return withLemmas(about, root, means);
  }

  private Optional<CheckedProof> withLemmas(Task about, Derivation derivation, Means means) {
    Support support = refuteAll(about, derivation, means).orElse(null);
    if (support == null) {
      return Optional.empty();
    }
    ImmutableList.Builder<CheckedProof> lemmas = ImmutableList.builder();
    for (Derivation lemma : support.lemmas()) {
      if (!checked.containsKey(lemma)) {
        withLemmas(task, lemma, Means.generous(asker.main()))
            .ifPresent(proof -> checked.put(lemma, proof));
      }
      if (!checked.containsKey(lemma)) {
        return Optional.empty();
      }
      lemmas.add(checked.get(lemma));
    }
    return Optional.of(new CheckedProof(derivation, support, lemmas.build()));
  }

  private Optional<Support> refuteAll(Task about, Derivation derivation, Means means) {
    List<Support> supports = new ArrayList<>();
    Iterator<Obligation> rest = Obligation.inPortions(about, derivation).iterator();
    while (rest.hasNext()) {
      Optional<Support> found = refute(derivation, rest.next(), means);
      if (found.isEmpty()) {
        return Optional.empty();
      }
      supports.add(found.get());
    }
    return supports.stream().reduce(Support::and);
  }

  private Optional<Support> refute(Derivation derivation, Obligation obligation, Means means) {
    List<Object> query = List.of(obligation.script(), means.engine(), means.settings());
    if (hopeless.contains(query)) {
      return Optional.empty();
    }
    Answer answer =
        asker.ask(means.engine(), obligation.script(), means.settings(), List.of(), means.round());
    if (answer instanceof Answer.Unsat unsat) {
      return Optional.of(obligation.support(unsat.core()));
    } else if (!(answer instanceof Answer.Unknown it) || it.cause() != Answer.Cause.LIMIT) {
      hopeless.add(query);
    }
    if (Trace.STEPS && means.equals(Means.generous(means.engine()))) {
      System.err.println("unchecked: " + derivation + ": " + answer);
    }
    return Optional.empty();
  }
}
