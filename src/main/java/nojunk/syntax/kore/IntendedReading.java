package nojunk.syntax.kore;

import static com.google.common.collect.ImmutableList.toImmutableList;
import static com.google.common.collect.ImmutableSet.toImmutableSet;
import static java.util.stream.Collectors.joining;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Maps;
import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import nojunk.logic.Origin;
import nojunk.logic.sorted.Definition;
import nojunk.logic.sorted.Definition.SymbolDeclaration;
import nojunk.logic.sorted.Definition.Trait;
import nojunk.logic.sorted.Equation;
import nojunk.logic.sorted.Fact;
import nojunk.logic.sorted.Formula;
import nojunk.logic.sorted.Formula.Var;
import nojunk.logic.sorted.Formulas;
import nojunk.logic.sorted.Op;
import nojunk.logic.sorted.Sentence;
import nojunk.logic.sorted.Sentence.Kind;
import nojunk.logic.sorted.Shapes;
import nojunk.syntax.Source;

/**
 * A definition as K means it. An axiom is changed only if it has the shape of a known fault, and
 * but for what is said of injections it is only ever weakened.
 */
final class IntendedReading {
  /** A lemma gets a case for each choice among so many set variables at most. */
  private static final int MOST_SET_VARIABLES = 6;

  private final Declarations declared;
  private final AttributeFacts facts;

  private final Subsorts subsorts;
  private final NoJunkFaults noJunk;
  private final Priorities priorities;
  private final Repairs repairs;
  private final Set<String> included = new HashSet<>();

  /** It learns from all the axioms, also those that are not asked for. */
  IntendedReading(
      Source source,
      Declarations declared,
      AttributeFacts facts,
      Repairs repairs,
      List<Written> written) {
    this.declared = declared;
    this.facts = facts;
    this.repairs = repairs;
    this.subsorts = new Subsorts(source, declared, written);
    this.noJunk = new NoJunkFaults(declared, subsorts, written);
    this.priorities = new Priorities(source, declared, written);
  }

  Definition definition(List<Written> written, ImmutableList<Sentence> claims) {
    List<Sentence> axioms = new ArrayList<>(facts.ofSorts(true));
    axioms.addAll(facts.ofSymbols(written));
    for (Written axiom : written) {
      Optional<Fault> fault = reasonToSetAside(axiom);
      if (fault.isPresent()) {
        repairs.note(fault.get(), axiom);
      } else if (axiom.kind() == Kind.INJECTION) {
        inclusions(axiom).ifPresent(axioms::add);
      } else {
        axioms.add(guarded(axiom).read());
        axioms.addAll(whereUndefined(axiom));
      }
    }
    for (SymbolDeclaration symbol : declared.symbols()) {
      Op op = symbol.op();
      if (symbol.traits().contains(Trait.INJECTION)
          && subsorts.hasAny(op)
          && included.add(op.name())) {
        axioms.add(
            facts.sentence(
                op.name() + ".Composition",
                Kind.INJECTION,
                subsorts.injections(op),
                symbol.origin(),
                "sortInjection"));
      }
    }
    ImmutableList<SymbolDeclaration> symbols =
        declared.symbols().stream().map(this::withTrueTraits).collect(toImmutableList());
    return SharedConstants.housed(
        new Definition(
            declared.sorts(), symbols, ImmutableList.copyOf(axioms), claims, ImmutableList.of()),
        repairs);
  }

  private SymbolDeclaration withTrueTraits(SymbolDeclaration symbol) {
    return declared.joinsDisjoint(symbol.op())
        ? new SymbolDeclaration(
            symbol.op(),
            Sets.difference(symbol.traits(), Set.of(Trait.TOTAL)).immutableCopy(),
            symbol.origin())
        : symbol;
  }

  private Optional<Fault> reasonToSetAside(Written axiom) {
    return switch (axiom.kind()) {
      case NO_JUNK -> noJunk.reasonToSetAside(axiom);
      case FUNCTIONAL ->
          Shapes.functional(axiom.formula())
              .filter(declared::joinsDisjoint)
              .map(op -> Fault.TOTAL_CONCATENATION);
      case EQUATION ->
          Optional.of(Fault.NON_EXECUTABLE).filter(it -> axiom.attributes().has("non-executable"));
      default -> Optional.empty();
    };
  }

  /** What stands for the axiom by which injections compose; nothing for a second copy of it. */
  private Optional<Sentence> inclusions(Written axiom) {
    String name = KShapes.composition(axiom.formula()).orElseThrow().name();
    Op inj =
        declared.symbols().stream()
            .map(SymbolDeclaration::op)
            .filter(op -> op.name().equals(name))
            .findFirst()
            .orElseThrow();
    if (!declared.is(Trait.INJECTION, inj) && !subsorts.hasAny(inj)) {
      return Optional.of(axiom.sentence());
    }
    repairs.note(Fault.INJECTION_AXIOM, axiom);
    Origin origin =
        axiom
            .sentence()
            .origin()
            .showing(name + " includes each sort in the sorts declared above it");
    return included.add(name)
        ? Optional.of(
            new Sentence(axiom.sentence().name(), Kind.INJECTION, subsorts.injections(inj), origin))
        : Optional.empty();
  }

