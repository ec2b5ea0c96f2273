package nojunk.check;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.base.Stopwatch;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import nojunk.check.SliceJudge.Refutation;
import nojunk.logic.Theory;
import nojunk.logic.sorted.Definition;
import nojunk.logic.sorted.Encoding;
import nojunk.logic.sorted.Sentence;
import nojunk.logic.sorted.Sentence.Kind;
import nojunk.model.sorted.MissingCases;
import nojunk.solver.Solver;
import nojunk.syntax.kore.KorePrinter;

/** Asks all the questions of one Kore definition, and draws the findings from their answers. */
final class DefinitionCheck {
  /** The general engine takes the encoding of a theory with so many axioms at most. */
  private static final int SMALL = 100;

  private static final int MOST_OBSTACLES = 10;

  /** The search for a contradiction asks many questions, and has the time of so many. */
  private static final int SEARCH_TIMES = 2;

  private final Theory theory;
  private final Definition definition;
  private final Options options;
  private final Solver solver;
  private final DefinitionProver prover;

  private DefinitionCheck(Theory theory, Options options, Solver solver) {
    this.theory = theory;
    this.options = options;
    this.solver = solver;
    definition = theory.definition().orElseThrow();
    prover = new DefinitionProver(definition, definition.claims(), options, solver);
  }

  static Findings check(Theory theory, Options options, Solver solver) {
    Stopwatch clock = Stopwatch.createStarted();
    return new DefinitionCheck(theory, options, solver).findings(clock);
  }

  static boolean isSmall(Theory theory) {
    return theory.axioms().size() <= SMALL;
  }

  private Findings findings(Stopwatch clock) {
    Consistency consistency = consistency();
    List<Entailment> verdicts = new ArrayList<>();
    for (Sentence claim : definition.claims()) {
      verdicts.add(
          consistency instanceof Consistency.Inconsistent
              ? new Entailment.Vacuous()
              : prover.decide(claim, Deadline.after(options.timeout())));
    }
    boolean open =
        consistency instanceof Consistency.Unknown
            || verdicts.stream().anyMatch(Entailment.Unknown.class::isInstance);
    if (open && isSmall(theory)) {
      consistency = withGeneralEngine(consistency, verdicts);
    }
    boolean inconsistent = consistency instanceof Consistency.Inconsistent;
    ImmutableList<Statement> stated = DefinitionProver.statements(definition.claims());
    List<ClaimResult> claims = new ArrayList<>();
    for (int i = 0; i < verdicts.size(); i++) {
      claims.add(
          new ClaimResult(
              stated.get(i), false, inconsistent ? new Entailment.Vacuous() : verdicts.get(i)));
    }
    ImmutableList<Warning> warnings = warnings();
    return new Findings(
        theory.name(),
        theory.origin().file(),
        theory.origin().line(),
        definition.axioms().size(),
        consistency,
        ImmutableList.copyOf(claims),
        warnings,
        redundancy(inconsistent),
        !(consistency instanceof Consistency.Unknown)
            && claims.stream().noneMatch(claim -> claim.verdict() instanceof Entailment.Unknown)
            && prover.judge().troubles().isEmpty()
            && !Thread.currentThread().isInterrupted(),
        clock.elapsed());
  }

  private Consistency consistency() {
    Deadline deadline = Deadline.after(options.timeout().multipliedBy(SEARCH_TIMES));
    ConflictSearch search =
        new ConflictSearch(
            prover.index(), definition, prover.judge(), options.allCores(), deadline);
    List<Refutation> found = search.run();
    if (!found.isEmpty()) {
      return new Consistency.Inconsistent(
          found.stream()
              .map(it -> prover.core(it, Set.of()))
              .distinct()
              .collect(toImmutableList()));
    }
    boolean late = search.ranOutOfTime();
    return prover
        .model()
        .<Consistency>map(Consistency.Consistent::new)
        .orElseGet(() -> new Consistency.Unknown(undecided(search, late)));
  }

