package nojunk.syntax.fuzz;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Random changes to the words of a text. Far more of these are legal than of changes to bytes. */
final class Mutants {
  private static final Pattern WORD = Pattern.compile("\\\\?[\\p{L}\\d_'-]+|\\s+|.");
  private static final Pattern COMMENT = Pattern.compile("(?m)^\\s*(//|;).*\n");

  /** Names that some printer or encoding has a use for, or cannot write as they are. */
  private static final List<String> ODD_NAMES =
      List.of(
          ("x x' x1 x_2 X V z a v pair def inh Sort Bool true in top mu and not is-nil _ _in 0 1"
                  + " List_cons Nat_Sort é 名 α₁ 𝔹 Int K Lbl'Spce' Lbl'LSqB' Lbl'RSqB'a Lbl'00b5'"
                  + " Lble'0301' Lbl'fb01' Lbl'200b' Lbl'2019' VarX SortK || |_| |1| |μx| |µ| |[|"
                  + " |]| |a]b[| |[[a]| |a\nb| |a\tb| |e\u0301| |\u200B| |a\u00ADb| |\uFB01| |x’|"
                  + " |x#1| |%0| |//| |let| |forall| |a.b| |a_b| .a <= + @ is-Z")
              .split(" "));

  private Mutants() {}

  static List<String> words(String text) {
    return WORD.matcher(text).results().map(MatchResult::group).toList();
  }

  static String of(String text, Random random) {
    List<String> words = new ArrayList<>(words(COMMENT.matcher(text).replaceAll("")));
    List<String> names = words.stream().filter(Mutants::isName).distinct().toList();
    for (int changes = 1 + random.nextInt(2); changes > 0; changes--) {
      int at = random.nextInt(words.size());
      String name = pick(names, random);
      switch (random.nextInt(8)) {
        case 0 -> words.remove(at);
        case 1 -> words.set(at, pick(words, random));
        case 2 -> Collections.replaceAll(words, name, pick(names, random));
        case 3, 4 -> {
          while (at > 0 && !isName(words.get(at))) {
            at--;
          }
          words.set(at, name);
        }
        default -> Collections.replaceAll(words, name, pick(ODD_NAMES, random));
      }
    }
    List<String> lines = new ArrayList<>(String.join("", words).lines().toList());
    int line = random.nextInt(lines.size());
    switch (random.nextInt(8)) {
      case 0 -> lines.remove(line);
      case 1 -> lines.add(line, pick(lines, random));
      default -> {}
    }
    return String.join("\n", lines);
  }

  private static boolean isName(String word) {
    return word.codePoints().anyMatch(Character::isLetterOrDigit);
  }

  private static String pick(List<String> options, Random random) {
    return options.get(random.nextInt(options.size()));
  }
}
