package nojunk.logic.recognise;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nojunk.logic.Pattern;
import nojunk.logic.Pattern.Ceil;
import nojunk.logic.Pattern.ElementVar;
import nojunk.logic.Pattern.Equals;
import nojunk.logic.Pattern.Exists;
import nojunk.logic.Pattern.Implies;
import nojunk.logic.Pattern.Symbol;
import nojunk.logic.Patterns;
import nojunk.logic.recognise.Destructors.Destructor;
import nojunk.logic.recognise.Families.Checked;
import nojunk.logic.recognise.Labellings.Arrow;
import nojunk.logic.recognise.Notations.Notation;
import nojunk.logic.recognise.Roles.Kind;
import nojunk.logic.recognise.Separations.Separation;
import nojunk.logic.recognise.Terms.Call;

/**
 * The laws whose shape makes them true in the standard model, whatever its opaque sorts and its
 * functions are. These are the types' own laws.
 *
 * <p>The carrier holds all finite and infinite terms of the sorts' symbols, the constructors, their
 * parts and the ties, over new elements for the opaque sorts. A type holds its well-sorted terms
 * that have no endless run of data. A destructor follows its equations on all terms. So instances
 * and types that share a constructor overlap, and a type may be empty. {@link StandardLabellings}
 * adds the values of function-valued fields.
 */
final class StandardModel {
  private static final Set<Kind> FREE = Set.of(Kind.SORT, Kind.CONSTRUCTOR, Kind.PART, Kind.TIE);
  private static final Set<Kind> PARTS = Set.of(Kind.PART);

  private final Shapes shapes;
  private final Roles roles = new Roles();
  private final StandardLabellings labellings;
  private final Set<Law> own = new HashSet<>();
  private final Set<Pattern> stated = new HashSet<>();
  private final Set<Pattern> typed = new HashSet<>();
  private final Map<Pattern, Equals> projections = new HashMap<>();

  StandardModel(Shapes shapes) {
    this.shapes = shapes;
    this.labellings = new StandardLabellings(shapes, roles);
    shapes.laws().stream().filter(labellings::owns).forEach(own::add);
    shapes.families().all().forEach(this::addFamily);
    addDestructors();
    addNotations();
    for (Law law : shapes.laws()) {
      Optional<Symbol> tie = StandardTies.tieOf(law, shapes.labellings(), roles);
      if (tie.isPresent()) {
        roles.give(tie.get(), Kind.TIE, 2);
        own.add(law);
      }
    }
    shapes.laws().forEach(this::addDeclaration);
    shapes.laws().stream().filter(law -> !own.contains(law) && isValid(law)).forEach(own::add);
  }

  /** Whether the law holds there, provided that no symbol's roles clash. */
  boolean owns(Law law) {
    return own.contains(law);
  }

  /** The guards of a labelling's law matter as much as its body. */
  boolean clashes(Law law) {
    return roles.clashesIn(labellings.owns(law) ? law.axiom().pattern() : law.body());
  }

  Roles roles() {
    return roles;
  }

  private void addFamily(Checked checked) {
    Family family = checked.family();
    roles.giveAll(family.sort(), Kind.SORT);
    if (checked.standard() && labellings.hasPlainPositions(family.sort())) {
      ownWithCopies(family.law());
    }
    for (Family.Case it : family.cases().values()) {
      roles.give(it.symbol(), Kind.CONSTRUCTOR, it.fields().size());
      it.fields().forEach(field -> roles.giveAll(field, Kind.SORT));
      ownWithCopies(it.typing());
    }
  }

  /** Two imported specs may each state a law. */
  private void ownWithCopies(Law law) {
    own.add(law);
    stated.add(law.canonical());
  }

