package nojunk.logic.sorted;

import com.google.common.collect.ImmutableList;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * A well-sorted pattern, with aliases expanded. It denotes a set of elements of its sort. A rewrite
 * is an implication whose conclusion is under {@link Op#next}.
 */
public sealed interface Formula {
  Sort sort();

  /** The direct subpatterns, left to right. */
  default List<Formula> parts() {
    return List.of();
  }

  /** The same node over changed parts of the same sorts. A binder keeps its variable. */
  default Formula map(UnaryOperator<Formula> change) {
    return this;
  }

  /** One element, or with {@code isSet} any set. Two of one name and different sorts differ. */
  record Var(String name, Sort sort, boolean isSet) implements Formula {
    public static Var element(String name, Sort sort) {
      return new Var(name, sort, false);
    }
  }

  /** A domain value, which is one element. */
  record Value(String text, Sort sort) implements Formula {}

  /** A symbol's results for all choices of one element from each argument. */
  record Apply(Op op, ImmutableList<Formula> arguments) implements Formula {
    @Override
    public Sort sort() {
      return op.range();
    }

    @Override
    public List<Formula> parts() {
      return arguments;
    }

    @Override
    public Formula map(UnaryOperator<Formula> change) {
      return arguments.isEmpty() ? this : new Apply(op, mapped(arguments, change));
    }
  }

  /** A connective over parts of its own sort. */
  record Connect(Connective connective, ImmutableList<Formula> operands, Sort sort)
      implements Formula {
    @Override
    public List<Formula> parts() {
      return operands;
    }

    @Override
    public Formula map(UnaryOperator<Formula> change) {
      return new Connect(connective, mapped(operands, change), sort);
    }
  }

  /** The whole of its own sort if its operands pass the test, and otherwise nothing. */
  record Predicate(Test test, ImmutableList<Formula> operands, Sort sort) implements Formula {
    @Override
    public List<Formula> parts() {
      return operands;
    }

    @Override
    public Formula map(UnaryOperator<Formula> change) {
      return new Predicate(test, mapped(operands, change), sort);
    }
  }

  /** A quantifier over elements, or a fixpoint whose set variable occurs only positively. */
  record Bind(Binder binder, Var variable, Formula body) implements Formula {
    @Override
    public Sort sort() {
      return body.sort();
    }

    @Override
    public List<Formula> parts() {
      return List.of(body);
    }

    @Override
    public Formula map(UnaryOperator<Formula> change) {
      return new Bind(binder, variable, change.apply(body));
    }
  }

  /** {@code AND} and {@code OR} take any number of operands; of none, they are top and bottom. */
  enum Connective {
    NOT,
    AND,
    OR,
    IMPLIES,
    IFF
  }

  /** Not empty, the whole sort, the same set, and the first within the second. */
  enum Test {
    CEIL,
    FLOOR,
    EQUALS,
    IN
  }

  /** What binds a variable. */
  enum Binder {
    EXISTS,
    FORALL,
    MU,
    NU
  }

  private static ImmutableList<Formula> mapped(List<Formula> parts, UnaryOperator<Formula> change) {
    ImmutableList.Builder<Formula> changed = ImmutableList.builderWithExpectedSize(parts.size());
    parts.forEach(part -> changed.add(change.apply(part)));
    return changed.build();
  }
}
