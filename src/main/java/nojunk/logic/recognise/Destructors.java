package nojunk.logic.recognise;

import static com.google.common.collect.ImmutableList.toImmutableList;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.LinkedListMultimap;
import com.google.common.collect.ListMultimap;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import nojunk.logic.Pattern;
import nojunk.logic.Pattern.ElementVar;
import nojunk.logic.Pattern.Equals;
import nojunk.logic.Pattern.Symbol;
import nojunk.logic.Patterns;
import nojunk.logic.Variables;
import nojunk.logic.recognise.Terms.Call;

/** The symbols that, on each constructor of a type, give one of its fields or nothing. */
final class Destructors {
  /**
   * One destructor of one type.
   *
   * @param reads the position that it reads of each constructor on which it is defined
   * @param range the sort of the fields that it reads, unless they differ
   */
  record Destructor(
      Symbol symbol,
      Family family,
      ImmutableMap<Symbol, Integer> reads,
      Optional<Pattern> range,
      ImmutableList<Law> laws) {}

  /** {@code symbol (c xs) = x}, with x's position, or -1 for {@code bottom}. */
  record Reading(Law law, Symbol symbol, Call call, int position) {
    static Optional<Reading> of(Law law) {
      if (law.body() instanceof Equals equals
          && equals.left() instanceof Pattern.App app
          && app.function() instanceof Symbol symbol) {
        return Call.of(app.argument())
            .map(call -> new Reading(law, symbol, call, call.arguments().indexOf(equals.right())))
            .filter(it -> it.position() >= 0 || equals.right().equals(Patterns.BOTTOM));
      }
      return Optional.empty();
    }
  }

  /**
   * {@code forall v : T. symbol v = bottom \/ readers}. Where no other constructor of T gives a
   * value that the readers do, it stands for the equations of all those others.
   */
  private record Confinement(Law law, Symbol symbol, Alternatives readers) {
    static Optional<Confinement> of(Law law) {
      List<Pattern> cases = Patterns.disjuncts(law.body());
      if (cases.size() > 1
          && cases.get(0) instanceof Equals equals
          && equals.right().equals(Patterns.BOTTOM)
          && equals.left() instanceof Pattern.App app
          && app.function() instanceof Symbol symbol) {
        return Alternatives.of(cases.subList(1, cases.size()))
            .filter(it -> it.subject().equals(app.argument()))
            .filter(it -> law.guards().keySet().equals(Set.of(it.subject())))
            .map(it -> new Confinement(law, symbol, it));
      }
      return Optional.empty();
    }

    /** Whether it is about this type, and names just the constructors that have a field to read. */
    boolean completes(Family family, Collection<Reading> readings) {
      Pattern sort = law.guards().values().asList().get(0);
      List<Call> read =
          readings.stream().filter(it -> it.position() >= 0).map(Reading::call).toList();
      return law.isGeneric(sort)
          && Terms.match(sort, family.sort(), new HashMap<>())
          && read.size() == readers.arities().size()
          && read.stream().allMatch(it -> readers.has(it.head(), it.arguments().size()));
    }
  }

  private final ListMultimap<Symbol, Destructor> bySymbol = LinkedListMultimap.create();
  private final ListMultimap<Pattern, Destructor> byType = ArrayListMultimap.create();

  Destructors(List<Law> laws, Families families, Freeness freeness) {
    ListMultimap<Symbol, Reading> byConstructor = ArrayListMultimap.create();
    laws.forEach(law -> Reading.of(law).ifPresent(it -> byConstructor.put(it.call().head(), it)));
    ListMultimap<Symbol, Confinement> confinements = ArrayListMultimap.create();
    laws.forEach(law -> Confinement.of(law).ifPresent(it -> confinements.put(it.symbol(), it)));
    for (Families.Checked checked : families.all()) {
      Family family = checked.family();
      boolean separated =
          !confinements.isEmpty()
              && freeness.areSeparated(family.cases().values().asList(), new ArrayList<>());
      Map<Symbol, Map<Symbol, Reading>> found = new LinkedHashMap<>();
      for (Family.Case it : family.cases().values()) {
        for (Reading reading : byConstructor.get(it.symbol())) {
          List<ElementVar> arguments = reading.call().arguments();
          if (arguments.size() == it.fields().size()
              && reading.law().covers(Terms.zip(arguments, it.fields()), family.sort())) {
            found
                .computeIfAbsent(reading.symbol(), unused -> new LinkedHashMap<>())
                .putIfAbsent(it.symbol(), reading);
          }
        }
      }
      found.forEach(
          (symbol, readings) -> {
            if (readings.size() == family.cases().size()) {
              add(symbol, family, readings.values(), List.of());
            } else if (separated) {
              confinements.get(symbol).stream()
                  .filter(it -> it.completes(family, readings.values()))
                  .findFirst()
                  .ifPresent(it -> add(symbol, family, readings.values(), List.of(it.law())));
            }
          });
    }
  }

  private void add(Symbol symbol, Family family, Collection<Reading> readings, List<Law> more) {
    ImmutableMap.Builder<Symbol, Integer> reads = ImmutableMap.builder();
    Set<Pattern> sorts = new HashSet<>();
    for (Reading reading : readings) {
      if (reading.position() >= 0) {
        Symbol constructor = reading.call().head();
        reads.put(constructor, reading.position());
        sorts.add(requireNonNull(family.cases().get(constructor)).fields().get(reading.position()));
      }
    }
    if (!sorts.isEmpty()) {
      Destructor destructor =
          new Destructor(
              symbol,
              family,
              reads.buildOrThrow(),
              sorts.size() == 1 ? sorts.stream().findFirst() : Optional.empty(),
              Stream.concat(readings.stream().map(Reading::law), more.stream())
                  .collect(toImmutableList()));
      bySymbol.put(symbol, destructor);
      byType.put(family.sort(), destructor);
    }
  }

  List<Destructor> all() {
    return List.copyOf(bySymbol.values());
  }

  List<Destructor> named(Symbol symbol) {
    return bySymbol.get(symbol);
  }

  List<Destructor> of(Family family) {
    return byType.get(family.sort());
  }

  /** Whether the typing says no more than a destructor's equations do. */
  boolean imply(Typing typing) {
    for (Destructor destructor : bySymbol.get(typing.symbol())) {
      Map<ElementVar, Pattern> renaming = new HashMap<>();
      if (typing.domain().size() == 1
          && typing.law().isGeneric(typing.domain().get(0))
          && Terms.match(typing.domain().get(0), destructor.family().sort(), renaming)
          && destructor.range().equals(Optional.of(Variables.substitute(typing.range(), renaming)))
          && (!typing.total() || destructor.reads().size() == destructor.family().cases().size())) {
        return true;
      }
    }
    return false;
  }
}
