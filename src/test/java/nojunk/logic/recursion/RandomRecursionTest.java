package nojunk.logic.recursion;

import static com.google.common.collect.ImmutableList.toImmutableList;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import nojunk.logic.data.Datatype;
import nojunk.logic.data.Definition;
import nojunk.logic.data.Expr;
import nojunk.logic.data.Expr.App;
import nojunk.logic.data.Expr.Var;
import nojunk.logic.data.Exprs;
import nojunk.logic.data.Fun;
import nojunk.logic.data.Fun.Builtin;
import nojunk.logic.data.Fun.Constructor;
import nojunk.logic.data.Fun.Declared;
import nojunk.logic.data.Fun.Selector;
import nojunk.logic.data.Fun.Tester;
import nojunk.logic.data.Sentence;
import nojunk.logic.data.Signature;
import nojunk.logic.data.Sort;
import org.junit.jupiter.api.Test;

/** Whatever is accepted as terminating must finish under a plain interpreter. */
class RandomRecursionTest {
  private static final Sort TREE = new Sort("Tree", Sort.Kind.DATA);
  private static final Constructor LEAF = constructor("leaf");
  private static final Constructor WRAP = constructor("wrap", "inner");
  private static final Constructor FORK = constructor("fork", "left", "right");
  private static final ImmutableList<Constructor> ALL = ImmutableList.of(LEAF, WRAP, FORK);
  private static final Var X = new Var("x", TREE);
  private static final Var Y = new Var("y", TREE);
  private static final ImmutableList<Declared> FUNCTIONS =
      Stream.of("f", "g", "h")
          .map(name -> new Declared(name, ImmutableList.of(TREE, TREE), TREE))
          .collect(toImmutableList());
  private static final Signature SIGNATURE =
      new Signature(
          ImmutableList.of(),
          ImmutableMap.of(TREE, new Datatype(TREE, ALL, ImmutableSet.of(), ImmutableSet.of())),
          Maps.toMap(FUNCTIONS, it -> ImmutableSet.of()));

  private final Random random = new Random(6);

  private static Constructor constructor(String name, String... fields) {
    return new Constructor(
        name,
        ImmutableList.copyOf(fields),
        ImmutableList.copyOf(Collections.nCopies(fields.length, TREE)),
        TREE);
  }

  @Test
  void acceptedDefinitionsFinish() {
    Expr leaf = Exprs.app(LEAF);
    Expr wrapped = Exprs.app(WRAP, leaf);
    Expr forked = Exprs.app(FORK, leaf, leaf);
    List<Expr> values =
        List.of(leaf, wrapped, forked, Exprs.app(WRAP, wrapped), Exprs.app(FORK, forked, wrapped));
    int recursive = 0;
    for (int round = 0; round < 2_000; round++) {
      List<Sentence> sentences = new ArrayList<>();
      for (Declared function : FUNCTIONS) {
        int callable = Math.min(FUNCTIONS.size(), sentences.size() + 1 + random.nextInt(4) / 3);
        Expr body = body(3, List.of(X, Y), FUNCTIONS.subList(0, callable));
        Expr equation = Exprs.equal(Exprs.app(function, X, Y), body);
        sentences.add(
            new Sentence(Exprs.quantified(true, List.of(X, Y), equation), ImmutableSet.of()));
      }
      Map<Declared, Definition> defined = Definitions.of(SIGNATURE, sentences).defined();
      for (Definition definition : defined.values()) {
        recursive += Exprs.functions(definition.body()).contains(definition.function()) ? 1 : 0;
        for (List<Expr> arguments : Lists.cartesianProduct(values, values)) {
          new Interpreter(defined).value(new App(definition.function(), arguments), Map.of());
        }
      }
    }
    assertThat(recursive).as("recursive definitions accepted").isGreaterThan(150);
  }

