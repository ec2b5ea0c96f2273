package nojunk.model;

import com.google.common.collect.ImmutableList;
import nojunk.logic.Pattern;
import nojunk.logic.Rule;

/**
 * What a symbol is in a term model. With fewer arguments than its arity, every symbol is an element
 * that stands for that partial application.
 */
sealed interface Role {
  int arity();

  /** Where the guards hold, the symbol gives the value for these arguments. */
  record Clause(ImmutableList<Pattern> arguments, ImmutableList<Pattern> guards, Pattern value) {}

  /**
   * Builds a new element, unless a rewrite applies, as {@code cons e (loop e) = loop e} does.
   *
   * @param domain the typings outside of which it gives nothing; none if it is total
   */
  record Constructor(int arity, ImmutableList<Clause> rewrites, ImmutableList<Rule> domain)
      implements Role {}

  /**
   * Gives at most one element: by the first clause that applies, and else, where a typing asks for
   * one, by a table of unknowns.
   */
  record Function(int arity, ImmutableList<Clause> clauses, ImmutableList<Rule> typings)
      implements Role {}

  /** Gives the union of all its clauses. */
  record Relation(int arity, ImmutableList<Clause> clauses) implements Role {}

  /** Gives a small set of unknowns, or the complement of one. */
  record UnknownSet(int arity) implements Role {}

  /** One unknown element. */
  record UnknownElement() implements Role {
    @Override
    public int arity() {
      return 0;
    }
  }

  /** Everything or nothing: turns an optional part of the model on or off. */
  record Switch(boolean preferred) implements Role {
    @Override
    public int arity() {
      return 0;
    }
  }
}
