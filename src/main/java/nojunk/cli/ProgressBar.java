package nojunk.cli;

import java.io.PrintWriter;

/** One line that is redrawn in place, and wiped before anything else is printed. */
final class ProgressBar {
  private static final int CELLS = 24;

  private final PrintWriter terminal;
  private final boolean enabled;
  private String shown = "";

  ProgressBar(PrintWriter terminal, boolean enabled) {
    this.terminal = terminal;
    this.enabled = enabled;
  }

  void show(double share, int specs) {
    int percent = (int) Math.floor(Math.min(1, share + 1e-9) * 100);
    int full = percent * CELLS / 100;
    String line =
        ("[" + "#".repeat(full) + ".".repeat(CELLS - full) + "] ")
            + (percent + "%, " + specs + (specs == 1 ? " spec" : " specs"));
    if (enabled && !line.equals(shown)) {
      clear();
      terminal.append(line).flush();
      shown = line;
    }
  }

  void clear() {
    if (!shown.isEmpty()) {
      terminal.append('\r').append(" ".repeat(shown.length())).append('\r').flush();
      shown = "";
    }
  }
}
