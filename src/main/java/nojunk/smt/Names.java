package nojunk.smt;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.Map;
import nojunk.smt.Term.Var;

/**
 * Hands out the symbols of one script. Each ends in {@code !} and a number, so it is distinct from
 * the others, from SMT-LIB's own and from those of the preludes, whatever the hint.
 */
public final class Names {
  private static final int MAX_STEM = 40;

  private final Map<String, Integer> uses = new HashMap<>();
  private final Map<String, String> stems = new HashMap<>();

  public String fresh(String hint) {
    String stem = stems.computeIfAbsent(hint, Names::stem);
    return stem + "!" + uses.merge(stem, 1, Integer::sum);
  }

  public Var variable(String hint, String sort) {
    return new Var(fresh(hint), sort);
  }

  /** A new variable like the given one. */
  public Var variable(Var like) {
    return variable(like.name(), like.sort());
  }

  private static String stem(String hint) {
    StringBuilder stem = new StringBuilder();
    String plain = Normalizer.normalize(hint, Normalizer.Form.NFKD);
    for (int i = 0; i < plain.length() && plain.charAt(i) != '!' && i < MAX_STEM; i++) {
      char c = plain.charAt(i);
      boolean letter = (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
      if (letter || (!stem.isEmpty() && ((c >= '0' && c <= '9') || c == '.' || c == '_'))) {
        stem.append(c);
      } else if (c == ' ' && !stem.isEmpty()) {
        stem.append('_');
      }
    }
    return stem.isEmpty() ? "s" : stem.toString();
  }
}
