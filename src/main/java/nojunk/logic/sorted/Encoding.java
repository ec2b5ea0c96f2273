package nojunk.logic.sorted;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.Lists;
import com.google.common.collect.SetMultimap;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import nojunk.logic.Axiom;
import nojunk.logic.Claim;
import nojunk.logic.Origin;
import nojunk.logic.Pattern;
import nojunk.logic.Patterns;
import nojunk.logic.Prelude;
import nojunk.logic.Theory;
import nojunk.logic.sorted.Definition.SortDeclaration;
import nojunk.logic.sorted.Formula.Apply;
import nojunk.logic.sorted.Formula.Value;
import nojunk.logic.sorted.Formula.Var;
import nojunk.logic.sorted.Sentence.Kind;

/**
 * Encodes a many-sorted definition in the logic of one carrier. Every model of the definition gives
 * one of the encoding: its carriers side by side, with an element for each sort and each partial
 * application. So what the encoding proves, the definition does.
 */
public final class Encoding {
  private final Definition definition;
  private final Vocabulary vocabulary = new Vocabulary();
  private final boolean hasSorts;
  private final SetMultimap<String, Value> values = LinkedHashMultimap.create();
  private final Set<Op> steps = new LinkedHashSet<>();
  private final FactFormulas facts = new FactFormulas(values);
  private final Set<String> names = new HashSet<>();

  private Encoding(Definition definition) {
    this.definition = definition;
    vocabulary.declare(definition);
    this.hasSorts = hasSorts(definition);
    Prelude.AXIOMS.forEach(axiom -> names.add(axiom.name()));
    definition.axioms().forEach(this::survey);
    definition.claims().forEach(this::survey);
  }

  /**
   * Each sentence is the axiom or claim of its name. The other axioms are the prelude's and the
   * signature's: sorts have elements, symbols and values keep to their sorts, and the helper sets
   * of constructors and injections do not meet. Those alone constrain no model of the definition.
   */
  public static Theory theory(String name, Origin origin, Definition definition) {
    return new Encoding(definition).theory(name, origin);
  }

  /**
   * Whether each model of the encoding gives a model of the definition, in which a claim fails if
   * it fails in the first. Arithmetic and the values that are not written are beyond the encoding,
   * and a claim with sort parameters may fail there for a sort that the definition lacks.
   */
  public static boolean isExact(Definition definition) {
    return definition.axioms().stream().allMatch(it -> FactFormulas.isExact(it.fact()))
        && definition.claims().stream().allMatch(it -> isExactAsClaim(it, definition));
  }

  /** Whether a model of an exact encoding that fails the sentence's pattern fails the sentence. */
  public static boolean isExactAsClaim(Sentence sentence, Definition definition) {
    Vocabulary vocabulary = new Vocabulary();
    sentence.formula().ifPresent(it -> FormulaEncoder.valid(it, vocabulary, hasSorts(definition)));
    return sentence.formula().isPresent() && !vocabulary.hasRangedOverSorts();
  }

  private static boolean hasSorts(Definition definition) {
    return definition.sorts().stream().anyMatch(it -> it.sort().isGround());
  }

  private void survey(Sentence sentence) {
    names.add(sentence.name());
    if (sentence.fact() instanceof Fact.Booleans booleans) {
      Stream.of("true", "false").forEach(it -> note(new Value(it, booleans.sort())));
    }
    sentence.formula().ifPresent(formula -> Formulas.walk(formula, this::note));
  }

  private void note(Formula part) {
    if (part instanceof Value value) {
      values.put(value.sort().name(), value);
    } else if (part instanceof Apply call && call.op().isNext()) {
      steps.add(call.op());
    }
  }

  private Theory theory(String name, Origin origin) {
    List<Axiom> stated = new ArrayList<>();
    for (Sentence sentence : definition.axioms()) {
      stated.add(
          new Axiom(sentence.name(), pattern(sentence.fact()), kind(sentence), sentence.origin()));
    }
    ImmutableList<Claim> claims =
        definition.claims().stream()
            .map(it -> new Claim(it.name(), pattern(it.fact()), false, it.origin()))
            .collect(toImmutableList());
    ImmutableList<Axiom> axioms =
        ImmutableList.<Axiom>builder()
            .addAll(Prelude.AXIOMS)
            .addAll(signature(origin))
            .addAll(stated)
            .build();
    return new Theory(
        name,
        origin,
        vocabulary.all(),
        axioms,
        claims,
        ImmutableList.of(),
        ImmutableList.of(),
        Optional.of(definition),
        Optional.empty());
  }

