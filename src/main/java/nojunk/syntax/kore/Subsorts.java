package nojunk.syntax.kore;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSetMultimap;
import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.SetMultimap;
import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import nojunk.logic.sorted.Definition.Trait;
import nojunk.logic.sorted.Fact;
import nojunk.logic.sorted.Formulas;
import nojunk.logic.sorted.Op;
import nojunk.logic.sorted.Sentence.Kind;
import nojunk.logic.sorted.Shapes;
import nojunk.logic.sorted.Sort;
import nojunk.syntax.Mistake;
import nojunk.syntax.Source;

/** The order that the subsort axioms declare. */
final class Subsorts {
  private final Declarations declared;
  private final Map<String, SetMultimap<Sort, Sort>> belowBySymbol = new HashMap<>();

  /** Reports each axiom that closes a cycle. */
  Subsorts(Source source, Declarations declared, List<Written> axioms) {
    this.declared = declared;
    for (Written axiom : axioms) {
      if (axiom.kind() == Kind.SUBSORT) {
        Shapes.functional(axiom.formula())
            .filter(op -> KShapes.converts(op) && op.sorts().stream().allMatch(Sort::isGround))
            .ifPresent(op -> source.attempt(() -> add(op, axiom.at())));
      }
    }
  }

  private SetMultimap<Sort, Sort> below(Op inj) {
    return belowBySymbol.computeIfAbsent(inj.name(), unused -> LinkedHashMultimap.create());
  }

  /** Keeps the order transitive. */
  private void add(Op inj, int at) {
    SetMultimap<Sort, Sort> below = below(inj);
    Sort lower = inj.domain().get(0);
    Sort upper = inj.range();
    if (lower.equals(upper) || below.containsEntry(lower, upper)) {
      throw new Mistake(at, "this makes " + lower + " a subsort of itself; remove a subsort axiom");
    }
    List<Sort> lowers = new ArrayList<>(below.get(lower));
    lowers.add(lower);
    List<Sort> uppers = new ArrayList<>(List.of(upper));
    below.keySet().stream().filter(it -> below.containsEntry(it, upper)).forEach(uppers::add);
    uppers.forEach(it -> below.putAll(it, lowers));
  }

  /**
   * Adds the injections into KItem that the axioms use and no axiom declares. In K every sort but K
   * is below KItem.
   *
   * @return those that are new, with those that follow from them
   */
  List<Op> addItems(Sort item, List<Written> axioms) {
    List<Op> added = new ArrayList<>();
    for (Written axiom : axioms) {
      for (Op op : axiom.kind().isGenerated() ? Set.<Op>of() : Formulas.ops(axiom.formula())) {
        if (op.range().equals(item) && declared.is(Trait.INJECTION, op) && isNewItem(op)) {
          Set<Sort> before = Set.copyOf(below(op).get(item));
          add(op, axiom.at());
          for (Sort lower : Sets.difference(below(op).get(item), before)) {
            added.add(
                new Op(op.name(), ImmutableList.of(lower, item), ImmutableList.of(lower), item));
          }
        }
      }
    }
    return added;
  }

  private boolean isNewItem(Op inj) {
    Sort lower = inj.domain().get(0);
    return lower.isGround()
        && !lower.equals(KNames.SEQUENCE)
        && !lower.equals(inj.range())
        && !below(inj).containsEntry(inj.range(), lower)
        && !below(inj).containsEntry(lower, inj.range());
  }

  boolean hasAny(Op inj) {
    return !below(inj).isEmpty();
  }

  boolean hasAnyBelow(Sort sort) {
    return belowBySymbol.values().stream().anyMatch(below -> below.containsKey(sort));
  }

  /** In the order of the sorts' names, so that it does not depend on that of the axioms. */
  Fact.Injections injections(Op inj) {
    Comparator<Sort> byName = Comparator.comparing(Sort::toString);
    ImmutableSetMultimap.Builder<Sort, Sort> kept = ImmutableSetMultimap.builder();
    SetMultimap<Sort, Sort> below = LinkedHashMultimap.create(below(inj));
    // What lies in Int or Bool has no elements of its own elsewhere.
    List<Sort> inFixed =
        below.entries().stream()
            .filter(it -> declared.isFixed(it.getKey()))
            .map(Map.Entry::getValue)
            .toList();
    below.values().removeAll(inFixed);
    below.keySet().stream()
        .sorted(byName)
        .forEach(upper -> kept.putAll(upper, below.get(upper).stream().sorted(byName).toList()));
    return new Fact.Injections(inj, kept.build());
  }
}
