package nojunk.logic.sorted;

import static com.google.common.collect.ImmutableList.toImmutableList;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.HashBasedTable;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.ImmutableTable;
import com.google.common.collect.Lists;
import com.google.common.collect.Sets;
import com.google.common.collect.Table;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nojunk.logic.Axiom;
import nojunk.logic.Evaluator;
import nojunk.logic.FiniteModel;
import nojunk.logic.Origin;
import nojunk.logic.Pattern;
import nojunk.logic.Pattern.Symbol;
import nojunk.logic.sorted.Definition.SortDeclaration;
import nojunk.logic.sorted.Definition.SymbolDeclaration;
import nojunk.logic.sorted.Formula.Apply;
import nojunk.logic.sorted.Formula.Bind;
import nojunk.logic.sorted.Formula.Binder;
import nojunk.logic.sorted.Formula.Connect;
import nojunk.logic.sorted.Formula.Connective;
import nojunk.logic.sorted.Formula.Predicate;
import nojunk.logic.sorted.Formula.Test;
import nojunk.logic.sorted.Formula.Var;
import nojunk.logic.sorted.Sentence.Kind;

/** Compares the encoding with the many-sorted meaning, in random models of two sorts. */
class EncodingTest {
  private static final Origin ORIGIN = new Origin("M", "m.kore", 1, 1, "");
  private static final Sort A = Sort.named("A");
  private static final Sort B = Sort.named("B");
  private static final Map<Sort, Set<Integer>> CARRIERS = Map.of(A, Set.of(0, 1), B, Set.of(2));
  private static final List<Op> OPS = List.of(op("f", A, A), op("g", A, B), op("h", B, A));

  /** The sorts, {@code inh} and the symbols follow the elements of the carriers. */
  private static final List<String> NAMED = List.of("", "", "", "A", "B", "inh", "f", "g", "h");

  private final Random random = new Random(5);
  private final Table<Integer, Integer, ImmutableSet<Integer>> application =
      HashBasedTable.create();

  private static Op op(String name, Sort from, Sort to) {
    return new Op(name, ImmutableList.of(), ImmutableList.of(from), to);
  }

  private static Definition definition(List<Fact> facts, List<Formula> claims) {
    return new Definition(
        Stream.of(A, B)
            .map(it -> new SortDeclaration(it, false, false, ORIGIN))
            .collect(toImmutableList()),
        OPS.stream()
            .map(it -> new SymbolDeclaration(it, ImmutableSet.of(), ORIGIN))
            .collect(toImmutableList()),
        sentences(facts.stream()),
        sentences(claims.stream().map(Fact.Holds::new)),
        ImmutableList.of());
  }

  private static ImmutableList<Sentence> sentences(Stream<Fact> facts) {
    return facts
        .map(it -> new Sentence("s" + it.hashCode(), Kind.OTHER, it, ORIGIN))
        .collect(toImmutableList());
  }

  private static Pattern encoded(Fact fact, Fact... beside) {
    List<Axiom> axioms =
        Encoding.theory(
                "M", ORIGIN, definition(Lists.reverse(Lists.asList(fact, beside)), List.of()))
            .axioms();
    return axioms.get(axioms.size() - 1).pattern();
  }

  @org.junit.jupiter.api.Test
  void aFormulaIsValidExactlyIfItsEncodingIs() {
    int valid = 0;
    for (int round = 0; round < 1200; round++) {
      Evaluator evaluator = new Evaluator(randomModel());
      Formula formula = round % 3 == 0 ? randomEquation() : random(anySort(), 3, round % 60 == 1);
      boolean expected = isValid(formula, Formulas.free(formula).asList(), Map.of());
      assertThat(evaluator.holds(encoded(new Fact.Holds(formula))))
          .as("%s", formula)
          .isEqualTo(expected);
      valid += expected ? 1 : 0;
    }
    assertThat(valid).isBetween(200, 1000);
  }