  private static Axiom.Kind kind(Sentence sentence) {
    if (sentence.kind() == Kind.DECLARATION) {
      return Axiom.Kind.DECLARED;
    }
    return sentence.kind().isGenerated() ? Axiom.Kind.GENERATED : Axiom.Kind.WRITTEN;
  }

  private Pattern pattern(Fact fact) {
    List<Pattern> parts = new ArrayList<>(valid(facts.of(fact)));
    if (!FactFormulas.isExact(fact) && !(fact instanceof Fact.Constructor)) {
      // It is valid, and tells this fact from another of which as little can be said.
      Pattern mention = vocabulary.helper(unstated(fact));
      parts.add(new Pattern.Equals(mention, mention));
    }
    return Patterns.and(parts);
  }

  private static String unstated(Fact fact) {
    if (fact instanceof Fact.Hook hook) {
      return hook.op().name() + " is " + hook.meaning().hook();
    }
    return fact instanceof Fact.Integers integers
        ? integers.sort() + " is the integers"
        : ((Fact.DistinctValues) fact).sort() + " has distinct values";
  }

  private List<Pattern> valid(List<Formula> formulas) {
    return formulas.stream().map(it -> FormulaEncoder.valid(it, vocabulary, hasSorts)).toList();
  }

  private List<Axiom> signature(Origin whole) {
    List<Axiom> axioms = new ArrayList<>();
    for (SortDeclaration declaration : definition.sorts()) {
      Sort sort = declaration.sort();
      Origin origin = declaration.origin();
      Pattern name = vocabulary.sort(sort);
      Pattern isSort = Patterns.hasSort(name, Patterns.SORT);
      axioms.add(declared(sort.name() + ".Sort", forAll(sort.arguments(), isSort), origin));
      Var element = Var.element("x", sort);
      Formula inhabited = Formulas.exists(List.of(element), Formulas.and(sort, List.of()));
      axioms.add(
          declared(sort.name() + ".Nonempty", Patterns.and(valid(List.of(inhabited))), origin));
      for (Value value : values.get(sort.name())) {
        axioms.add(
            declared(
                Vocabulary.name(value) + ".Value",
                Patterns.and(valid(List.of(Laws.single(value)))),
                origin));
      }
      List<Formula> apart = facts.apart(sort);
      if (!apart.isEmpty()) {
        axioms.add(declared(sort.name() + ".Apart", Patterns.and(valid(apart)), origin));
      }
    }
    definition.symbols().forEach(it -> axioms.add(typing(it.op(), it.origin())));
    steps.forEach(op -> axioms.add(typing(op, whole)));
    if (vocabulary.hasRangedOverSorts()) {
      axioms.add(
          declared("#Sort.Sort", Patterns.hasSort(vocabulary.sorts(), Patterns.SORT), whole));
      for (SortDeclaration it : definition.sorts()) {
        Pattern listed = Patterns.hasSort(vocabulary.sort(it.sort()), vocabulary.sorts());
        axioms.add(
            declared(
                it.sort().name() + ".Listed", forAll(it.sort().arguments(), listed), it.origin()));
      }
    }
    return axioms;
  }

  private Axiom typing(Op op, Origin origin) {
    // Said of the encoded sets, this is the inclusion that formulas take for granted.
    Formula inclusion =
        Formulas.implies(Formulas.generic(op, "x"), Formulas.and(op.range(), List.of()));
    return declared(
        (op.isNext() ? op.toString() : op.name()) + ".Signature",
        Patterns.and(valid(List.of(inclusion))),
        origin);
  }

  private Pattern forAll(List<Sort> parameters, Pattern body) {
    Pattern whole = body;
    for (Sort parameter : Lists.reverse(parameters)) {
      whole = Patterns.forall(Vocabulary.parameter(parameter), vocabulary.sorts(), whole);
    }
    return whole;
  }

  private Axiom declared(String wanted, Pattern pattern, Origin origin) {
    String name = wanted;
    while (!names.add(name)) {
      name += "'";
    }
    return new Axiom(name, pattern, Axiom.Kind.DECLARED, origin);
  }
}
