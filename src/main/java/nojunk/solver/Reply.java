package nojunk.solver;

import java.nio.charset.StandardCharsets;

/** A message from a worker: {@code READY} before each request, and one of the others after it. */
record Reply(Kind kind, String text) {
  static final Reply OUT_OF_TIME = new Reply(Kind.LIMIT, "time limit reached");
  static final Reply OUT_OF_STEPS = new Reply(Kind.LIMIT, "step limit reached");
  static final Reply OUT_OF_MEMORY = new Reply(Kind.FAILED, "ran out of memory");

  /** Unless noted, the text is a reason. */
  enum Kind {
    /** The text is the solver's version. */
    READY,
    /** The text is the output of {@link Request#onSat}. */
    SAT,
    /** The text is the output of {@link Request#onUnsat}. */
    UNSAT,
    GAVE_UP,
    LIMIT,
    /** The script, an option or a wanted constant is at fault. */
    REJECTED,
    /** The worker is not to be used again. */
    FAILED,
    /** Sent in place of the first {@code READY}. */
    UNAVAILABLE
  }

  byte[] encode() {
    return (kind.name() + " " + text).getBytes(StandardCharsets.UTF_8);
  }

  static Reply decode(byte[] bytes) {
    String message = new String(bytes, StandardCharsets.UTF_8);
    int blank = message.indexOf(' ');
    return new Reply(Kind.valueOf(message.substring(0, blank)), message.substring(blank + 1));
  }
}
