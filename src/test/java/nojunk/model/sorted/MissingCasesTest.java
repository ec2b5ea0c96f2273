package nojunk.model.sorted;

import static nojunk.model.sorted.Kore.BUILTINS;
import static nojunk.model.sorted.Kore.LISTS;
import static nojunk.model.sorted.Kore.NAT;
import static nojunk.model.sorted.Kore.ORACLE;
import static nojunk.model.sorted.Kore.equal;
import static nojunk.model.sorted.Kore.equation;
import static nojunk.model.sorted.Kore.guarded;
import static nojunk.model.sorted.Kore.read;
import static nojunk.model.sorted.Kore.text;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class MissingCasesTest {
  private static final String ON_NAT =
      BUILTINS + NAT + "symbol f(Nat) : Int [function(), total()]\n";
  private static final String ON_INT = BUILTINS + "symbol f(Int) : Int [function(), total()]\n";
  private static final String ON_LIST = LISTS + "symbol f(Exps) : Int [function(), total()]\n";
  private static final String ON_EXP = LISTS + "symbol f(Exp) : Int [function(), total()]\n";

  private static List<String> missing(String... sentences) {
    return MissingCases.find(read(sentences), ORACLE).stream().map(it -> text(it.call())).toList();
  }

  private static String covers(String... patterns) {
    return Stream.of(patterns)
        .map(it -> equation("Int", "f(" + it + ")", "#0"))
        .collect(Collectors.joining());
  }

  private static String where(String guard) {
    return guarded(guard, "Int", "f(X:Int)", "#0");
  }

  @Test
  void findsANestedConstructor() {
    String some = covers("zero()", "succ(succ(X:Nat))");
    assertThat(missing(ON_NAT, some)).containsExactly("f(succ(zero))");
    assertThat(missing(ON_NAT, some, covers("succ(zero())"))).isEmpty();
  }

  @Test
  void readsAsPatternsAndMatchesInConditions() {
    String matched = "axiom{R} \\implies{R}(\\in{Nat, R}(X:Nat, \\and{Nat}(zero(), Y:Nat)), %s) []";
    assertThat(missing(ON_NAT, matched.formatted(equal("Int", "f(X:Nat)", "#0"))))
        .containsExactly("f(succ(_))");
  }

  @Test
  void findsTheNumberBetweenGuards() {
    String some = where("less(X:Int, #0)") + where("less(#0, X:Int)");
    assertThat(missing(ON_INT, some)).containsExactly("f(0)");
    assertThat(missing(ON_INT, some, covers("#0"))).isEmpty();
  }

  @Test
  void splitsTruthValuesAndRepeatedNumbers() {
    assertThat(
            missing(
                BUILTINS,
                "symbol f(Bool, Bool) : Int [function(), total()]",
                covers("X:Bool, X:Bool", "#true, #false")))
        .containsExactly("f(false, true)");
  }

  @Test
  void aGuardThatCallsAFunctionCoversAsFarAsTheRestAllows() {
    String p = "symbol p(Int) : Bool [function()]";
    assertThat(missing(ON_INT, p, where("p(X:Int)"))).isEmpty();
    assertThat(
            missing(ON_INT, p, where("both(p(X:Int), less(X:Int, #5))"), where("less(#5, X:Int)")))
        .containsExactly("f(5)");
  }

  @Test
  void otherwiseCoversTheRest() {
    String otherwise =
        "axiom{R} \\implies{R}(\\not{R}(\\exists{R}(Y:Nat, \\in{Nat, R}(X:Nat, succ(Y:Nat)))), %s) [owise()]";
    assertThat(
            missing(
                ON_NAT, covers("succ(X:Nat)"), otherwise.formatted(equal("Int", "f(X:Nat)", "#0"))))
        .isEmpty();
  }

  @Test
  void findsASubsort() {
    String some = covers("neg(X:Exp)", "inj{Val, Exp}(unit())");
    assertThat(missing(ON_EXP, some)).containsExactly("f(_)");
    assertThat(missing(ON_EXP, some, covers("inj{Int, Exp}(X:Int)"))).isEmpty();
  }

  @Test
  void aLargerOverloadCoversTheSmaller() {
    assertThat(missing(ON_LIST, covers("enil()", "econs(X:Exp, L:Exps)"))).isEmpty();
    assertThat(missing(ON_LIST, covers("econs(X:Exp, L:Exps)"))).containsExactly("f(vnil)");
  }

  @Test
  void theCallLeavesOutWhatASmallerOverloadCovers() {
    assertThat(missing(ON_LIST, covers("inj{Vals, Exps}(L:Vals)")))
        .singleElement()
        .asString()
        .startsWith("f(econs(")
        .contains("neg(_)");
  }

  @Test
  void whatIsRewrittenAwayNeedsNoCase() {
    String all = covers("zero()", "succ(X:Nat)");
    assertThat(missing(ON_NAT, all, "symbol two() : Nat [constructor(), functional()]"))
        .containsExactly("f(two)");
    assertThat(missing(ON_NAT, all, "symbol two() : Nat [constructor(), functional(), macro()]"))
        .isEmpty();
    assertThat(
            missing(
                ON_NAT,
                all,
                "symbol two() : Nat [constructor(), functional(), anywhere()]",
                equation("Nat", "two()", "succ(succ(zero()))")))
        .isEmpty();
  }

  @Test
  void aCollectionPatternCovers() {
    assertThat(
            missing(
                BUILTINS,
                "hooked-sort Bag [] hooked-symbol none() : Bag [function(), total()]",
                "symbol f(Bag) : Int [function(), total()]",
                covers("none()")))
        .isEmpty();
  }

  @Test
  void onlyTokensThatAreWrittenSomewhereAreMissed() {
    String ids =
        BUILTINS
            + "sort Id [hasDomainValues()] symbol f(Id) : Int [function(), total()] symbol c() : Id [function()]"
            + covers("\\dv{Id}(\"a\")");
    assertThat(missing(ids)).isEmpty();
    assertThat(missing(ids, equation("Id", "c()", "\\dv{Id}(\"b\")"))).containsExactly("f(b)");
  }

  @Test
  void onlyTotalFunctionsWithEquationsAreExamined() {
    assertThat(missing(ON_NAT)).isEmpty();
    assertThat(missing(BUILTINS, NAT, "symbol f(Nat) : Int [function()]", covers("zero()")))
        .isEmpty();
  }
}
