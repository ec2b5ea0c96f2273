package nojunk;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The launcher, in a mock checkout whose Maven copies a small jar into place. */
@Timeout(180)
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
  private static final String MAVEN =
      """
      echo build >> ../builds
      echo 'Maven speaks'
      mkdir -p target/lib
      echo 'half a jar' > target/nojunk.jar
      [ ! -e ../broken ] && cp ../program.jar target/nojunk.jar
      """;

  @TempDir private Path home;
  private Path checkout;

  /** Stands in for the program: says which of its arguments are files. */
  static final class Program {
    public static void main(String[] arguments) {
      for (String argument : arguments) {
        System.out.println(argument + " " + Files.exists(Path.of(argument)));
      }
      System.exit(3);
    }
  }

  private record Run(int status, String out, String err) {}

  @BeforeEach
  void makeCheckout() throws IOException {
    checkout = home.resolve("a checkout");
    Files.createDirectories(checkout.resolve("src/main"));
    Files.createFile(checkout.resolve("pom.xml"));
    Files.copy(Path.of("nojunk"), checkout.resolve("nojunk"), StandardCopyOption.COPY_ATTRIBUTES);
    script("bin/mvn", MAVEN);
    Manifest manifest = new Manifest();
    manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
    manifest.getMainAttributes().put(Attributes.Name.MAIN_CLASS, Program.class.getName());
    String entry = Program.class.getName().replace('.', '/') + ".class";
    try (JarOutputStream jar =
            new JarOutputStream(Files.newOutputStream(home.resolve("program.jar")), manifest);
        InputStream code = Program.class.getResourceAsStream("/" + entry)) {
      jar.putNextEntry(new JarEntry(entry));
      code.transferTo(jar);
    }
  }

  private void script(String name, String body) throws IOException {
    Path file = home.resolve(name);
    Files.createDirectories(file.getParent());
    assertThat(Files.writeString(file, "#!/bin/sh\n" + body).toFile().setExecutable(true)).isTrue();
  }

  /** Runs shell commands in which {@code $N} is the launcher. */
  private Run run(String commands) throws Exception {
    Path err = home.resolve("err");
    ProcessBuilder builder = new ProcessBuilder("sh", "-c", commands);
    builder.environment().put("N", checkout.resolve("nojunk").toString());
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    builder.environment().put("PATH", home.resolve("bin") + ":" + System.getenv("PATH"));
    Process shell = builder.directory(home.toFile()).redirectError(err.toFile()).start();
    String out = new String(shell.getInputStream().readAllBytes(), UTF_8);
    return new Run(shell.waitFor(), out, Files.readString(err));
  }

  private int builds() throws IOException {
    return Files.readAllLines(home.resolve("builds")).size();
  }

  @Test
  void buildsOnceAndAgainAfterAChange() throws Exception {
    Run first = run("mkdir d; ln -s \"$N\" one; ln -s ../one d/two; d/two one 'a *' ''");
    assertThat(first.status()).isEqualTo(3);
    assertThat(first.out()).isEqualTo("one true\na * false\n true\n");
    assertThat(first.err()).contains("Maven speaks");
    assertThat(run("cd 'a checkout'; sh nojunk pom.xml"))
        .isEqualTo(new Run(3, "pom.xml true\n", ""));
    assertThat(builds()).isEqualTo(1);

    Path prelude = Files.createDirectories(checkout.resolve("smt/prelude"));
    Files.setLastModifiedTime(prelude, FileTime.fromMillis(System.currentTimeMillis() + 3_600_000));
    assertThat(run("\"$N\" x").out()).isEqualTo("x false\n");
    assertThat(builds()).isEqualTo(2);
  }

  @Test
  void concurrentStartsBuildOnce() throws Exception {
    assertThat(run("\"$N\" x & \"$N\" x & \"$N\" x; wait").out()).isEqualTo("x false\n".repeat(3));
    assertThat(builds()).isEqualTo(1);
  }

  @Test
  void theLockOfADeadProcessIsBroken() throws Exception {
    String lock =
        "mkdir \"${N%/*}/target\"; ln -s $(sh -c 'echo $$') \"${N%/*}/target/launcher.lock\"";
    assertThat(run(lock + "; \"$N\" x").out()).isEqualTo("x false\n");
  }

  @Test
  void aFailedBuildIsReportedAndTriedAgain() throws Exception {
    Run failed = run("touch broken; \"$N\" x");
    assertThat(failed.status()).isEqualTo(4);
    assertThat(failed.out()).isEmpty();
    assertThat(failed.err()).contains("the build failed");
    assertThat(run("rm broken; \"$N\" x").out()).isEqualTo("x false\n");
  }

  @Test
  void missingToolsAreNamed() throws Exception {
    String withoutMaven =
        "mkdir few; for tool in ls find sed mkdir ln rm; do ln -s $(command -v $tool) few; done;"
            + " PATH=$PWD/few \"$N\"; status=$?; rm -r few; exit $status";
    Run noMaven = run(withoutMaven);
    assertThat(noMaven.status()).isEqualTo(4);
    assertThat(noMaven.err()).contains("needs Maven");

    // An old Java would end with status 1, which reads as a verdict, so a built jar is no excuse.
    assertThat(run("\"$N\"").status()).isEqualTo(3);
    script("old/bin/java", "echo 'openjdk version \"11.0.2\" 2019-01-15' >&2; exit 1");
    for (String java : new String[] {"old", "absent"}) {
      Run noJava = run("JAVA_HOME=$PWD/" + java + " \"$N\"");
      assertThat(noJava.status()).isEqualTo(4);
      assertThat(noJava.err()).contains("needs Java 17");
    }
  }

  @Test
  void accentsWorkInThePlainLocaleAndInABrokenOne() throws Exception {
    String commands =
        """
        name=$(printf 'caf\\303\\251.mlt'); touch "$name"; unset LC_ALL LC_CTYPE
        LANG=C "$N" "$name"; LC_ALL=C "$N" "$name"; LANG=C.UTF-8 LC_TIME=xx_YY "$N" "$name"
        rm "$name"
        """;
    assertThat(run(commands).out()).isEqualTo("café.mlt true\n".repeat(3));
  }

  @Test
  void aLegacyLocaleStandsOnlyForNamesThatAreNotUtf8() throws Exception {
    script("bin/locale", "echo ISO-8859-1");
    script("jdk/bin/java", "echo \"$LC_ALL\"; echo 'java version \"17\"' >&2");
    String commands =
        """
        export JAVA_HOME="$PWD/jdk" LC_ALL=POSIX
        "$N" "$(printf 'caf\\303\\251')"; "$N" "$(printf 'caf\\351')"
        """;
    assertThat(run(commands).out()).isEqualTo("C.UTF-8\nPOSIX\n");
  }

  @Test
  void anUnfitArchiveOrAnotherCollectorDoesNotShow() throws Exception {
    String commands =
        """
        "$N"; for archive in "${N%/*}"/target/*.jsa; do rm -f "$archive"; echo x > "$archive"; done
        JAVA_TOOL_OPTIONS=-XX:+UseParallelGC "$N" x
        """;
    assertThat(run(commands).out()).isEqualTo("x false\n");
  }
}
