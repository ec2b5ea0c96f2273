package nojunk.check;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSetMultimap;
import com.google.common.collect.Lists;
import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import nojunk.logic.Origin;
import nojunk.logic.sorted.Definition;
import nojunk.logic.sorted.Fact;
import nojunk.logic.sorted.Formula;
import nojunk.logic.sorted.Formula.Binder;
import nojunk.logic.sorted.Formula.Connective;
import nojunk.logic.sorted.Formula.Test;
import nojunk.logic.sorted.Formula.Var;
import nojunk.logic.sorted.Formulas;
import nojunk.logic.sorted.Op;
import nojunk.logic.sorted.Sentence;
import nojunk.logic.sorted.Sentence.Kind;
import nojunk.logic.sorted.Sort;

/** A random finite model with a subsort, and formulas with their plain meaning in it. */
final class RandomDefinitions {
  private static final Sort LOW = Sort.named("Low");
  private static final Sort HIGH = Sort.named("High");
  private static final Sort TOKEN = Sort.named("Token");
  private static final List<Sort> SORTS = List.of(LOW, HIGH, TOKEN);
  private static final Map<Sort, Set<Integer>> CARRIERS =
      Map.of(LOW, Set.of(0, 1), HIGH, Set.of(0, 1, 2, 3, 4), TOKEN, Set.of(5, 6));
  private static final Op INJ =
      new Op("inj", ImmutableList.of(LOW, HIGH), ImmutableList.of(LOW), HIGH);

  private final Random random;
  private final Map<Op, Map<List<Integer>, Set<Integer>>> tables = new LinkedHashMap<>();
  private final List<Sentence> axioms = new ArrayList<>();

  RandomDefinitions(long seed) {
    random = new Random(seed);
    Sort from = Sort.parameter("From");
    Sort to = Sort.parameter("To");
    Op inj = new Op("inj", ImmutableList.of(from, to), ImmutableList.of(from), to);
    add(Kind.INJECTION, new Fact.Injections(inj, ImmutableSetMultimap.of(HIGH, LOW)));
    add(Kind.DECLARATION, new Fact.DistinctValues(TOKEN));
    tables.put(INJ, Map.of(List.of(0), Set.of(0), List.of(1), Set.of(1)));
    constructor(op("zero", LOW), Map.of(List.of(), Set.of(0)));
    constructor(op("two", HIGH), Map.of(List.of(), Set.of(2)));
    constructor(op("wrap", HIGH, TOKEN), Map.of(List.of(5), Set.of(3), List.of(6), Set.of(4)));
    for (int i = 0; i < 4; i++) {
      function(op("f" + i, pick(SORTS), i == 0 ? new Sort[0] : new Sort[] {pick(SORTS)}));
    }
    for (int i = 0; i < 6; i++) {
      add(pick(List.of(Kind.EQUATION, Kind.LEMMA, Kind.OTHER)), new Fact.Holds(statement(true)));
    }
  }

  private static Op op(String name, Sort range, Sort... domain) {
    return new Op(name, ImmutableList.of(), ImmutableList.copyOf(domain), range);
  }

  private void constructor(Op op, Map<List<Integer>, Set<Integer>> table) {
    tables.put(op, table);
    add(Kind.DECLARATION, new Fact.Constructor(op));
  }

  /** Total, partial or set-valued, with the axiom that says so. */
  private void function(Op op) {
    int kind = random.nextInt(3);
    Map<List<Integer>, Set<Integer>> table = new HashMap<>();
    for (List<Integer> arguments :
        Lists.cartesianProduct(op.domain().stream().map(RandomDefinitions::elements).toList())) {
      Set<Integer> results = new HashSet<>();
      for (int i = kind == 0 ? 1 : random.nextInt(kind + 1); i > 0; i--) {
        results.add(pick(elements(op.range())));
      }
      table.put(arguments, results);
    }
    tables.put(op, table);
    Var value = Var.element("V", op.range());
    Formula total = Formulas.test(Test.EQUALS, LOW, value, Formulas.generic(op, "X"));
    if (kind == 0) {
      add(Kind.FUNCTIONAL, new Fact.Holds(Formulas.exists(List.of(value), total)));
    } else if (kind == 1) {
      add(Kind.DECLARATION, new Fact.Partial(op));
    }
  }

  private static List<Integer> elements(Sort sort) {
    return CARRIERS.get(sort).stream().sorted().toList();
  }

  private void add(Kind kind, Fact fact) {
    axioms.add(sentence("A" + axioms.size(), kind, fact));
  }

  static Sentence sentence(String name, Kind kind, Fact fact) {
    return new Sentence(name, kind, fact, new Origin("R", "r.kore", 1, 1, name));
  }

  Definition definition(Sentence... more) {
    ImmutableList<Sentence> all =
        ImmutableList.<Sentence>builder().addAll(axioms).add(more).build();
    return new Definition(
        ImmutableList.of(), ImmutableList.of(), all, ImmutableList.of(), ImmutableList.of());
  }

