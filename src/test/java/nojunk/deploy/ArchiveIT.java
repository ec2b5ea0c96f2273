package nojunk.deploy;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The archive that {@code mvn package} makes, unpacked far from the checkout. */
@Timeout(180)
class ArchiveIT {
  private static final String VERSION = System.getProperty("nojunk.version");
  private static final Pattern JAR = Pattern.compile("(.+?)-\\d.*\\.jar");
  private static final Pattern LICENCE_TEXT = Pattern.compile("`([^`]+(\\.txt|/[A-Z]+))`");

  @TempDir private static Path home;
  private static Path installed;

  @BeforeAll
  static void unpack() throws Exception {
    String archive = Path.of("target/nojunk-" + VERSION + ".zip").toAbsolutePath().toString();
    installed = home.resolve("my programs/nojunk-" + VERSION);
    succeed(
        """
        mkdir bin work
        unzip -q '%s' -d 'my programs'
        chmod -R a-w "$INSTALLED"
        ln -s "../my programs/${INSTALLED##*/}/bin/nojunk" bin/nojunk
        cp "$INSTALLED/examples/errata/list-no-confusion.mlt" 'work/my theory.mlt'
        touch unpacked
        """
            .formatted(archive));
  }

  private static Outcome run(String commands) throws Exception {
    Map<String, String> variables =
        Map.of(
            "INSTALLED",
            installed.toString(),
            "PATH",
            home.resolve("bin") + ":" + System.getenv("PATH"),
            "XDG_CACHE_HOME",
            home.resolve("my cache").toString(),
            "NOJUNK_CACHE_DIR",
            "");
    return Outcome.of(home, variables, List.of("bash", "-ec", commands));
  }

  private static String succeed(String commands) throws Exception {
    Outcome outcome = run(commands);
    assertThat(outcome.status()).as(outcome.out() + outcome.err()).isZero();
    return outcome.out();
  }

  private static List<String> names(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.map(file -> file.getFileName().toString()).toList();
    }
  }

  @Test
  void concurrentFirstStartsCheckATheoryAndLeaveClassDataInTheCacheAlone() throws Exception {
    String statuses =
        succeed(
            """
            cd work
            export XDG_CACHE_HOME="$PWD/new cache"
            for i in 1 2 3; do { nojunk check 'my theory.mlt' >$i || echo $?; } & done
            wait
            """);
    assertThat(statuses).isEqualTo("1\n1\n1\n");
    for (String report : List.of("work/1", "work/2", "work/3")) {
      assertThat(home.resolve(report)).content().contains("inconsistent", "[No Confusion.2]");
    }
    assertThat(names(home.resolve("work/new cache/nojunk/classes")))
        .isNotEmpty()
        .allMatch(name -> name.endsWith(".jsa"));
    // With -Xshare:on Java does not start if it cannot use the archive.
    String log =
        succeed(
            """
            XDG_CACHE_HOME="$PWD/work/new cache" NOJUNK_JAVA_OPTS='-Xshare:on -Xlog:cds' nojunk --help
            """);
    assertThat(log).containsPattern("Opened archive .*/new cache/nojunk/classes/");
    // Permissions do not hold back root.
    assertThat(succeed("find \"$INSTALLED\" -cnewer unpacked")).isEmpty();
  }

  @Test
  void bothSolversLoadEvenWithoutACache() throws Exception {
    Outcome version = run("XDG_CACHE_HOME=$PWD/unpacked nojunk --version");
    assertThat(version.out()).startsWith("nojunk " + VERSION + "\nZ3 4.").contains("\ncvc5 ");
    assertThat(version.out()).doesNotContain("cannot use");
    assertThat(version.err()).isEmpty();
  }

  @Test
  void aCopiedLauncherSaysWhatIsWrong() throws Exception {
    Outcome copy = run("cp bin/nojunk work/copy; work/copy --help");
    assertThat(copy.status()).isEqualTo(4);
    assertThat(copy.err()).contains("link to this script");
  }

  @Test
  void bashCompletesCommandsAndOptions() throws Exception {
    String offers =
        succeed(
            """
            set +e
            . "$INSTALLED/completion/nojunk.bash"
            for COMP_LINE in 'nojunk ch' 'nojunk check --no-c'; do
              read -ra COMP_WORDS <<<"$COMP_LINE"
              COMP_CWORD=$((${#COMP_WORDS[@]} - 1))
              _complete_nojunk
              echo "${COMPREPLY[@]}"
            done
            """);
    assertThat(offers).isEqualTo("check\n--no-cache\n");
  }

  @Test
  void theNoticeNamesEveryJarAndItsTextsAreThere() throws IOException {
    String notice = Files.readString(installed.resolve("licenses/NOTICE.md"));
    assertThat(names(installed.resolve("lib")))
        .isNotEmpty()
        .allSatisfy(jar -> assertThat(notice).contains(JAR.matcher(jar).replaceAll("`$1`")));
    assertThat(LICENCE_TEXT.matcher(notice).results().map(text -> text.group(1)))
        .isNotEmpty()
        .allSatisfy(text -> assertThat(installed.resolve("licenses/" + text)).isNotEmptyFile());
    assertThat(notice).doesNotContain("${");
  }

  @Test
  void theWindowsLauncherHasItsLineEndsAndTheSameFlags() throws IOException {
    String windows = Files.readString(installed.resolve("bin/nojunk.cmd"));
    assertThat(windows).doesNotContainPattern("[^\r]\n");
    assertThat(Pattern.compile("(?<= )-[XD]\\S{5,}").matcher(windows).results())
        .isNotEmpty()
        .allSatisfy(
            flag -> assertThat(installed.resolve("bin/nojunk")).content().contains(flag.group()));
  }
}
