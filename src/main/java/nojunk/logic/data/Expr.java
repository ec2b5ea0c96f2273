package nojunk.logic.data;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.ImmutableList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A well-sorted term; one of sort Bool is a formula. There is no {@code let} or {@code match}:
 * subterms are shared, and cases are told apart by {@code ITE}, testers and selectors.
 */
public sealed interface Expr {
  App FALSE = new App(Fun.FALSE, ImmutableList.of());
  App TRUE = new App(Fun.TRUE, ImmutableList.of());

  Sort sort();

  /** The arguments of an application, or the body of a quantifier. */
  ImmutableList<Expr> parts();

  /** The number of nodes when written out, or {@code Integer.MAX_VALUE} if there are more. */
  int size();

  boolean applies(Fun function);

  /** A variable. Two of one name and different sorts are different. */
  record Var(String name, Sort sort) implements Expr {
    @Override
    public boolean applies(Fun function) {
      return false;
    }

    @Override
    public ImmutableList<Expr> parts() {
      return ImmutableList.of();
    }

    @Override
    public int size() {
      return 1;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return this == other
          || (other instanceof Var it && name.equals(it.name) && sort.equals(it.sort));
    }

    @Override
    public int hashCode() {
      return 31 * sort.hashCode() + name.hashCode();
    }

    @Override
    public String toString() {
      return name;
    }
  }

  /** A function applied to all its arguments. */
  final class App implements Expr {
    private final Fun function;
    private final ImmutableList<Expr> arguments;
    private final Sort sort;
    private final int hash;
    private final int size;

    /** Throws {@link IllegalArgumentException} unless the sorts fit. */
    public App(Fun function, List<? extends Expr> arguments) {
      this.function = function;
      this.arguments = ImmutableList.copyOf(arguments);
      this.sort = sortOf(function, this.arguments);
      int mixed = function.name().hashCode();
      long nodes = 1;
      for (int i = 0; i < this.arguments.size(); i++) {
        Expr argument = this.arguments.get(i);
        mixed = Integer.rotateLeft(mixed * 0x9E3779B1, 13) + argument.hashCode();
        nodes += argument.size();
      }
      this.hash = mixed;
      this.size = (int) Math.min(nodes, Integer.MAX_VALUE);
    }

    private static Sort sortOf(Fun function, ImmutableList<Expr> arguments) {
      int count = arguments.size();
      if (function instanceof Fun.Typed typed) {
        ImmutableList<Sort> domain = typed.domain();
        boolean fits = domain.size() == count;
        for (int i = 0; fits && i < count; i++) {
          fits = domain.get(i).equals(arguments.get(i).sort());
        }
        checkArgument(fits, "%s does not take %s", function, arguments);
        return typed.range();
      }
      boolean fits =
          switch ((Fun.Builtin) function) {
            case NOT -> count == 1 && areFormulas(arguments);
            case AND, OR -> count >= 2 && areFormulas(arguments);
            case EQUALS -> count == 2 && arguments.get(0).sort().equals(arguments.get(1).sort());
            case ITE ->
                count == 3
                    && arguments.get(0).sort().equals(Sort.BOOL)
                    && arguments.get(1).sort().equals(arguments.get(2).sort());
          };
      checkArgument(fits, "%s does not take %s", function, arguments);
      return function == Fun.Builtin.ITE ? arguments.get(1).sort() : Sort.BOOL;
    }

    private static boolean areFormulas(List<Expr> operands) {
      for (Expr operand : operands) {
        if (!operand.sort().equals(Sort.BOOL)) {
          return false;
        }
      }
      return true;
    }

    public Fun function() {
      return function;
    }

    @Override
    public boolean applies(Fun other) {
      return function.equals(other);
    }

    public Expr argument(int index) {
      return arguments.get(index);
    }

    @Override
    public ImmutableList<Expr> parts() {
      return arguments;
    }

    @Override
    public Sort sort() {
      return sort;
    }

    @Override
    public int size() {
      return size;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return this == other
          || (other instanceof App it
              && hash == it.hash
              && function.equals(it.function)
              && arguments.equals(it.arguments));
    }

    @Override
    public int hashCode() {
      return hash;
    }

    @Override
    public String toString() {
      return ExprText.of(this);
    }
  }

  /** {@code forall} or {@code exists}, over one or more variables. */
  record Quantified(boolean universal, ImmutableList<Var> variables, Expr body) implements Expr {
    public Quantified {
      checkArgument(!variables.isEmpty() && body.sort().equals(Sort.BOOL));
    }

    @Override
    public boolean applies(Fun function) {
      return false;
    }

    @Override
    public Sort sort() {
      return Sort.BOOL;
    }

    @Override
    public ImmutableList<Expr> parts() {
      return ImmutableList.of(body);
    }

    @Override
    public int size() {
      return (int) Math.min(body.size() + 1L, Integer.MAX_VALUE);
    }

    @Override
    public String toString() {
      return ExprText.of(this);
    }
  }
}
