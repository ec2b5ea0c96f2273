package nojunk.model.sorted;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Maps;
import com.google.common.collect.Sets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import nojunk.logic.sorted.Sort;
import nojunk.smt.Command.Constructor;
import nojunk.smt.Datatypes.Variant;
import nojunk.smt.Simplifier;
import nojunk.smt.Term;
import nojunk.smt.Terms;

/**
 * SMT sorts for unions of what several sorts own. An element has one form in each union that holds
 * it, so moving it from one to another is a case split on its owner.
 */
final class Sums {
  private record Move(Set<Sort> from, Set<Sort> to) {}

  private final Library library;
  private final Simplifier terms;
  private final Function<Sort, String> owned;
  private final Map<Set<Sort>, String> names = new HashMap<>();
  private final Map<Set<Sort>, ImmutableMap<Sort, Variant>> variants = new HashMap<>();
  private final Map<Move, String> moves = new HashMap<>();

  /** Takes the SMT sort of what each sort owns. */
  Sums(Library library, Function<Sort, String> owned) {
    this.library = library;
    this.terms = library.terms();
    this.owned = owned;
  }

  String name(Set<Sort> owners) {
    Sort first = owners.iterator().next();
    return owners.size() == 1
        ? owned.apply(first)
        : names.computeIfAbsent(
            owners,
            it -> library.datatype("any " + first.name(), () -> variants(it).values().asList()));
  }

  private ImmutableMap<Sort, Variant> variants(Set<Sort> owners) {
    return variants.computeIfAbsent(
        owners,
        it ->
            Maps.toMap(
                it,
                owner ->
                    library.variant(
                        name(it), "from " + owner.name(), List.of(owned.apply(owner)))));
  }

  private Constructor tag(Set<Sort> owners, Sort owner) {
    return requireNonNull(variants(owners).get(owner)).constructor();
  }

  /** An element of the owner, as one of the union. */
  Term wrap(Term element, Sort owner, Set<Sort> owners) {
    return owners.size() == 1 ? element : Terms.call(tag(owners, owner).name(), element);
  }

  /** The reverse of {@link #wrap}. It means something only if that is the owner. */
  Term unwrap(Term element, Set<Sort> owners, Sort owner) {
    return owners.size() == 1 ? element : terms.fields(tag(owners, owner), element).get(0);
  }

  /** The owner, if the term shows it. */
  Optional<Sort> owner(Term element, Set<Sort> owners) {
    if (owners.size() == 1) {
      return owners.stream().findFirst();
    }
    return terms
        .constructorOf(element)
        .flatMap(built -> owners.stream().filter(it -> tag(owners, it).equals(built)).findFirst());
  }

  /** That an element of one union is in the other too. */
  Term fits(Term element, Set<Sort> from, Set<Sort> to) {
    return to.containsAll(from)
        ? Terms.TRUE
        : Terms.or(
            Sets.intersection(to, from).stream()
                .map(it -> terms.is(tag(from, it), element))
                .toList());
  }

  /** The same element in another union. It means something only where it {@link #fits}. */
  Term move(Term element, Set<Sort> from, Set<Sort> to) {
    if (from.equals(to)) {
      return element;
    }
    List<Sort> shared = List.copyOf(Sets.intersection(to, from));
    Optional<Sort> known =
        shared.size() == 1 ? Optional.of(shared.get(0)) : owner(element, from).filter(to::contains);
    if (known.isPresent()) {
      return wrap(unwrap(element, from, known.get()), known.get(), to);
    }
    String function =
        moves.computeIfAbsent(
            new Move(from, to),
            move ->
                library.define(
                    "move", List.of(name(from)), name(to), x -> split(x.get(0), move, shared)));
    return Terms.call(function, element);
  }

  /** Halves the owners, since there may be thousands and terms are walked by recursion. */
  private Term split(Term element, Move move, List<Sort> owners) {
    if (owners.size() == 1) {
      return wrap(unwrap(element, move.from(), owners.get(0)), owners.get(0), move.to());
    }
    List<Sort> half = owners.subList(0, owners.size() / 2);
    return Terms.ite(
        fits(element, move.from(), ImmutableSet.copyOf(half)),
        split(element, move, half),
        split(element, move, owners.subList(half.size(), owners.size())));
  }
}
