package nojunk.syntax.kore;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.ImmutableSetMultimap;
import com.google.common.graph.GraphBuilder;
import com.google.common.graph.Graphs;
import com.google.common.graph.MutableGraph;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import nojunk.logic.Origin;
import nojunk.logic.sorted.Definition;
import nojunk.logic.sorted.Definition.SortDeclaration;
import nojunk.logic.sorted.Definition.SymbolDeclaration;
import nojunk.logic.sorted.Definition.Trait;
import nojunk.logic.sorted.Equation;
import nojunk.logic.sorted.Fact;
import nojunk.logic.sorted.Formula;
import nojunk.logic.sorted.Formula.Apply;
import nojunk.logic.sorted.Formula.Test;
import nojunk.logic.sorted.Formulas;
import nojunk.logic.sorted.Op;
import nojunk.logic.sorted.Sentence;
import nojunk.logic.sorted.Sentence.Kind;
import nojunk.logic.sorted.Sort;

/**
 * Overloads may make one element of constants in unrelated sorts, such as the empty lists of Ids
 * and of Vals under Exps. Injections allow that only through a common subsort, so one is added for
 * it.
 */
final class SharedConstants {
  private final List<SortDeclaration> sorts;
  private final List<SymbolDeclaration> symbols;
  private final List<Sentence> axioms;
  private final MutableGraph<Op> equated = GraphBuilder.undirected().build();
  private final Set<Op> larger = new HashSet<>();
  private final Map<Sentence, Op> overloads = new LinkedHashMap<>();

  private SharedConstants(Definition definition) {
    sorts = new ArrayList<>(definition.sorts());
    symbols = new ArrayList<>(definition.symbols());
    axioms = new ArrayList<>(definition.axioms());
  }

  /** The definition's repairs are those noted by the end of this one. */
  static Definition housed(Definition definition, Repairs repairs) {
    SharedConstants shared = new SharedConstants(definition);
    shared.injections().ifPresent(it -> shared.houseAll((Fact.Injections) it.fact(), repairs));
    return new Definition(
        ImmutableList.copyOf(shared.sorts),
        ImmutableList.copyOf(shared.symbols),
        ImmutableList.copyOf(shared.axioms),
        definition.claims(),
        repairs.all());
  }

  private Optional<Sentence> injections() {
    return axioms.stream().filter(it -> it.fact() instanceof Fact.Injections).findFirst();
  }

  private void houseAll(Fact.Injections injections, Repairs repairs) {
    axioms.stream().filter(it -> it.kind() == Kind.OVERLOAD).forEach(it -> note(it, injections));
    Set<Op> seen = new HashSet<>();
    for (Op constant : overloads.values()) {
      Set<Op> family = Graphs.reachableNodes(equated, constant);
      List<Op> least = family.stream().filter(op -> !larger.contains(op)).toList();
      if (seen.addAll(family) && least.size() > 1 && areUnrelatedConstructors(least, injections)) {
        List<Sentence> written =
            overloads.keySet().stream().filter(it -> family.contains(overloads.get(it))).toList();
        written.forEach(axiom -> repairs.note(Fault.SHARED_CONSTANT, axiom));
        house(family, least, written.get(0).origin());
      }
    }
  }

  /** Any other clash is the user's own. */
  private boolean areUnrelatedConstructors(List<Op> constants, Fact.Injections injections) {
    Set<Sort> ranges = constants.stream().map(Op::range).collect(Collectors.toSet());
    return ranges.size() == constants.size()
        && ranges.stream()
            .allMatch(sort -> Collections.disjoint(ranges, injections.below().get(sort)))
        && constants.stream()
            .map(Fact.Constructor::new)
            .allMatch(free -> axioms.stream().anyMatch(it -> it.fact().equals(free)));
  }

  private void note(Sentence overload, Fact.Injections injections) {
    Optional<Equation> equation =
        overload.formula().flatMap(Equation::of).filter(it -> it.conditions().isEmpty());
    if (equation.isPresent()
        && equation.get().left() instanceof Apply large
        && large.arguments().isEmpty()
        && equation.get().right() instanceof Apply inj
        && injections.includes(inj.op())
        && inj.arguments().get(0) instanceof Apply small
        && small.arguments().isEmpty()) {
      equated.putEdge(large.op(), small.op());
      larger.add(large.op());
      overloads.put(overload, large.op());
    }
  }

  private void house(Set<Op> family, List<Op> least, Origin place) {
    // No name from a file has a space.
    Sort meet =
        Sort.named(
            least.stream()
                .map(op -> op.range().name())
                .collect(Collectors.joining(" and ", "", " at " + least.get(0).name())));
    Op constant =
        new Op("shared " + least.get(0).name(), ImmutableList.of(), ImmutableList.of(), meet);
    Origin origin = place.showing(constant + " is the one element of a sort below theirs");
    sorts.add(new SortDeclaration(meet, false, false, origin));
    symbols.add(
        new SymbolDeclaration(constant, ImmutableSet.of(Trait.CONSTRUCTOR, Trait.TOTAL), origin));
    axioms.removeIf(it -> it.fact() instanceof Fact.Constructor free && least.contains(free.op()));
    axioms.add(
        new Sentence(
            constant + ".Constructor", Kind.DECLARATION, new Fact.Constructor(constant), origin));
    Formula element = Formulas.apply(constant, List.of());
    axioms.add(new Sentence(meet + ".No Junk", Kind.NO_JUNK, new Fact.Holds(element), origin));
    Sentence inclusions = injections().orElseThrow();
    Fact.Injections before = (Fact.Injections) inclusions.fact();
    ImmutableSetMultimap.Builder<Sort, Sort> below =
        ImmutableSetMultimap.<Sort, Sort>builder().putAll(before.below());
    for (Op member : family) {
      below.put(member.range(), meet);
      before.below().inverse().get(member.range()).forEach(upper -> below.put(upper, meet));
      Op inj =
          before
              .inj()
              .with(
                  Map.of(before.inj().domain().get(0), meet, before.inj().range(), member.range()));
      Formula included = Formulas.apply(inj, List.of(element));
      Formula same = Formulas.test(Test.EQUALS, meet, Formulas.apply(member, List.of()), included);
      axioms.add(
          new Sentence(
              member + ".Overload." + constant, Kind.OVERLOAD, new Fact.Holds(same), origin));
    }
    axioms.set(
        axioms.indexOf(inclusions),
        inclusions.saying(new Fact.Injections(before.inj(), below.build())));
  }
}
