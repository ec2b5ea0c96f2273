package nojunk.solver;

/** A fresh instance of a solver inside a worker. It serves one request. */
sealed interface Session extends AutoCloseable permits Z3Session, Cvc5Session {
  String version();

  /**
   * Sets the options and reads the whole script. No limit applies, so every error is a real one.
   */
  void read(Request request) throws Refusal;

  /** Checks satisfiability. A {@code SAT} or {@code UNSAT} reply has no text yet. */
  Reply check(long steps, long millis) throws Refusal;

  /** The output of a command about the result, such as {@code get-value}. */
  String ask(String command) throws Refusal;

  @Override
  void close();

  /** The solver reported an error. */
  final class Refusal extends Exception {
    private static final long serialVersionUID = 1;

    Refusal(String message) {
      super(message);
    }
  }
}
