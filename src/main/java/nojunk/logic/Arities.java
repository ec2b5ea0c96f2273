package nojunk.logic;

import com.google.common.collect.ImmutableSet;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import nojunk.logic.Pattern.App;
import nojunk.logic.Pattern.Symbol;

/** How many arguments each symbol is given in some patterns. */
public final class Arities {
  private final Map<Symbol, Integer> fewest = new LinkedHashMap<>();
  private final Map<Symbol, Integer> most = new LinkedHashMap<>();
  private boolean appliesOthers;

  public Arities(Collection<Pattern> patterns) {
    patterns.forEach(this::visit);
  }

  private void visit(Pattern pattern) {
    Pattern head = Patterns.head(pattern);
    List<Pattern> arguments = Patterns.arguments(pattern);
    if (head instanceof Symbol symbol) {
      fewest.merge(symbol, arguments.size(), Math::min);
      most.merge(symbol, arguments.size(), Math::max);
    } else {
      appliesOthers |= pattern instanceof App;
      head.children().forEach(this::visit);
    }
    arguments.forEach(this::visit);
  }

  /** The symbols that occur, in order of first occurrence. */
  public ImmutableSet<Symbol> symbols() {
    return ImmutableSet.copyOf(fewest.keySet());
  }

  public int fewest(Symbol symbol) {
    return fewest.getOrDefault(symbol, 0);
  }

  public int most(Symbol symbol) {
    return most.getOrDefault(symbol, 0);
  }

  /** Whether only symbols are applied, each always to the same number of arguments. */
  public boolean isFirstOrder() {
    return !appliesOthers && fewest.equals(most);
  }
}
