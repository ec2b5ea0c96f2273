package nojunk.model.sorted;

import static java.util.Objects.requireNonNull;
import static nojunk.model.sorted.Kore.BUILTINS;
import static nojunk.model.sorted.Kore.LISTS;
import static nojunk.model.sorted.Kore.NAT;
import static nojunk.model.sorted.Kore.ORACLE;
import static nojunk.model.sorted.Kore.equation;
import static nojunk.model.sorted.Kore.failing;
import static nojunk.model.sorted.Kore.functional;
import static nojunk.model.sorted.Kore.law;
import static nojunk.model.sorted.Kore.model;
import static nojunk.model.sorted.Kore.read;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.ImmutableSetMultimap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import nojunk.logic.sorted.Builtin;
import nojunk.logic.sorted.Definition;
import nojunk.logic.sorted.Fact;
import nojunk.logic.sorted.Op;
import nojunk.logic.sorted.Sentence;
import nojunk.logic.sorted.Sentence.Kind;
import nojunk.logic.sorted.Sort;
import nojunk.model.Oracle;
import nojunk.solver.Answer;
import org.junit.jupiter.api.Test;

/** Each kind of axiom that K generates holds in the model, and does not once it is spoiled. */
class GeneratedAxiomsTest {
  private static final String BAGS =
      """
      hooked-sort Bag []
      hooked-symbol none() : Bag [function(), total()]
      hooked-symbol other() : Bag [function(), total()]
      hooked-symbol join(Bag, Bag) : Bag [function(), total()]
      """
          + law(
              "Bag",
              "join(join(X:Bag, Y:Bag), Z:Bag)",
              "join(X:Bag, join(Y:Bag, Z:Bag))",
              "assoc()")
          + law("Bag", "join(X:Bag, Y:Bag)", "join(Y:Bag, X:Bag)", "comm()")
          + law("Bag", "join(X:Bag, X:Bag)", "X:Bag", "idem()")
          + law("Bag", "join(X:Bag, none())", "X:Bag", "unit()");

  private static void assertSpoils(String sound, String axiom, Kind kind) {
    assertThat(failing(read(sound))).isEmpty();
    assertThat(failing(read(sound, axiom))).extracting(Sentence::kind).containsExactly(kind);
  }

  @Test
  void noJunkMustListEveryConstructor() {
    assertSpoils(NAT, "axiom{} \\exists{Nat}(X:Nat, succ(X:Nat)) [constructor()]", Kind.NO_JUNK);
  }

  @Test
  void noJunkMustListEverySubsort() {
    assertSpoils(LISTS, "axiom{} \\or{Val}(unit(), \\bottom{Val}()) [constructor()]", Kind.NO_JUNK);
  }

  @Test
  void constructorsCannotBeEquated() {
    assertSpoils(NAT, equation("Nat", "zero()", "succ(zero())"), Kind.OTHER);
  }

  @Test
  void anAttributeProvesNothing() {
    assertSpoils(NAT, law("Nat", "succ(X:Nat)", "succ(Y:Nat)", "functional()"), Kind.FUNCTIONAL);
  }

  @Test
  void overloadsAreNotApart() {
    assertSpoils(
        LISTS,
        "axiom{} \\not{Exps}(\\and{Exps}(econs(X:Exp, L:Exps), inj{Vals, Exps}(M:Vals))) [constructor()]",
        Kind.NO_CONFUSION);
  }

  @Test
  void anOverloadMustKeepItsArguments() {
    assertSpoils(
        LISTS,
        law(
            "Exps",
            "econs(inj{Val, Exp}(X:Val), inj{Vals, Exps}(L:Vals))",
            "inj{Vals, Exps}(vcons(X:Val, vnil()))",
            "overload(econs(), vcons())"),
        Kind.OVERLOAD);
  }

  @Test
  void aSymbolCannotOverloadTwoThatDiffer() {
    assertSpoils(
        LISTS + "symbol wnil() : Vals [constructor(), functional()]",
        law("Exps", "enil()", "inj{Vals, Exps}(wnil())", "overload(enil(), wnil())"),
        Kind.OVERLOAD);
  }

  @Test
  void overloadedFunctionsAgree() {
    assertThat(
            failing(
                read(
                    LISTS,
                    "symbol vid(Val) : Val [function(), total()]",
                    "symbol eid(Exp) : Exp [function(), total()]",
                    law(
                        "Exp",
                        "eid(inj{Val, Exp}(X:Val))",
                        "inj{Val, Exp}(vid(X:Val))",
                        "overload(eid(), vid())"))))
        .isEmpty();
  }

  @Test
  void aUnitMustBeOne() {
    assertSpoils(BAGS, law("Bag", "join(X:Bag, none())", "none()", "unit()"), Kind.ALGEBRAIC);
    assertSpoils(BUILTINS, law("Int", "add(X:Int, #1)", "X:Int", "unit()"), Kind.ALGEBRAIC);
  }

