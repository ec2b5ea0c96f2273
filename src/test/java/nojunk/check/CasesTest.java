package nojunk.check;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import com.google.common.collect.Iterables;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import nojunk.logic.Axiom;
import nojunk.logic.Claim;
import nojunk.logic.Pattern;
import nojunk.logic.Theory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Runs the theories under cases/ against the answers in their headers, which are model-labelled.
 */
class CasesTest {
  private static final Path CASES = Path.of("src/test/resources/cases");
  private static final Path OPEN = CASES.resolve("open");

  static Stream<Path> decided() throws IOException {
    return files().filter(file -> !file.startsWith(OPEN));
  }

  static Stream<Path> open() throws IOException {
    return files().filter(file -> file.startsWith(OPEN));
  }

  private static Stream<Path> files() throws IOException {
    try (Stream<Path> walk = Files.walk(CASES)) {
      return walk.filter(Files::isRegularFile).sorted().toList().stream();
    }
  }

  @ParameterizedTest
  @MethodSource("decided")
  void getsTheExpectedAnswers(Path file) throws IOException {
    check(file, TypeForm.CONSTRUCTORS);
  }

  static Stream<Path> data() throws IOException {
    return files().filter(file -> file.startsWith(CASES.resolve("data")));
  }

  @ParameterizedTest
  @MethodSource("data")
  void getsTheSameAnswersFromTheContainerForm(Path file) throws IOException {
    check(file, TypeForm.CONTAINER);
  }

  @ParameterizedTest
  @MethodSource("data")
  void provesThePrinciplesInBothForms(Path file) {
    for (TypeForm form : TypeForm.values()) {
      for (Spec spec : SpecFile.read(file, form).specs()) {
        Theory theory = spec.theory();
        assertThat(theory.principles()).isNotEmpty();
        Decider decider = Checks.decider(theory, Checks.Z3);
        for (Claim principle : theory.principles()) {
          assertThat(theory.axioms()).noneMatch(axiom -> axiom.name().equals(principle.name()));
          assertThat(decider.decide(Question.entailment(theory.axioms(), principle.pattern())))
              .as("%s as %s", principle.name(), form)
              .isInstanceOf(Outcome.Entailed.class);
        }
      }
    }
  }

