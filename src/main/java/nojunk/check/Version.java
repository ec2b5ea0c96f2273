package nojunk.check;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.base.Suppliers;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Maps;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import nojunk.check.Edits.Item;
import nojunk.logic.Pattern.Symbol;
import nojunk.logic.Theory;
import nojunk.logic.sorted.Definition;
import nojunk.logic.sorted.Sentence;
import nojunk.solver.Solver;

/** One side of a comparison: its axioms, its claims and its findings. */
final class Version {
  private final Theory theory;
  private final Supplier<Findings> findings;
  private final Sorts sorts;
  private final Entailer entailer;
  private final ImmutableList<Item> axioms;
  private final ImmutableList<Item> claims;
  private final ImmutableSet<Object> stated;

  /** The findings are asked for once at most, and only if something depends on them. */
  Version(
      Theory theory, Theory other, Supplier<Findings> findings, Options options, Solver solver) {
    this.theory = theory;
    this.findings = Suppliers.memoize(findings::get);
    sorts = new Sorts(theory.axioms());
    entailer = new Entailer(theory, other, sorts, options, solver);
    axioms =
        items(theory.axioms().stream().map(Item::of), theory.definition().map(Definition::axioms));
    claims =
        items(
            theory.goals(options.principles()).stream().map(Item::of),
            theory.definition().map(Definition::claims));
    stated = axioms.stream().map(Item::content).collect(ImmutableSet.toImmutableSet());
  }

  /** Of a definition, only its sentences count: its signature says nothing by itself. */
  private static ImmutableList<Item> items(
      Stream<Item> all, Optional<ImmutableList<Sentence>> sentences) {
    if (sentences.isEmpty()) {
      return all.collect(toImmutableList());
    }
    Map<String, Sentence> byName = Maps.uniqueIndex(sentences.get(), Sentence::name);
    return all.flatMap(
            item ->
                Optional.ofNullable(byName.get(item.statement().name()))
                    .filter(it -> it.origin().line() == item.statement().line())
                    .map(item::encoding)
                    .stream())
        .collect(toImmutableList());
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

  Entailer entailer() {
    return entailer;
  }

  Sorts sorts() {
    return sorts;
  }

  /** The sorts whose size a check asks about, which it does not of Kore's. */
  List<Symbol> measuredSorts() {
    return theory.definition().isPresent() ? List.of() : sorts.all();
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
    return stated.contains(axiom.content());
  }

  Optional<Item> axiom(Statement statement) {
    return axioms.stream().filter(axiom -> axiom.statement().equals(statement)).findFirst();
  }
}