  @Test
  void lawsHoldOnAnInfiniteSortWithAConstructorForUnit() {
    assertSpoils(
        NAT
            + "symbol join(Nat, Nat) : Nat [function(), total()]"
            + law("Nat", "join(X:Nat, zero())", "X:Nat", "unit()")
            + law(
                "Nat",
                "join(join(X:Nat, Y:Nat), Z:Nat)",
                "join(X:Nat, join(Y:Nat, Z:Nat))",
                "assoc()"),
        law("Nat", "join(X:Nat, succ(zero()))", "X:Nat", "unit()"),
        Kind.ALGEBRAIC);
  }

  @Test
  void divisionIsNeitherTotalNorCommutative() {
    assertSpoils(
        BUILTINS, functional("Int", "quot(X:Int, Y:Int)", "functional()"), Kind.FUNCTIONAL);
    assertSpoils(
        BUILTINS, law("Int", "mod(X:Int, #2)", "mod(#2, X:Int)", "comm()"), Kind.ALGEBRAIC);
  }

  @Test
  void injectionsDoNotComposeThroughEverySort() {
    assertSpoils(
        LISTS + equation("Exp", "inj{Val, Exp}(inj{Int, Val}(X:Int))", "inj{Int, Exp}(X:Int)"),
        equation("Int", "inj{Bool, Int}(inj{Int, Bool}(X:Int))", "X:Int"),
        Kind.OTHER);
  }

  @Test
  void tokensDiffer() {
    assertSpoils(
        "sort Id [hasDomainValues()] axiom{} \\not{Id}(\\and{Id}(\\dv{Id}(\"a\"), \\dv{Id}(\"b\"))) []",
        equation("Id", "\\dv{Id}(\"a\")", "\\dv{Id}(\"c\")"),
        Kind.OTHER);
  }

  @Test
  void aSortWithNoFiniteTermGetsSparesAndThenHasJunk() {
    assertSpoils(
        "sort Loop [] symbol again(Loop) : Loop [constructor(), functional()]",
        "axiom{} \\exists{Loop}(X:Loop, again(X:Loop)) [constructor()]",
        Kind.NO_JUNK);
  }

  @Test
  void factsOfAnotherDefinitionAreNotTakenOnTrust() {
    Definition definition = read(LISTS);
    Map<String, Op> ops = new HashMap<>();
    definition.symbols().forEach(symbol -> ops.put(symbol.op().name(), symbol.op()));
    Function<String, Op> op = name -> requireNonNull(ops.get(name));
    Sort val = Sort.named("Val");
    List<Sentence> sentences =
        Stream.of(
                new Fact.Constructor(op.apply("econs")),
                new Fact.Constructor(op.apply("add")),
                new Fact.Partial(Op.next(val)),
                new Fact.Integers(val),
                new Fact.Booleans(Sort.named("Int")),
                new Fact.DistinctValues(val),
                new Fact.Hook(op.apply("add"), Builtin.SUBTRACT),
                new Fact.Injections(
                    op.apply("inj"), ImmutableSetMultimap.of(val, Sort.named("Exp"))))
            .map(
                it ->
                    new Sentence(
                        it.toString(), Kind.DECLARATION, it, definition.axioms().get(0).origin()))
            .toList();
    assertThat(model(definition).validate(sentences, ORACLE)).isEmpty();
  }

  @Test
  void whatTheSolverLeavesOpenDoesNotHold() {
    Definition definition = read(NAT);
    Oracle late = (script, wanted) -> new Answer.Unknown(Answer.Cause.LIMIT, "no time");
    assertThat(model(definition).validate(definition.axioms(), late))
        .extracting(Sentence::kind)
        .doesNotContain(Kind.NO_JUNK);
  }

  @Test
  void oneFalseAxiomAmongManySortsIsSingledOut() {
    StringBuilder chain = new StringBuilder("sort Sa []\n");
    String last = "Sa";
    for (int i = 0; i < 40; i++) {
      String sort = last + "a";
      chain.append(
          "sort %1$s [] symbol wrap%3$d(%2$s) : %1$s [constructor(), functional()]\n"
              .formatted(sort, last, i));
      chain.append(
          "axiom{} \\exists{%1$s}(X:%2$s, wrap%3$d(X:%2$s)) [constructor()]\n"
              .formatted(sort, last, i));
      last = sort;
    }
    assertSpoils(chain.toString(), law(last, "X:" + last, "Y:" + last, "comm()"), Kind.ALGEBRAIC);
  }

  @Test
  void endlessInstancesGiveNoModel() {
    SortedModel.Built built =
        SortedModel.build(
            read("sort Nest{S} [] symbol deeper{S}(Nest{Nest{S}}) : Nest{S} [constructor()]"));
    assertThat(built.model()).isEmpty();
    assertThat(built.reason()).isEqualTo("the sort Nest has too many instances");
  }

  @Test
  void theDescriptionNamesWhatIsNotPlainTerms() {
    assertThat(model(read(LISTS, BAGS)).describe())
        .contains(
            "Int: the integers",
            "Bag: two spare elements, #0 and #1",
            "enil, econs: the least overload that fits",
            "join: joins in a flat semilattice, not real collections");
  }
}
