package nojunk.syntax.kore;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.LinkedListMultimap;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Multiset;
import com.google.common.collect.Streams;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import nojunk.logic.sorted.Definition.Trait;
import nojunk.logic.sorted.Equation;
import nojunk.logic.sorted.Formula;
import nojunk.logic.sorted.Formula.Apply;
import nojunk.logic.sorted.Formula.Connective;
import nojunk.logic.sorted.Formula.Test;
import nojunk.logic.sorted.Formula.Value;
import nojunk.logic.sorted.Formula.Var;
import nojunk.logic.sorted.Formulas;
import nojunk.logic.sorted.Op;
import nojunk.logic.sorted.Sentence.Kind;
import nojunk.logic.sorted.Sort;
import nojunk.syntax.Mistake;
import nojunk.syntax.Source;

/**
 * Guards each equation by those of its symbol that go before it. A backend tries an equation only
 * where no earlier one applies, that is, matches and has its conditions met.
 */
final class Priorities {
  private record Ranked(Written axiom, Equation equation, int priority) {}

  private final Declarations declared;
  private final Map<String, Ranked> byName = new HashMap<>();
  private final ListMultimap<String, Ranked> bySymbol = LinkedListMultimap.create();
  private final Map<String, Integer> earliest = new HashMap<>();

  /** Reports a priority that is no number. */
  Priorities(Source source, Declarations declared, List<Written> axioms) {
    this.declared = declared;
    for (Written axiom : axioms) {
      if (axiom.kind() == Kind.EQUATION && !axiom.attributes().has("non-executable")) {
        source.attempt(() -> add(axiom));
      }
    }
  }

  private void add(Written axiom) {
    int priority =
        axiom
            .attributes()
            .priority()
            .orElseThrow(
                () -> new Mistake(axiom.at(), "the priority of this equation is no whole number"));
    Ranked ranked = new Ranked(axiom, Equation.of(axiom.formula()).orElseThrow(), priority);
    for (Ranked other :
        head(ranked).sorts().isEmpty() ? List.<Ranked>of() : bySymbol.get(head(ranked).name())) {
      Ranked first = other.priority() < priority ? other : ranked;
      Ranked second = other.priority() < priority ? ranked : other;
      if (other.priority() != priority
          && head(first).match(head(second)).isEmpty()
          && head(second).match(head(first)).isPresent()) {
        throw new Mistake(
            axiom.at(),
            "an equation for some sorts cannot go before one for all; give both the same sorts");
      }
    }
    byName.put(axiom.sentence().name(), ranked);
    bySymbol.put(head(ranked).name(), ranked);
    earliest.merge(head(ranked).name(), priority, Math::min);
  }

  private static Op head(Ranked ranked) {
    return ranked.equation().head().orElseThrow();
  }

  /** The conditions that the axiom lacks; none if it is no equation or nothing goes before it. */
  List<Formula> guards(Written axiom) {
    Ranked later = byName.get(axiom.sentence().name());
    if (later == null || earliest.getOrDefault(head(later).name(), 0) == later.priority()) {
      return List.of();
    }
    List<Ranked> earlier =
        bySymbol.get(head(later).name()).stream()
            .filter(it -> it.priority() < later.priority())
            .filter(it -> !anyDiffer(it.equation().patterns(), later.equation().patterns()))
            .toList();
    Optional<Formula> own =
        later.equation().conditions().stream()
            .filter(it -> axiom.attributes().has("owise") && isGuardOfK(it))
            .findFirst();
    return own.map(guard -> leftOut(earlier, guard)).orElse(earlier).stream()
        .flatMap(it -> applies(it, later).stream())
        .map(Formulas::not)
        .toList();
  }

  /** It denies that the arguments match, where a user's negation denies an equality. */
  private static boolean isGuardOfK(Formula condition) {
    List<Formula> matches = new ArrayList<>();
    Formulas.walk(
        condition,
        part -> {
          if (Formulas.is(Test.IN, part) || Formulas.is(Test.CEIL, part)) {
            matches.add(part);
          }
        });
    return Formulas.is(Connective.NOT, condition)
        && (!matches.isEmpty() || Formulas.disjuncts(condition.parts().get(0)).isEmpty());
  }

  private boolean anyDiffer(List<Formula> these, List<Formula> those) {
    return Streams.zip(these.stream(), those.stream(), this::differ).anyMatch(it -> it);
  }

