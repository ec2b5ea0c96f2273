package nojunk.syntax.smtlib;

import com.google.common.base.CharMatcher;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import nojunk.logic.Pattern.Symbol;
import nojunk.logic.Prelude;
import nojunk.logic.data.Fun;
import nojunk.logic.data.Sort;

/** The symbol of each sort and function in matching logic, which has no overloading. */
final class Vocabulary {
  /** The generator keeps dots for its own symbols. */
  private static final CharMatcher RESERVED = CharMatcher.is('.').or(CharMatcher.javaIsoControl());

  private final Names names = new Names("_", Lists.transform(Prelude.SYMBOLS, Symbol::name));
  private final List<Symbol> all = new ArrayList<>();
  private final Map<Sort, Symbol> sorts = new HashMap<>();
  private final Map<Fun, Symbol> functions = new HashMap<>();
  private final Instances instances;

  Vocabulary(Instances instances) {
    this.instances = instances;
  }

  Symbol of(Sort sort) {
    return sorts.computeIfAbsent(sort, it -> fresh(it.name()));
  }

  Symbol of(Fun function) {
    return functions.computeIfAbsent(function, it -> fresh(instances.fullName(it)));
  }

  /** In the order of their first use. */
  List<Symbol> all() {
    return all;
  }

  private Symbol fresh(String name) {
    Symbol symbol = new Symbol(names.fresh(RESERVED.replaceFrom(name, '_')));
    all.add(symbol);
    return symbol;
  }
}
