package nojunk.check;

import static nojunk.translate.Strategy.Feature.CANDIDATES;
import static nojunk.translate.Strategy.Feature.EAGER;
import static nojunk.translate.Strategy.Feature.EVERY_VARIABLE;
import static nojunk.translate.Strategy.Feature.OPENED;
import static nojunk.translate.Strategy.Feature.POINTWISE;
import static nojunk.translate.Strategy.Feature.RANKS;
import static nojunk.translate.Strategy.Feature.SORTED;
import static nojunk.translate.Strategy.Feature.TARSKI;
import static nojunk.translate.Strategy.Feature.WEIGHTED;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.math.LongMath;
import java.time.Duration;
import nojunk.logic.Axiom;
import nojunk.logic.Theory;
import nojunk.model.Plan;
import nojunk.solver.Engine;
import nojunk.translate.Strategy;

/**
 * The order in which proofs and models are tried. Each round runs every step that has joined and
 * has not given up, with a larger budget than the last. Budgets are counted in solver steps, so
 * that a run does not depend on the machine's load until time runs out.
 */
final class Schedule {
  static final int LAST_ROUND = 9;

  /** Later rounds are left to the proofs. */
  static final int LAST_MODEL_ROUND = 6;

  static final Step SMALL_MODEL = new Step.Finite(0, 2, true);

  /** Without one of its axioms, a type tends to have its usual values, or cyclic ones too. */
  static final ImmutableList<Step> LIKELY_TERM_MODELS =
      ImmutableList.of(new Step.Terms(0, Plan.USUAL), new Step.Terms(0, Plan.EXOTIC));

  static final ImmutableMap<String, String> PROPOSITIONAL =
      ImmutableMap.of("smt.auto_config", "false", "smt.relevancy", "0");

  /** Beyond so many axioms of types, a step over patterns costs more than reading their shapes. */
  private static final int MANY_AXIOMS = 120;

  private Schedule() {}

  /** A step of cvc5 takes much longer than one of Z3. */
  static long solverSteps(Engine engine, int round) {
    return (engine == Engine.Z3 ? 100_000L : 10_000L) * LongMath.pow(3, round);
  }

  /** A backstop for searches that count few steps for their time. */
  static Duration timeLimit(int round) {
    return Duration.ofMillis(600L << round);
  }

  static long groundingWork(int round) {
    return 80_000L * LongMath.pow(3, Math.min(round, 4));
  }

  static int tableWidth(int round) {
    return 2 + Math.min(round, 4);
  }

  /**
   * Induction goes first where functions are defined by recursion or types are large, and SMT-LIB
   * has nothing else.
   */
  static ImmutableList<Step> steps(Theory theory, Options options) {
    ImmutableList.Builder<Step> steps = ImmutableList.builder();
    if (theory.program().isPresent()) {
      return steps.add(new Step.OverData(0, 2)).build();
    } else if (theory.definition().isEmpty()) {
      boolean first = theory.definesFunctions() || leadsForSize(theory);
      steps.add(first ? new Step.OverData(0, 4) : new Step.OverData(1, 1));
    }
    return steps.addAll(overPatterns(options)).build();
  }

  /** Whether free types go first only because they have many axioms. */
  static boolean leadsForSize(Theory theory) {
    return theory.program().isEmpty()
        && !theory.definesFunctions()
        && theory.axioms().stream().filter(it -> it.kind() == Axiom.Kind.GENERATED).count()
            > MANY_AXIOMS;
  }

