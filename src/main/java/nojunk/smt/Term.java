package nojunk.smt;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An SMT-LIB term. {@link Terms} builds them simplified. */
public sealed interface Term {
  /** The variables that no quantifier within the term binds. */
  ImmutableSet<Var> free();

  /** The number of nodes when written out. */
  int size();

  /** Whether this is a call of the named function. */
  default boolean calls(String function) {
    return this instanceof Call call && call.function().equals(function);
  }

  /** The arguments of a call, or the body of a quantifier. */
  List<Term> parts();

  /** Thrown in place of building a term that no solver could take. */
  final class TooLarge extends RuntimeException {
    private static final long serialVersionUID = 1;

    public TooLarge() {
      super("the formula grew too large");
    }
  }

  /** A variable of a quantifier or a definition. Whoever makes one keeps its name unique. */
  record Var(String name, String sort) implements Term {
    @Override
    public ImmutableSet<Var> free() {
      return ImmutableSet.of(this);
    }

    @Override
    public int size() {
      return 1;
    }

    @Override
    public List<Term> parts() {
      return List.of();
    }

    @Override
    public String toString() {
      return name;
    }
  }

  /** A function, built in or declared, applied to arguments; a constant has none. */
  final class Call implements Term {
    private static final int MAX_SIZE = 2_000_000;

    private final String function;
    private final ImmutableList<Term> arguments;
    private final ImmutableSet<Var> free;
    private final int hash;
    private final int size;

    public Call(String function, List<? extends Term> arguments) {
      this.function = function;
      this.arguments = ImmutableList.copyOf(arguments);
      this.hash = 31 * function.hashCode() + this.arguments.hashCode();
      ImmutableSet<Var> union = ImmutableSet.of();
      long nodes = 1;
      for (Term argument : arguments) {
        nodes += argument.size();
        ImmutableSet<Var> more = argument.free();
        if (union.isEmpty()) {
          union = more;
        } else if (!union.containsAll(more)) {
          union = ImmutableSet.<Var>builder().addAll(union).addAll(more).build();
        }
      }
      if (nodes > MAX_SIZE) {
        throw new TooLarge();
      }
      this.free = union;
      this.size = (int) nodes;
    }

    public String function() {
      return function;
    }

    public ImmutableList<Term> arguments() {
      return arguments;
    }

    @Override
    public List<Term> parts() {
      return arguments;
    }

    @Override
    public int size() {
      return size;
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
   * @param weight how reluctant Z3 is to instantiate it; other solvers know only the usual 1
   */
  record Quantified(
      boolean universal,
      ImmutableList<Var> variables,
      Term body,
      ImmutableList<ImmutableList<Term>> triggers,
      int weight)
      implements Term {
    public Quantified(
        boolean universal,
        ImmutableList<Var> variables,
        Term body,
        ImmutableList<ImmutableList<Term>> triggers) {
      this(universal, variables, body, triggers, 1);
    }

    @Override
    public int size() {
      return body.size() + 1;
    }

    @Override
    public List<Term> parts() {
      return List.of(body);
    }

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
