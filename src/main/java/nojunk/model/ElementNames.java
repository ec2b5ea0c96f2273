package nojunk.model;

import java.text.Normalizer;
import java.util.Collection;
import java.util.HashSet;
import java.util.Set;
import nojunk.logic.Pattern.Symbol;

/** Invents symbols that the theory does not have. */
public final class ElementNames {
  private final Set<Symbol> taken;

  public ElementNames(Collection<Symbol> reserved) {
    taken = new HashSet<>(reserved);
  }

  /** The next of e0, e1, ... for a sort whose name starts with E. */
  public Symbol inhabitantOf(String sort) {
    int initial =
        Normalizer.normalize(sort, Normalizer.Form.NFKC).codePoints().findFirst().orElse('e');
    boolean plain = initial < 128 && Character.isLetter(initial);
    return numbered(plain ? Character.toString(Character.toLowerCase(initial)) : "e");
  }

  Symbol numbered(String stem) {
    for (int i = 0; ; i++) {
      Symbol symbol = new Symbol(stem + i);
      if (taken.add(symbol)) {
        return symbol;
      }
    }
  }
}
