package nojunk.logic;

import com.google.common.collect.ImmutableList;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * A matching-logic pattern, with notations expanded. It denotes a set of elements.
 *
 * <p>{@link Ceil}, {@link Floor}, {@link Equals} and {@link Subset} have the meaning that the
 * prelude's Definedness axiom gives them: the whole carrier or nothing. Sorted binders, {@code in},
 * {@code !=} and {@code :} are spelt out by {@link Patterns}.
 */
public sealed interface Pattern {

  /** The direct subpatterns, left to right. */
  default List<Pattern> children() {
    return List.of();
  }

  /** The same node over changed children. Binders are kept as they are. */
  default Pattern map(UnaryOperator<Pattern> change) {
    return this;
  }

  /** A name that a valuation or a binder gives a value. */
  sealed interface Variable extends Pattern {
    String name();

    /** A variable of the same kind. */
    Variable renamed(String name);
  }

  /** A pattern that binds a variable in its body. */
  sealed interface Binder extends Pattern {
    Variable variable();

    Pattern body();

    /** The same kind of binder with another name and body. */
    Binder rebind(String name, Pattern body);

    @Override
    default List<Pattern> children() {
      return List.of(body());
    }

    @Override
    default Pattern map(UnaryOperator<Pattern> change) {
      return rebind(variable().name(), change.apply(body()));
    }
  }

  /** A least or greatest fixpoint. Its variable occurs only positively in its body. */
  sealed interface Fixpoint extends Binder {
    @Override
    SetVar variable();
  }

  /** Matches exactly one element. */
  record ElementVar(String name) implements Variable {
    @Override
    public ElementVar renamed(String name) {
      return new ElementVar(name);
    }
  }

  /** Matches any set. */
  record SetVar(String name) implements Variable {
    @Override
    public SetVar renamed(String name) {
      return new SetVar(name);
    }
  }

  /** A constant that a model interprets as a set. */
  record Symbol(String name) implements Pattern {}

  /** Application, extended pointwise to sets. */
  record App(Pattern function, Pattern argument) implements Pattern {
    @Override
    public List<Pattern> children() {
      return List.of(function, argument);
    }

    @Override
    public Pattern map(UnaryOperator<Pattern> change) {
      return new App(change.apply(function), change.apply(argument));
    }
  }

  /** Complement. */
  record Not(Pattern operand) implements Pattern {
    @Override
    public List<Pattern> children() {
      return List.of(operand);
    }

    @Override
    public Pattern map(UnaryOperator<Pattern> change) {
      return new Not(change.apply(operand));
    }
  }

  /** Intersection; of no operands, the whole carrier. */
  record And(ImmutableList<Pattern> operands) implements Pattern {
    @Override
    public List<Pattern> children() {
      return operands;
    }

    @Override
    public Pattern map(UnaryOperator<Pattern> change) {
      return new And(operands.stream().map(change).collect(ImmutableList.toImmutableList()));
    }
  }

  /** Union; of no operands, the empty set. */
  record Or(ImmutableList<Pattern> operands) implements Pattern {
    @Override
    public List<Pattern> children() {
      return operands;
    }

    @Override
    public Pattern map(UnaryOperator<Pattern> change) {
      return new Or(operands.stream().map(change).collect(ImmutableList.toImmutableList()));
    }
  }

  /** The elements outside the premise or inside the conclusion. */
  record Implies(Pattern premise, Pattern conclusion) implements Pattern {
    @Override
    public List<Pattern> children() {
      return List.of(premise, conclusion);
    }

    @Override
    public Pattern map(UnaryOperator<Pattern> change) {
      return new Implies(change.apply(premise), change.apply(conclusion));
    }
  }

  /** The elements in both sides or in neither. */
  record Iff(Pattern left, Pattern right) implements Pattern {
    @Override
    public List<Pattern> children() {
      return List.of(left, right);
    }

    @Override
    public Pattern map(UnaryOperator<Pattern> change) {
      return new Iff(change.apply(left), change.apply(right));
    }
  }

  /** Whether the operand matches some element. */
  record Ceil(Pattern operand) implements Pattern {
    @Override
    public List<Pattern> children() {
      return List.of(operand);
    }

    @Override
    public Pattern map(UnaryOperator<Pattern> change) {
      return new Ceil(change.apply(operand));
    }
  }

  /** Whether the operand matches every element. */
  record Floor(Pattern operand) implements Pattern {
    @Override
    public List<Pattern> children() {
      return List.of(operand);
    }

    @Override
    public Pattern map(UnaryOperator<Pattern> change) {
      return new Floor(change.apply(operand));
    }
  }

  /** Whether the sides match the same elements. */
  record Equals(Pattern left, Pattern right) implements Pattern {
    @Override
    public List<Pattern> children() {
      return List.of(left, right);
    }

    @Override
    public Pattern map(UnaryOperator<Pattern> change) {
      return new Equals(change.apply(left), change.apply(right));
    }
  }

  /** Whether the left side lies within the right; also membership. */
  record Subset(Pattern left, Pattern right) implements Pattern {
    @Override
    public List<Pattern> children() {
      return List.of(left, right);
    }

    @Override
    public Pattern map(UnaryOperator<Pattern> change) {
      return new Subset(change.apply(left), change.apply(right));
    }
  }

  /** Union over all values of the variable. */
  record Exists(ElementVar variable, Pattern body) implements Binder {
    @Override
    public Exists rebind(String name, Pattern body) {
      return new Exists(new ElementVar(name), body);
    }
  }

  /** Intersection over all values of the variable. */
  record Forall(ElementVar variable, Pattern body) implements Binder {
    @Override
    public Forall rebind(String name, Pattern body) {
      return new Forall(new ElementVar(name), body);
    }
  }

  /** Least fixpoint. */
  record Mu(SetVar variable, Pattern body) implements Fixpoint {
    @Override
    public Mu rebind(String name, Pattern body) {
      return new Mu(new SetVar(name), body);
    }
  }

  /** Greatest fixpoint. */
  record Nu(SetVar variable, Pattern body) implements Fixpoint {
    @Override
    public Nu rebind(String name, Pattern body) {
      return new Nu(new SetVar(name), body);
    }
  }
}
