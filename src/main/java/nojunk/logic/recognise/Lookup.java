package nojunk.logic.recognise;

import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import nojunk.logic.Pattern;
import nojunk.logic.Pattern.Symbol;
import nojunk.logic.Patterns;
import nojunk.logic.data.Expr;
import nojunk.logic.data.Exprs;
import nojunk.logic.data.Fun.Constructor;
import nojunk.logic.data.Sort;

/** A table applied to a position, as a choice among its entries. */
final class Lookup {
  private Lookup() {}

  /**
   * The positions must be all the values of their sort, since nothing is known of a table
   * elsewhere. Where two are the same, the first is as good as the second.
   */
  static Expr of(FreeSorts free, Symbol symbol, List<Pattern> positions, Expr table, Expr at) {
    Constructor constructor =
        free.constructor(table.sort(), symbol).orElseThrow(Untranslatable::new);
    List<Expr> tests = positions.stream().map(it -> matches(free, it, at)).toList();
    Untranslatable.unless(Set.copyOf(positions).size() == count(free, at.sort(), Set.of()));
    Expr result = Exprs.projected(Exprs.select(constructor, tests.size() - 1, table));
    for (int i = tests.size() - 2; i >= 0; i--) {
      Expr entry = Exprs.projected(Exprs.select(constructor, i, table));
      if (tests.get(i).equals(Expr.TRUE)) {
        result = entry;
      } else if (!tests.get(i).equals(Expr.FALSE)) {
        result = Exprs.ite(tests.get(i), entry, result);
      }
    }
    return result;
  }

  private static Expr matches(FreeSorts free, Pattern position, Expr value) {
    List<Pattern> fields = Patterns.arguments(position);
    Constructor constructor =
        free.constructor(value.sort(), (Symbol) Patterns.head(position))
            .filter(it -> it.domain().size() == fields.size())
            .orElseThrow(Untranslatable::new);
    List<Expr> tests = new ArrayList<>(List.of(Exprs.projected(Exprs.is(constructor, value))));
    for (int i = 0; i < fields.size(); i++) {
      tests.add(matches(free, fields.get(i), Exprs.projected(Exprs.select(constructor, i, value))));
    }
    return Exprs.and(tests);
  }

  /** The number of values of a sort without recursion. */
  private static double count(FreeSorts free, Sort sort, Set<Sort> above) {
    Untranslatable.unless(!above.contains(sort));
    Set<Sort> path = Sets.union(above, Set.of(sort));
    double sum = 0;
    for (Constructor it : free.datatype(sort).orElseThrow(Untranslatable::new).constructors()) {
      double product = 1;
      for (Sort field : it.domain()) {
        product *= count(free, field, path);
      }
      sum += product;
    }
    return sum;
  }
}
