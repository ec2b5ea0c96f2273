package nojunk.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Kore without its noise, line for line. Empty braces are left out, {@code #7} and {@code #true}
 * are domain values, and {@code rule SORT left => right [if condition] [attributes]} is an
 * equation; {@code lemma} and {@code goal} are a simplification and a claim of that form.
 */
final class ShortKore {
  static final String CALCULATOR = read("src/test/resources/definitions/calculator.txt");

  /** The line of whatever is added to the calculator. */
  static final int ADDED_LINE = (int) CALCULATOR.lines().count() + 1;

  private static final Pattern RULE =
      Pattern.compile(
          "\\b(rule|lemma|goal) (\\w+) (.+?) => (.+?)(?: if (.+?))?(?: \\[(.*?)])?(?: &|$)",
          Pattern.MULTILINE);

  private ShortKore() {}

  private static String read(String file) {
    try {
      return Files.readString(Path.of(file));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Rules on one line are joined by {@code &}. */
  static String expanded(String sentences) {
    String rules =
        RULE.matcher(sentences).replaceAll(rule -> Matcher.quoteReplacement(sentence(rule)));
    String kore =
        rules
            .replaceAll("#(-?[0-9]+)", "\\\\dv{Int}(\"$1\")")
            .replaceAll("#(true|false)", "\\\\dv{Bool}(\"$1\")")
            .replaceAll("(?<![\".\\w])(Item|Exp|Stack|Light|Switch|Int|Bool)\\b", "$1{}")
            .replaceAll("(?<=\\w)\\(", "{}(");
    return "[] module CALCULATOR " + kore + "\nendmodule []\n";
  }

  private static String sentence(MatchResult rule) {
    String attributes = rule.group(1).equals("lemma") ? "simplification()" : rule.group(6);
    return "%s{R} \\implies{R}(%s, \\equals{%s, R}(%s, %s)) [%s]"
        .formatted(
            rule.group(1).equals("goal") ? "claim" : "axiom",
            rule.group(5) == null
                ? "\\top{R}()"
                : "\\equals{Bool, R}(" + rule.group(5) + ", #true)",
            rule.group(2),
            rule.group(3),
            rule.group(4),
            attributes == null ? "" : attributes);
  }

  static Spec spec(String sentences, ReadOptions options) {
    SpecFile file = SpecFile.parse("t.kore", expanded(sentences), options);
    assertThat(file.errors()).isEmpty();
    return file.specs().get(0);
  }

  static Spec calculatorWith(String sentences) {
    return spec(CALCULATOR + sentences, ReadOptions.defaults());
  }
}