  private void addDestructors() {
    Map<List<Pattern>, Integer> positions = new HashMap<>();
    for (Destructor destructor : shapes.destructors().all()) {
      roles.give(destructor.symbol(), Kind.DESTRUCTOR, 1);
      own.addAll(destructor.laws());
      if (shapes.destructors().named(destructor.symbol()).size() == 1) {
        continue;
      }
      for (Pattern constructor : destructor.family().cases().keySet()) {
        Integer position = destructor.reads().getOrDefault(constructor, -1);
        Integer known = positions.put(List.of(destructor.symbol(), constructor), position);
        if (known != null && !known.equals(position)) {
          roles.clash(destructor.symbol());
        }
      }
    }
  }

  /** A notation is free like a symbol if no other has an instance in common with it. */
  private void addNotations() {
    List<Notation> earlier = new ArrayList<>();
    for (Notation notation : shapes.notations().all()) {
      Call call = notation.call();
      roles.giveAll(notation.term(), Kind.PART);
      notation.definition().ifPresent(own::add);
      if (!roles.has(call.head(), Kind.CONSTRUCTOR, call.arguments().size())
          || earlier.stream().anyMatch(other -> overlap(other.term(), notation.term()))) {
        roles.clash(call.head());
      }
      earlier.add(notation);
    }
  }

  private static boolean overlap(Pattern one, Pattern other) {
    if (one instanceof Pattern.App left && other instanceof Pattern.App right) {
      return overlap(left.function(), right.function())
          && overlap(left.argument(), right.argument());
    }
    return one instanceof ElementVar || other instanceof ElementVar || one.equals(other);
  }

  private void addDeclaration(Law law) {
    if (own.contains(law)) {
      return;
    }
    Optional<Call> sort = shapes.typings().sortStatedBy(law);
    Optional<Typing> typing = shapes.typings().statedBy(law);
    if ((typing.isPresent() || law.body() instanceof Equals) && stated.contains(law.canonical())) {
      own.add(law);
    } else if (sort.isPresent()) {
      own.add(law);
      if (!sort.get().head().equals(Patterns.SORT) || !sort.get().arguments().isEmpty()) {
        roles.give(sort.get().head(), Kind.SORT, sort.get().arguments().size());
      }
    } else if (typing.filter(shapes.destructors()::imply).isPresent()) {
      own.add(law);
    } else if (typing.isPresent()) {
      if (typed.add(law.canonical())) {
        roles.give(typing.get().symbol(), Kind.FUNCTION, typing.get().domain().size());
      }
    } else if (law.body() instanceof Equals equals
        && equals.left() instanceof Pattern.App call
        && call.function() instanceof Symbol symbol
        && Terms.isLinear(call.argument())
        && roles.builds(call.argument(), PARTS)
        && Terms.variables(call.argument()).contains(equals.right())) {
      roles.give(symbol, Kind.PROJECTION, 1);
      projections.put(symbol, equals);
      ownWithCopies(law);
    }
  }

  /** But for the last two, these hold of any elements, so their guards do not matter. */
  private boolean isValid(Law law) {
    Pattern body = law.body();
    return (body instanceof Pattern.App app
            && app.function().equals(Patterns.DEF)
            && app.argument() instanceof ElementVar)
        || Freeness.distinct(law).filter(this::isValid).isPresent()
        || Separation.of(law).filter(this::isValid).isPresent()
        || Terms.element(body).filter(term -> roles.builds(term, FREE)).isPresent()
        || Freeness.injective(law).filter(it -> roles.builds(it.left(), FREE)).isPresent()
        || labellings.isEntry(law)
        || isLoop(law)
        || isRebuilding(law);
  }

  private boolean isValid(Freeness.Distinct law) {
    Call left = law.left();
    Call right = law.right();
    return !left.head().equals(right.head())
        && Stream.of(Kind.CONSTRUCTOR, Kind.PART)
            .anyMatch(
                kind ->
                    roles.has(left.head(), kind, left.arguments().size())
                        && roles.has(right.head(), kind, right.arguments().size()));
  }

