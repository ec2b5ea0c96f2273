package nojunk.syntax.smtlib;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import nojunk.logic.data.Expr;
import nojunk.syntax.smtlib.Script.Statement;

/** A script with its polymorphism removed: each sort, function and formula at the types in use. */
final class Monomorphic {
  /** Rounds in which the instances of polymorphic assertions may call for more. */
  private static final int ROUNDS = 2;

  private final Script script;
  private final Instances instances;
  private final Map<String, Expr> named = new HashMap<>();
  private final Map<Instances.Use, Expr> equations = new LinkedHashMap<>();
  private final List<Map<ImmutableList<Type>, Expr>> assertions = new ArrayList<>();
  private final List<Expr> claims = new ArrayList<>();
  private int defined;
  private long nodes;

  private Monomorphic(Script script) {
    this.script = script;
    this.instances =
        guarded(
            script.sorts().get(script.sorts().size() - 1).place(),
            () -> new Instances(script.sorts()));
  }

  /** Throws {@link Mistake}. */
  static Monomorphic of(Script script) {
    Monomorphic result = new Monomorphic(script);
    result.expand();
    return result;
  }

  Instances instances() {
    return instances;
  }

  /** Of each defined function that is used. */
  Map<Instances.Use, Expr> equations() {
    return equations;
  }

  /** The instances of the script's assertion with that index, one at least. */
  List<Expr> assertion(int index) {
    return List.copyOf(assertions.get(index).values());
  }

  Expr claim(int index) {
    return claims.get(index);
  }

  private void expand() {
    script.functions().keySet().stream()
        .filter(it -> it.variables().isEmpty())
        .forEach(this::useAsDeclared);
    for (Statement assertion : script.assertions()) {
      assertions.add(new LinkedHashMap<>());
      if (assertion.variables().isEmpty()) {
        keep(assertions.size() - 1, ImmutableList.of());
      }
    }
    // What holds of sorts about which nothing is known holds of all.
    script.claims().forEach(claim -> claims.add(formula(claim, Former.types(claim.variables()))));
    define();
    instantiateAssertions();
    // Recursion that does not end can be contradictory, whether or not anything calls it.
    for (Operator operator : script.bodies().keySet().asList().reverse()) {
      if (requireNonNull(script.bodies().get(operator)).isRecursive()
          && !operator.variables().isEmpty()
          && instances.uses().stream().noneMatch(use -> use.operator().equals(operator))) {
        useAsDeclared(operator);
        define();
      }
    }
  }

  private void instantiateAssertions() {
    for (int round = 0; round < ROUNDS; round++) {
      for (int i = 0; i < assertions.size(); i++) {
        Statement assertion = script.assertions().get(i);
        if (!assertion.variables().isEmpty()) {
          for (ImmutableList<Type> types : Relevance.choose(assertion, instances)) {
            keep(i, types);
          }
        }
      }
      define();
    }
    // The instance at its own variables says what the assertion is, so a change to it shows.
    for (int i = 0; i < assertions.size(); i++) {
      keep(i, Former.types(script.assertions().get(i).variables()));
    }
    define();
  }

  private void useAsDeclared(Operator operator) {
    guarded(
        requireNonNull(script.functions().get(operator)),
        () -> instances.function(operator, operator.generic()));
  }

  private void keep(int index, ImmutableList<Type> types) {
    Map<ImmutableList<Type>, Expr> kept = assertions.get(index);
    if (!kept.containsKey(types)) {
      kept.put(types, formula(script.assertions().get(index), types));
    }
  }

  private Expr formula(Statement statement, List<Type> types) {
    return expand(
        statement.variables(), types, statement.place(), it -> it.of(statement.formula()));
  }

  /** States the equation of each function in use, and of those that these call. */
  private void define() {
    for (; defined < instances.uses().size(); defined++) {
      Instances.Use use = instances.uses().get(defined);
      Script.Body body = script.bodies().get(use.operator());
      if (body != null) {
        equations.put(
            use,
            expand(
                use.operator().variables(),
                use.types(),
                body.place(),
                it -> it.equation(instances.declared(use), body)));
      }
    }
  }

  private Expr expand(
      List<Former> variables, List<Type> types, Sexp place, Function<Expansion, Expr> step) {
    Expr formula =
        guarded(
            place,
            () ->
                step.apply(new Expansion(instances, named, Type.binding(variables, types), place)));
    nodes += formula.size();
    if (nodes > Limits.TOTAL_NODES) {
      throw place.mistake(
          "written out, the formulas have more than "
              + Limits.TOTAL_NODES
              + " parts in all; split the file");
    }
    return formula;
  }

  private static <T> T guarded(Sexp place, Supplier<T> step) {
    try {
      return step.get();
    } catch (Type.TooLarge e) {
      throw Unsupported.construct(
          place,
          "polymorphic recursion, or other polymorphism that needs more than "
              + Limits.INSTANCES
              + " instances or a sort of more than "
              + Limits.SORT_NODES
              + " parts");
    }
  }
}