  /** A backend matches an {@code anywhere} symbol by its name, whatever the term is equal to. */
  private boolean differ(Formula a, Formula b) {
    if (Formulas.is(Connective.AND, a)) {
      return a.parts().stream().anyMatch(part -> differ(part, b));
    } else if (Formulas.is(Connective.AND, b)) {
      return differ(b, a);
    } else if (a instanceof Apply x && b instanceof Apply y) {
      return x.op().equals(y.op())
          ? !declared.is(Trait.FUNCTION, x.op()) && anyDiffer(x.parts(), y.parts())
          : Stream.of(x.op(), y.op()).anyMatch(op -> declared.is(Trait.ANYWHERE, op))
              && Stream.of(x.op(), y.op())
                  .allMatch(
                      op -> declared.is(Trait.ANYWHERE, op) || declared.is(Trait.CONSTRUCTOR, op));
    }
    return false;
  }

  /**
   * Those with a written priority for which K's guard of an {@code owise} equation may have no
   * case. A case is told by its symbols, and one added in doubt only says again what the guard
   * says.
   */
  private static List<Ranked> leftOut(List<Ranked> earlier, Formula guard) {
    Multiset<List<Object>> lacking = HashMultiset.create();
    earlier.forEach(it -> lacking.add(spelling(it)));
    Formulas.disjuncts(guard.parts().get(0)).forEach(it -> lacking.remove(spelling(List.of(it))));
    return earlier.stream()
        .filter(it -> it.axiom().attributes().has("priority") && lacking.contains(spelling(it)))
        .toList();
  }

  private static List<Object> spelling(Ranked ranked) {
    List<Formula> parts = new ArrayList<>(ranked.equation().conditions());
    parts.addAll(ranked.equation().left().parts());
    return spelling(parts);
  }

  private static List<Object> spelling(List<Formula> formulas) {
    List<Object> symbols = new ArrayList<>();
    for (Formula formula : formulas) {
      Formulas.walk(
          formula,
          part -> {
            if (part instanceof Apply || part instanceof Value) {
              symbols.add(part instanceof Apply call ? call.op() : part);
            }
          });
    }
    return symbols;
  }

  /** That the first applies to the arguments of the second, unless it is for other sorts. */
  private static Optional<Formula> applies(Ranked earlier, Ranked later) {
    Sort sort = later.axiom().formula().sort();
    return head(earlier)
        .match(head(later))
        .map(
            sorts ->
                applies(
                    Formulas.instantiate(earlier.equation().left(), sorts),
                    earlier.equation().conditions().stream()
                        .map(it -> Formulas.atSort(Formulas.instantiate(it, sorts), sort))
                        .toList(),
                    later));
  }

  private static Formula applies(Formula call, List<Formula> conditions, Ranked later) {
    Formula target = later.axiom().formula();
    List<Formula> arguments = later.equation().left().parts();
    Map<Var, Formula> renaming = new HashMap<>();
    List<Integer> unmatched = new ArrayList<>();
    for (int i = 0; i < arguments.size(); i++) {
      // A variable matches any element, so it is that element.
      if (!(call.parts().get(i) instanceof Var formal
          && arguments.get(i) instanceof Var actual
          && !actual.isSet()
          && renaming.putIfAbsent(formal, actual) == null)) {
        unmatched.add(i);
      }
    }
    Set<String> taken = Formulas.variableNames(target);
    Set<Var> free = new LinkedHashSet<>(Formulas.free(call));
    conditions.forEach(it -> free.addAll(Formulas.free(it)));
    free.removeAll(renaming.keySet());
    List<Var> bound = new ArrayList<>();
    for (Var variable : free) {
      Var fresh = Formulas.newElement(variable, taken);
      bound.add(fresh);
      renaming.put(variable, fresh);
    }
    List<Formula> all = new ArrayList<>();
    conditions.forEach(it -> all.add(Formulas.substitute(it, renaming)));
    for (int i : unmatched) {
      all.add(
          matches(
              arguments.get(i), Formulas.substitute(call.parts().get(i), renaming), target.sort()));
    }
    return Formulas.exists(bound, Formulas.and(target.sort(), all));
  }

  private static Formula matches(Formula argument, Formula pattern, Sort sort) {
    return argument instanceof Var variable && !variable.isSet()
        ? Formulas.test(Test.IN, sort, argument, pattern)
        : Formulas.test(Test.CEIL, sort, Formulas.and(argument.sort(), List.of(argument, pattern)));
  }
}