  /** A formula that holds in the model, or one that does not. Many are conditional equations. */
  Formula statement(boolean holds) {
    while (true) {
      Sort sort = pick(SORTS);
      Formula equation = Formulas.test(Test.EQUALS, LOW, formula(sort, -2), formula(sort, -2));
      Formula formula =
          switch (random.nextInt(3)) {
            case 0 -> formula(sort, 3);
            case 1 -> equation;
            default -> Formulas.implies(predicate(LOW, 1), equation);
          };
      if (holds(formula, List.copyOf(Formulas.free(formula)), new HashMap<>()) == holds) {
        return formula;
      }
    }
  }

  /** At a negative depth, a term. */
  private Formula formula(Sort sort, int depth) {
    int next = depth - Integer.signum(depth);
    List<Op> ops =
        tables.keySet().stream()
            .filter(it -> it.range().equals(sort) && (depth != 0 || it.domain().isEmpty()))
            .toList();
    int choice = random.nextInt(depth > 0 ? 10 : 4);
    if (choice == 0 || (choice < 4 && ops.isEmpty())) {
      return sort.equals(TOKEN) && random.nextBoolean()
          ? new Formula.Value(pick(List.of("5", "6")), sort)
          : variable(sort);
    } else if (choice < 4) {
      Op op = pick(ops);
      return Formulas.apply(op, op.domain().stream().map(it -> formula(it, next)).toList());
    } else if (choice < 7) {
      Connective connective = pick(List.of(Connective.values()));
      Formula first = formula(sort, next);
      return connective == Connective.NOT
          ? Formulas.not(first)
          : new Formula.Connect(connective, ImmutableList.of(first, formula(sort, next)), sort);
    }
    return choice < 9
        ? predicate(sort, next)
        : new Formula.Bind(
            pick(List.of(Binder.EXISTS, Binder.FORALL)),
            variable(pick(SORTS)),
            formula(sort, next));
  }

  private Formula predicate(Sort sort, int depth) {
    Sort inner = pick(SORTS);
    Test test = pick(List.of(Test.values()));
    return test == Test.CEIL || test == Test.FLOOR
        ? Formulas.test(test, sort, formula(inner, depth))
        : Formulas.test(test, sort, formula(inner, depth), formula(inner, depth));
  }

  private Var variable(Sort sort) {
    return Var.element(pick(List.of("X", "Y")), sort);
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private boolean holds(Formula formula, List<Var> open, Map<Var, Integer> valuation) {
    if (open.isEmpty()) {
      return value(formula, valuation).equals(CARRIERS.get(formula.sort()));
    }
    return elements(open.get(0).sort()).stream()
        .allMatch(
            it -> holds(formula, open.subList(1, open.size()), with(valuation, open.get(0), it)));
  }

  private static Map<Var, Integer> with(Map<Var, Integer> valuation, Var variable, int element) {
    Map<Var, Integer> changed = new HashMap<>(valuation);
    changed.put(variable, element);
    return changed;
  }

  private Set<Integer> value(Formula formula, Map<Var, Integer> valuation) {
    Set<Integer> all = CARRIERS.get(formula.sort());
    if (formula instanceof Var variable) {
      return Set.of(valuation.get(variable));
    } else if (formula instanceof Formula.Value token) {
      return Set.of(Integer.valueOf(token.text()));
    } else if (formula instanceof Formula.Bind bind) {
      List<Set<Integer>> each =
          elements(bind.variable().sort()).stream()
              .map(it -> value(bind.body(), with(valuation, bind.variable(), it)))
              .toList();
      return Set.copyOf(
          Sets.filter(
              all,
              v ->
                  bind.binder() == Binder.EXISTS
                      ? each.stream().anyMatch(it -> it.contains(v))
                      : each.stream().allMatch(it -> it.contains(v))));
    }
    List<Set<Integer>> parts = formula.parts().stream().map(it -> value(it, valuation)).toList();
    if (formula instanceof Formula.Apply call) {
      Set<Integer> results = new HashSet<>();
      Sets.cartesianProduct(parts).forEach(it -> results.addAll(tables.get(call.op()).get(it)));
      return results;
    }
    Set<Integer> a = parts.get(0);
    Set<Integer> b = parts.get(parts.size() - 1);
    return Set.copyOf(Sets.filter(all, v -> passes(formula, v, a, b)));
  }

  private static boolean passes(Formula formula, int v, Set<Integer> a, Set<Integer> b) {
    if (formula instanceof Formula.Predicate predicate) {
      return switch (predicate.test()) {
        case CEIL -> !a.isEmpty();
        case FLOOR -> a.equals(CARRIERS.get(formula.parts().get(0).sort()));
        case EQUALS -> a.equals(b);
        case IN -> b.containsAll(a);
      };
    }
    return switch (((Formula.Connect) formula).connective()) {
      case NOT -> !a.contains(v);
      case AND -> a.contains(v) && b.contains(v);
      case OR -> a.contains(v) || b.contains(v);
      case IMPLIES -> !a.contains(v) || b.contains(v);
      case IFF -> a.contains(v) == b.contains(v);
    };
  }
}
