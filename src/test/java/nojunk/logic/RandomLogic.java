package nojunk.logic;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.ImmutableTable;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import nojunk.logic.Pattern.ElementVar;
import nojunk.logic.Pattern.SetVar;
import nojunk.logic.Pattern.Symbol;
import nojunk.logic.Pattern.Variable;

/** Random models, patterns, and theories that hold in a model. Few names, so that they shadow. */
public final class RandomLogic {
  private static final List<Symbol> OWN =
      List.of(new Symbol("a"), new Symbol("b"), new Symbol("f"), new Symbol("S"));

  private final Random random;

  public RandomLogic(long seed) {
    random = new Random(seed);
  }

  /** A model of the prelude with up to three elements. */
  public FiniteModel model() {
    int size = 1 + random.nextInt(3);
    while (true) {
      ImmutableMap.Builder<Symbol, ImmutableSet<Integer>> symbols = ImmutableMap.builder();
      symbols().forEach(symbol -> symbols.put(symbol, set(size)));
      ImmutableTable.Builder<Integer, Integer, ImmutableSet<Integer>> table =
          ImmutableTable.builder();
      for (int i = 0; i < size * size; i++) {
        table.put(i / size, i % size, set(size));
      }
      FiniteModel model = new FiniteModel(size, symbols.build(), table.build());
      if (Prelude.AXIOMS.stream().allMatch(axiom -> new Evaluator(model).holds(axiom.pattern()))) {
        return model;
      }
    }
  }

  private static ImmutableList<Symbol> symbols() {
    return ImmutableList.<Symbol>builder().addAll(Prelude.SYMBOLS).addAll(OWN).build();
  }

  private ImmutableSet<Integer> set(int size) {
    return random.nextInt(3) == 0
        ? ImmutableSet.of(random.nextInt(size))
        : IntStream.range(0, size)
            .filter(i -> random.nextBoolean())
            .boxed()
            .collect(ImmutableSet.toImmutableSet());
  }

  /** Axioms that hold in the model; claims that are random, true in the model, or consequences. */
  public Theory theory(FiniteModel model) {
    List<Axiom> axioms = new ArrayList<>(Prelude.AXIOMS);
    for (int i = 2 + random.nextInt(3); i > 0; i--) {
      axioms.add(new Axiom("A" + i, trueIn(model), Axiom.Kind.WRITTEN, origin(i)));
    }
    Pattern known = pick(axioms.subList(Prelude.AXIOMS.size(), axioms.size())).pattern();
    Pattern.Fixpoint fixpoint = fixpoint(3, List.of());
    Pattern unfolded = Variables.substitute(fixpoint.body(), fixpoint.variable(), fixpoint);
    Pattern law =
        random.nextBoolean()
            ? new Pattern.Equals(fixpoint, unfolded)
            : Patterns.or(statement(), known);
    List<Claim> claims = new ArrayList<>();
    for (Pattern claim : List.of(statement(), trueIn(model), law)) {
      claims.add(new Claim("C" + claims.size(), claim, false, origin(9)));
    }
    return new Theory(
        "Random",
        origin(1),
        symbols(),
        ImmutableList.copyOf(axioms),
        ImmutableList.copyOf(claims),
        ImmutableList.of(),
        ImmutableList.of());
  }

  private static Origin origin(int line) {
    return new Origin("Random", "random.mlt", line, 1, "");
  }

  private Pattern trueIn(FiniteModel model) {
    while (true) {
      Pattern pattern = statement();
      if (new Evaluator(model).holds(pattern)) {
        return pattern;
      } else if (Variables.free(pattern).isEmpty() && random.nextBoolean()) {
        return new Pattern.Not(new Pattern.Floor(pattern));
      }
    }
  }

  /** A pattern of the shapes that axioms have, now and then with free variables. */
  public Pattern statement() {
    List<Variable> free = new ArrayList<>();
    if (random.nextInt(4) == 0) {
      free.add(random.nextBoolean() ? new ElementVar("x") : new SetVar("X"));
    }
    ElementVar x = new ElementVar("x");
    return switch (random.nextInt(7)) {
      case 0 -> Patterns.hasSort(pattern(1, free), pick(OWN));
      case 1 ->
          Patterns.forall(x, pick(OWN), Patterns.hasSort(new Pattern.App(pick(OWN), x), pick(OWN)));
      case 2 -> Patterns.forall(x, pick(OWN), pattern(3, with(free, x)));
      case 3 ->
          new Pattern.Equals(
              random.nextBoolean() ? pick(OWN) : Patterns.inh(pick(OWN)), fixpoint(3, free));
      case 4 -> new Pattern.Subset(pattern(3, free), pattern(3, free));
      case 5 -> new Pattern.Equals(pattern(2, free), pattern(3, free));
      default -> pattern(4, free);
    };
  }

  public Pattern pattern(int depth, List<Variable> scope) {
    if (depth <= 0 || random.nextInt(8) == 0) {
      return !scope.isEmpty() && random.nextInt(3) > 0 ? pick(scope) : pick(OWN);
    }
    ElementVar x = new ElementVar(random.nextBoolean() ? "x" : "y");
    Pattern first = pattern(depth - 1, scope);
    Pattern second = pattern(depth - 1 - random.nextInt(2), scope);
    return switch (random.nextInt(16)) {
      case 0, 1 -> new Pattern.App(pick(OWN), first);
      case 2 -> new Pattern.App(first, second);
      case 3 -> Patterns.inh(pick(OWN));
      case 4 -> new Pattern.Not(first);
      case 5 -> Patterns.and(first, second);
      case 6, 7 -> Patterns.or(first, second);
      case 8 ->
          random.nextBoolean()
              ? new Pattern.Implies(first, second)
              : new Pattern.Iff(first, second);
      case 9 -> random.nextBoolean() ? new Pattern.Ceil(first) : new Pattern.Floor(first);
      case 10 -> new Pattern.Equals(first, second);
      case 11 -> new Pattern.Subset(first, second);
      case 12 -> new Pattern.Exists(x, pattern(depth - 1, with(scope, x)));
      case 13 -> new Pattern.Forall(x, pattern(depth - 1, with(scope, x)));
      default -> fixpoint(depth, scope);
    };
  }

  private Pattern.Fixpoint fixpoint(int depth, List<Variable> scope) {
    SetVar variable = new SetVar(pick(List.of("X", "Y", "Z")));
    while (true) {
      Pattern body = pattern(Math.max(1, depth - 1), with(scope, variable));
      if (Variables.isPositive(variable, body) && Variables.free(body).contains(variable)) {
        return random.nextBoolean()
            ? new Pattern.Mu(variable, body)
            : new Pattern.Nu(variable, body);
      }
    }
  }

  private static List<Variable> with(List<Variable> scope, Variable variable) {
    return ImmutableList.<Variable>builder().addAll(scope).add(variable).build();
  }

  private <T> T pick(List<T> options) {
    return options.get(random.nextInt(options.size()));
  }
}
