package nojunk.model.sorted;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import nojunk.check.Checks;
import nojunk.logic.sorted.Definition;
import nojunk.logic.sorted.Formula;
import nojunk.logic.sorted.Formula.Apply;
import nojunk.logic.sorted.Formula.Value;
import nojunk.logic.sorted.Formula.Var;
import nojunk.logic.sorted.Sentence;
import nojunk.model.Oracle;
import nojunk.syntax.TheoryFile;
import nojunk.syntax.kore.KoreReader;

/**
 * Small definitions in Kore, written without its empty braces. A sort has a capital and then small
 * letters, a variable is one capital and perhaps a digit, and {@code #5} is an integer.
 */
final class Kore {
  static final Oracle ORACLE = Checks.oracle(2_000_000, Duration.ofSeconds(60));

  static final String BUILTINS =
      """
      hooked-sort Int [hook("INT.Int"), hasDomainValues()]
      hooked-sort Bool [hook("BOOL.Bool"), hasDomainValues()]
      hooked-symbol add(Int, Int) : Int [function(), total(), hook("INT.add")]
      hooked-symbol quot(Int, Int) : Int [function(), hook("INT.tdiv")]
      hooked-symbol rem(Int, Int) : Int [function(), hook("INT.tmod")]
      hooked-symbol mod(Int, Int) : Int [function(), hook("INT.emod")]
      hooked-symbol less(Int, Int) : Bool [function(), total(), hook("INT.lt")]
      hooked-symbol both(Bool, Bool) : Bool [function(), total(), hook("BOOL.and")]
      """;

  static final String INJ = "symbol inj{F, T}(F) : T [sortInjection()]\n";

  static final String NAT =
      """
      sort Nat []
      symbol zero() : Nat [constructor(), functional()]
      symbol succ(Nat) : Nat [constructor(), functional()]
      axiom{} \\or{Nat}(zero(), \\exists{Nat}(X:Nat, succ(X:Nat))) [constructor()]
      axiom{} \\not{Nat}(\\and{Nat}(zero(), succ(X:Nat))) [constructor()]
      axiom{} \\implies{Nat}(\\and{Nat}(succ(X:Nat), succ(Y:Nat)), succ(\\and{Nat}(X:Nat, Y:Nat)))
        [constructor()]
      """;

  /** Lists of values are lists of expressions, and the larger list symbols overload the smaller. */
  static final String LISTS =
      BUILTINS
          + INJ
          + """
          sort Val [] sort Exp [] sort Vals [] sort Exps []
          symbol neg(Exp) : Exp [constructor(), functional()]
          symbol unit() : Val [constructor(), functional()]
          symbol vnil() : Vals [constructor(), functional()]
          symbol vcons(Val, Vals) : Vals [constructor(), functional()]
          symbol enil() : Exps [functional(), anywhere()]
          symbol econs(Exp, Exps) : Exps [functional(), anywhere()]
          axiom{} \\or{Exps}(enil(), \\or{Exps}(
            \\exists{Exps}(X:Exp, \\exists{Exps}(L:Exps, econs(X:Exp, L:Exps))),
            \\exists{Exps}(L:Vals, inj{Vals, Exps}(L:Vals)))) [constructor()]
          """
          + subsort("Int", "Val")
          + subsort("Val", "Exp")
          + subsort("Int", "Exp")
          + subsort("Vals", "Exps")
          + law("Exps", "enil()", "inj{Vals, Exps}(vnil())", "overload(enil(), vnil())")
          + law(
              "Exps",
              "econs(inj{Val, Exp}(X:Val), inj{Vals, Exps}(L:Vals))",
              "inj{Vals, Exps}(vcons(X:Val, L:Vals))",
              "overload(econs(), vcons())");

  private Kore() {}

  static Definition read(String... sentences) {
    String text =
        String.join("\n", sentences)
            .replaceAll("#(-?\\d+)", "\\\\dv{Int}(\"$1\")")
            .replaceAll("#(true|false)", "\\\\dv{Bool}(\"$1\")")
            .replaceAll("(?<![\\w\\\\.\"])([A-Z][a-z]+\\b(?!\\{)|[a-z]\\w*(?=\\())", "$1{}");
    TheoryFile result =
        KoreReader.parse(
            "t.kore", "[] module M\n" + text + "\nendmodule []", KoreReader.Options.INTENDED);
    assertThat(result.errors()).isEmpty();
    return result.theory().orElseThrow().definition().orElseThrow();
  }

  static String equal(String sort, String left, String right) {
    return "\\equals{" + sort + ", R}(" + left + ", " + right + ")";
  }

  static String law(String sort, String left, String right, String attribute) {
    return "axiom{R} " + equal(sort, left, right) + " [" + attribute + "]\n";
  }

  static String equation(String sort, String left, String right) {
    return law(sort, left, right, "");
  }

  static String guarded(String guard, String sort, String left, String right) {
    return "axiom{R} \\implies{R}(%s, %s) []\n"
        .formatted(equal("Bool", guard, "#true"), equal(sort, left, right));
  }

  static String claim(String sort, String left, String right) {
    return "claim{R} " + equal(sort, left, right) + " []\n";
  }

  static String functional(String sort, String term, String attribute) {
    return "axiom{R} \\exists{R}(V:%s, %s) [%s]\n"
        .formatted(sort, equal(sort, "V:" + sort, term), attribute);
  }

  static String subsort(String lower, String upper) {
    String pair = "{" + lower + ", " + upper + "}";
    return functional(upper, "inj" + pair + "(X:" + lower + ")", "subsort" + pair + "()");
  }

  static SortedModel model(Definition definition) {
    return SortedModel.build(definition).model().orElseThrow();
  }

  /** The axioms that are not shown to hold in the definition's own model. */
  static List<Sentence> failing(Definition definition) {
    Set<Sentence> valid = model(definition).validate(definition.axioms(), ORACLE);
    return definition.axioms().stream().filter(it -> !valid.contains(it)).toList();
  }

  /** As a plain term, without injections. */
  static String text(Formula formula) {
    if (formula instanceof Apply call) {
      String arguments =
          call.arguments().stream().map(Kore::text).collect(Collectors.joining(", "));
      return call.op().name().equals("inj")
          ? arguments
          : call.op().name() + (arguments.isEmpty() ? "" : "(" + arguments + ")");
    }
    return formula instanceof Value value ? value.text() : ((Var) formula).name();
  }
}
