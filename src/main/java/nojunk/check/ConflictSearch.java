package nojunk.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import nojunk.check.SliceJudge.Effort;
import nojunk.check.SliceJudge.Refutation;
import nojunk.logic.sorted.Definition;
import nojunk.logic.sorted.Formula;
import nojunk.logic.sorted.Formula.Var;
import nojunk.logic.sorted.Sentence;
import nojunk.logic.sorted.Sentence.Kind;
import nojunk.probe.Collapses;
import nojunk.probe.Probe;
import nojunk.probe.Probes;
import nojunk.probe.Suspicion;
import nojunk.smt.Term;
import nojunk.solver.Answer;
import nojunk.translate.sorted.AxiomIndex;
import nojunk.translate.sorted.Instance;
import nojunk.translate.sorted.Law;
import nojunk.translate.sorted.Slice;

/**
 * Looks for contradictions in a many-sorted theory, slice by slice. Probes choose the slices, the
 * cheap ways first, and only a solver's {@code unsat} counts.
 */
final class ConflictSearch {
  private static final int SAMPLES_OF_ROUTINE = 8;
  private static final int SAMPLES_OF_OVERLAP = 24;
  private static final int SAMPLES_OF_LAW = 200;
  private static final int REACH = 2;

  private final AxiomIndex index;
  private final Definition definition;
  private final SliceJudge judge;
  private final boolean all;
  private final List<Refutation> found = new ArrayList<>();
  private final Set<String> blamed = new HashSet<>();
  private final Set<String> unreached = new HashSet<>();
  private final Map<Probe, List<Suspicion>> unconfirmed = new HashMap<>();
  private final Deadline deadline;

  /** With {@code all} it goes on after a contradiction, to those of other laws. */
  ConflictSearch(
      AxiomIndex index, Definition definition, SliceJudge judge, boolean all, Deadline deadline) {
    this.index = index;
    this.definition = definition;
    this.judge = judge;
    this.all = all;
    this.deadline = deadline;
  }

  List<Refutation> run() {
    List<Probe> probes = Probes.of(index, definition);
    probes.forEach(probe -> probe.laws().forEach(law -> unreached.add(law.sentence().name())));
    each(probes, this::sample);
    for (Suspicion collapse : Collapses.of(index, definition)) {
      if (found.isEmpty()) {
        judge(collapse.instances(), 1, Effort.MATCHING);
      }
    }
    each(probes.stream().filter(Probe::isWorthSolving).toList(), this::solveForNumbers);
    each(probes, this::widen);
    each(probes, this::generalise);
    return found;
  }

  boolean ranOutOfTime() {
    return deadline.hasPassed();
  }

  /** Whether the sentence was tested, or stood ready as background for the tests of others. */
  boolean searched(Sentence sentence) {
    return sentence.kind() != Kind.REWRITE
        && !unreached.contains(sentence.name())
        && sentence.formula().map(unused -> Law.of(sentence).isFirstOrder()).orElse(true);
  }

  private void each(List<Probe> probes, Consumer<Probe> step) {
    for (Probe probe : probes) {
      if (deadline.hasPassed() || !(all || found.isEmpty())) {
        return;
      } else if (probe.laws().stream().noneMatch(law -> blamed.contains(law.sentence().name()))) {
        int before = found.size();
        step.accept(probe);
        if (found.size() > before) {
          blamed.add(probe.laws().get(0).sentence().name());
        }
      }
    }
  }

  private void sample(Probe probe) {
    int count =
        probe.isRoutine()
            ? SAMPLES_OF_ROUTINE
            : probe.laws().size() > 1 ? SAMPLES_OF_OVERLAP : SAMPLES_OF_LAW;
    List<Suspicion> suspicions = probe.sample(count);
    probe.laws().forEach(law -> unreached.remove(law.sentence().name()));
    for (Suspicion suspicion : suspicions) {
      if (suspicion.computed() && judge(suspicion.instances(), 0, Effort.MATCHING)) {
        return;
      }
    }
    // The values drawn may be undefined, and the conflict the same with the variables left open.
    if (suspicions.stream().anyMatch(Suspicion::computed)
        && judge(probe.sketch().instances(), 0, Effort.MATCHING)) {
      return;
    }
    unconfirmed.put(probe, suspicions);
  }

  /**
   * A conflict at rare numbers escapes sampling, so the solver is asked for numbers that show one.
   */
  private void solveForNumbers(Probe probe) {
    Probe.Sketch sketch = probe.sketch();
    List<Var> numbers =
        sketch.open().stream()
            .filter(it -> index.isIntegers(it.sort()) || index.isBooleans(it.sort()))
            .toList();
    if (numbers.stream().noneMatch(it -> index.isIntegers(it.sort()))) {
      return;
    }
    List<Instance> instances = sketch.instances();
    Slice slice =
        new Slice(index)
            .denying(sketch.doubted())
            .with(instances.subList(1, instances.size()))
            .with(sketch.related());
    slice.applying(instances.subList(1, instances.size()));
    List<String> constants = numbers.stream().map(slice::constant).toList();
    if (judge.ask(slice.sketch(), constants, 0, deadline) instanceof Answer.Sat sat) {
      Map<Var, Formula> values = new HashMap<>();
      for (int i = 0; i < numbers.size(); i++) {
        Var number = numbers.get(i);
        Optional.ofNullable(sat.values().get(constants.get(i)))
            .flatMap(ConflictSearch::literal)
            .ifPresent(text -> values.put(number, new Formula.Value(text, number.sort())));
      }
      probe
          .at(values)
          .filter(Suspicion::computed)
          .ifPresent(it -> judge(it.instances(), 0, Effort.MATCHING));
    }
  }

  private static Optional<String> literal(Term value) {
    String text =
        value.calls("-") && value.parts().size() == 1
            ? "-" + value.parts().get(0)
            : value.toString();
    return Optional.of(text).filter(it -> it.matches("true|false|0|-?[1-9][0-9]*"));
  }

  /** What evaluation left unclear may yet conflict with the laws around it. */
  private void widen(Probe probe) {
    List<Suspicion> suspicions = unconfirmed.getOrDefault(probe, List.of());
    List<Instance> instances =
        suspicions.stream()
            .filter(it -> it.computed() || !probe.isRoutine())
            .flatMap(it -> it.instances().stream())
            .toList();
    if (!instances.isEmpty()) {
      judge(instances, REACH, Effort.MATCHING);
    }
  }

  /** An axiom of no usual form is left to the solver, with its variables open. */
  private void generalise(Probe probe) {
    Law law = probe.laws().get(0);
    if (probe.laws().size() == 1
        && !probe.isRoutine()
        && law.kind() != Kind.LEMMA
        && law.kind() != Kind.EQUATION) {
      List<Instance> instances = probe.sketch().instances();
      Slice slice = new Slice(index).withAll(List.of(law)).with(instances);
      examine(slice.withAll(index.around(instances, REACH)), Effort.MODEL_BASED);
    }
  }

  private boolean judge(List<Instance> instances, int reach, Effort effort) {
    return examine(
        new Slice(index).with(instances).withAll(index.around(instances, reach)), effort);
  }

  private boolean examine(Slice slice, Effort effort) {
    Optional<Refutation> refutation = judge.refute(slice.closed(), effort, deadline);
    refutation
        .filter(
            it -> it.sentences().stream().noneMatch(sentence -> blamed.contains(sentence.name())))
        .ifPresent(found::add);
    return refutation.isPresent();
  }
}