  private boolean isValid(Separation law) {
    return Stream.of(Kind.CONSTRUCTOR, Kind.PART)
        .anyMatch(
            kind ->
                Stream.of(law.left(), law.right())
                    .flatMap(side -> side.arities().entrySet().stream())
                    .allMatch(it -> roles.has(it.getKey(), kind, it.getValue())));
  }

  /**
   * {@code exists s : T. s = c .. s ..} for codata T: the term that repeats forever is in T. A
   * constant labelling in it needs the premise that there is a position.
   */
  private boolean isLoop(Law law) {
    List<Pattern> premises =
        law.body() instanceof Implies it ? Patterns.conjuncts(it.premise()) : List.of();
    Pattern body = law.body() instanceof Implies it ? it.conclusion() : law.body();
    if (!(body instanceof Exists exists)) {
      return false;
    }
    Terms.Sorted sorted = Terms.binder(exists).orElse(null);
    if (sorted == null
        || !law.isOverParameters(sorted.sort())
        || shapes.families().of(sorted.sort()).filter(it -> it.family().isCodata()).isEmpty()) {
      return false;
    }
    Map<ElementVar, Pattern> sorts = new HashMap<>(law.guards());
    sorts.put(exists.variable(), sorted.sort());
    return Terms.otherSide(sorted.subject(), exists.variable())
        .filter(
            term -> !(term instanceof ElementVar) && isValue(term, sorted.sort(), sorts, premises))
        .isPresent();
  }

  private boolean isValue(
      Pattern term, Pattern sort, Map<ElementVar, Pattern> sorts, List<Pattern> premises) {
    if (term instanceof ElementVar variable) {
      return sort.equals(sorts.get(variable));
    }
    Arrow arrow = shapes.labellings().arrow(sort).orElse(null);
    if (arrow != null) {
      return premises.contains(new Ceil(Patterns.inh(arrow.positions())))
          && labellings
              .constantLabel(term, arrow)
              .filter(label -> isValue(label, arrow.labels(), sorts, premises))
              .isPresent();
    }
    Family family = shapes.families().of(sort).map(Checked::family).orElse(null);
    Family.Case found = family == null ? null : family.cases().get(Patterns.head(term));
    List<Pattern> arguments = Patterns.arguments(term);
    if (family == null || found == null || found.fields().size() != arguments.size()) {
      return false;
    }
    List<Pattern> fields = family.at(sort, found.fields());
    return IntStream.range(0, fields.size())
        .allMatch(i -> isValue(arguments.get(i), fields.get(i), sorts, premises));
  }

  /** {@code cons <out x, nxt x> = x}, for x of a type all of whose values have that wrapper. */
  private boolean isRebuilding(Law law) {
    if (!(law.body() instanceof Equals equals) || !(equals.right() instanceof ElementVar x)) {
      return false;
    }
    Optional<Checked> type =
        Optional.ofNullable(law.guards().get(x)).flatMap(shapes.families()::of);
    return type.isPresent()
        && type.get().family().cases().values().stream()
            .allMatch(
                it ->
                    shapes
                        .notations()
                        .named(it.symbol())
                        .filter(
                            notation ->
                                rebuilds(equals.left(), x, notation.term(), notation.term()))
                        .isPresent());
  }

  /** Whether the term gives the part, when x is the value. */
  private boolean rebuilds(Pattern term, ElementVar x, Pattern value, Pattern part) {
    if (!(term instanceof Pattern.App app)) {
      return term instanceof Symbol && term.equals(part);
    }
    Equals projection = app.argument().equals(x) ? projections.get(app.function()) : null;
    if (projection != null) {
      Map<ElementVar, Pattern> holes = new HashMap<>();
      return Terms.match(projection.left().children().get(1), value, holes)
          && part.equals(holes.get(projection.right()));
    }
    return part instanceof Pattern.App other
        && rebuilds(app.function(), x, value, other.function())
        && rebuilds(app.argument(), x, value, other.argument());
  }
}
