package nojunk.logic.recognise;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import nojunk.logic.Pattern;
import nojunk.logic.Pattern.And;
import nojunk.logic.Pattern.ElementVar;
import nojunk.logic.Pattern.Equals;
import nojunk.logic.Pattern.Exists;
import nojunk.logic.Pattern.Forall;
import nojunk.logic.Pattern.Implies;
import nojunk.logic.Pattern.Subset;
import nojunk.logic.Pattern.Symbol;
import nojunk.logic.Patterns;
import nojunk.logic.Variables;

/** Matches terms, and reads the derived forms that {@link Patterns} spells out. */
final class Terms {
  /** A symbol applied to distinct element variables. */
  record Call(Symbol head, ImmutableList<ElementVar> arguments) {
    static Optional<Call> of(Pattern term) {
      if (!(Patterns.head(term) instanceof Symbol head)) {
        return Optional.empty();
      }
      Set<ElementVar> arguments = new LinkedHashSet<>();
      for (Pattern argument : Patterns.arguments(term)) {
        if (!(argument instanceof ElementVar variable) || !arguments.add(variable)) {
          return Optional.empty();
        }
      }
      return Optional.of(new Call(head, ImmutableList.copyOf(arguments)));
    }
  }

  /** {@code subject : sort}, or a sorted binder's body with the sort of its variable. */
  record Sorted(Pattern subject, Pattern sort) {}

  private Terms() {}

  /** The sort in {@code forall x : sort. body} or {@code exists x : sort. body}, with the body. */
  static Optional<Sorted> binder(Pattern.Binder binder) {
    List<Pattern> parts = binder.body().children();
    boolean guarded =
        binder instanceof Forall
            ? binder.body() instanceof Implies
            : binder instanceof Exists && binder.body() instanceof And && parts.size() > 1;
    if (!guarded
        || !(parts.get(0) instanceof Subset guard)
        || !guard.left().equals(binder.variable())) {
      return Optional.empty();
    }
    return Patterns.inhabitedSort(guard.right())
        .filter(sort -> Patterns.isTerm(sort) && !variables(sort).contains(binder.variable()))
        .map(sort -> new Sorted(Patterns.and(parts.subList(1, parts.size())), sort));
  }

  /** The body below all outer {@code exists}. Adds their variables. */
  static Pattern belowExists(Pattern pattern, Set<ElementVar> bound) {
    Pattern body = pattern;
    while (body instanceof Exists exists) {
      bound.add(exists.variable());
      body = exists.body();
    }
    return body;
  }

  /** The parts of {@code subject : sort}. */
  static Optional<Sorted> hasSort(Pattern pattern) {
    return pattern instanceof Exists exists
        ? binder(exists)
            .flatMap(
                it -> equated(it.subject(), exists.variable()).map(t -> new Sorted(t, it.sort())))
        : Optional.empty();
  }

  /** The subject of {@code exists z. subject = z}. */
  static Optional<Pattern> element(Pattern pattern) {
    return pattern instanceof Exists exists
        ? equated(exists.body(), exists.variable())
        : Optional.empty();
  }

  private static Optional<Pattern> equated(Pattern equation, ElementVar variable) {
    return otherSide(equation, variable).filter(side -> !Variables.free(side).contains(variable));
  }

  /** What an equation says that the side equals. */
  static Optional<Pattern> otherSide(Pattern equation, Pattern side) {
    if (!(equation instanceof Equals equals)) {
      return Optional.empty();
    } else if (equals.right().equals(side)) {
      return Optional.of(equals.left());
    }
    return equals.left().equals(side) ? Optional.of(equals.right()) : Optional.empty();
  }

  /** Each occurrence of a variable in a term, from left to right. */
  static List<ElementVar> variables(Pattern term) {
    List<ElementVar> found = new ArrayList<>();
    collect(term, found);
    return found;
  }

  private static void collect(Pattern term, List<ElementVar> found) {
    if (term instanceof ElementVar variable) {
      found.add(variable);
    } else if (term instanceof Pattern.App app) {
      collect(app.function(), found);
      collect(app.argument(), found);
    }
  }

  /** Whether it is a term headed by a symbol, in which no variable occurs twice. */
  static boolean isLinear(Pattern term) {
    List<ElementVar> variables = variables(term);
    return Patterns.isTerm(term)
        && Patterns.head(term) instanceof Symbol
        && new HashSet<>(variables).size() == variables.size();
  }

  /** Extends the bindings so that the template, a term, becomes the pattern. */
  static boolean match(Pattern template, Pattern pattern, Map<ElementVar, Pattern> bindings) {
    if (template instanceof ElementVar variable) {
      Pattern known = bindings.putIfAbsent(variable, pattern);
      return known == null || known.equals(pattern);
    } else if (template instanceof Pattern.App app) {
      return pattern instanceof Pattern.App other
          && match(app.function(), other.function(), bindings)
          && match(app.argument(), other.argument(), bindings);
    }
    return template.equals(pattern);
  }

  /** Whether the patterns differ at most in the names of bound variables. */
  static boolean areAlike(Pattern one, Pattern other) {
    return one.equals(other)
        || Variables.canonical(Patterns.and(one, other))
            .equals(Variables.canonical(Patterns.and(one, one)));
  }

  /** Pairs each key with the value at its position. */
  static <T> Map<ElementVar, T> zip(List<ElementVar> keys, List<? extends T> values) {
    Map<ElementVar, T> pairs = new HashMap<>();
    for (int i = 0; i < keys.size(); i++) {
      pairs.put(keys.get(i), values.get(i));
    }
    return pairs;
  }

  static ImmutableList<Pattern> substitute(List<Pattern> terms, Map<ElementVar, Pattern> values) {
    return terms.stream().map(t -> Variables.substitute(t, values)).collect(toImmutableList());
  }

  static String text(Pattern term) {
    if (term instanceof Pattern.App app) {
      String argument = text(app.argument());
      return text(app.function())
          + (app.argument() instanceof Pattern.App ? " (" + argument + ")" : " " + argument);
    }
    return term instanceof Symbol symbol ? symbol.name() : ((ElementVar) term).name();
  }
}
