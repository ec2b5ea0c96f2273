package nojunk.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import nojunk.batch.Listener;
import nojunk.batch.OutputFiles;
import nojunk.report.Format;
import nojunk.report.Gate;
import nojunk.report.Results;
import nojunk.report.TextReport;
import nojunk.report.Words;

/** Shows a run as it goes, and writes its reports at the end. */
final class Reporter {
  /** A report to write, to standard output if it has no file. */
  record Target(Format format, Optional<Path> file) {}

  /** Ends a run whose only report goes to a standard output that has failed. */
  static final class NowhereToReport extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  private final PrintWriter out;
  private final PrintWriter err;
  private final List<Target> targets;
  private final Gate gate;
  private final Colour colour;
  private final boolean verbose;
  private final Map<String, String> environment;
  private final ProgressBar bar;
  private boolean streaming;

  /** Only the first target may lack a file. */
  Reporter(
      Streams streams,
      List<Target> targets,
      Gate gate,
      Colour colour,
      boolean verbose,
      Map<String, String> environment) {
    out = streams.out();
    err = streams.err();
    this.targets = targets;
    this.gate = gate;
    this.colour = colour;
    this.verbose = verbose;
    this.environment = environment;
    bar = new ProgressBar(err, Terminal.showsErrors(environment));
  }

  /** If text goes to standard output, each result is printed as it comes. */
  <T> Listener<T> listener(BiFunction<TextReport, T, String> piece) {
    streaming = targets.get(0).format() == Format.TEXT && targets.get(0).file().isEmpty();
    TextReport text = text(targets.get(0));
    return new Listener<>() {
      @Override
      public void result(T result) {
        if (streaming) {
          bar.clear();
          if (out.append(piece.apply(text, result)).checkError() && targets.size() == 1) {
            throw new NowhereToReport();
          }
        }
      }

      @Override
      public void progress(double share, int specs) {
        bar.show(share, specs);
      }

      @Override
      public void fault(Throwable cause) {
        bar.clear();
        StringWriter trace = new StringWriter();
        cause.printStackTrace(new PrintWriter(trace));
        trace.toString().lines().forEach(line -> note(line.replace("\t", "  ")));
      }
    };
  }

  /** One line on standard error. */
  void note(String line) {
    bar.clear();
    err.println(Words.printable(line));
    err.flush();
  }

  /** Writes each report that it can, and gives the exit code. */
  int finish(Results results) {
    bar.clear();
    boolean written = true;
    for (Target target : targets) {
      String report = render(target, results);
      if (target.file().isEmpty()) {
        written &= !out.append(report).checkError();
      } else {
        written &= attempt(target.file().get(), file -> OutputFiles.write(file, report));
      }
    }
    String summary = environment.getOrDefault("GITHUB_STEP_SUMMARY", "");
    if (!summary.isEmpty() && targets.stream().anyMatch(it -> it.format() == Format.GITHUB)) {
      byte[] markdown = Format.MARKDOWN.render(results, gate).getBytes(UTF_8);
      written &= attempt(Path.of(summary), file -> Files.write(file, markdown, CREATE, APPEND));
    }
    int code = ExitCode.of(gate.judge(results));
    return written || code == ExitCode.FAULT ? code : ExitCode.BAD_INPUT;
  }

  private String render(Target target, Results results) {
    if (target.format() != Format.TEXT) {
      return target.format().render(results, gate);
    }
    return streaming && target.file().isEmpty()
        ? text(target).end(results, gate)
        : text(target).whole(results, gate);
  }

  private TextReport text(Target target) {
    boolean onTerminal = target.file().isEmpty() && Terminal.showsOutput();
    return new TextReport(colour.usesColour(onTerminal, environment), verbose);
  }

  @FunctionalInterface
  private interface Writing {
    void to(Path file) throws IOException;
  }

  private boolean attempt(Path file, Writing writing) {
    try {
      writing.to(file);
      return true;
    } catch (IOException e) {
      note(OutputFiles.complaint(file, e));
      return false;
    }
  }
}