  @org.junit.jupiter.api.Test
  void eachFactHasItsOwnPatternWhateverIsBesideIt() {
    Op f = OPS.get(0);
    Op sum = new Op("sum", ImmutableList.of(), ImmutableList.of(A, A), A);
    List<Fact> facts =
        List.of(
            new Fact.Partial(f),
            new Fact.Constructor(f),
            new Fact.DistinctValues(A),
            new Fact.Integers(A),
            new Fact.Booleans(A),
            new Fact.Hook(sum, Builtin.ADD),
            new Fact.Hook(sum, Builtin.SUBTRACT),
            new Fact.Hook(sum, Builtin.AND),
            new Fact.Hook(sum, Builtin.OR));
    assertThat(facts.stream().map(it -> encoded(it))).doesNotHaveDuplicates();
    assertThat(encoded(new Fact.Constructor(f), new Fact.Constructor(OPS.get(2))))
        .isEqualTo(encoded(new Fact.Constructor(f)));
  }

  @org.junit.jupiter.api.Test
  void saysWhereItIsNotExact() {
    Sort any = Sort.parameter("S");
    Formula ofAnySort = Var.element("x", any);
    Formula predicate = Formulas.test(Test.CEIL, any, Var.element("x", A));
    assertThat(
            Encoding.isExact(
                definition(
                    List.of(new Fact.Holds(ofAnySort), new Fact.Booleans(B)), List.of(predicate))))
        .isTrue();
    assertThat(Encoding.isExact(definition(List.of(), List.of(ofAnySort)))).isFalse();
    assertThat(Encoding.isExact(definition(List.of(new Fact.Integers(A)), List.of()))).isFalse();
  }

  /** Outside their domains, the symbols give anything. */
  private FiniteModel randomModel() {
    Set<Integer> all = Set.copyOf(IntStream.range(0, NAMED.size()).boxed().toList());
    ImmutableMap.Builder<Symbol, ImmutableSet<Integer>> symbols = ImmutableMap.builder();
    IntStream.range(3, NAMED.size())
        .forEach(i -> symbols.put(new Symbol(NAMED.get(i)), ImmutableSet.of(i)));
    CARRIERS.forEach(
        (sort, carrier) ->
            application.put(
                NAMED.indexOf("inh"), NAMED.indexOf(sort.name()), ImmutableSet.copyOf(carrier)));
    for (Op op : OPS) {
      for (int argument = 0; argument < NAMED.size(); argument++) {
        Set<Integer> range =
            carrier(op.domain().get(0)).contains(argument) ? carrier(op.range()) : all;
        application.put(
            NAMED.indexOf(op.name()),
            argument,
            range.stream()
                .sorted()
                .filter(it -> random.nextBoolean())
                .collect(ImmutableSet.toImmutableSet()));
      }
    }
    return new FiniteModel(
        NAMED.size(), symbols.buildOrThrow(), ImmutableTable.copyOf(application));
  }

  private Sort anySort() {
    return random.nextInt(3) == 0 ? B : A;
  }

  private Var element(Sort sort) {
    return Var.element(random.nextBoolean() ? "x" : "z", sort);
  }

  private Formula randomEquation() {
    Formula matched =
        random.nextBoolean() ? element(A) : Formulas.apply(OPS.get(0), List.of(element(A)));
    return Formulas.implies(
        Formulas.test(Test.IN, B, element(A), matched),
        Formulas.test(
            Test.EQUALS, B, Formulas.apply(OPS.get(0), List.of(element(A))), random(A, 1, false)));
  }

  private Formula random(Sort sort, int depth, boolean withSets) {
    Var set = new Var("x", sort, true);
    if (depth == 0) {
      return withSets && sort.equals(A) && random.nextBoolean() ? set : element(sort);
    }
    Sort inner = anySort();
    Function<Sort, Formula> part = it -> random(it, depth - 1, withSets);
    switch (random.nextInt(5)) {
      case 0 -> {
        Op op = sort.equals(B) ? OPS.get(1) : OPS.get(inner.equals(A) ? 0 : 2);
        return Formulas.apply(op, List.of(part.apply(op.domain().get(0))));
      }
      case 1 -> {
        Test test = Test.values()[random.nextInt(4)];
        return new Predicate(
            test,
            some(test == Test.CEIL || test == Test.FLOOR ? 1 : 2, () -> part.apply(inner)),
            sort);
      }
      case 2 -> {
        Binder binder = Binder.values()[random.nextInt(4)];
        boolean fixpoint = (binder == Binder.MU || binder == Binder.NU);
        if (!fixpoint) {
          return new Bind(binder, element(inner), part.apply(sort));
        }
        Formula body = random(sort, depth - 1, true);
        return new Bind(binder, set, Formulas.isPositive(set, body) ? body : set);
      }
      default -> {
        Connective connective = Connective.values()[random.nextInt(5)];
        int count =
            switch (connective) {
              case NOT -> 1;
              case AND, OR -> random.nextInt(3);
              default -> 2;
            };
        return new Connect(connective, some(count, () -> part.apply(sort)), sort);
      }
    }
  }