  static Stream<Path> library() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("src/main/resources/nojunk/library"))) {
      return files.sorted().toList().stream();
    }
  }

  @ParameterizedTest
  @MethodSource("library")
  void theLibraryIsConsistent(Path file) {
    String name = file.getFileName().toString().replace(".mlt", "");
    Findings findings = Checks.check("imports " + name + "  data Bit = lo | hi");
    assertThat(findings.consistency()).isInstanceOf(Consistency.Consistent.class);
    assertThat(findings.warnings()).isEmpty();
  }

  private static void check(Path file, TypeForm form) throws IOException {
    Map<String, List<String>> header = header(file);
    SpecFile read = SpecFile.read(file, form);
    assertThat(header).isNotEmpty();
    if (header.keySet().stream().anyMatch(key -> key.startsWith("expect error"))) {
      header.forEach((key, words) -> expectError(read, key, words));
      return;
    }
    assertThat(read.errors()).isEmpty();
    Theory theory = Iterables.getLast(read.specs()).theory();
    Options options = Checks.Z3;
    if (header.containsKey("options")) {
      options =
          options.withDepth(
              Integer.parseInt(header.remove("options").get(0).replace("--depth ", "")));
    }
    Findings findings = SpecCheck.check(theory, options, Checks.SOLVER);
    header.forEach((key, values) -> expect(findings, key, values));
    // The paper's cases and the logic's have only cores that can be confirmed.
    boolean allMinimal =
        file.startsWith(CASES.resolve("paper")) || file.startsWith(CASES.resolve("logic"));
    if (findings.consistency() instanceof Consistency.Inconsistent inconsistent) {
      recheck(theory, Optional.empty(), inconsistent.cores().get(0), allMinimal);
    }
    for (int i = 0; i < findings.claims().size(); i++) {
      if (findings.claims().get(i).verdict() instanceof Entailment.Proved proved) {
        recheck(theory, Optional.of(theory.claims().get(i).pattern()), proved.core(), allMinimal);
      }
    }
  }

  /** These have a question that the checker does not decide. It must still say nothing false. */
  @ParameterizedTest
  @MethodSource("open")
  void saysNothingFalseWhereItCannotDecide(Path file) throws IOException {
    Theory theory = Iterables.getLast(SpecFile.read(file).specs()).theory();
    Findings findings =
        SpecCheck.check(theory, Checks.Z3.withTimeout(Duration.ofSeconds(1)), Checks.SOLVER);
    Map<String, List<String>> header = header(file);
    assertThat(word(findings.consistency())).isIn("unknown", header.get("expect").get(0));
    for (ClaimResult claim : findings.claims()) {
      assertThat(word(claim.verdict()))
          .isIn("unknown", header.get("expect claim " + claim.claim().name()).get(0));
    }
  }

  /** Solves the core afresh, and finds a model of it without each member in turn. */
  private static void recheck(Theory theory, Optional<Pattern> claim, Core core, boolean minimal) {
    List<Axiom> axioms =
        theory.axioms().stream()
            .filter(
                a ->
                    a.kind() == Axiom.Kind.PRELUDE
                        || core.axioms().contains(Presentation.statement(a.name(), a.origin())))
            .toList();
    Decider decider = Checks.decider(theory, Checks.Z3);
    Question question =
        claim.map(c -> Question.entailment(axioms, c)).orElse(Question.consistency(axioms));
    assertThat(decider.decide(question))
        .as("%s suffices", Checks.names(core))
        .isInstanceOf(Outcome.Entailed.class);
    assertThat(core.minimal() || !minimal).as("%s is minimal", Checks.names(core)).isTrue();
    for (Axiom member : core.minimal() ? axioms : List.<Axiom>of()) {
      if (member.kind() != Axiom.Kind.PRELUDE) {
        assertThat(
                decider.decide(
                    question.over(axioms.stream().filter(a -> !a.equals(member)).toList())))
            .as("%s is needed in %s", member.name(), Checks.names(core))
            .isInstanceOf(Outcome.Satisfied.class);
      }
    }
  }

  private static Map<String, List<String>> header(Path file) throws IOException {
    Map<String, List<String>> header = new HashMap<>();
    for (String line : Files.readAllLines(file)) {
      if (line.matches("(//|;) (expect|options).*")) {
        List<String> parts =
            Splitter.on(": ").limit(2).splitToList(line.substring(line.indexOf(' ') + 1));
        header
            .computeIfAbsent(parts.get(0), key -> new ArrayList<>())
            .addAll(parts.size() > 1 ? Splitter.on("; ").splitToList(parts.get(1)) : List.of());
      }
    }
    return header;
  }

  private static void expectError(SpecFile read, String key, List<String> words) {
    assertThat(read.errors())
        .anySatisfy(
            error -> {
              assertThat(key).isEqualTo("expect error at line " + error.line());
              assertThat(error.message()).contains(words);
            });
  }

  private static void expect(Findings findings, String key, List<String> values) {
    List<String> core =
        findings.consistency() instanceof Consistency.Inconsistent inconsistent
            ? Checks.names(inconsistent.cores().get(0))
            : List.of();
    List<String> warnings =
        findings.warnings().stream().map(w -> w.rule() + " " + w.subject()).toList();
    switch (key) {
      case "expect" -> assertThat(word(findings.consistency())).isEqualTo(values.get(0));
      case "expect core has" -> assertThat(core).containsAll(values);
      case "expect core lacks" -> assertThat(core).doesNotContainAnyElementsOf(values);
      case "expect warning" -> assertThat(warnings).containsAll(values);
      case "expect no warnings" -> assertThat(warnings).isEmpty();
      default -> {
        String got =
            findings.claims().stream()
                .filter(claim -> key.equals("expect claim " + claim.claim().name()))
                .map(claim -> word(claim.verdict()))
                .findFirst()
                .orElseThrow();
        String wanted = values.get(0);
        assertThat(wanted.startsWith("not ") ? !wanted.equals("not " + got) : wanted.equals(got))
            .as("%s: %s, got %s", key, wanted, got)
            .isTrue();
      }
    }
  }

  private static String word(Object verdict) {
    return verdict.getClass().getSimpleName().toLowerCase(Locale.ROOT);
  }
}
