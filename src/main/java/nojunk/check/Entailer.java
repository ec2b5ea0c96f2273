package nojunk.check;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Iterables;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import nojunk.check.Decider.Search;
import nojunk.check.Edits.Item;
import nojunk.logic.Arities;
import nojunk.logic.Pattern;
import nojunk.logic.Pattern.Symbol;
import nojunk.logic.Theory;
import nojunk.logic.data.Program;
import nojunk.logic.data.Sort;
import nojunk.logic.sorted.Definition;
import nojunk.logic.sorted.Encoding;
import nojunk.logic.sorted.Sentence;
import nojunk.solver.Solver;

/** Decides what one version of a spec entails, in the symbols of both versions. */
final class Entailer {
  private final Theory theory;
  private final Decider decider;
  private final Optional<DefinitionProver> prover;
  private final boolean exact;
  private final boolean modelsCount;
  private final Map<Item, Entailment> decided = new HashMap<>();

  Entailer(Theory theory, Theory other, Sorts sorts, Options options, Solver solver) {
    this.theory = theory;
    List<Sentence> questions = other.definition().map(Entailer::sentences).orElse(List.of());
    prover = theory.definition().map(it -> new DefinitionProver(it, questions, options, solver));
    exact =
        Stream.of(theory, other)
            .allMatch(it -> it.definition().map(Encoding::isExact).orElse(true));
    modelsCount = theory.program().map(Entailer::hasOnlyItsModels).orElse(true);
    List<Symbol> symbols =
        ImmutableSet.<Symbol>builder()
            .addAll(theory.symbols())
            .addAll(other.symbols())
            .build()
            .asList();
    // A program cannot state the axioms of another, so those are asked of its encoding.
    decider = new Decider(theory.withoutProgram(), sorts.all(), symbols, options, solver);
  }

  /** Whether each model of its encoding gives one of the program. */
  private static boolean hasOnlyItsModels(Program program) {
    return program.partlyKept().isEmpty()
        && program.signature().datatypes().keySet().stream()
            .noneMatch(sort -> sort.kind() == Sort.Kind.CODATA);
  }

  private static List<Sentence> sentences(Definition definition) {
    return ImmutableList.copyOf(Iterables.concat(definition.axioms(), definition.claims()));
  }

  boolean declaresAllOf(Pattern pattern) {
    return theory.symbols().containsAll(new Arities(List.of(pattern)).symbols());
  }

  Deadline deadline() {
    return decider.deadline();
  }

  /** Whether it entails the other version's axiom or claim, with a minimised core if so. */
  Entailment ask(Item item) {
    return askEither(item, () -> ask(item.pattern()));
  }

  /** The same with part of the schedule, and with the core as the solver gave it. */
  Entailment askBriefly(Item item, Search search, int lastRound) {
    return askEither(item, () -> askBriefly(item.pattern(), search, lastRound));
  }

  /** Of Kore the general engine is asked second, and only where the encoding is small and exact. */
  private Entailment askEither(Item item, Supplier<Entailment> general) {
    if (prover.isEmpty()) {
      return general.get();
    }
    Entailment verdict =
        decided.computeIfAbsent(
            item, it -> prover.get().decide(it.sentence().orElseThrow(), decider.deadline()));
    return verdict instanceof Entailment.Unknown
            && exact
            && DefinitionCheck.isSmall(theory)
            && declaresAllOf(item.pattern())
            && Encoding.isExactAsClaim(
                item.sentence().orElseThrow(), theory.definition().orElseThrow())
        ? general.get()
        : verdict;
  }

  /** Whether it entails the pattern, with a minimised core if so. */
  Entailment ask(Pattern pattern) {
    Question question = Question.entailment(theory.axioms(), pattern);
    return present(
        decider.decide(question),
        proof -> new Cores(decider).minimise(question, proof).presented());
  }

  private Entailment askBriefly(Pattern pattern, Search search, int lastRound) {
    Question question = Question.entailment(theory.axioms(), pattern);
    return present(
        decider.decide(question, search, lastRound, decider.deadline()),
        proof -> Cores.unminimised(question, proof).presented());
  }

  private Entailment present(Outcome outcome, Function<Outcome.Entailed, Core> core) {
    Entailment verdict = Presentation.entailment(outcome, core, theory.abbreviations());
    if (verdict instanceof Entailment.Refuted && !modelsCount) {
      String reason = "the countermodel found may lack infinite values or polymorphic instances";
      return new Entailment.Unknown(new Undecided(reason, ImmutableList.of(), ImmutableList.of()));
    }
    return verdict;
  }
}
