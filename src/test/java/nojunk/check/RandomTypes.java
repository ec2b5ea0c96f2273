package nojunk.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Random declarations of functors and types, and random claims about the types, as text. */
final class RandomTypes {
  /** A finite, an abstract and an infinite sort, for constants and for exponents. */
  static final String SORTS = "sorts E  data Bit = lo | hi  data Nat = zero | succ(pred: Nat)\n";

  private final Random random;
  private final List<List<String>> constructors = new ArrayList<>();

  RandomTypes(long seed) {
    random = new Random(seed);
  }

  /** The initial algebra or the final coalgebra of a random functor. */
  String fixpoint() {
    String kind = random.nextBoolean() ? "data T = initial F" : "codata T = final F";
    return SORTS + "functor F(X) = " + functor(3) + "\n" + kind + "\n";
  }

  private String functor(int depth) {
    if (depth == 0 || (depth < 3 && random.nextInt(4) == 0)) {
      return pick(List.of("X", "X", "X", "X", "1", "1", "2", "0", "E", "Bit", "Nat"));
    }
    return switch (random.nextInt(5)) {
      case 0, 1 -> "(" + functor(depth - 1) + " + " + functor(depth - 1) + ")";
      case 2, 3 -> "(" + functor(depth - 1) + " * " + functor(depth - 1) + ")";
      default -> "(" + functor(depth - 1) + " ^ " + pick(List.of("2", "Bit", "E", "Nat")) + ")";
    };
  }

  /** A type T with constructors c0, c1, ... of fields x00, x01, ...; the last one recurs. */
  String algebraic() {
    List<String> alternatives = new ArrayList<>();
    int count = 2 + random.nextInt(2);
    for (int c = 0; c < count; c++) {
      List<String> sorts = new ArrayList<>();
      for (int f = random.nextInt(2); f > 0; f--) {
        sorts.add(pick(List.of("E", "Bit")));
      }
      if (c == count - 1 || (c > 0 && random.nextBoolean())) {
        sorts.add("T");
        sorts.addAll(random.nextInt(3) == 0 ? List.of("T") : List.of());
      }
      constructors.add(sorts);
      List<String> fields = new ArrayList<>();
      sorts.forEach(sort -> fields.add("x" + alternatives.size() + fields.size() + ": " + sort));
      alternatives.add("c" + c + (fields.isEmpty() ? "" : "(" + String.join(", ", fields) + ")"));
    }
    return "sorts E  data Bit = lo | hi\n"
        + pick(List.of("data", "codata"))
        + " T = "
        + String.join(" | ", alternatives)
        + "\n";
  }

  /** A claim about the last {@link #algebraic} type. */
  String claim() {
    String body =
        switch (random.nextInt(4)) {
          case 0 -> term("T", 2) + " = " + term("T", 2);
          case 1 -> term("T", 2) + " != " + term("T", 2);
          case 2 -> term("T", 2) + " = " + term("T", 2) + " -> s = t";
          default -> "x" + (constructors.size() - 1) + "0 " + term("T", 2) + " = bottom";
        };
    return "claim forall e : E. forall b : Bit. forall s, t : T. " + body + "\n";
  }

  private String term(String sort, int depth) {
    if (!sort.equals("T")) {
      return sort.equals("E") ? "e" : pick(List.of("b", "lo", "hi"));
    } else if (depth == 0 || random.nextInt(3) == 0) {
      return pick(List.of("s", "t"));
    }
    int c = random.nextInt(constructors.size());
    StringBuilder term = new StringBuilder("(c" + c);
    constructors.get(c).forEach(field -> term.append(' ').append(term(field, depth - 1)));
    return term + ")";
  }

  private String pick(List<String> options) {
    return options.get(random.nextInt(options.size()));
  }
}
