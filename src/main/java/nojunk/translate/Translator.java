package nojunk.translate;

import static java.nio.charset.StandardCharsets.UTF_8;
import static nojunk.smt.Terms.implies;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import com.google.common.io.Resources;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import nojunk.logic.Arities;
import nojunk.logic.Axiom;
import nojunk.logic.Pattern;
import nojunk.logic.Patterns;
import nojunk.logic.Prelude;
import nojunk.logic.Variables;
import nojunk.smt.Command;
import nojunk.smt.Script;
import nojunk.smt.Term;
import nojunk.smt.Term.Quantified;
import nojunk.smt.Term.Var;
import nojunk.smt.Terms;
import nojunk.translate.Encoder.NamedFixpoint;
import nojunk.translate.Strategy.Feature;

/** Runs the stages of the translation, and keeps the trail from each assertion to its axioms. */
public final class Translator {
  private static final Command SETS = prelude("sets.smt2");
  private static final Command SINGLETONS = prelude("singletons.smt2");
  private static final Command CANDIDATES = prelude("candidates.smt2");

  /** A closed formula that follows from the support, or is the negated claim. */
  private record Fact(String title, Term formula, ImmutableSet<Axiom> support, boolean goal) {}

  private final Strategy strategy;
  private final Vocabulary vocabulary;
  private final Encoder encoder;
  private final SortRules rules;
  private final Sorting sorting;
  private final Induction induction;
  private final Witnesses witnesses;
  private final Triggers triggers;
  private final boolean candidates;
  private final List<Fact> facts = new ArrayList<>();
  private final List<Command> assertions = new ArrayList<>();
  private final ImmutableMap.Builder<String, ImmutableSet<Axiom>> supports = ImmutableMap.builder();
  private final ImmutableSet.Builder<String> goal = ImmutableSet.builder();

  private Translator(List<Axiom> axioms, Optional<Pattern> claim, Strategy strategy) {
    this.strategy = strategy;
    Arities arities = new Arities(patterns(axioms, claim));
    vocabulary = new Vocabulary(arities, strategy.has(Feature.SORTED));
    encoder = new Encoder(vocabulary);
    for (Axiom axiom : axioms) {
      String title = "[" + axiom.name() + "] " + axiom.origin().text();
      facts.add(new Fact(title, encoder.holds(axiom.pattern()), ImmutableSet.of(axiom), false));
    }
    claim.ifPresent(
        pattern ->
            facts.add(
                new Fact(
                    "The claim fails",
                    Terms.not(encoder.holds(pattern)),
                    ImmutableSet.of(),
                    true)));
    candidates =
        (strategy.has(Feature.CANDIDATES) && !encoder.fixpoints().isEmpty())
            || axioms.stream()
                .flatMap(axiom -> Variables.free(axiom.pattern()).stream())
                .anyMatch(Pattern.SetVar.class::isInstance);
    rules = new SortRules(vocabulary.terms());
    sorting =
        new Sorting(
            vocabulary,
            strategy.has(Feature.SORTED) ? rules : new SortRules(vocabulary.terms()),
            strategy);
    induction =
        new Induction(
            vocabulary, rules, strategy.has(Feature.TARSKI), strategy.has(Feature.EVERY_VARIABLE));
    witnesses = new Witnesses(vocabulary, encoder, candidates);
    triggers = new Triggers(vocabulary, strategy);
  }

  /**
   * Translates the axioms, and the negation of the claim if there is one.
   *
   * @throws Term.TooLarge if the script would be of no use to a solver
   */
  public static Translation translate(
      List<Axiom> axioms, Optional<Pattern> claim, Strategy strategy) {
    return new Translator(relevant(axioms, claim, strategy), claim, strategy).run();
  }

  private static List<Pattern> patterns(List<Axiom> axioms, Optional<Pattern> claim) {
    List<Pattern> patterns = new ArrayList<>(axioms.stream().map(Axiom::pattern).toList());
    claim.ifPresent(patterns::add);
    return patterns;
  }

  /** Leaves out Definedness where nothing else can speak of it. Fewer axioms are always sound. */
  private static List<Axiom> relevant(
      List<Axiom> axioms, Optional<Pattern> claim, Strategy strategy) {
    List<Axiom> others = axioms.stream().filter(a -> !a.equals(Prelude.DEFINEDNESS)).toList();
    Arities arities = new Arities(patterns(others, claim));
    boolean reachable =
        arities.symbols().contains(Patterns.DEF)
            || (!strategy.has(Feature.SORTED) && !arities.isFirstOrder());
    return reachable ? axioms : others;
  }

