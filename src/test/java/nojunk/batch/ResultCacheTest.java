package nojunk.batch;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Iterables;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import nojunk.check.Checker;
import nojunk.check.Findings;
import nojunk.check.Options;
import nojunk.check.Spec;
import nojunk.check.SpecFile;
import nojunk.check.TypeForm;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ResultCacheTest {
  private static final Options OPTIONS =
      Options.defaults().withTimeout(Duration.ofSeconds(90)).withRedundant(true).withAllCores(true);
  private static final Checker CHECKER = Checker.open(OPTIONS);
  private static final Spec SPEC = spec("symbols a axiom [A] a claim [C] ceil a");

  @TempDir Path folder;
  private int checks;

  @AfterAll
  static void close() {
    CHECKER.close();
  }

  private static Spec spec(String declarations) {
    return SpecFile.parse("t.mlt", "spec T " + declarations + " endspec").specs().get(0);
  }

  private ResultCache cache(Options options, String program) {
    return new ResultCache(Optional.of(folder), options, () -> program);
  }

  private Findings ask(ResultCache cache, Spec spec) {
    return cache.findings(
        spec,
        missing -> {
          checks++;
          return CHECKER.check(missing);
        });
  }

  private Findings ask(Spec spec) {
    return ask(cache(OPTIONS, "one"), spec);
  }

  private List<Path> entries() throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(file -> !file.endsWith(".swept")).toList();
    }
  }

  @Test
  void everyPartOfTheFindingsComesBack() {
    List<String> theories =
        List.of(
            "symbols a, b axiom a axiom not a axiom b\naxiom not\nb claim top",
            "sorts K symbols f axiom forall a, b : K. f = a /\\ f = b axiom top",
            "sorts E function f : E -> E refute [Fixed] forall x : E. f x = x claim top");
    for (String declarations : theories) {
      Findings fresh = ask(spec(declarations));
      assertThat(ask(spec(declarations)))
          .usingRecursiveComparison()
          .ignoringFields("elapsed", "settled")
          .isEqualTo(fresh);
    }
    assertThat(checks).isEqualTo(theories.size());
  }

  @Test
  void eachOptionAndTheProgramArePartOfTheKey() {
    List<Options> all =
        List.of(
            OPTIONS,
            OPTIONS.withTimeout(Duration.ofSeconds(1)),
            OPTIONS.withDepth(1),
            OPTIONS.withSolvers(Options.Solvers.Z3),
            OPTIONS.withAllCores(false),
            OPTIONS.withRedundant(false),
            OPTIONS.withPrinciples(true));
    all.forEach(options -> ask(cache(options, "one"), SPEC));
    ask(cache(OPTIONS, "two"), SPEC);
    assertThat(checks).isEqualTo(all.size() + 1);
  }

  @Test
  void whateverFindingsShowChangesTheDigest() throws IOException {
    String user = "include \"base\" spec T imports B claim [C] a endspec";
    Path file = folder.resolve("t.mlt");
    List<String> digests = new ArrayList<>();
    for (String base :
        List.of(
            "symbols a axiom [A] a",
            "symbols a axiom [B] a",
            "symbols a\naxiom [A] a",
            "symbols a axiom [A] (a)",
            "symbols a, n axiom [A] n",
            "symbols a    axiom [A] n notation n := a",
            "symbols a    axiom [A] n notation n := not a")) {
      Files.writeString(folder.resolve("base"), "spec B " + base + " endspec");
      digests.add(SpecFile.parse(file.toString(), user).specs().get(0).digest());
    }
    for (TypeForm form : TypeForm.values()) {
      digests.add(
          SpecFile.parse("t.mlt", "spec T data N = z | s(N) endspec", form)
              .specs()
              .get(0)
              .digest());
    }
    digests.add(spec("claim  top").digest());
    digests.add(spec("refute top").digest());
    assertThat(digests).doesNotHaveDuplicates();
    assertThat(spec("claim top // why\n").digest()).isEqualTo(spec("claim top").digest());
  }

  @Test
  void aDamagedEntryIsRecomputedAndMended() throws IOException {
    ask(spec("axiom bottom"));
    String another = Files.readString(entries().get(0));
    Files.delete(entries().get(0));
    Findings right = ask(SPEC);
    Path entry = Iterables.getOnlyElement(entries());
    List<UnaryOperator<String>> damages =
        List.of(
            text -> "",
            text -> text.substring(0, text.length() / 2),
            text -> text + "\n",
            text -> text.replace("\"proved\"", "\"vacuous\""),
            text -> another);
    for (UnaryOperator<String> damage : damages) {
      Files.writeString(entry, damage.apply(Files.readString(entry)));
      checks = 0;
      assertThat(ask(SPEC).claims()).isEqualTo(right.claims());
      ask(SPEC);
      assertThat(checks).isOne();
    }
    Files.write(entry, new byte[] {-1, -2, 0});
    assertThat(ask(SPEC).claims()).isEqualTo(right.claims());
  }

  @Test
  void unknownIsNotKept() throws IOException {
    try (Checker hurried = Checker.open(OPTIONS.withTimeout(Duration.ofNanos(1)))) {
      assertThat(cache(OPTIONS, "one").findings(SPEC, hurried::check).claims().get(0).passed())
          .isFalse();
    }
    assertThat(entries()).isEmpty();
  }

  @Test
  void aCacheThatCannotBeWrittenCostsOneLine() throws IOException {
    Path blocked = Files.createFile(folder.resolve("file")).resolve("cache");
    ResultCache cache = ResultCache.open(Optional.of(blocked), OPTIONS);
    ask(cache, SPEC);
    assertThat(ask(cache, SPEC).claims().get(0).passed()).isTrue();
    assertThat(cache.takeNotes()).singleElement().asString().contains("not cached");
  }

  @Test
  void onlyItsOwnLongUnusedFilesAreSwept() throws IOException {
    ask(SPEC);
    Path foreign = Files.createFile(folder.resolve("notes.json"));
    cache(OPTIONS, "one").sweep(Instant.now().plus(Duration.ofDays(20)));
    assertThat(entries()).hasSize(2);
    cache(OPTIONS, "one").sweep(Instant.now().plus(Duration.ofDays(40)));
    assertThat(entries()).containsExactly(foreign);
  }
}
