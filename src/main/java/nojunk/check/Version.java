package nojunk.check;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.base.Suppliers;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import nojunk.check.Decider.Search;
import nojunk.check.Edits.Item;
import nojunk.logic.Arities;
import nojunk.logic.Pattern;
import nojunk.logic.Pattern.Symbol;
import nojunk.logic.Theory;
import nojunk.solver.Solver;

/** One side of a comparison, which answers questions in the symbols of both sides. */
final class Version {
  private final Theory theory;
  private final Supplier<Findings> findings;
  private final Sorts sorts;
  private final Decider decider;
  private final ImmutableList<Item> axioms;
  private final ImmutableList<Item> claims;
  private final ImmutableSet<Pattern> stated;

  /** The findings are asked for once at most, and only if something depends on them. */
  Version(
      Theory theory, Theory other, Supplier<Findings> findings, Options options, Solver solver) {
    this.theory = theory;
    this.findings = Suppliers.memoize(findings::get);
    sorts = new Sorts(theory.axioms());
    List<Symbol> symbols =
        ImmutableSet.<Symbol>builder()
            .addAll(theory.symbols())
            .addAll(other.symbols())
            .build()
            .asList();
    decider = new Decider(solver, options, sorts.all(), symbols);
    axioms = theory.axioms().stream().map(Item::of).collect(toImmutableList());
    claims = theory.goals(options.principles()).stream().map(Item::of).collect(toImmutableList());
    stated = axioms.stream().map(Item::canonical).collect(ImmutableSet.toImmutableSet());
  }

  Statement spec() {
    return Presentation.statement(theory.name(), theory.origin());
  }

  Findings findings() {
    return findings.get();
  }

  boolean isConsistent() {
    return findings().consistency() instanceof Consistency.Consistent;
  }

  boolean isInconsistent() {
    return findings().consistency() instanceof Consistency.Inconsistent;
  }

  Sorts sorts() {
    return sorts;
  }

  ImmutableList<Item> axioms() {
    return axioms;
  }

  ImmutableList<Item> claims() {
    return claims;
  }

  ClaimResult result(Item claim) {
    return findings().claims().get(claims.indexOf(claim));
  }

  boolean isPrinciple(Item claim) {
    return claims.indexOf(claim) >= theory.claims().size();
  }

  /** Whether it has that axiom, under any label. */
  boolean states(Item axiom) {
    return stated.contains(axiom.canonical());
  }

  boolean declaresAllOf(Pattern pattern) {
    return theory.symbols().containsAll(new Arities(List.of(pattern)).symbols());
  }

  /** A quarter of the time for one question. */
  Deadline shortDeadline() {
    return Deadline.after(decider.deadline().remaining().dividedBy(4));
  }

  /** Whether it entails the pattern, with a minimised core if so. */
  Entailment ask(Pattern pattern) {
    Question question = Question.entailment(theory.axioms(), pattern);
    return Presentation.entailment(
        decider.decide(question),
        proof -> new Cores(decider).minimise(question, proof).presented(),
        theory.abbreviations());
  }

  /** The same with part of the schedule, and with the core as the solver gave it. */
  Entailment askBriefly(Pattern pattern, Search search, int lastRound) {
    Question question = Question.entailment(theory.axioms(), pattern);
    return Presentation.entailment(
        decider.decide(question, search, lastRound, decider.deadline()),
        proof -> Cores.unminimised(question, proof).presented(),
        theory.abbreviations());
  }

  Optional<Item> axiom(Statement statement) {
    return axioms.stream().filter(axiom -> axiom.statement().equals(statement)).findFirst();
  }
}