  private Undecided undecided(ConflictSearch search, boolean late) {
    Set<Sentence> validated = prover.validated();
    ImmutableList.Builder<Coverage> coverage = ImmutableList.builder();
    for (Kind kind : Kind.values()) {
      List<Sentence> all = definition.axioms().stream().filter(it -> it.kind() == kind).toList();
      List<Sentence> rest = all.stream().filter(it -> !validated.contains(it)).toList();
      int searched = (int) rest.stream().filter(search::searched).count();
      if (!all.isEmpty()) {
        String name = kind.name().toLowerCase(Locale.ROOT).replace('_', '-');
        coverage.add(
            new Coverage(name, all.size() - rest.size(), searched, rest.size() - searched));
      }
    }
    List<Sentence> obstacles =
        definition.axioms().stream()
            .filter(
                it -> it.kind().isGenerated() && !validated.contains(it) && !validated.isEmpty())
            .limit(MOST_OBSTACLES)
            .toList();
    String noModel = prover.whyNoModel();
    return new Undecided(
        prover.troubled(
            (late ? "No contradiction was found in the time allowed" : "No slice is contradictory")
                + ", and no model of all the axioms is in hand"),
        ImmutableList.of(
            "each axiom on small values, and equations where they overlap",
            "a term model" + (noModel.isEmpty() ? "" : ": " + noModel)),
        DefinitionProver.statements(obstacles),
        coverage.build());
  }

  /**
   * The general engine has induction and finite models. Each model of the definition gives one of
   * its encoding, so its proofs count; its models count only if the encoding is exact.
   */
  private Consistency withGeneralEngine(Consistency known, List<Entailment> verdicts) {
    List<Integer> open =
        IntStream.range(0, verdicts.size())
            .filter(i -> verdicts.get(i) instanceof Entailment.Unknown)
            .boxed()
            .toList();
    Theory asked = theory.withClaims(Lists.transform(open, theory.claims()::get));
    Findings general = SpecCheck.check(asked, options.withRedundant(false), solver);
    boolean exact = Encoding.isExact(definition);
    for (int i = 0; i < open.size(); i++) {
      Entailment other = general.claims().get(i).verdict();
      if (other instanceof Entailment.Proved || (exact && other instanceof Entailment.Refuted)) {
        verdicts.set(open.get(i), other);
      }
    }
    boolean contradicted = general.consistency() instanceof Consistency.Inconsistent;
    if (contradicted && known instanceof Consistency.Consistent) {
      throw new IllegalStateException("a proof and a model of " + theory.name() + " conflict");
    }
    boolean counts =
        contradicted || (exact && general.consistency() instanceof Consistency.Consistent);
    return counts && known instanceof Consistency.Unknown ? general.consistency() : known;
  }

  private ImmutableList<Warning> warnings() {
    ImmutableList.Builder<Warning> warnings = ImmutableList.builder();
    for (Definition.Repair repair : definition.repairs()) {
      Core lines = new Core(DefinitionProver.statements(repair.sentences()), false, "");
      warnings.add(new Warning(Warning.KORE_REPAIR, repair.subject(), repair.message(), lines));
    }
    for (MissingCases.Missing missing : MissingCases.find(definition, prover.oracle())) {
      String name = missing.function().op().name();
      Statement declaration = Presentation.statement(name, missing.function().origin());
      warnings.add(
          new Warning(
              Warning.MISSING_CASE,
              name,
              name + " is total, and no equation covers " + KorePrinter.print(missing.call()),
              new Core(ImmutableList.of(declaration), false, "")));
    }
    return warnings.build();
  }

  /** Whether an axiom follows from the rest is not asked of Kore. */
  private Optional<Redundancy> redundancy(boolean inconsistent) {
    return options.redundant() && !inconsistent
        ? Optional.of(
            new Redundancy(ImmutableList.of(), DefinitionProver.statements(definition.axioms())))
        : Optional.empty();
  }
}
