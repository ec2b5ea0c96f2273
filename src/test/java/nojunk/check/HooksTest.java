package nojunk.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The prover, the evaluator and the model each have the hooks' meanings, and all three agree. */
class HooksTest {
  private static String value(String text) {
    return "#" + text;
  }

  private static String sort(String value) {
    return value.matches("true|false") ? "Bool" : "Int";
  }

  @ParameterizedTest
  @CsvSource({
    "INT.tdiv, -7 2, -3",
    "INT.tdiv, 7 -2, -3",
    "INT.tmod, -7 2, -1",
    "INT.tmod, 7 -2, 1",
    "INT.ediv, -7 2, -4",
    "INT.ediv, -7 -2, 4",
    "INT.emod, -7 -2, 1",
    "INT.abs, -3, 3",
    "INT.sub, 2 5, -3",
    "INT.min, 2 -5, -5",
    "INT.max, 2 -5, 2",
    "INT.le, 2 2, true",
    "INT.gt, 2 2, false",
    "INT.ge, 1 2, false",
    "INT.ne, 1 2, true",
    "BOOL.not, true, false",
    "BOOL.and, true false, false",
    "BOOL.andThen, true false, false",
    "BOOL.or, false true, true",
    "BOOL.orElse, false true, true",
    "BOOL.xor, true true, false",
    "BOOL.implies, true false, false",
    "BOOL.eq, false false, true",
    "BOOL.ne, false false, false",
    "KEQUAL.eq, 1 2, false",
    "KEQUAL.ne, 1 2, true",
    "KEQUAL.ite, false 1 2, 2"
  })
  void onlyTheRightValueIsConsistent(String hook, String arguments, String result) {
    List<String> values = List.of(arguments.split(" "));
    String declaration =
        """
        hooked-sort Int [hook("INT.Int"), hasDomainValues()]
        hooked-sort Bool [hook("BOOL.Bool"), hasDomainValues()]
        hooked-symbol f(%s) : %s [function(), hook("%s")]
        lemma %2$s f(%s) => #"""
            .formatted(
                String.join(", ", values.stream().map(HooksTest::sort).toList()),
                sort(result),
                hook,
                String.join(", ", values.stream().map(HooksTest::value).toList()));
    String wrong = sort(result).equals("Int") ? "99" : String.valueOf(result.equals("false"));
    assertThat(consistency(declaration + result)).isInstanceOf(Consistency.Consistent.class);
    assertThat(consistency(declaration + wrong)).isInstanceOf(Consistency.Inconsistent.class);
    String proved = declaration.replace("lemma", "goal") + result;
    assertThat(check(proved).claims().get(0).passed()).isTrue();
  }

  private static Findings check(String sentences) {
    return DefinitionCheck.check(
        ShortKore.spec(sentences, ReadOptions.defaults()).theory(), Checks.Z3, Checks.SOLVER);
  }

  private static Consistency consistency(String sentences) {
    return check(sentences).consistency();
  }
}
