package nojunk.model.sorted;

import static com.google.common.collect.ImmutableSet.toImmutableSet;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import nojunk.logic.sorted.Sentence;
import nojunk.model.Oracle;
import nojunk.model.Unsupported;
import nojunk.smt.Script;
import nojunk.smt.Term;
import nojunk.smt.Terms;
import nojunk.solver.Answer;

/**
 * Checks sentences in a model. One holds only if it is true by construction, or its failure
 * simplifies to false, or the solver refutes its failure. Kinds decide only the order and effort.
 */
final class Validation {
  /** With more sentences than this written by hand, only the easy ones are tried. */
  private static final int SMALL = 80;

  /** How much script text may end without a proof, before batches are no longer tried again. */
  private static final int PATIENCE = 8_000_000;

  private static final int LITTLE_PATIENCE = 400_000;
  private static final int WRITTEN_NODES = 150_000;
  private static final int LARGE_OBLIGATION = 200;

  /** The time for a batch grows faster than its size, as each member brings its datatypes. */
  private static final int BATCH = 24;

  private static final int DEPTH = 4;
  private static final int MAX_UNFOLDINGS = 60;
  private static final int MAX_INDUCTIONS = 4;

  private record Obligation(Sentence sentence, Term failure) {}

  private final Interpretation model;
  private final Oracle oracle;
  private final Set<Sentence> valid = new HashSet<>();
  private long patience;

  private Validation(Interpretation model, Oracle oracle) {
    this.model = model;
    this.oracle = oracle;
  }

  static ImmutableSet<Sentence> run(Interpretation model, List<Sentence> sentences, Oracle oracle) {
    Validation validation = new Validation(model, oracle);
    Map<Boolean, List<Sentence>> generated =
        sentences.stream().collect(Collectors.partitioningBy(it -> it.kind().isGenerated()));
    List<Sentence> written = requireNonNull(generated.get(false));
    validation.thoroughly(requireNonNull(generated.get(true)));
    if (written.size() <= SMALL) {
      validation.thoroughly(written);
      written.forEach(validation::byInduction);
    } else {
      validation.cheaply(written);
    }
    return sentences.stream().filter(validation.valid::contains).collect(toImmutableSet());
  }

  /** What may keep a solver busy for ever is asked last and alone, so that it spoils no more. */
  private void thoroughly(List<Sentence> sentences) {
    List<Obligation> easy = new ArrayList<>();
    List<Obligation> hard = new ArrayList<>();
    for (Sentence sentence : sentences) {
      obligation(sentence, DEPTH)
          .ifPresent(it -> (Arithmetic.isDecidable(it.failure()) ? easy : hard).add(it));
    }
    patience = PATIENCE;
    Lists.partition(easy, BATCH).forEach(this::discharge);
    hard.forEach(it -> discharge(List.of(it)));
  }

  /** The budget is in the size of formulas, so that the counts are the same on every machine. */
  private void cheaply(List<Sentence> sentences) {
    List<Obligation> easy = new ArrayList<>();
    int nodes = 0;
    for (int i = 0; i < sentences.size() && nodes < WRITTEN_NODES; i++) {
      Optional<Obligation> made = obligation(sentences.get(i), 1);
      nodes += made.map(it -> it.failure().size()).orElse(0);
      made.filter(
              it -> it.failure().size() < LARGE_OBLIGATION && Arithmetic.isDecidable(it.failure()))
          .ifPresent(easy::add);
    }
    easy.sort(Comparator.comparingInt(it -> it.failure().size()));
    patience = LITTLE_PATIENCE;
    Lists.partition(easy, BATCH).forEach(this::discharge);
  }

