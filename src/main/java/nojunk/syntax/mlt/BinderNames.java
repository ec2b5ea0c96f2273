package nojunk.syntax.mlt;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import nojunk.logic.Pattern;
import nojunk.logic.Pattern.Binder;
import nojunk.logic.Pattern.SetVar;
import nojunk.logic.Pattern.Symbol;
import nojunk.logic.Pattern.Variable;
import nojunk.logic.Patterns;
import nojunk.logic.Variables;

/**
 * Chooses the names of bound variables.
 *
 * <p>While a pattern is built, each bound variable is tagged with the place that binds it. No two
 * places share a tag and no notation uses itself, so plain replacement cannot capture. Afterwards
 * each gets its written name back, primed only if that name would hide another within its body.
 */
final class BinderNames {
  private static final char TAG = '#';

  private final boolean avoidSymbols;
  private final Set<String> freeNames = new HashSet<>();
  private final Set<String> allNames = new HashSet<>();
  private final Map<Variable, Variable> renamed = new HashMap<>();
  private final Set<String> enclosing = new HashSet<>();

  private BinderNames(Pattern pattern, boolean avoidSymbols) {
    this.avoidSymbols = avoidSymbols;
    freeNames.addAll(visibleNames(pattern));
    allNames.addAll(freeNames);
    for (Pattern part : Patterns.subpatterns(pattern)) {
      if (part instanceof Binder binder) {
        allNames.add(preferred(binder.variable()));
      }
    }
  }

  /** The serial must be used for no other name in the same reading. */
  static String tagged(String name, int serial) {
    return name + TAG + serial;
  }

  /** Drops the tags. */
  static Pattern untag(Pattern pattern) {
    return new BinderNames(pattern, false).rename(pattern);
  }

  /** Drops the tags of free variables too, for a message. Two may then look alike. */
  static Pattern asWritten(Pattern pattern) {
    return pattern instanceof Variable variable
        ? variable.renamed(preferred(variable))
        : pattern.map(BinderNames::asWritten);
  }

  /** Renames the binders that text could not express: no valid name, or one that hides another. */
  static Pattern forPrinting(Pattern pattern) {
    return new BinderNames(pattern, true).rename(pattern);
  }

  private Pattern rename(Pattern pattern) {
    if (pattern instanceof Variable variable) {
      return renamed.getOrDefault(variable, variable);
    }
    if (!(pattern instanceof Binder binder)) {
      return pattern.map(this::rename);
    }
    Variable old = binder.variable();
    String name = choose(binder);
    Variable shadowed = renamed.put(old, old.renamed(name));
    boolean outermost = enclosing.add(name);
    Pattern body = rename(binder.body());
    if (outermost) {
      enclosing.remove(name);
    }
    renamed.compute(old, (variable, current) -> shadowed);
    return binder.rebind(name, body);
  }

  private String choose(Binder binder) {
    String name = preferred(binder.variable());
    if (!enclosing.contains(name) && !freeNames.contains(name)) {
      return name;
    }
    Set<String> visible = visibleNames(binder);
    if (visible.contains(name)) {
      while (visible.contains(name) || allNames.contains(name)) {
        name += "'";
      }
    }
    return name;
  }

  /** The names in the pattern that refer to something outside it. */
  private Set<String> visibleNames(Pattern pattern) {
    Set<String> names = new HashSet<>();
    Variables.free(pattern).forEach(free -> names.add(renamed.getOrDefault(free, free).name()));
    if (avoidSymbols) {
      for (Pattern part : Patterns.subpatterns(pattern)) {
        if (part instanceof Symbol symbol) {
          names.add(symbol.name());
        }
      }
    }
    return names;
  }

  private static String preferred(Variable variable) {
    int tag = variable.name().indexOf(TAG);
    String name = tag < 0 ? variable.name() : variable.name().substring(0, tag);
    return Lexer.isName(name) ? name : variable instanceof SetVar ? "X" : "x";
  }
}
