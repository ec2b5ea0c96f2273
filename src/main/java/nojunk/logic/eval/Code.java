package nojunk.logic.eval;

import nojunk.logic.data.Fun;
import org.jspecify.annotations.Nullable;

/** A compiled term. Its variables and shared subterms are slots of an environment. */
final class Code {
  /** What a node does, and what it means by {@code index}. */
  enum Op {
    /** Reads a slot. */
    VARIABLE,
    /** Reads a slot, which its one part fills on first use. */
    SHARED,
    /** Applies the constructor with this tag. */
    BUILD,
    /** Reads this field of the constructor with {@code tag}. */
    SELECT,
    /** Tests for this tag. */
    TEST,
    /** Is decided by an operand with this tag: 0 for a conjunction, 1 for a disjunction. */
    JUNCTION,
    ITE,
    EQUALS,
    /** Runs its one part in this many slots: the body of a definition, or a whole term. */
    BODY,
    CALL,
    UNDEFINED,
    /** Has no value here: a quantifier. */
    UNKNOWN
  }

  final Op op;
  final Shape shape;
  int index;
  int tag;
  Code[] parts;

  /** The body that a call runs. */
  Code callee = this;

  /** The value of a constructor without fields. */
  @Nullable Cell constant;

  /** The selector or undefined function. */
  Fun function = Fun.TRUE;

  Code(Op op, Shape shape, int index, Code... parts) {
    this.op = op;
    this.shape = shape;
    this.index = index;
    this.parts = parts;
  }
}
