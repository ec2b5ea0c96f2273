package nojunk.deploy;

/** Small theories with known verdicts. */
final class Theories {
  private Theories() {}

  /** Consistent, and its claim {@code Chain} is proved. */
  static String sound(String name) {
    return """
        spec %s
          symbols a, b, c
          axiom [First] a = b
          axiom [Second] b = c
          claim [Chain] a = c
        endspec
        """
        .formatted(name);
  }

  /** {@link #sound} without an axiom that its claim needs. */
  static String weakened(String name) {
    return sound(name).replace("  axiom [Second] b = c\n", "");
  }

  /** {@link #sound} with an axiom on line 5 that contradicts the others. */
  static String contradictory(String name) {
    return sound(name).replace("  claim", "  axiom [Apart] a != c\n  claim");
  }

  /** It claims that the root of two is irrational, so a check takes all the time it is given. */
  static String endless(String name) {
    return """
        spec %s
          sorts N
          function zero : N
          function succ : N -> N
          function plus : N * N -> N
          function times : N * N -> N
          axiom forall n : N. succ n != zero
          axiom forall m, n : N. succ m = succ n -> m = n
          axiom inh N = mu X. zero \\/ succ X
          axiom forall n : N. plus zero n = n
          axiom forall m, n : N. plus (succ m) n = succ (plus m n)
          axiom forall n : N. times zero n = zero
          axiom forall m, n : N. times (succ m) n = plus n (times m n)
          claim forall m, n : N. times m m = plus (times n n) (times n n) -> n = zero
        endspec
        """
        .formatted(name);
  }
}
