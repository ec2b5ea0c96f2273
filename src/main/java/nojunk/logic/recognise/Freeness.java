package nojunk.logic.recognise;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import nojunk.logic.Axiom;
import nojunk.logic.Pattern;
import nojunk.logic.Pattern.And;
import nojunk.logic.Pattern.ElementVar;
import nojunk.logic.Pattern.Equals;
import nojunk.logic.Pattern.Iff;
import nojunk.logic.Pattern.Implies;
import nojunk.logic.Pattern.Not;
import nojunk.logic.Pattern.Symbol;
import nojunk.logic.Patterns;
import nojunk.logic.Variables;
import nojunk.logic.recognise.Notations.Notation;
import nojunk.logic.recognise.Separations.Head;
import nojunk.logic.recognise.Terms.Call;

/** The laws of no confusion, and whether they make the constructors of a type free. */
final class Freeness {
  /** That two calls, which share no variable, are never equal. */
  record Distinct(Law law, Call left, Call right) {}

  /** That two copies of a linear term are equal only if all their variables are. */
  record Injective(Law law, Pattern left, Pattern right) {}

  private final Notations notations;
  private final Separations separations;
  private final ListMultimap<String, Distinct> distinct = ArrayListMultimap.create(16, 1);
  private final ListMultimap<Pattern, Injective> injective = ArrayListMultimap.create();
  private final ListMultimap<Pattern, Law> elements = ArrayListMultimap.create();
  private final Map<Symbol, Optional<Wrapped>> unwrapped = new HashMap<>();

  Freeness(List<Law> laws, Notations notations) {
    this.notations = notations;
    this.separations = new Separations(laws);
    for (Law law : laws) {
      distinct(law).ifPresent(it -> distinct.put(key(it.left().head(), it.right().head()), it));
      injective(law).ifPresent(it -> injective.put(Patterns.head(it.left()), it));
      if (law.isUnguarded()) {
        Terms.element(law.body()).flatMap(Call::of).ifPresent(it -> elements.put(it.head(), law));
      }
    }
  }

  private static String key(Symbol left, Symbol right) {
    return left.name().length() + " " + left.name() + right.name();
  }

  /** Reads {@code c xs != d ys}, or {@code not (c xs /\ d ys)}: the same of single elements. */
  static Optional<Distinct> distinct(Law law) {
    if (!(law.body() instanceof Not not)
        || !(not.operand() instanceof Equals || not.operand() instanceof And)
        || not.operand().children().size() != 2) {
      return Optional.empty();
    }
    List<Pattern> sides = not.operand().children();
    return Call.of(sides.get(0))
        .flatMap(left -> Call.of(sides.get(1)).map(right -> new Distinct(law, left, right)))
        .filter(it -> Collections.disjoint(it.left().arguments(), it.right().arguments()));
  }

  /** Reads {@code c xs = c ys -> xs = ys}, also with {@code <->}. */
  static Optional<Injective> injective(Law law) {
    if (!(law.body() instanceof Implies || law.body() instanceof Iff)
        || !(law.body().children().get(0) instanceof Equals equals)
        || !Terms.isLinear(new Pattern.App(equals.left(), equals.right()))
        || !Variables.canonical(equals.left()).equals(Variables.canonical(equals.right()))) {
      return Optional.empty();
    }
    List<ElementVar> left = Terms.variables(equals.left());
    List<ElementVar> right = Terms.variables(equals.right());
    Set<Set<Pattern>> expected = new HashSet<>();
    for (int i = 0; i < left.size(); i++) {
      expected.add(Set.of(left.get(i), right.get(i)));
    }
    Set<Set<Pattern>> stated = new HashSet<>();
    for (Pattern conjunct : Patterns.conjuncts(law.body().children().get(1))) {
      stated.add(conjunct instanceof Equals ? Set.copyOf(conjunct.children()) : Set.of());
    }
    return stated.equals(expected)
        ? Optional.of(new Injective(law, equals.left(), equals.right()))
        : Optional.empty();
  }

  /** Whether each value has one constructor and one list of fields. Adds the axioms that say so. */
  boolean holds(Pattern type, List<Family.Case> cases, Collection<Axiom> grounds) {
    boolean separated = areSeparated(cases, grounds);
    unwrapped.clear();
    for (int i = 0; i < cases.size(); i++) {
      Family.Case first = cases.get(i);
      if (!first.fields().isEmpty()
          && !isInjective(type, first, grounds)
          && !hasInjectiveParts(first.symbol(), grounds)) {
        return false;
      }
      for (Family.Case second : cases.subList(i + 1, separated ? i + 1 : cases.size())) {
        if (!areDistinct(type, first, second, grounds)
            && !areDistinct(type, second, first, grounds)
            && !haveDistinctParts(first.symbol(), second.symbol(), grounds)) {
          return false;
        }
      }
    }
    return true;
  }

  /**
   * Whether {@link Separations} keep the constructors apart on any arguments at all, or else one
   * part of the wrapper that they all share. If so, adds the axioms.
   */
  boolean areSeparated(List<Family.Case> cases, Collection<Axiom> grounds) {
    if (separations.isEmpty()) {
      return false;
    }
    List<Head> own = Lists.transform(cases, it -> new Head(it.symbol(), it.fields().size()));
    if (separations.keepApart(own, grounds)) {
      return true;
    }
    List<Wrapped> wrapped =
        cases.stream()
            .flatMap(it -> notations.named(it.symbol()).flatMap(this::unwrap).stream())
            .toList();
    if (wrapped.size() < cases.size()
        || !wrapped.stream().allMatch(it -> it.wrapper().equals(wrapped.get(0).wrapper()))) {
      return false;
    }
    for (int i = 0; i < wrapped.get(0).parts().size(); i++) {
      List<Head> parts = new ArrayList<>();
      for (Wrapped it : wrapped) {
        Call.of(it.parts().get(i))
            .ifPresent(call -> parts.add(new Head(call.head(), call.arguments().size())));
      }
      if (parts.size() == cases.size() && separations.keepApart(parts, grounds)) {
        wrapped.forEach(it -> grounds.addAll(it.grounds()));
        return true;
      }
    }
    return false;
  }

