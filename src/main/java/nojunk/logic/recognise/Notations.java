package nojunk.logic.recognise;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Lists;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import nojunk.logic.Pattern;
import nojunk.logic.Pattern.ElementVar;
import nojunk.logic.Pattern.Equals;
import nojunk.logic.Pattern.Symbol;
import nojunk.logic.Patterns;
import nojunk.logic.Variables;
import nojunk.logic.recognise.Terms.Call;

/**
 * Constructors that are compound terms, such as the paper's {@code cons <a, f>}. Each is a term
 * that some law gives a sort, and is read as one symbol: that which an equation defines as the
 * term, or else a new one.
 *
 * <p>Application is pointwise and the term has each variable once. So the symbol and the term agree
 * on all sets, and one may replace the other in any pattern.
 */
final class Notations {
  /** Without a definition the symbol is only a way to write the term. */
  record Notation(Call call, Pattern term, Optional<Law> definition) {}

  private final Map<Symbol, Notation> bySymbol = new LinkedHashMap<>();
  private final ListMultimap<Pattern, Notation> byHead = ArrayListMultimap.create();
  private final Set<Law> definitions = new HashSet<>();

  Notations(List<Law> laws) {
    Set<Pattern> typed = new HashSet<>();
    Map<Pattern, Pattern> compound = new LinkedHashMap<>();
    for (Law law : laws) {
      Terms.hasSort(law.body())
          .map(Terms.Sorted::subject)
          .filter(Terms::isLinear)
          .ifPresent(
              term -> {
                if (Call.of(term).isPresent()) {
                  typed.add(Patterns.head(term));
                } else {
                  compound.putIfAbsent(Variables.canonical(term), term);
                }
              });
    }
    compound.values().removeIf(term -> typed.contains(Patterns.head(term)));
    if (compound.isEmpty()) {
      return;
    }
    for (Law law : laws) {
      if (law.isUnguarded() && law.body() instanceof Equals equals) {
        Call.of(equals.left())
            .filter(call -> !typed.contains(call.head()) && defines(call, equals.right()))
            .filter(call -> compound.remove(Variables.canonical(equals.right())) != null)
            .ifPresent(call -> add(new Notation(call, equals.right(), Optional.of(law))));
      }
    }
    // A term with fewer variables may be an instance of another, so it is tried first.
    compound.values().stream()
        .sorted(Comparator.comparing(term -> Terms.variables(term).size()))
        .forEach(term -> add(new Notation(spelling(term), term, Optional.empty())));
  }

  private boolean defines(Call call, Pattern term) {
    return !bySymbol.containsKey(call.head())
        && Terms.isLinear(term)
        && Set.copyOf(Terms.variables(term)).equals(Set.copyOf(call.arguments()));
  }

  /** No name in a spec has a bracket, so the symbol is new. */
  private static Call spelling(Pattern term) {
    List<ElementVar> variables = Terms.variables(term);
    Map<ElementVar, Pattern> blanks =
        Terms.zip(variables, Collections.nCopies(variables.size(), new ElementVar(".")));
    Symbol symbol = new Symbol("[" + Terms.text(Variables.substitute(term, blanks)) + "]");
    return new Call(symbol, ImmutableList.copyOf(variables));
  }

  private void add(Notation notation) {
    bySymbol.put(notation.call().head(), notation);
    byHead.put(Patterns.head(notation.term()), notation);
    notation.definition().ifPresent(definitions::add);
  }

  Collection<Notation> all() {
    return bySymbol.values();
  }

  Optional<Notation> named(Symbol symbol) {
    return Optional.ofNullable(bySymbol.get(symbol));
  }

  Law fold(Law law) {
    return bySymbol.isEmpty() || definitions.contains(law) ? law : law.saying(fold(law.body()));
  }

  Pattern fold(Pattern pattern) {
    if (bySymbol.isEmpty()) {
      return pattern;
    }
    Pattern head = Patterns.head(pattern);
    for (Notation notation : head instanceof Symbol ? byHead.get(head) : List.<Notation>of()) {
      Map<ElementVar, Pattern> holes = new HashMap<>();
      if (Terms.match(notation.term(), pattern, holes)) {
        return Patterns.apply(
            notation.call().head(),
            Lists.transform(notation.call().arguments(), x -> fold(requireNonNull(holes.get(x)))));
      }
    }
    return pattern.map(this::fold);
  }
}
