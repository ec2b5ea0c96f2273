package nojunk.cli;

import java.io.Console;
import java.util.Map;

/** When to use colour. */
enum Colour {
  AUTO,
  ALWAYS,
  NEVER;

  /** From Java 22 on there is a console even without a terminal, and a method that tells. */
  @SuppressWarnings("SystemConsoleNull")
  static boolean onTerminal() {
    Console console = System.console();
    try {
      return console != null && (Boolean) Console.class.getMethod("isTerminal").invoke(console);
    } catch (ReflectiveOperationException e) {
      return true;
    }
  }

  boolean usesColour(boolean onTerminal, Map<String, String> environment) {
    return this == ALWAYS
        || (this == AUTO
            && onTerminal
            && environment.getOrDefault("NO_COLOR", "").isEmpty()
            && !environment.getOrDefault("TERM", "").equals("dumb"));
  }
}