  private boolean isInjective(Pattern type, Family.Case it, Collection<Axiom> grounds) {
    for (Injective law : injective.get(it.symbol())) {
      Optional<Call> left = Call.of(law.left());
      Optional<Call> right = Call.of(law.right());
      if (left.isPresent() && covers(law.law(), type, left.get(), it, right.orElseThrow(), it)) {
        grounds.add(law.law().axiom());
        return true;
      }
    }
    return false;
  }

  private boolean areDistinct(
      Pattern type, Family.Case first, Family.Case second, Collection<Axiom> grounds) {
    for (Distinct law : distinct.get(key(first.symbol(), second.symbol()))) {
      if (covers(law.law(), type, law.left(), first, law.right(), second)) {
        grounds.add(law.law().axiom());
        return true;
      }
    }
    return false;
  }

  private static boolean covers(
      Law law, Pattern type, Call left, Family.Case first, Call right, Family.Case second) {
    if (left.arguments().size() != first.fields().size()
        || right.arguments().size() != second.fields().size()) {
      return false;
    }
    Map<ElementVar, Pattern> sorts = Terms.zip(left.arguments(), first.fields());
    sorts.putAll(Terms.zip(right.arguments(), second.fields()));
    return law.covers(sorts, type);
  }

  /** A notation's term as an injective wrapper around parts, each of which is one element. */
  private record Wrapped(Injective wrapper, List<Pattern> parts, List<Axiom> grounds) {}

  private Optional<Wrapped> unwrap(Notation notation) {
    for (Injective wrapper : injective.get(Patterns.head(notation.term()))) {
      Map<ElementVar, Pattern> holes = new LinkedHashMap<>();
      List<Axiom> grounds = new ArrayList<>(List.of(wrapper.law().axiom()));
      if (wrapper.law().isUnguarded()
          && Terms.match(wrapper.left(), notation.term(), holes)
          && holes.values().stream().allMatch(part -> isElement(part, grounds))) {
        return Optional.of(new Wrapped(wrapper, List.copyOf(holes.values()), grounds));
      }
    }
    return Optional.empty();
  }

  /** Adds the grounds of the wrapping, the first time in each type. */
  private Optional<Wrapped> unwrap(Symbol symbol, Collection<Axiom> grounds) {
    return unwrapped.computeIfAbsent(
        symbol,
        unused -> {
          Optional<Wrapped> found = notations.named(symbol).flatMap(this::unwrap);
          found.ifPresent(it -> grounds.addAll(it.grounds()));
          return found;
        });
  }

  private boolean isElement(Pattern part, Collection<Axiom> grounds) {
    return part instanceof ElementVar
        || cite(
            elements.get(Patterns.head(part)).stream()
                .filter(law -> isCallLike(part, Terms.element(law.body()).orElseThrow())),
            grounds);
  }

  private boolean hasInjectiveParts(Symbol symbol, Collection<Axiom> grounds) {
    return unwrap(symbol, grounds)
        .filter(it -> it.parts().stream().allMatch(part -> isInjectivePart(part, grounds)))
        .isPresent();
  }

  private boolean isInjectivePart(Pattern part, Collection<Axiom> grounds) {
    return !(part instanceof Pattern.App)
        || cite(
            injective.get(Patterns.head(part)).stream()
                .filter(it -> isCallLike(part, it.left()))
                .map(Injective::law),
            grounds);
  }

  private boolean haveDistinctParts(Symbol first, Symbol second, Collection<Axiom> grounds) {
    Optional<Wrapped> left = unwrap(first, grounds);
    Optional<Wrapped> right = unwrap(second, grounds);
    if (left.isEmpty() || right.isEmpty() || !left.get().wrapper().equals(right.get().wrapper())) {
      return false;
    }
    for (int i = 0; i < left.get().parts().size(); i++) {
      Optional<Call> one = Call.of(left.get().parts().get(i));
      Optional<Call> other = Call.of(right.get().parts().get(i));
      if (one.isPresent()
          && other.isPresent()
          && cite(
              Stream.concat(separating(one.get(), other.get()), separating(other.get(), one.get())),
              grounds)) {
        return true;
      }
    }
    return false;
  }

  private Stream<Law> separating(Call left, Call right) {
    return distinct.get(key(left.head(), right.head())).stream()
        .filter(it -> it.left().arguments().size() == left.arguments().size())
        .filter(it -> it.right().arguments().size() == right.arguments().size())
        .map(Distinct::law);
  }

  private static boolean isCallLike(Pattern part, Pattern stated) {
    return Call.of(part).isPresent()
        && Variables.canonical(part).equals(Variables.canonical(stated));
  }

  private static boolean cite(Stream<Law> laws, Collection<Axiom> grounds) {
    Optional<Law> found = laws.filter(Law::isUnguarded).findFirst();
    found.ifPresent(law -> grounds.add(law.axiom()));
    return found.isPresent();
  }
}
