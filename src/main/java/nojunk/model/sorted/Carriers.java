package nojunk.model.sorted;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.BiMap;
import com.google.common.collect.HashBiMap;
import com.google.common.collect.ImmutableBiMap;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.Sets;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nojunk.logic.sorted.Formula;
import nojunk.logic.sorted.Formula.Value;
import nojunk.logic.sorted.Formulas;
import nojunk.logic.sorted.Op;
import nojunk.logic.sorted.Sort;
import nojunk.model.Unsupported;
import nojunk.smt.Command.Constructor;
import nojunk.smt.Datatypes.Variant;
import nojunk.smt.Term;
import nojunk.smt.Terms;

/**
 * The {@link Population} as SMT values: a datatype for what each sort owns, and {@link Sums} of
 * them. A sort parameter is an unknown sort, so what is proved holds whatever stands for it.
 */
final class Carriers {
  /**
   * The constructors of what one sort owns.
   *
   * @param token holds a number: that of a text, or a negative one that no domain value has
   */
  private record Owned(
      ImmutableBiMap<Shape, Variant> shapes, Optional<Variant> token, List<Variant> spares) {
    List<Variant> all() {
      return Stream.of(spares.stream(), token.stream(), shapes.values().stream())
          .flatMap(Function.identity())
          .toList();
    }
  }

  private final Outline outline;
  private final Population population;
  private final Library library = new Library();
  private final Sums sums = new Sums(library, this::ownedSort);
  private final Map<Sort, String> names = new HashMap<>();
  private final Map<Sort, Owned> owned = new HashMap<>();
  private final Map<Sort, Term> defaults = new HashMap<>();
  private final Map<Sort, Term> lowest = new HashMap<>();
  private final BiMap<String, BigInteger> texts = HashBiMap.create();

  Carriers(Outline outline) {
    this.outline = outline;
    this.population = new Population(outline);
  }

  Outline outline() {
    return outline;
  }

  Population population() {
    return population;
  }

  Library library() {
    return library;
  }

  Sums sums() {
    return sums;
  }

  /** The SMT sort of the whole carrier. */
  String name(Sort sort) {
    return sums.name(population.owners(sort));
  }

  List<String> names(List<Sort> sorts) {
    return sorts.stream().map(this::name).toList();
  }

  Term.Var variable(String hint, Sort sort) {
    return library.variable(hint, name(sort));
  }

  private String ownedSort(Sort owner) {
    if (outline.isBuiltIn(owner)) {
      return outline.isInteger(owner) ? Arithmetic.INT : Terms.BOOL;
    }
    return names.computeIfAbsent(
        owner,
        it ->
            it.isParameter()
                ? library.unknownSort(it.name())
                : library.datatype(it.name(), () -> owned(it).all()));
  }

  private Owned owned(Sort owner) {
    return owned.computeIfAbsent(owner, this::declare);
  }

  private Owned declare(Sort owner) {
    String type = ownedSort(owner);
    ImmutableBiMap.Builder<Shape, Variant> shapes = ImmutableBiMap.builder();
    for (Shape shape : population.shapes(owner)) {
      List<String> fields = shape.fields().stream().map(sums::name).toList();
      shapes.put(shape, library.variant(type, shape.op().name(), fields));
    }
    return new Owned(
        shapes.buildOrThrow(),
        outline.hasTokens(owner)
            ? Optional.of(library.variant(type, "token", List.of(Arithmetic.INT)))
            : Optional.empty(),
        IntStream.range(0, population.hasSpares(owner) ? 2 : 0)
            .mapToObj(i -> library.variant(type, "spare", List.of()))
            .toList());
  }

  Constructor constructor(Shape shape) {
    return requireNonNull(owned(shape.op().range()).shapes().get(shape)).constructor();
  }

  /** Texts are numbered as they are met. The model treats all alike, so the order is no matter. */
  Term value(Value value) {
    Sort sort = value.sort();
    if (outline.isInteger(sort) && value.text().matches("0|-?[1-9][0-9]*")) {
      return Arithmetic.numeral(new BigInteger(value.text()));
    } else if (outline.isBoolean(sort) && value.text().matches("true|false")) {
      return Terms.call(value.text());
    } else if (!outline.hasTokens(sort)) {
      throw new Unsupported("the sort " + sort + " has no value " + value.text());
    }
    texts.putIfAbsent(value.text(), BigInteger.valueOf(texts.size()));
    Set<Sort> owners = population.owners(sort);
    return sums.wrap(token(sort, requireNonNull(texts.get(value.text()))), sort, owners);
  }

  private Term token(Sort owner, BigInteger number) {
    Constructor token = owned(owner).token().orElseThrow().constructor();
    return Terms.call(token.name(), Arithmetic.numeral(number));
  }