  private Written guarded(Written axiom) {
    return switch (axiom.kind()) {
      case NO_JUNK -> withAllItems(axiom);
      case ALGEBRAIC -> whereDisjoint(axiom);
      case LEMMA -> whereBuiltinIsDefined(overElements(axiom));
      case EQUATION -> whereBuiltinIsDefined(whereCollectionsMatch(inTurn(axiom)));
      default -> axiom;
    };
  }

  private Written withAllItems(Written axiom) {
    Optional<Written> widened = noJunk.widened(axiom);
    widened.ifPresent(it -> repairs.note(Fault.ITEM_NO_JUNK, axiom));
    return widened.orElse(axiom);
  }

  private Written whereDisjoint(Written axiom) {
    if (!axiom.attributes().has("idem")
        || KShapes.idempotent(axiom.formula()).filter(declared::joinsDisjoint).isEmpty()) {
      return axiom;
    }
    repairs.note(Fault.SET_IDEMPOTENCE, axiom);
    return axiom.whereDefined(axiom.formula().parts().subList(0, 1));
  }

  /** A user's lemma also holds where some of its set variables have no element. */
  private List<Sentence> whereUndefined(Written lemma) {
    if (lemma.kind() != Kind.LEMMA || isOfK(lemma)) {
      return List.of();
    }
    List<Sentence> cases = new ArrayList<>();
    Set<Var> sets =
        Formulas.free(lemma.formula()).stream().filter(Var::isSet).collect(toImmutableSet());
    if (sets.size() > MOST_SET_VARIABLES) {
      return List.of();
    }
    for (Set<Var> empty : Sets.powerSet(sets)) {
      if (!empty.isEmpty()) {
        Formula formula =
            Formulas.substitute(
                lemma.formula(), Maps.toMap(empty, it -> Formulas.or(it.sort(), List.of())));
        String name =
            lemma.sentence().name()
                + ".Without "
                + empty.stream().map(Var::name).collect(joining(" "));
        cases.add(
            new Sentence(
                name,
                Kind.LEMMA,
                new Fact.Holds(withElements(formula)),
                lemma.sentence().origin()));
      }
    }
    return cases;
  }

  /** From K's own files, or made by it to say when a collection has a value. */
  private boolean isOfK(Written lemma) {
    return lemma.attributes().isBuiltin()
        || Equation.of(lemma.formula())
            .map(Equation::left)
            .filter(
                left ->
                    Formulas.is(Formula.Test.CEIL, left)
                        && left.parts().get(0) instanceof Formula.Apply call
                        && declared.joinsDisjoint(call.op()))
            .isPresent();
  }

  /** A backend binds a set variable to a term, which is one element or none. */
  private Written overElements(Written lemma) {
    Formula formula = withElements(lemma.formula());
    if (formula.equals(lemma.formula())) {
      return lemma;
    }
    repairs.note(Fault.SET_VARIABLE_LEMMA, lemma);
    return lemma.saying(formula);
  }

  private static Formula withElements(Formula formula) {
    Set<String> taken = new HashSet<>();
    Map<Var, Var> elements = new HashMap<>();
    Set<Var> free = Formulas.free(formula);
    free.stream().filter(it -> !it.isSet()).forEach(it -> taken.add(it.name()));
    free.stream()
        .filter(Var::isSet)
        .forEach(it -> elements.put(it, Formulas.newElement(it, taken)));
    return Formulas.substitute(formula, elements);
  }

  private Written whereBuiltinIsDefined(Written rule) {
    Optional<Formula> left =
        Equation.of(rule.formula())
            .filter(it -> rule.attributes().isBuiltin())
            .filter(
                it ->
                    it.head()
                        .filter(op -> rule.kind() == Kind.LEMMA || declared.is(Trait.HOOKED, op))
                        .isPresent())
            .map(Equation::left)
            .filter(it -> Formulas.ops(it).stream().anyMatch(declared::isPartial));
    left.ifPresent(it -> repairs.note(Fault.PARTIAL_BUILTIN_RULE, rule));
    return left.map(it -> rule.whereDefined(List.of(it))).orElse(rule);
  }

  /** Older versions of K put the patterns into the call, where newer ones ask for a match. */
  private Written whereCollectionsMatch(Written equation) {
    List<Formula> patterns =
        Equation.of(equation.formula()).orElseThrow().left().parts().stream()
            .filter(it -> Formulas.ops(it).stream().anyMatch(declared::joinsDisjoint))
            .toList();
    if (patterns.isEmpty() || !equation.attributes().isOfRule()) {
      return equation;
    }
    repairs.note(Fault.COLLECTION_PATTERN, equation);
    return equation.whereDefined(patterns);
  }

  private Written inTurn(Written equation) {
    List<Formula> guards = priorities.guards(equation);
    if (guards.isEmpty()) {
      return equation;
    }
    repairs.note(Fault.PRIORITY, equation);
    return equation.provided(guards);
  }
}
