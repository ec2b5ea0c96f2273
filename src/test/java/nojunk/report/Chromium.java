package nojunk.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.jsoup.Jsoup;

/** Loads a page in headless Chromium. Without one, the test is skipped, or in CI fails. */
final class Chromium {
  private Chromium() {}

  /**
   * The value of a script's expression about the document {@code page}. The page allows no script,
   * so it is measured from another that holds it in a frame of the given width.
   */
  static String evaluate(Path folder, String html, int width, String expression)
      throws IOException, InterruptedException {
    Files.writeString(folder.resolve("page.html"), html);
    Path outer = folder.resolve("outer.html");
    Files.writeString(
        outer,
        """
        <!DOCTYPE html><meta charset="utf-8"><output></output>
        <iframe src="page.html" width="%d" height="800"></iframe>
        <script>
        onload = () => {
          const page = frames[0].document;
          document.querySelector('output').textContent = %s;
        };
        </script>
        """
            .formatted(width, expression));
    return Jsoup.parse(dump(folder, outer)).select("output").text();
  }

  private static String dump(Path folder, Path page) throws IOException, InterruptedException {
    List<String> command =
        new ArrayList<>(
            List.of(
                "chromium",
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--allow-file-access-from-files",
                "--user-data-dir=" + folder.resolve("profile"),
                "--dump-dom",
                page.toUri().toString()));
    if (System.getProperty("user.name").equals("root")) {
      command.add(1, "--no-sandbox");
    }
    Path dom = folder.resolve("dom.html");
    Path log = folder.resolve("chromium.log");
    Process process;
    try {
      process =
          new ProcessBuilder(command)
              .redirectOutput(dom.toFile())
              .redirectError(log.toFile())
              .start();
    } catch (IOException absent) {
      if (System.getenv("CI") != null) {
        throw absent;
      }
      return abort("chromium is not installed");
    }
    if (!process.waitFor(2, TimeUnit.MINUTES)) {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly().waitFor();
    }
    assertThat(process.exitValue()).as(Files.readString(log)).isZero();
    return Files.readString(dom);
  }
}
