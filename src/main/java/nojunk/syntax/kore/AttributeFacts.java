package nojunk.syntax.kore;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import nojunk.logic.Origin;
import nojunk.logic.sorted.Builtin;
import nojunk.logic.sorted.Definition.SortDeclaration;
import nojunk.logic.sorted.Definition.SymbolDeclaration;
import nojunk.logic.sorted.Definition.Trait;
import nojunk.logic.sorted.Equation;
import nojunk.logic.sorted.Fact;
import nojunk.logic.sorted.Formula;
import nojunk.logic.sorted.Formula.Test;
import nojunk.logic.sorted.Formula.Var;
import nojunk.logic.sorted.Formulas;
import nojunk.logic.sorted.Op;
import nojunk.logic.sorted.Sentence;
import nojunk.logic.sorted.Sentence.Kind;
import nojunk.logic.sorted.Shapes;
import nojunk.logic.sorted.Sort;

/** States as sentences what the attributes and hooks of sorts and symbols say. */
final class AttributeFacts {
  private final Declarations declared;
  private final SentenceNames names;

  AttributeFacts(Declarations declared, SentenceNames names) {
    this.declared = declared;
    this.names = names;
  }

  /** An axiom for each {@code functional} or {@code total} symbol that has none among these. */
  List<Written> functional(List<Written> axioms) {
    Set<String> stated = new HashSet<>();
    for (Written axiom : axioms) {
      Shapes.functional(axiom.formula())
          .filter(op -> axiom.kind().isGenerated() && isAtAllSorts(op))
          .ifPresent(op -> stated.add(op.name()));
    }
    List<Written> added = new ArrayList<>();
    for (SymbolDeclaration symbol : declared.symbols()) {
      Op op = symbol.op();
      if (symbol.traits().contains(Trait.TOTAL) && !stated.contains(op.name())) {
        Var result = Var.element("Val", op.range());
        Formula formula =
            Formulas.exists(
                List.of(result),
                Formulas.test(Test.EQUALS, op.range(), result, Formulas.generic(op, "K")));
        Sentence sentence =
            sentence(
                op.name() + ".Functional",
                Kind.FUNCTIONAL,
                new Fact.Holds(formula),
                symbol.origin(),
                "functional");
        added.add(new Written(sentence, formula, Attributes.NONE, 0));
      }
    }
    return added;
  }

  private static boolean isAtAllSorts(Op op) {
    return op.sorts().stream().filter(Sort::isParameter).distinct().count() == op.sorts().size();
  }

  /**
   * With {@code hooks}, Int and Bool have their meaning, which includes that their values differ.
   */
  List<Sentence> ofSorts(boolean hooks) {
    List<Sentence> facts = new ArrayList<>();
    for (SortDeclaration declaration : declared.sorts()) {
      Sort sort = declaration.sort();
      Origin origin = declaration.origin();
      if (hooks && declared.isIntegers(sort)) {
        facts.add(
            fact(
                sort.name() + ".Hook",
                new Fact.Integers(sort),
                origin,
                hook(DomainValues.INTEGERS)));
      } else if (hooks && declared.isBooleans(sort)) {
        facts.add(
            fact(
                sort.name() + ".Hook",
                new Fact.Booleans(sort),
                origin,
                hook(DomainValues.BOOLEANS)));
      } else if (declaration.hasDomainValues()) {
        facts.add(
            fact(
                sort.name() + ".Distinct Values",
                new Fact.DistinctValues(sort),
                origin,
                "hasDomainValues"));
      }
    }
    return facts;
  }

  /** What K means by {@code function}, {@code constructor} and {@code hook}. */
  List<Sentence> ofSymbols(List<Written> axioms) {
    Set<String> overloading = new HashSet<>();
    for (Written axiom : axioms) {
      if (axiom.kind() == Kind.OVERLOAD) {
        largerSide(axiom.formula()).ifPresent(op -> overloading.add(op.name()));
      }
    }
    List<Sentence> facts = new ArrayList<>();
    for (SymbolDeclaration symbol : declared.symbols()) {
      Op op = symbol.op();
      if (declared.isPartial(op)) {
        facts.add(fact(op.name() + ".Partial", new Fact.Partial(op), symbol.origin(), "function"));
      }
      if (isFree(symbol) && !overloading.contains(op.name())) {
        facts.add(
            fact(
                op.name() + ".Constructor",
                new Fact.Constructor(op),
                symbol.origin(),
                "constructor"));
      }
      Builtin.ofHook(declared.hook(op))
          .filter(meaning -> fits(op, meaning))
          .map(
              meaning ->
                  fact(
                      op.name() + ".Hook",
                      new Fact.Hook(op, meaning),
                      symbol.origin(),
                      hook(meaning.hook())))
          .ifPresent(facts::add);
    }
    return facts;
  }

  /**
   * The symbol of {@code large(inj(X)..) = inj(small(X..))}, where one injection at least is there.
   */
  private Optional<Op> largerSide(Formula overload) {
    return Formulas.ops(overload).stream().anyMatch(op -> declared.is(Trait.INJECTION, op))
        ? Equation.of(overload).flatMap(Equation::head)
        : Optional.empty();
  }

  /** A symbol into any sort is also one into Bool, which has no room for a constructor. */
  private boolean isFree(SymbolDeclaration symbol) {
    Sort range = symbol.op().range();
    return symbol.traits().contains(Trait.CONSTRUCTOR)
        && Collections.disjoint(
            symbol.traits(), EnumSet.of(Trait.ANYWHERE, Trait.MACRO, Trait.INJECTION))
        && !range.isParameter()
        && !declared.isFixed(range);
  }

  private boolean fits(Op op, Builtin meaning) {
    List<Sort> sorts = new ArrayList<>(op.domain());
    sorts.add(op.range());
    String letters = meaning.signature();
    boolean fits = letters.length() == sorts.size();
    for (int i = 0; fits && i < sorts.size(); i++) {
      char letter = letters.charAt(i);
      Sort sort = sorts.get(i);
      fits =
          sort.equals(sorts.get(letters.indexOf(letter)))
              && (letter != 'b' || declared.isBooleans(sort))
              && (letter != 'i' || declared.isIntegers(sort));
    }
    return fits;
  }

  private static String hook(String name) {
    return "hook(" + name + ")";
  }

  private Sentence fact(String name, Fact fact, Origin declaration, String attribute) {
    return sentence(name, Kind.DECLARATION, fact, declaration, attribute);
  }

  Sentence sentence(String name, Kind kind, Fact fact, Origin declaration, String attribute) {
    return new Sentence(
        names.unique(name),
        kind,
        fact,
        declaration.showing(declaration.text() + " [" + attribute + "]"));
  }
}