  private static ImmutableList<Step> overPatterns(Options options) {
    int depth = options.depth();
    boolean cvc5Only = options.solvers() == Options.Solvers.CVC5;
    int cvc5 = cvc5Only ? 0 : 2;
    Strategy light = Strategy.of(SORTED, RANKS);
    Strategy eager = Strategy.of(SORTED, RANKS, EAGER);
    Strategy candidates = Strategy.of(SORTED, CANDIDATES, OPENED);
    Strategy general = Strategy.of(RANKS, POINTWISE);
    Strategy unrolled = Strategy.of(SORTED, TARSKI, POINTWISE).unrolledTo(depth);
    return ImmutableList.of(
            matching(0, light, 4),
            enumerating(cvc5, light),
            SMALL_MODEL,
            new Step.Terms(0, Plan.USUAL),
            matching(0, Strategy.of(SORTED, TARSKI, WEIGHTED), 12),
            matching(0, eager, 3),
            matching(0, Strategy.of(SORTED, RANKS, WEIGHTED), 16),
            matching(0, Strategy.of(SORTED, RANKS, OPENED, WEIGHTED), 16),
            new Step.Finite(0, 1, false),
            new Step.Finite(0, 2, false),
            matching(0, Strategy.of(SORTED, CANDIDATES, EAGER), 4),
            new Step.Finite(0, 3, true),
            matching(0, candidates, 6),
            enumerating(cvc5, candidates),
            new Step.Terms(0, Plan.EXOTIC),
            new Step.Finite(0, 4, true),
            matching(0, Strategy.of(SORTED, RANKS, CANDIDATES), 7),
            matching(0, general, 4),
            enumerating(cvc5, general),
            new Step.Finite(0, 3, false),
            new Step.Terms(0, Plan.FREE),
            new Step.Terms(0, Plan.UNKNOWN_CONSTANTS),
            matching(1, Strategy.of(SORTED, RANKS, OPENED), 6),
            matching(1, eager, 5),
            matching(1, Strategy.of(SORTED, TARSKI, EAGER), 3),
            matching(1, Strategy.of(SORTED, TARSKI, OPENED, WEIGHTED), 20),
            matching(1, Strategy.of(SORTED, CANDIDATES, WEIGHTED), 16),
            matching(1, Strategy.of(SORTED, RANKS, EVERY_VARIABLE, WEIGHTED), 40),
            matching(1, Strategy.of(SORTED, CANDIDATES, POINTWISE), 7),
            new Step.Finite(1, 6, true),
            matching(1, Strategy.of(SORTED, RANKS, OPENED, EAGER), 3),
            modelBased(1, light),
            new Step.Finite(1, 4, false),
            new Step.Terms(1, Plan.STRICT),
            matching(2, Strategy.of(SORTED, RANKS, EVERY_VARIABLE, EAGER, WEIGHTED), 18),
            matching(2, unrolled, 8 + 2 * depth),
            modelBased(2, candidates),
            new Step.Finite(2, 8, true),
            matching(2, Strategy.of(CANDIDATES, POINTWISE, EAGER), 3),
            enumerating(cvc5 + 1, unrolled),
            modelBased(3, Strategy.of(RANKS, CANDIDATES, POINTWISE)),
            matching(3, eager, 7),
            new Step.Finite(3, 5, false),
            new Step.Finite(3, 12, true),
            new Step.Finite(4, 7, false),
            new Step.Finite(4, 20, true))
        .stream()
        .filter(step -> !(step instanceof Step.Proof proof) || allows(options, proof.engine()))
        .collect(ImmutableList.toImmutableList());
  }

  private static boolean allows(Options options, Engine engine) {
    return switch (options.solvers()) {
      case Z3 -> engine == Engine.Z3;
      case CVC5 -> engine == Engine.CVC5;
      case AUTO, ALL -> true;
    };
  }

  /** Instantiates by triggers alone, to so many generations of terms, and then gives up. */
  private static Step matching(int round, Strategy strategy, int generations) {
    int eager = strategy.has(WEIGHTED) ? 4 : generations;
    return new Step.Proof(
        round,
        Engine.Z3,
        strategy,
        thresholds(eager, generations).put("smt.mbqi", "false").buildOrThrow());
  }

  /** Instantiates where a candidate model breaks a clause. */
  private static Step modelBased(int round, Strategy strategy) {
    return new Step.Proof(round, Engine.Z3, strategy, thresholds(3, 3).buildOrThrow());
  }

  private static ImmutableMap.Builder<String, String> thresholds(int eager, int lazy) {
    return ImmutableMap.<String, String>builder()
        .put("smt.auto_config", "false")
        .put("smt.qi.eager_threshold", String.valueOf(eager))
        .put("smt.qi.lazy_threshold", String.valueOf(lazy));
  }

  private static Step enumerating(int round, Strategy strategy) {
    return new Step.Proof(round, Engine.CVC5, strategy, ImmutableMap.of("enum-inst", "true"));
  }
}
