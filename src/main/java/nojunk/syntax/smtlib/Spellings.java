package nojunk.syntax.smtlib;

import com.google.common.base.CharMatcher;
import com.google.common.collect.ImmutableSet;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import nojunk.logic.data.Expr.Var;
import nojunk.logic.data.Fun;
import nojunk.logic.data.Sort;

/**
 * A name for each sort, function and variable that any solver takes, and that is not overloaded.
 */
final class Spellings {
  /** Reserved words and Core, and what Z3 or cvc5 define beyond the theories of the standard. */
  private static final ImmutableSet<String> BUILT_IN =
      ImmutableSet.copyOf(
          ("! _ as let exists forall match par case BINARY DECIMAL HEXADECIMAL NUMERAL STRING assert echo exit push pop reset include simplify"
                  + " not and or xor distinct ite if iff implies is true false Bool bool List Proof Unicode StringSequence RegEx"
                  + " rem min max pi euler map default union intersection setminus complement subset ~ && || equals equiv")
              .split(" "));

  private final Names names = new Names("_", BUILT_IN);
  private final Map<Object, String> spelt =
      new HashMap<>(Map.of(Sort.BOOL, "Bool", Fun.TRUE, "true", Fun.FALSE, "false"));

  String of(Sort sort) {
    return spelt.computeIfAbsent(sort, it -> fresh(sort.name()));
  }

  String of(Fun.Typed function) {
    return function instanceof Fun.Tester tester
        ? "(_ is " + of(tester.constructor()) + ")"
        : spelt.computeIfAbsent(function, it -> fresh(function.name()));
  }

  String of(Var variable) {
    return spelt.computeIfAbsent(variable, it -> fresh(variable.name()));
  }

  /** Made of the characters that need no bars. */
  String fresh(String hint) {
    String name = CharMatcher.forPredicate(Parser::isInName).negate().collapseFrom(hint, '_');
    boolean isTaken =
        name.isEmpty()
            || CharMatcher.anyOf("0123456789@.-").matches(name.charAt(0))
            || Stream.of("is-", "declare-", "define-", "get-", "set-", "check-", "reset-")
                .anyMatch(name::startsWith)
            || Unsupported.theoryOf(name).isPresent();
    return names.fresh(isTaken ? "_" + name : name);
  }
}
