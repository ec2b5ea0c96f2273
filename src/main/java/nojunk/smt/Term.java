package nojunk.smt;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An SMT-LIB term. {@link Terms} builds them simplified. */
public sealed interface Term {
  /** The variables that no quantifier within the term binds. */
  ImmutableSet<Var> free();

  /** A variable of a quantifier or a definition. Whoever makes one keeps its name unique. */
  record Var(String name, String sort) implements Term {
    @Override
    public ImmutableSet<Var> free() {
      return ImmutableSet.of(this);
    }

    @Override
    public String toString() {
      return name;
    }
  }

  /** A function, built in or declared, applied to arguments; a constant has none. */
  final class Call implements Term {
    private final String function;
    private final ImmutableList<Term> arguments;
    private final ImmutableSet<Var> free;
    private final int hash;

    public Call(String function, List<? extends Term> arguments) {
      this.function = function;
      this.arguments = ImmutableList.copyOf(arguments);
      this.hash = 31 * function.hashCode() + this.arguments.hashCode();
      ImmutableSet<Var> union = ImmutableSet.of();
      for (Term argument : arguments) {
        ImmutableSet<Var> more = argument.free();
        if (union.isEmpty()) {
          union = more;
        } else if (!union.containsAll(more)) {
          union = ImmutableSet.<Var>builder().addAll(union).addAll(more).build();
        }
      }
      this.free = union;
    }

    public String function() {
      return function;
    }

    public ImmutableList<Term> arguments() {
      return arguments;
    }

    @Override
    public ImmutableSet<Var> free() {
      return free;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return this == other
          || (other instanceof Call call
              && hash == call.hash
              && function.equals(call.function)
              && arguments.equals(call.arguments));
    }

    @Override
    public int hashCode() {
      return hash;
    }

    @Override
    public String toString() {
      return SmtText.of(this);
    }
  }

  /**
   * A quantified formula.
   *
   * @param triggers alternative multi-patterns for instantiation; they never change the meaning
   */
  record Quantified(
      boolean universal,
      ImmutableList<Var> variables,
      Term body,
      ImmutableList<ImmutableList<Term>> triggers)
      implements Term {
    @Override
    public ImmutableSet<Var> free() {
      return body.free().stream()
          .filter(variable -> !variables.contains(variable))
          .collect(ImmutableSet.toImmutableSet());
    }

    @Override
    public String toString() {
      return SmtText.of(this);
    }
  }
}