  /** One fixed element. It varies with the sorts put for parameters, so there it is unknown. */
  Term standard(Sort sort) {
    return defaults.computeIfAbsent(
        sort,
        it ->
            it.isGround()
                ? first(population.owners(it))
                : Terms.call(library.declare("default", List.of(), name(it))));
  }

  /** An element of a ground sort other than the {@link #standard}, if there is one. */
  Term alternative(Sort sort) {
    return second(population.owners(sort), new HashSet<>()).orElseGet(() -> standard(sort));
  }

  private Term first(Set<Sort> owners) {
    Sort owner = population.lowest(owners);
    Term element = lowest.get(owner);
    if (element == null) {
      element = atoms(owner).stream().findFirst().orElseGet(() -> first(byHeight(owner).get(0)));
      lowest.put(owner, element);
    }
    return sums.wrap(element, owner, owners);
  }

  private Term first(Shape shape) {
    return Terms.call(constructor(shape).name(), shape.fields().stream().map(this::first).toList());
  }

  private Optional<Term> second(Set<Sort> owners, Set<Sort> tried) {
    Sort owner = population.lowest(owners);
    if (owners.size() > 1) {
      Sort other = Sets.difference(owners, Set.of(owner)).iterator().next();
      return Optional.of(sums.wrap(first(Set.of(other)), other, owners));
    }
    List<Shape> shapes = byHeight(owner);
    Optional<Term> found =
        Stream.concat(atoms(owner).stream(), shapes.stream().map(this::first)).skip(1).findFirst();
    if (found.isPresent() || !tried.add(owner)) {
      return found;
    }
    Shape only = shapes.get(0);
    List<Term> fields = new ArrayList<>(first(only).parts());
    for (int i = 0; i < fields.size(); i++) {
      Optional<Term> field = second(only.fields().get(i), tried);
      if (field.isPresent()) {
        fields.set(i, field.get());
        return Optional.of(Terms.call(constructor(only).name(), fields));
      }
    }
    return Optional.empty();
  }

  private List<Shape> byHeight(Sort owner) {
    return population.shapes(owner).stream()
        .sorted(Comparator.comparingInt(population::height))
        .toList();
  }

  /** Two atoms, or none. */
  private List<Term> atoms(Sort owner) {
    if (outline.isInteger(owner)) {
      return List.of(Arithmetic.ZERO, Arithmetic.numeral(BigInteger.ONE));
    } else if (outline.isBoolean(owner)) {
      return List.of(Terms.FALSE, Terms.TRUE);
    } else if (outline.hasTokens(owner)) {
      return List.of(token(owner, BigInteger.valueOf(-1)), token(owner, BigInteger.valueOf(-2)));
    }
    return owned(owner).spares().stream().map(it -> Terms.call(it.constructor().name())).toList();
  }

  /** A solver's value as a pattern. An element that has no name is a constant such as Map#0. */
  Formula read(Term value, Sort sort) {
    return read(value, population.owners(sort), sort);
  }

  private Formula read(Term value, Set<Sort> owners, Sort sort) {
    Sort owner = sums.owner(value, owners).orElseThrow(() -> new Unsupported("not a value"));
    return outline.subsorts().raised(readOwned(sums.unwrap(value, owners, owner), owner), sort);
  }

  private Formula readOwned(Term value, Sort owner) {
    if (outline.isBuiltIn(owner)) {
      return new Value(
          outline.isInteger(owner) ? Arithmetic.read(value).toString() : value.toString(), owner);
    }
    Owned all = owned(owner);
    Variant variant =
        all.all().stream()
            .filter(it -> value.calls(it.constructor().name()))
            .findFirst()
            .orElseThrow(() -> new Unsupported("not a value"));
    Shape shape = all.shapes().inverse().get(variant);
    if (shape != null) {
      List<Formula> fields = new ArrayList<>();
      for (int i = 0; i < shape.fields().size(); i++) {
        fields.add(read(value.parts().get(i), shape.fields().get(i), shape.op().domain().get(i)));
      }
      return Formulas.apply(shape.op(), fields);
    } else if (all.spares().contains(variant)) {
      return unnamed(owner, all.spares().indexOf(variant));
    }
    BigInteger number = Arithmetic.read(value.parts().get(0));
    String text = texts.inverse().get(number);
    return text == null ? unnamed(owner, number) : new Value(text, owner);
  }

  private static Formula unnamed(Sort owner, Number number) {
    Op op = new Op(owner.name() + "#" + number, ImmutableList.of(), ImmutableList.of(), owner);
    return Formulas.apply(op, List.of());
  }
}
