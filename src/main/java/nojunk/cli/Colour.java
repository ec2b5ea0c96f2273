package nojunk.cli;

import java.util.Map;

/** When to use colour. */
enum Colour {
  AUTO,
  ALWAYS,
  NEVER;

  boolean usesColour(boolean onTerminal, Map<String, String> environment) {
    return this == ALWAYS
        || (this == AUTO
            && onTerminal
            && environment.getOrDefault("NO_COLOR", "").isEmpty()
            && !environment.getOrDefault("TERM", "").equals("dumb"));
  }
}
