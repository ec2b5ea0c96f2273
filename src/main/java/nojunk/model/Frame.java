package nojunk.model;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.ImmutableTable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import nojunk.logic.Arities;
import nojunk.logic.FiniteModel;
import nojunk.logic.Pattern.Symbol;
import nojunk.logic.Patterns;
import nojunk.smt.Term;

/**
 * A family of finite models, whose sets depend on a circuit's unknowns.
 *
 * <p>In a plain frame everything is unknown. A tabular frame has data elements, and one more
 * element for each partial application of a symbol to data. Symbols are then independent tables,
 * which a plain frame could hold only at a size far beyond search.
 */
final class Frame {
  private static final int MAX_SIZE = 700;

  /** A set of consecutive elements from the first on, each a member if its literal is true. */
  record Span(int first, List<Integer> literals) {
    static final Span EMPTY = new Span(0, List.of());
  }

  private final Circuit circuit;
  private final int data;
  private final Map<Symbol, Span> symbols = new LinkedHashMap<>();
  private final List<List<Span>> rows = new ArrayList<>();

  Frame(Circuit circuit, Arities arities, int data, boolean tabular) {
    this.circuit = circuit;
    this.data = data;
    for (int element = 0; element < data; element++) {
      rows.add(!tabular || !arities.isFirstOrder() ? newRow(0) : List.of());
    }
    for (Symbol symbol : arities.symbols()) {
      if (!tabular || !symbol.equals(Patterns.DEF)) {
        symbols.put(symbol, table(tabular ? arities.fewest(symbol) : 0));
      }
    }
    if (tabular && arities.symbols().contains(Patterns.DEF)) {
      int size = size() + 1;
      Span everything = new Span(0, Collections.nCopies(size, Circuit.TRUE));
      symbols.put(Patterns.DEF, element(Collections.nCopies(size, everything)));
    }
  }

  /** A set that gives an unknown set of data once it is applied to so many data elements. */
  private Span table(int arity) {
    return arity > 0
        ? element(newRow(arity - 1))
        : new Span(0, IntStream.range(0, data).mapToObj(unused -> circuit.unknown()).toList());
  }

  private List<Span> newRow(int arity) {
    return IntStream.range(0, data).mapToObj(unused -> table(arity)).toList();
  }

  private Span element(List<Span> row) {
    rows.add(row);
    if (size() > MAX_SIZE) {
      throw new Term.TooLarge();
    }
    return new Span(size() - 1, List.of(Circuit.TRUE));
  }

  int size() {
    return rows.size();
  }

  /** The number of elements that are no partial applications; they come first. */
  int data() {
    return data;
  }

  /** For each element, the literal of its membership in the symbol. */
  int[] valueOf(Symbol symbol) {
    Span span = symbols.getOrDefault(symbol, Span.EMPTY);
    int[] members = new int[size()];
    Arrays.fill(members, Circuit.FALSE);
    for (int i = 0; i < span.literals().size(); i++) {
      members[span.first() + i] = span.literals().get(i);
    }
    return members;
  }

  /** What the element gives for the first so many arguments; for the others it gives nothing. */
  List<Span> row(int function) {
    return rows.get(function);
  }

  FiniteModel model(Map<String, Term> values) {
    ImmutableMap.Builder<Symbol, ImmutableSet<Integer>> sets = ImmutableMap.builder();
    symbols.forEach((symbol, span) -> sets.put(symbol, members(span, values)));
    ImmutableTable.Builder<Integer, Integer, ImmutableSet<Integer>> table =
        ImmutableTable.builder();
    for (int function = 0; function < size(); function++) {
      for (int argument = 0; argument < row(function).size(); argument++) {
        table.put(function, argument, members(row(function).get(argument), values));
      }
    }
    return new FiniteModel(size(), sets.buildOrThrow(), table.buildOrThrow());
  }

  private static ImmutableSet<Integer> members(Span span, Map<String, Term> values) {
    return IntStream.range(0, span.literals().size())
        .filter(i -> Circuit.isTrue(span.literals().get(i), values))
        .mapToObj(i -> span.first() + i)
        .collect(ImmutableSet.toImmutableSet());
  }
}