  private Translation run() {
    // The laws of one fixpoint may name those nested in it, so the list grows.
    for (int i = 0; i < encoder.fixpoints().size(); i++) {
      addLaws(encoder.fixpoints().get(i));
    }
    encoder.instances().forEach(law -> addLaw("One fixpoint is an instance of another", law));

    facts.stream().filter(f -> !f.goal()).forEach(f -> rules.learn(f.formula(), f.support()));
    for (Fact fact : facts) {
      if (fact.support().stream().anyMatch(Translator::hasGreatestFixpoint)) {
        induction.learn(sorting.rewrite(fact.formula(), new LinkedHashSet<>()));
      }
    }
    for (int i = 0; i < facts.size(); i++) {
      emit(facts.get(i));
      encoder.takeDefinitions().forEach(definition -> addLaw("A named set", definition));
    }
    for (String function :
        strategy.has(Feature.POINTWISE) ? sorting.looseApplications() : Set.<String>of()) {
      assertions.add(new Command.Comment(function + " is pointwise"));
      Pointwise.laws(function, vocabulary).forEach(law -> assertions.add(new Command.Assert(law)));
    }
    List<Command> commands = new ArrayList<>(List.of(SETS));
    if (strategy.has(Feature.POINTWISE) || strategy.has(Feature.OPENED)) {
      commands.add(SINGLETONS);
    }
    if (candidates || triggers.usesCandidates()) {
      commands.add(CANDIDATES);
      markCandidates();
    }
    commands.addAll(vocabulary.declarations());
    commands.addAll(assertions);
    return new Translation(Script.of(commands), supports.buildOrThrow(), goal.build());
  }

  private static boolean hasGreatestFixpoint(Axiom axiom) {
    return Patterns.subpatterns(axiom.pattern()).stream().anyMatch(Pattern.Nu.class::isInstance);
  }

  private void addLaw(String title, Term formula) {
    facts.add(new Fact(title, formula, ImmutableSet.of(), false));
  }

  private void addLaws(NamedFixpoint fixpoint) {
    FixpointLaws laws = new FixpointLaws(vocabulary, encoder, fixpoint);
    String name = fixpoint.name();
    addLaw(name + " is a fixpoint", laws.closure());
    boolean nests =
        Patterns.subpatterns(fixpoint.pattern().body()).stream()
            .anyMatch(Pattern.Fixpoint.class::isInstance);
    // The law of ranks implies this half, but through a nested fixpoint only by monotonicity.
    if (nests || !strategy.has(Feature.RANKS)) {
      addLaw(name + " is a fixpoint, conversely", laws.unfolding());
    }
    Optional<String> rank =
        strategy.has(Feature.RANKS)
            ? Optional.of(vocabulary.declare("rank", fixpoint.parameters().size() + 1, "Real"))
            : Optional.empty();
    rank.ifPresent(function -> addLaw(name + " is reached in stages", laws.ranked(function)));
    induction.add(name, laws, rank);
    laws.emptiness().ifPresent(law -> addLaw(name + " has no way to start", law));
    laws.monotonicity().ifPresent(law -> addLaw(name + " is monotone", law));
    laws.unrollings(strategy.depth()).forEach(law -> addLaw("An unrolling of " + name, law));
    if (strategy.has(Feature.CANDIDATES)) {
      laws.tarski().forEach(law -> addLaw("Knaster-Tarski for " + name, law));
    }
    if (candidates) {
      addLaw(name + " is a candidate set", laws.candidate());
    }
  }

  private void emit(Fact fact) {
    Set<Axiom> support = new LinkedHashSet<>(fact.support());
    Term formula = fact.formula();
    if (!(formula instanceof Quantified quantified) || quantified.triggers().isEmpty()) {
      formula = induction.strengthen(formula);
      formula = sorting.rewrite(formula, support);
      formula = witnesses.skolemise(formula);
      formula = new Clauses(vocabulary, triggers).of(formula);
    }
    assertions.add(new Command.Comment(fact.title()));
    if (support.isEmpty() && !fact.goal()) {
      assertions.add(new Command.Assert(formula));
      return;
    }
    String hint = fact.support().stream().findFirst().map(Axiom::name).orElse("step");
    String name = vocabulary.terms().names().fresh(fact.goal() ? "claim" : hint);
    assertions.add(new Command.AssertNamed(name, formula));
    supports.put(name, ImmutableSet.copyOf(support));
    if (fact.goal()) {
      goal.add(name);
    }
  }

  private void markCandidates() {
    assertions.add(new Command.Comment("Candidate sets"));
    Set<Term> favoured = new LinkedHashSet<>(witnesses.describedSets());
    favoured.addAll(rules.sorts());
    for (Term set : favoured) {
      assertions.add(new Command.Assert(Terms.call(Vocabulary.FAVOURED, set)));
    }
    if (strategy.has(Feature.EAGER)) {
      Var x = vocabulary.variable("x");
      Term mark = implies(Vocabulary.single(x), Terms.call(Vocabulary.CANDIDATE, x));
      assertions.add(
          new Command.Assert(Terms.triggered(List.of(x), mark, List.of(Vocabulary.single(x)))));
    }
    if (strategy.has(Feature.EAGER) && strategy.has(Feature.OPENED)) {
      List<Var> two = List.of(vocabulary.variable("a"), vocabulary.variable("b"));
      Term mark = Terms.call(Vocabulary.CANDIDATE, Terms.call("both", two));
      assertions.add(
          new Command.Assert(
              Terms.multiTriggered(
                  two, mark, List.of(two.stream().map(Vocabulary::single).toList()))));
    }
  }

  private static Command prelude(String name) {
    try {
      return new Command.Verbatim(
          Resources.toString(Resources.getResource(Translator.class, name), UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
