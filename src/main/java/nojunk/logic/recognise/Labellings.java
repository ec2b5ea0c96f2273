package nojunk.logic.recognise;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import nojunk.logic.Axiom;
import nojunk.logic.Pattern;
import nojunk.logic.Pattern.ElementVar;
import nojunk.logic.Pattern.Exists;
import nojunk.logic.Pattern.Forall;
import nojunk.logic.Pattern.Subset;
import nojunk.logic.Pattern.Symbol;
import nojunk.logic.Patterns;
import nojunk.logic.Variables;
import nojunk.logic.recognise.Terms.Call;
import nojunk.logic.recognise.Terms.Sorted;

/**
 * The sorts of functions out of a sort of positions, which function-valued fields hold.
 *
 * <p>No term of a theory names those labellings of D whose labels all lie in T. Here an {@link
 * Arrow} does. It only abbreviates that set, so a law says the same with it as without.
 */
final class Labellings {
  /**
   * A sort each of whose members gives one element at each position.
   *
   * @param sort a symbol applied to the variables of the positions
   * @param functional the axiom that says so
   */
  record Labelling(Pattern sort, Pattern positions, Axiom functional) {
    /** No name in a spec has a bracket, so the symbol is new. */
    Symbol arrowSymbol() {
      return new Symbol("[" + Terms.text(Patterns.head(sort)) + "]");
    }

    List<ElementVar> parameters() {
      return Terms.variables(sort);
    }
  }

  /** The labellings of the positions with labels that a sort, or a set, holds. */
  record Arrow(Labelling labelling, Pattern positions, Pattern labels) {
    Pattern term() {
      return Patterns.apply(labelling.arrowSymbol(), List.of(positions, labels));
    }

    Arrow into(Pattern other) {
      return new Arrow(labelling, positions, other);
    }
  }

  private final Map<Pattern, Labelling> byArrow = new LinkedHashMap<>();

  Labellings(List<Axiom> axioms) {
    for (Axiom axiom : axioms) {
      statedBy(axiom).ifPresent(it -> byArrow.putIfAbsent(it.arrowSymbol(), it));
    }
  }

  /** Reads {@code forall As. forall f : L As. forall i : D. exists z. f i = z}. */
  private static Optional<Labelling> statedBy(Axiom axiom) {
    List<ElementVar> parameters = new ArrayList<>();
    Pattern body = axiom.pattern();
    while (body instanceof Forall forall && forall.body() instanceof Forall) {
      parameters.add(forall.variable());
      body = forall.body();
    }
    Sorted outer = body instanceof Forall f ? Terms.binder(f).orElse(null) : null;
    if (outer == null || !(outer.subject() instanceof Forall i)) {
      return Optional.empty();
    }
    Pattern label = new Pattern.App(((Forall) body).variable(), i.variable());
    return Terms.binder(i)
        .filter(inner -> Terms.element(inner.subject()).equals(Optional.of(label)))
        .filter(inner -> !label.children().get(0).equals(i.variable()))
        .filter(inner -> Set.copyOf(Terms.variables(inner.sort())).equals(Set.copyOf(parameters)))
        .filter(
            inner ->
                Call.of(outer.sort()).filter(it -> it.arguments().equals(parameters)).isPresent())
        .map(inner -> new Labelling(outer.sort(), inner.sort(), axiom));
  }

  Collection<Labelling> all() {
    return byArrow.values();
  }

  /** The arrow that the sort is, if it is one. */
  Optional<Arrow> arrow(Pattern sort) {
    Labelling labelling = byArrow.isEmpty() ? null : byArrow.get(Patterns.head(sort));
    if (labelling == null) {
      return Optional.empty();
    }
    List<Pattern> arguments = Patterns.arguments(sort);
    return arguments.size() == 2
        ? Optional.of(new Arrow(labelling, arguments.get(0), arguments.get(1)))
        : Optional.empty();
  }

  /** The sort of the labels below all arrows. */
  Pattern labels(Pattern sort) {
    return arrow(sort).map(it -> labels(it.labels())).orElse(sort);
  }

  /** The labelling of which the sort is the instance for these positions. */
  Optional<Labelling> of(Pattern sort, Pattern positions) {
    return all().stream()
        .filter(
            it -> {
              Map<ElementVar, Pattern> instance = new HashMap<>();
              return Terms.match(it.sort(), sort, instance)
                  && Terms.match(it.positions(), positions, instance);
            })
        .findFirst();
  }

  /** Reads {@code forall i : D. f i subset P}, for f of the sort, as an arrow into the set P. */
  Optional<Arrow> condition(ElementVar f, Pattern sort, Pattern condition) {
    Sorted sorted = condition instanceof Forall forall ? Terms.binder(forall).orElse(null) : null;
    if (sorted == null || !(sorted.subject() instanceof Subset subset)) {
      return Optional.empty();
    }
    ElementVar i = ((Forall) condition).variable();
    return of(sort, sorted.sort())
        .filter(it -> !i.equals(f) && subset.left().equals(new Pattern.App(f, i)))
        .filter(it -> Collections.disjoint(Variables.free(subset.right()), List.of(f, i)))
        .map(it -> new Arrow(it, sorted.sort(), subset.right()));
  }

  /** Reads {@code exists f : L. (forall i : D. f i subset P) /\ f} as an arrow into the set P. */
  Optional<Arrow> set(Pattern set) {
    if (!(set instanceof Exists exists)) {
      return Optional.empty();
    }
    ElementVar f = exists.variable();
    return Terms.binder(exists)
        .flatMap(
            sorted -> {
              List<Pattern> parts = Patterns.conjuncts(sorted.subject());
              return parts.size() == 2 && parts.get(1).equals(f)
                  ? condition(f, sorted.sort(), parts.get(0))
                  : Optional.empty();
            });
  }
}
