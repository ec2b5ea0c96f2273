package nojunk.logic.sorted;

import com.google.common.collect.ImmutableList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import nojunk.logic.Pattern;
import nojunk.logic.Pattern.ElementVar;
import nojunk.logic.Pattern.Symbol;
import nojunk.logic.Patterns;
import nojunk.logic.Prelude;
import nojunk.logic.sorted.Formula.Value;

/**
 * The symbols that stand for a definition's sorts, symbols and values in the logic of one carrier.
 * Different things get different symbols, and each keeps its name if that is free.
 */
final class Vocabulary {
  /** Starts the name of an {@link Op} that stands for a helper. No declared one has a NUL. */
  static final String HELPER = "\0";

  private record OfSort(String name) {}

  private record OfOp(String name) {}

  private record OfValue(String text, String sort) {}

  private record OfHelper(String name) {}

  private final Map<Object, Symbol> symbols = new LinkedHashMap<>();
  private final Set<Symbol> taken = new HashSet<>(Prelude.SYMBOLS);
  private final Map<Sort, Pattern> inhabitants = new HashMap<>();

  /** Gives the declared sorts and symbols the first choice of names. */
  void declare(Definition definition) {
    definition.sorts().forEach(it -> sort(it.sort()));
    definition.symbols().forEach(it -> op(it.op()));
  }

  /** The prelude's, and all that were asked for. */
  ImmutableList<Symbol> all() {
    return ImmutableList.<Symbol>builder().addAll(Prelude.SYMBOLS).addAll(symbols.values()).build();
  }

  private Symbol symbol(Object key, String name) {
    Symbol symbol = symbols.get(key);
    if (symbol == null) {
      symbol = new Symbol(name);
      while (!taken.add(symbol)) {
        symbol = new Symbol(symbol.name() + "'");
      }
      symbols.put(key, symbol);
    }
    return symbol;
  }

  /** A parameter is a variable, which no variable of a formula is named like. */
  static ElementVar parameter(Sort parameter) {
    return new ElementVar("{" + parameter.name() + "}");
  }

  Pattern sort(Sort sort) {
    return sort.isParameter()
        ? parameter(sort)
        : at(symbol(new OfSort(sort.name()), sort.name()), sort.arguments());
  }

  Pattern inhabitants(Sort sort) {
    return inhabitants.computeIfAbsent(sort, it -> Patterns.inh(sort(it)));
  }

  /** The sorts of a symbol are its first arguments. */
  Pattern op(Op op) {
    String name = op.name();
    return at(
        name.startsWith(HELPER)
            ? helper(name.substring(HELPER.length()))
            : symbol(new OfOp(name), name),
        op.sorts());
  }

  Pattern value(Value value) {
    String sort = value.sort().name();
    return at(symbol(new OfValue(value.text(), sort), name(value)), value.sort().arguments());
  }

  static String name(Value value) {
    StringBuilder name = new StringBuilder(value.sort().name()).append("(\"");
    value
        .text()
        .chars()
        .forEach(
            c ->
                name.append(
                    c < ' ' || c > '~' || c == '\\'
                        ? String.format("\\u%04x", c)
                        : String.valueOf((char) c)));
    return name.append("\")").toString();
  }

  /** A symbol of the encoding's own. */
  Symbol helper(String name) {
    return symbol(new OfHelper(name), "#" + name);
  }

  /**
   * The sort of the definition's sorts, over which parameters range. The prelude's {@code Sort}
   * will not do: it is one of its own inhabitants, and no axiom of the definition speaks of it.
   */
  Symbol sorts() {
    return helper("Sort");
  }

  boolean hasRangedOverSorts() {
    return symbols.containsKey(new OfHelper("Sort"));
  }

  private Pattern at(Symbol symbol, List<Sort> sorts) {
    return sorts.isEmpty()
        ? symbol
        : Patterns.apply(symbol, sorts.stream().map(this::sort).toList());
  }
}
