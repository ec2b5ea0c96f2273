package nojunk.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import picocli.CommandLine;

/** {@code --help} and {@code --version}. */
class HelpTest {
  private static final Pattern WORD = Pattern.compile("'([^']*)'|\\S+");
  private static final Pattern OUTPUT = Pattern.compile("--out(put)?");

  /** These need the user's own files, so their examples are only parsed. */
  private static final Set<String> PLACEHOLDERS =
      Set.of("theories/", "origin/main", "old.mlt", "0.json");

  static Stream<List<String>> calls() {
    return Stream.concat(
        Stream.of(List.of("--help")),
        new CommandLine(FullParser.class)
            .getSubcommands().keySet().stream().map(name -> List.of(name, "--help")));
  }

  @ParameterizedTest
  @MethodSource("calls")
  void helpGivesExamplesThatWork(List<String> call, @TempDir Path folder) {
    Run help = Run.of(call.toArray());
    assertThat(help.code()).isZero();
    List<List<String>> examples =
        help.out()
            .lines()
            .dropWhile(line -> !line.startsWith("Example"))
            .filter(line -> line.startsWith("  nojunk "))
            .map(HelpTest::arguments)
            .toList();
    assertThat(examples).isNotEmpty();
    for (List<String> example : examples) {
      String[] words = example.toArray(String[]::new);
      if (call.size() > 1) {
        assertThat(example).startsWith(call.get(0));
      }
      new CommandLine(FullParser.class).setCaseInsensitiveEnumValuesAllowed(true).parseArgs(words);
      if (example.stream().noneMatch(PLACEHOLDERS::contains)) {
        for (int i = 1; i < words.length; i++) {
          if (OUTPUT.matcher(words[i - 1]).matches()) {
            words[i] = folder.resolve(words[i]).toString();
          }
        }
        Run run = Run.of((Object[]) words);
        assertThat(run.code()).as(example + run.out() + run.err()).isZero();
      }
    }
  }

  private static List<String> arguments(String line) {
    return WORD.matcher(line)
        .results()
        .map(word -> word.group(1) == null ? word.group() : word.group(1))
        .takeWhile(word -> !word.equals("|"))
        .skip(1)
        .toList();
  }

  @Test
  void theVersionNamesTheSolvers() {
    Run run = Run.of("check", "--version");
    assertThat(run.code()).isZero();
    assertThat(run.out())
        .matches("nojunk .+\\RZ3 \\d[\\d.]+\\Rcvc5 (\\d\\S+|does not load: no library .+)\\R");
  }
}