  private <T> T oneOf(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  /** A branch mostly reads the fields that its test allows, and now and then those it does not. */
  private Expr body(int depth, List<Expr> parts, List<Declared> callable) {
    if (depth == 0 || random.nextInt(5) == 0) {
      return term(parts.size() > 2 ? 2 : 0, parts, callable);
    }
    Expr subject = oneOf(parts);
    Constructor tested = oneOf(ALL);
    List<Expr> more = new ArrayList<>(parts);
    for (int i = 0; i < 2 * tested.domain().size(); i++) {
      more.add(Exprs.select(tested, i / 2, subject));
    }
    Expr test =
        switch (random.nextInt(8)) {
          case 0 ->
              Exprs.or(List.of(Exprs.is(tested, subject), Exprs.is(oneOf(ALL), oneOf(parts))));
          case 1 ->
              Exprs.and(
                  List.of(
                      Exprs.is(tested, subject), Exprs.is(oneOf(ALL), term(1, more, callable))));
          case 2 -> Exprs.not(Exprs.equal(subject, term(1, parts, callable)));
          default -> Exprs.is(tested, subject);
        };
    Expr otherwise =
        random.nextInt(3) > 0
            ? oneOf(parts)
            : body(depth - 1, random.nextBoolean() ? more : parts, callable);
    return Exprs.ite(test, body(depth - 1, more, callable), otherwise);
  }

  private Expr term(int depth, List<Expr> parts, List<Declared> callable) {
    if (depth == 0 || random.nextInt(1 + 2 * depth) < 2) {
      return oneOf(parts);
    }
    Fun.Typed head = random.nextInt(1 + depth) == 0 ? oneOf(ALL) : oneOf(callable);
    return new App(
        head, head.domain().stream().map(it -> term(depth - 1, parts, callable)).toList());
  }

  /**
   * Fails when calls nest too deeply for such small values. What is unspecified gives a larger
   * value, so that relying on it shows.
   */
  private static final class Interpreter {
    private final Map<Declared, Definition> defined;
    private int depth;
    private int steps;

    Interpreter(Map<Declared, Definition> defined) {
      this.defined = defined;
    }

    Expr value(Expr expr, Map<Var, Expr> bound) {
      if (!(expr instanceof App app)) {
        return bound.get(expr);
      } else if (app.applies(Builtin.ITE)) {
        return value(app.argument(value(app.argument(0), bound).equals(Expr.TRUE) ? 1 : 2), bound);
      } else if (app.applies(Builtin.AND) || app.applies(Builtin.OR)) {
        Expr decisive = truth(app.applies(Builtin.OR));
        boolean met = app.parts().stream().anyMatch(it -> value(it, bound).equals(decisive));
        return met ? decisive : Exprs.not(decisive);
      }
      List<Expr> values = new ArrayList<>();
      for (Expr part : app.parts()) {
        values.add(value(part, bound));
      }
      if (app.function() instanceof Constructor) {
        return new App(app.function(), values);
      }
      Expr first = values.get(0);
      if (app.function() instanceof Tester tester) {
        return truth(first.applies(tester.constructor()));
      } else if (app.function() instanceof Selector it) {
        return first.applies(it.constructor())
            ? first.parts().get(it.index())
            : Exprs.app(WRAP, first);
      } else if (app.function() instanceof Builtin) {
        return app.applies(Builtin.NOT) ? Exprs.not(first) : truth(first.equals(values.get(1)));
      }
      Definition definition = defined.get(app.function());
      if (definition == null) {
        return new App(FORK, values);
      }
      assertThat(++depth < 100 && ++steps < 100_000).withFailMessage(defined::toString).isTrue();
      List<Var> parameters = definition.parameters();
      Expr result =
          value(
              definition.body(),
              Map.of(parameters.get(0), first, parameters.get(1), values.get(1)));
      depth--;
      return result;
    }

    private static Expr truth(boolean holds) {
      return holds ? Expr.TRUE : Expr.FALSE;
    }
  }
}