  private static ImmutableList<Formula> some(int count, Supplier<Formula> part) {
    return Stream.generate(part).limit(count).collect(toImmutableList());
  }

  private static Set<Integer> carrier(Sort sort) {
    return Objects.requireNonNull(CARRIERS.get(sort));
  }

  private static Stream<Set<Integer>> valuesOf(Var variable) {
    return Sets.powerSet(carrier(variable.sort())).stream()
        .filter(it -> variable.isSet() || it.size() == 1);
  }

  private static Map<Var, Set<Integer>> with(
      Map<Var, Set<Integer>> valuation, Var variable, Set<Integer> value) {
    Map<Var, Set<Integer>> extended = new HashMap<>(valuation);
    extended.put(variable, value);
    return extended;
  }

  private boolean isValid(Formula formula, List<Var> open, Map<Var, Set<Integer>> valuation) {
    return open.isEmpty()
        ? meaning(formula, valuation).equals(carrier(formula.sort()))
        : valuesOf(open.get(0))
            .allMatch(
                it ->
                    isValid(
                        formula, open.subList(1, open.size()), with(valuation, open.get(0), it)));
  }

  private Set<Integer> meaning(Formula formula, Map<Var, Set<Integer>> valuation) {
    return carrier(formula.sort()).stream()
        .filter(it -> matches(it, formula, valuation))
        .collect(Collectors.toSet());
  }

  private boolean matches(int element, Formula formula, Map<Var, Set<Integer>> valuation) {
    if (formula instanceof Var variable) {
      return valuation.getOrDefault(variable, Set.of()).contains(element);
    } else if (formula instanceof Bind bind) {
      return matchesBound(element, bind, valuation);
    }
    List<Set<Integer>> parts = formula.parts().stream().map(it -> meaning(it, valuation)).toList();
    if (formula instanceof Apply call) {
      Map<Integer, ImmutableSet<Integer>> row = application.row(NAMED.indexOf(call.op().name()));
      return parts.get(0).stream()
          .anyMatch(it -> row.getOrDefault(it, ImmutableSet.of()).contains(element));
    } else if (formula instanceof Predicate predicate) {
      return switch (predicate.test()) {
        case CEIL -> !parts.get(0).isEmpty();
        case FLOOR -> parts.get(0).equals(carrier(formula.parts().get(0).sort()));
        case EQUALS -> parts.get(0).equals(parts.get(1));
        case IN -> parts.get(1).containsAll(parts.get(0));
      };
    }
    List<Boolean> in = parts.stream().map(it -> it.contains(element)).toList();
    return switch (((Connect) formula).connective()) {
      case NOT -> !in.get(0);
      case AND -> !in.contains(false);
      case OR -> in.contains(true);
      case IMPLIES -> !in.get(0) || in.get(1);
      case IFF -> in.get(0).equals(in.get(1));
    };
  }

  /** Fixpoints by Knaster and Tarski. */
  private boolean matchesBound(int element, Bind bind, Map<Var, Set<Integer>> valuation) {
    Function<Set<Integer>, Set<Integer>> body =
        it -> meaning(bind.body(), with(valuation, bind.variable(), it));
    Stream<Set<Integer>> values = valuesOf(bind.variable());
    return switch (bind.binder()) {
      case EXISTS -> values.anyMatch(it -> body.apply(it).contains(element));
      case FORALL -> values.allMatch(it -> body.apply(it).contains(element));
      case MU -> values.allMatch(it -> it.contains(element) || !it.containsAll(body.apply(it)));
      case NU -> values.anyMatch(it -> it.contains(element) && body.apply(it).containsAll(it));
    };
  }
}
