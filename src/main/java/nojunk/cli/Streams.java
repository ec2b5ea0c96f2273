package nojunk.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import nojunk.batch.OutputFiles;
import nojunk.report.Words;
import org.jspecify.annotations.Nullable;

/** A command's standard output and standard error. Each method gives the exit code. */
record Streams(PrintWriter out, PrintWriter err) {
  int refuse(String reason) {
    err.println(Words.printable("nojunk: " + reason));
    return ExitCode.BAD_INPUT;
  }

  int refuse(Unreadable input) {
    err.print(input.getMessage());
    return ExitCode.BAD_INPUT;
  }

  /** Writes the text to the output file, never over the input, or else to standard output. */
  int deliver(String text, @Nullable Path input, @Nullable Path output) {
    if (output == null) {
      out.print(text);
      return ExitCode.PASSED;
    }
    try {
      if (input != null && Files.exists(output) && Files.isSameFile(input, output)) {
        return refuse("--output names the input file; choose another");
      }
      OutputFiles.write(output, text);
      return ExitCode.PASSED;
    } catch (IOException e) {
      err.println(OutputFiles.complaint(output, e));
      return ExitCode.BAD_INPUT;
    }
  }
}
