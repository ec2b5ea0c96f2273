package nojunk.syntax.smtlib;

import com.google.common.collect.ImmutableList;
import java.util.Optional;
import java.util.stream.Stream;

/** A well-sorted term as written, perhaps polymorphic, with its names resolved. */
sealed interface Term {
  Type type();

  /**
   * A bound variable.
   *
   * @param number tells it from all others of the script, and is less than that of any bound later
   */
  record Local(String name, int number, Type type) implements Term {}

  /** An operator at some types, applied. */
  record Call(
      Operator operator, ImmutableList<Type> types, ImmutableList<Term> arguments, Type type)
      implements Term {}

  /** A function of the theory Core, applied. */
  record Core(Connective connective, ImmutableList<Term> operands, Type type) implements Term {}

  /** The values are outside the scope of the variables. */
  record Let(ImmutableList<Local> variables, ImmutableList<Term> values, Term body, Type type)
      implements Term {}

  /** {@code forall} or {@code exists}. */
  record Binder(boolean universal, ImmutableList<Local> variables, Term body, Type type)
      implements Term {}

  /** The result of the first test that holds, or else the last result, which has no test. */
  record Cases(ImmutableList<Term> tests, ImmutableList<Term> results, Type type) implements Term {}

  /** A closed term without type variables, under a name of its own. */
  record Named(String name, Term body, Type type) implements Term {}

  /** The functions of Core, with the numbers of operands that solvers accept. */
  enum Connective {
    NOT("not", 1, 1),
    AND("and", 0, Integer.MAX_VALUE),
    OR("or", 0, Integer.MAX_VALUE),
    XOR("xor", 2, Integer.MAX_VALUE),
    IMPLIES("=>", 2, Integer.MAX_VALUE),
    EQUALS("=", 2, Integer.MAX_VALUE),
    DISTINCT("distinct", 2, Integer.MAX_VALUE),
    ITE("ite", 3, 3);

    private final String spelling;
    private final int least;
    private final int most;

    Connective(String spelling, int least, int most) {
      this.spelling = spelling;
      this.least = least;
      this.most = most;
    }

    static Optional<Connective> spelt(String name) {
      return Stream.of(values()).filter(it -> it.spelling.equals(name)).findFirst();
    }

    void checkCount(Sexp place, int count) {
      if (count < least || count > most) {
        throw place.mistake(
            "'"
                + spelling
                + "' takes "
                + least
                + (most > least ? " or more" : "")
                + (most == 1 ? " operand" : " operands")
                + ", not "
                + count);
      }
    }
  }
}
