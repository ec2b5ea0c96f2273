package nojunk.model.data;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Random SMT-LIB formulas over numbers, lists, an opaque sort and undefined functions. */
final class RandomScripts {
  static final String DECLARATIONS =
      """
      (declare-sort E 0)
      (declare-datatypes ((N 0)) (((z) (s (p N)))))
      (declare-datatypes ((L 0)) (((n) (c (h E) (t L)))))
      (declare-datatypes ((W 0)) (((w (u E)))))
      (declare-fun a () E) (declare-fun b () E) (declare-fun k () N) (declare-fun l () L)
      (declare-fun f (E) E) (declare-fun g (N) L) (declare-fun P (N) Bool) (declare-fun Q (L) Bool)
      """;

  private static final List<String> SORTS = List.of("E", "N", "L", "W");

  private final Random random;
  private final List<String> bound = new ArrayList<>();

  RandomScripts(long seed) {
    random = new Random(seed);
  }

  String formula(int depth) {
    String sort = pick(SORTS);
    return switch (depth == 0 ? random.nextInt(5) : 5 + random.nextInt(7)) {
      case 0 -> pick(List.of("(P ", "((_ is s) ")) + term("N", 2) + ")";
      case 1 -> pick(List.of("(Q ", "((_ is c) ")) + term("L", 2) + ")";
      case 2, 3, 4 -> "(= " + term(sort, 2) + " " + term(sort, 1) + ")";
      case 5 -> "(not " + formula(depth - 1) + ")";
      case 6, 7, 8 ->
          "(%s %s %s)"
              .formatted(
                  pick(List.of("and", "or", "=>", "=")),
                  formula(depth - 1),
                  formula(random.nextInt(depth)));
      default -> quantified(sort, depth);
    };
  }

  private String quantified(String sort, int depth) {
    String name = sort + random.nextInt(2);
    bound.add(name);
    String body = formula(depth - 1);
    bound.remove(bound.size() - 1);
    return "(%s ((%s %s)) %s)".formatted(pick(List.of("forall", "exists")), name, sort, body);
  }

  private String term(String sort, int depth) {
    List<String> variables = bound.stream().filter(name -> name.startsWith(sort)).toList();
    if (depth == 0 || random.nextBoolean()) {
      if (!variables.isEmpty() && random.nextInt(5) > 0) {
        return pick(variables);
      }
      return switch (sort) {
        case "E" -> pick(List.of("a", "b"));
        case "N" -> pick(List.of("z", "k"));
        case "L" -> pick(List.of("n", "l"));
        default -> "(w " + term("E", 0) + ")";
      };
    }
    String[] call =
        pick(switch (sort) {
              case "E" -> List.of("f E", "h L", "u W");
              case "N" -> List.of("s N", "s N", "p N");
              case "L" -> List.of("c E L", "c E L", "t L", "g N");
              default -> List.of("w E");
            })
            .split(" ", -1);
    for (int i = 1; i < call.length; i++) {
      call[i] = term(call[i], depth - 1);
    }
    return "(" + String.join(" ", call) + ")";
  }

  private String pick(List<String> options) {
    return options.get(random.nextInt(options.size()));
  }
}
