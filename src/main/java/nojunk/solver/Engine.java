package nojunk.solver;

import java.io.IOException;

/** A solver that a query can go to. */
public enum Engine {
  Z3,
  CVC5;

  /** As its makers write it. */
  public String title() {
    return this == Z3 ? "Z3" : "cvc5";
  }

  /** A name that changes with its native libraries, found without starting it. */
  public String build() throws IOException {
    return NativeCache.key(name(), NativeLibraries.of(this));
  }
}
