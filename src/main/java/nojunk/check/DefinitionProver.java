package nojunk.check;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.base.Suppliers;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import nojunk.check.SliceJudge.Effort;
import nojunk.check.SliceJudge.Refutation;
import nojunk.logic.sorted.Definition;
import nojunk.logic.sorted.Formula;
import nojunk.logic.sorted.Formula.Var;
import nojunk.logic.sorted.Formulas;
import nojunk.logic.sorted.Sentence;
import nojunk.model.Oracle;
import nojunk.model.sorted.SortedModel;
import nojunk.solver.Solver;
import nojunk.syntax.kore.KorePrinter;
import nojunk.translate.sorted.AxiomIndex;
import nojunk.translate.sorted.Instance;
import nojunk.translate.sorted.Law;
import nojunk.translate.sorted.Slice;

/** Answers questions about one many-sorted definition, by slices and by one term model. */
final class DefinitionProver {
  private static final int PROOF_REACH = 4;

  /** The round of the schedule whose budget a batch of the model's obligations gets. */
  private static final int MODEL_ROUND = 5;

  private final Definition definition;
  private final Options options;
  private final SliceJudge judge;
  private final Supplier<AxiomIndex> index;
  private final Supplier<SortedModel.Built> model;
  private final Supplier<ImmutableSet<Sentence>> validated;

  /** The questions are the claims that may be asked, for which polymorphic axioms get instances. */
  DefinitionProver(
      Definition definition, List<Sentence> questions, Options options, Solver solver) {
    this.definition = definition;
    this.options = options;
    judge = new SliceJudge(solver, options);
    index = Suppliers.memoize(() -> index(definition, questions));
    model = Suppliers.memoize(() -> SortedModel.build(definition));
    validated =
        Suppliers.memoize(
            () ->
                model
                    .get()
                    .model()
                    .map(it -> it.validate(definition.axioms(), oracle()))
                    .orElse(ImmutableSet.of()));
  }

  static AxiomIndex index(Definition definition, List<Sentence> questions) {
    return new AxiomIndex(
        definition.axioms(),
        questions.stream()
            .flatMap(claim -> claim.formula().stream())
            .flatMap(formula -> Formulas.ops(formula).stream())
            .toList());
  }

  /** What to deny for a proof. A script cannot deny a claim for some set. */
  static Optional<Instance> goal(Sentence claim) {
    return claim
        .formula()
        .map(unused -> Law.of(claim))
        .filter(law -> law.variables().stream().noneMatch(Var::isSet))
        .map(law -> new Instance(law, ImmutableMap.of()));
  }

  SliceJudge judge() {
    return judge;
  }

  AxiomIndex index() {
    return index.get();
  }

  /** It has the time of one question, from now. */
  Oracle oracle() {
    Deadline deadline = Deadline.after(options.timeout());
    return (script, wanted) -> judge.ask(script, wanted, MODEL_ROUND, deadline);
  }

  /** The axioms that were shown to hold in the term model. */
  ImmutableSet<Sentence> validated() {
    return validated.get();
  }

  /** Why there is no term model at all; empty if there is one. */
  String whyNoModel() {
    return model.get().reason();
  }

  /** The term model, if every axiom holds in it. */
  Optional<Model> model() {
    return checkedModel().map(it -> presented(it, ImmutableMap.of()));
  }

  private Optional<SortedModel> checkedModel() {
    return model.get().model().filter(it -> validated().containsAll(definition.axioms()));
  }

  private Optional<Refutation> prove(Instance goal, Deadline deadline) {

    List<Law> around = index().around(List.of(goal), PROOF_REACH);
    for (Effort effort : Effort.values()) {
      Slice slice = new Slice(index()).denying(goal).withAll(around).with(cases(goal.law()));
      Optional<Refutation> proof = judge.refute(slice.closed(), effort, deadline);
      if (proof.isPresent()) {
        return proof;
      }
    }
    return Optional.empty();
  }

  /** No junk, at each variable of the claim. */
  private List<Instance> cases(Law claim) {
    List<Instance> instances = new ArrayList<>();
    for (Var variable : claim.variables()) {
      for (Law noJunk : index().noJunk(variable.sort())) {
        noJunk.variables().stream()
            .filter(element -> element.sort().equals(variable.sort()))
            .limit(1)
            .forEach(
                element -> instances.add(new Instance(noJunk, ImmutableMap.of(element, variable))));
      }
    }
    return instances;
  }

  Optional<Model> refute(Sentence claim) {
    return checkedModel()
        .flatMap(it -> it.refute(claim, oracle()).map(values -> presented(it, values)));
  }

  Entailment decide(Sentence claim, Deadline deadline) {
    Optional<Refutation> proof = goal(claim).flatMap(goal -> prove(goal, deadline));
    if (proof.filter(it -> !it.needsGoal()).isPresent() && checkedModel().isPresent()) {
      throw new IllegalStateException("a contradiction and a model conflict, at " + claim.name());
    } else if (proof.isPresent()) {
      return new Entailment.Proved(core(proof.get(), Set.of(claim)));
    }
    return refute(claim)
        .<Entailment>map(Entailment.Refuted::new)
        .orElseGet(
            () ->
                new Entailment.Unknown(
                    new Undecided(
                        troubled("No slice proves it, and no model of all the axioms refutes it"),
                        ImmutableList.of(
                            "proofs from the axioms about its symbols", "a term model"),
                        ImmutableList.of())));
  }

  String troubled(String reason) {
    return judge.troubles().isEmpty()
        ? reason
        : String.join("; ", judge.troubles()) + ". " + reason;
  }

  /**
   * The axioms behind a refutation, less the claims. One axiom without a model is a minimal core,
   * as the empty theory has one; nothing is shown of larger cores.
   */
  Core core(Refutation refutation, Collection<Sentence> claims) {
    Set<String> names =
        refutation.sentences().stream()
            .filter(sentence -> !claims.contains(sentence))
            .map(Sentence::name)
            .collect(Collectors.toSet());
    ImmutableList<Statement> axioms =
        statements(definition.axioms().stream().filter(it -> names.contains(it.name())).toList());
    boolean minimal = axioms.isEmpty() || (axioms.size() == 1 && !refutation.needsGoal());
    return new Core(axioms, minimal, refutation.method());
  }

  static ImmutableList<Statement> statements(List<Sentence> sentences) {
    return sentences.stream()
        .map(sentence -> Presentation.statement(sentence.name(), sentence.origin()))
        .collect(toImmutableList());
  }

  private static Model presented(SortedModel model, Map<String, Formula> values) {
    return new Model(
        "term-model",
        "a term model",
        model.describe(),
        ImmutableList.of(),
        ImmutableMap.copyOf(Maps.transformValues(values, KorePrinter::print)),
        new Drawing(
            ImmutableMap.copyOf(Maps.transformValues(values, ValueGraph::of)), ImmutableList.of()));
  }
}
