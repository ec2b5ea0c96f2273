package nojunk.syntax.kore;

import java.util.List;

/** Phrases that several errors share. */
final class Wording {
  private Wording() {}

  static String takes(String name, int wanted, String noun, List<?> given) {
    return name
        + " takes "
        + wanted
        + " "
        + noun
        + (wanted == 1 ? "" : "s")
        + ", but has "
        + given.size();
  }
}
