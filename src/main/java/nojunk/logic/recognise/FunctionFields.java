package nojunk.logic.recognise;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import nojunk.logic.Pattern;
import nojunk.logic.Pattern.ElementVar;
import nojunk.logic.Pattern.Implies;
import nojunk.logic.Patterns;
import nojunk.logic.recognise.Labellings.Arrow;
import nojunk.logic.recognise.Tables.Table;
import nojunk.logic.recognise.Terms.Call;
import nojunk.logic.recognise.Terms.Sorted;

/**
 * Restates laws so that a function-valued field is one variable of one sort, an arrow or a sort of
 * tables. Those sorts abbreviate what the law spells out, so it says what it said.
 */
record FunctionFields(Labellings labellings, Tables tables) {
  /** Also adds the laws of the sorts of tables. */
  List<Law> restate(List<Law> laws) {
    if (labellings.all().isEmpty() && tables.all().isEmpty()) {
      return laws;
    }
    return Stream.concat(
            laws.stream().flatMap(this::withArrows).map(this::withTables), tables.laws().stream())
        .toList();
  }

  /** A premise that a variable's labels lie in a sort becomes part of its guard. */
  private Stream<Law> withArrows(Law law) {
    if (law.body() instanceof Implies implies) {
      for (Map.Entry<ElementVar, Pattern> guard : law.guards().entrySet()) {
        Optional<Pattern> sort =
            labellings
                .condition(guard.getKey(), guard.getValue(), implies.premise())
                .flatMap(this::sortOf)
                .filter(law::isOverParameters);
        if (sort.isPresent()) {
          Map<ElementVar, Pattern> guards = new LinkedHashMap<>(law.guards());
          guards.put(guard.getKey(), sort.get());
          return law.saying(guards, implies.conclusion()).split().stream()
              .flatMap(this::withArrows);
        }
      }
    }
    return Stream.of(law);
  }

  private Optional<Pattern> sortOf(Arrow intoSet) {
    return sortOf(intoSet.labels()).map(labels -> intoSet.into(labels).term());
  }

  /** The sort whose inhabitants the set is. */
  private Optional<Pattern> sortOf(Pattern set) {
    List<Pattern> entries = Patterns.arguments(set);
    return Patterns.inhabitedSort(set)
        .filter(Patterns::isTerm)
        .or(() -> labellings.set(set).flatMap(this::sortOf))
        .or(
            () ->
                tables
                    .applied(set)
                    .filter(it -> entries.stream().allMatch(e -> Terms.areAlike(e, entries.get(0))))
                    .flatMap(it -> sortOf(entries.get(0)).map(it::sort)));
  }

  /** In a typing, a table of variables of one sort that occur nowhere else becomes one variable. */
  private Law withTables(Law law) {
    Sorted typed = Terms.hasSort(law.body()).orElse(null);
    if (typed == null || !Terms.isLinear(typed.subject()) || !law.isOverParameters(typed.sort())) {
      return law;
    }
    Map<ElementVar, Pattern> guards = new LinkedHashMap<>(law.guards());
    Pattern subject = inArguments(typed.subject(), guards);
    return subject.equals(typed.subject())
        ? law
        : law.saying(guards, Patterns.hasSort(subject, typed.sort()));
  }

  private Pattern inArguments(Pattern term, Map<ElementVar, Pattern> guards) {
    return Patterns.apply(
        Patterns.head(term),
        Patterns.arguments(term).stream()
            .map(argument -> merged(inArguments(argument, guards), guards))
            .toList());
  }

  private Pattern merged(Pattern term, Map<ElementVar, Pattern> guards) {
    Table table = tables.applied(term).orElse(null);
    Call call = Call.of(term).orElse(null);
    if (table == null || call == null) {
      return term;
    }
    ElementVar first = call.arguments().get(0);
    Pattern sort = guards.get(first);
    if (sort == null || !call.arguments().stream().allMatch(x -> sort.equals(guards.get(x)))) {
      return term;
    }
    call.arguments().forEach(guards::remove);
    guards.put(first, table.sort(sort));
    return first;
  }
}
