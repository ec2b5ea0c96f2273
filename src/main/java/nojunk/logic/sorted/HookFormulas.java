package nojunk.logic.sorted;

import java.util.ArrayList;
import java.util.List;
import nojunk.logic.sorted.Formula.Apply;
import nojunk.logic.sorted.Formula.Test;
import nojunk.logic.sorted.Formula.Value;

/** States the hooks of logic in full, and of arithmetic only that they are functions. */
final class HookFormulas {
  private HookFormulas() {}

  static boolean isExact(Builtin meaning) {
    return !meaning.signature().contains("i");
  }

  static List<Formula> of(Op op, Builtin meaning) {
    Apply call = Formulas.generic(op, "x");
    List<Formula> laws =
        new ArrayList<>(List.of(meaning.divides() ? Laws.partial(op) : Laws.single(call)));
    laws.addAll(
        switch (meaning) {
          case NOT -> table(op, "tf");
          case AND, AND_THEN -> table(op, "ffft");
          case OR, OR_ELSE -> table(op, "fttt");
          case XOR, BOOL_UNEQUAL -> table(op, "fttf");
          case IMPLIES -> table(op, "ttft");
          case BOOL_EQUAL -> table(op, "tfft");
          case EQUAL, INT_EQUAL -> comparison(call, true);
          case UNEQUAL, INT_UNEQUAL -> comparison(call, false);
          case CHOICE -> List.of(choice(call, true), choice(call, false));
          default -> List.of();
        });
    return laws;
  }

  /** The results are in the order of binary counting, from all arguments false. */
  private static List<Formula> table(Op op, String results) {
    List<Formula> rows = new ArrayList<>();
    for (int row = 0; row < results.length(); row++) {
      List<Formula> arguments = new ArrayList<>();
      for (int bit = op.domain().size() - 1; bit >= 0; bit--) {
        arguments.add(truth(((row >> bit) & 1) == 1, op.range()));
      }
      rows.add(
          Laws.equal(Formulas.apply(op, arguments), truth(results.charAt(row) == 't', op.range())));
    }
    return rows;
  }

  private static List<Formula> comparison(Apply call, boolean whenSame) {
    Sort sort = call.sort();
    Formula same = Formulas.test(Test.EQUALS, sort, call.parts().get(0), call.parts().get(1));
    return List.of(
        Formulas.implies(same, Laws.equal(call, truth(whenSame, sort))),
        Formulas.implies(Formulas.not(same), Laws.equal(call, truth(!whenSame, sort))));
  }

  private static Formula choice(Apply call, boolean condition) {
    List<Formula> arguments = new ArrayList<>(call.parts());
    arguments.set(0, truth(condition, arguments.get(0).sort()));
    return Laws.equal(Formulas.apply(call.op(), arguments), arguments.get(condition ? 1 : 2));
  }

  private static Formula truth(boolean value, Sort sort) {
    return new Value(String.valueOf(value), sort);
  }
}
