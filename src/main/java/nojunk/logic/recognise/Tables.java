package nojunk.logic.recognise;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import nojunk.logic.Axiom;
import nojunk.logic.Pattern;
import nojunk.logic.Pattern.ElementVar;
import nojunk.logic.Pattern.Equals;
import nojunk.logic.Pattern.Implies;
import nojunk.logic.Pattern.Symbol;
import nojunk.logic.Patterns;
import nojunk.logic.recognise.Terms.Call;

/**
 * The labellings of finitely many positions, which are written {@code table x1 ... xn}.
 *
 * <p>A new sort abbreviates the tables of each sort's values. It is data with one constructor: a
 * table is one element, and gives back its entries, so it is injective.
 */
final class Tables {
  private static final ElementVar ENTRIES = new ElementVar("[entries]");

  /**
   * One symbol, with the closed term at which it gives each of its arguments.
   *
   * @param axiom says so, and that a table is one element
   */
  record Table(Symbol symbol, ImmutableList<Pattern> positions, Axiom axiom) {
    /** No name in a spec has a bracket, so the symbol is new. */
    Pattern sort(Pattern entries) {
      return new Pattern.App(new Symbol("[" + symbol.name() + "]"), entries);
    }
  }

  /** {@code table xs position = x}, with the index of x. */
  private record Entry(Call call, Pattern position, int index) {
    static Optional<Entry> of(Law law) {
      if (law.isUnguarded()
          && law.body() instanceof Equals equals
          && equals.left() instanceof Pattern.App app
          && equals.right() instanceof ElementVar x
          && Patterns.isTerm(app.argument())
          && Terms.variables(app.argument()).isEmpty()) {
        return Call.of(app.function())
            .map(call -> new Entry(call, app.argument(), call.arguments().indexOf(x)))
            .filter(it -> it.index() >= 0);
      }
      return Optional.empty();
    }
  }

  private final Map<Pattern, Table> bySymbol = new LinkedHashMap<>();
  private final Set<Pattern> sorts = new HashSet<>();

  Tables(List<Law> laws) {
    for (int i = 0; i < laws.size(); i++) {
      List<Law> rest = laws.subList(i, laws.size());
      if (laws.get(i).isUnguarded()) {
        Terms.element(laws.get(i).body()).flatMap(Call::of).ifPresent(call -> read(call, rest));
      }
    }
  }

  /** The first law says that the call is one element. Its entries must follow, in order. */
  private void read(Call call, List<Law> laws) {
    Axiom axiom = laws.get(0).axiom();
    int size = call.arguments().size();
    List<Pattern> positions = new ArrayList<>();
    for (Law law : laws.subList(1, Math.min(size + 1, laws.size()))) {
      Entry.of(law)
          .filter(it -> it.call().equals(call) && it.index() == positions.size())
          .filter(it -> law.axiom().equals(axiom))
          .ifPresent(it -> positions.add(it.position()));
    }
    if (size > 0 && positions.size() == size) {
      Table table = new Table(call.head(), ImmutableList.copyOf(positions), axiom);
      bySymbol.putIfAbsent(call.head(), table);
      sorts.add(Patterns.head(table.sort(ENTRIES)));
    }
  }

  Collection<Table> all() {
    return bySymbol.values();
  }

  /** The table that the pattern applies to all its entries. */
  Optional<Table> applied(Pattern pattern) {
    return Optional.ofNullable(bySymbol.get(Patterns.head(pattern)))
        .filter(it -> it.positions().size() == Patterns.arguments(pattern).size());
  }

  /** Whether it is a sort of tables. Their entries need not be of a member of {@code Sort}. */
  boolean isSort(Pattern term) {
    return term instanceof Pattern.App app && sorts.contains(app.function());
  }

  /** The table of which the law gives an entry, with its notations folded. */
  Optional<Table> readBy(Law law, Notations notations) {
    return Entry.of(law)
        .flatMap(
            entry ->
                applied(Patterns.apply(entry.call().head(), entry.call().arguments()))
                    .filter(
                        it ->
                            notations
                                .fold(it.positions().get(entry.index()))
                                .equals(entry.position())));
  }

  /** The typing, no junk and no confusion of each sort of tables. */
  List<Law> laws() {
    List<Law> laws = new ArrayList<>();
    for (Table table : all()) {
      List<ElementVar> xs = variables("x", table);
      List<ElementVar> ys = variables("y", table);
      Pattern term = Patterns.apply(table.symbol(), xs);
      Pattern sort = table.sort(ENTRIES);
      ImmutableList<ElementVar> parameters = ImmutableList.of(ENTRIES);
      Pattern all =
          Patterns.apply(table.symbol(), Collections.nCopies(xs.size(), Patterns.inh(ENTRIES)));
      Pattern injective =
          new Implies(
              new Equals(term, Patterns.apply(table.symbol(), ys)),
              Patterns.and(
                  IntStream.range(0, xs.size())
                      .mapToObj(i -> new Equals(xs.get(i), ys.get(i)))
                      .toList()));
      Axiom axiom = table.axiom();
      laws.add(
          new Law(axiom, parameters, Maps.toMap(xs, x -> ENTRIES), Patterns.hasSort(term, sort)));
      laws.add(new Law(axiom, parameters, ImmutableMap.of(), new Equals(Patterns.inh(sort), all)));
      laws.add(new Law(axiom, ImmutableList.of(), ImmutableMap.of(), injective));
    }
    return laws;
  }

  private static List<ElementVar> variables(String name, Table table) {
    return IntStream.range(0, table.positions().size())
        .mapToObj(i -> new ElementVar(name + i))
        .toList();
  }
}