  /**
   * If a sentence fails, it does so at a least value of any one variable, and not at its fields.
   */
  private void byInduction(Sentence sentence) {
    Optional<Obligation> plain =
        valid.contains(sentence) ? Optional.empty() : obligation(sentence, 0);
    if (plain.isEmpty()) {
      return;
    }
    Term failure = plain.get().failure();
    try {
      for (Term.Var variable : Iterables.limit(failure.free(), MAX_INDUCTIONS)) {
        List<Term> least = new ArrayList<>(List.of(failure));
        for (Single field : model.library().recursiveFields(variable)) {
          Term below = model.library().terms().substitute(failure, Map.of(variable, field.value()));
          least.add(Terms.implies(field.defined(), Terms.not(below)));
        }
        if (least.size() > 1 && patience >= 0 && !valid.contains(sentence)) {
          Term unfolded = unfolded(Terms.and(least), DEPTH);
          if (Arithmetic.isDecidable(unfolded)) {
            discharge(List.of(new Obligation(sentence, unfolded)));
          }
        }
      }
    } catch (Unsupported | Term.TooLarge outOfReach) {
      // It is not among those shown to hold.
    }
  }

  /** What is left for the solver, if the sentence is neither settled nor out of reach. */
  private Optional<Obligation> obligation(Sentence sentence, int depth) {
    try {
      Term failure =
          sentence
              .formula()
              .map(formula -> unfolded(model.failure(formula), depth))
              .orElseGet(() -> model.isBuiltIn(sentence.fact()) ? Terms.FALSE : Terms.TRUE);
      if (failure.equals(Terms.FALSE)) {
        valid.add(sentence);
      } else if (!failure.equals(Terms.TRUE)) {
        return Optional.of(new Obligation(sentence, failure));
      }
    } catch (Unsupported | Term.TooLarge outOfReach) {
      // It is not among those shown to hold.
    }
    return Optional.empty();
  }

  /**
   * Adds the definitions of functions at the calls that occur, and at those they make. These are
   * true of the model, and unlike a recursive definition they cannot be unfolded without end.
   */
  private Term unfolded(Term failure, int depth) {
    List<Term> known = new ArrayList<>(List.of(failure));
    Set<Term> seen = new HashSet<>();
    int start = 0;
    for (int level = 0; level < depth; level++) {
      List<Term> newest = List.copyOf(known.subList(start, known.size()));
      start = known.size();
      for (Term formula : newest) {
        for (Term part : Terms.subterms(formula)) {
          if (known.size() <= MAX_UNFOLDINGS
              && formula.free().containsAll(part.free())
              && seen.add(part)) {
            model.library().unfolding(part).ifPresent(known::add);
          }
        }
      }
    }
    return Terms.and(known);
  }

  /** Asks whether any fails, and if so goes on without those that did. */
  private void discharge(List<Obligation> batch) {
    if (batch.isEmpty()) {
      return;
    }
    List<Term.Var> fails = new ArrayList<>();
    List<Term> assertions = new ArrayList<>();
    for (Obligation obligation : batch) {
      Term.Var flag = model.library().variable("fails", Terms.BOOL);
      fails.add(flag);
      assertions.add(Terms.call("=", flag, obligation.failure()));
    }
    assertions.add(Terms.or(fails));
    Script script = model.library().loose(assertions);
    Answer answer = oracle.ask(script, Lists.transform(fails, Term.Var::name));
    if (answer instanceof Answer.Unsat) {
      batch.forEach(obligation -> valid.add(obligation.sentence()));
      return;
    }
    patience -= script.text().length();
    if (patience < 0) {
      return;
    }
    if (answer instanceof Answer.Sat sat) {
      List<Obligation> rest =
          IntStream.range(0, batch.size())
              .filter(i -> !Terms.TRUE.equals(sat.values().get(fails.get(i).name())))
              .mapToObj(batch::get)
              .toList();
      if (rest.size() < batch.size()) {
        discharge(rest);
      }
    } else if (batch.size() > 1) {
      Lists.partition(batch, (batch.size() + 1) / 2).forEach(this::discharge);
    }
  }
}
