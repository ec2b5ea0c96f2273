package nojunk.logic.data;

import com.google.common.collect.ImmutableList;
import org.jspecify.annotations.Nullable;

/** A total function. Two may share a name if their sorts differ. */
public sealed interface Fun {
  Constructor FALSE = new Constructor("false", ImmutableList.of(), ImmutableList.of(), Sort.BOOL);
  Constructor TRUE = new Constructor("true", ImmutableList.of(), ImmutableList.of(), Sort.BOOL);

  /** As reports show it. */
  String name();

  /** The logic's own functions. {@code AND} and {@code OR} take two or more operands. */
  enum Builtin implements Fun {
    NOT,
    AND,
    OR,
    ITE,
    EQUALS
  }

  /** A function with one signature. */
  sealed interface Typed extends Fun {
    ImmutableList<Sort> domain();

    Sort range();
  }

  /**
   * A constructor of a datatype.
   *
   * @param fields the name of each argument's selector
   */
  record Constructor(
      String name, ImmutableList<String> fields, ImmutableList<Sort> domain, Sort range)
      implements Typed {
    @Override
    public boolean equals(@Nullable Object other) {
      return this == other
          || (other instanceof Constructor it
              && name.equals(it.name)
              && range.equals(it.range)
              && domain.equals(it.domain)
              && fields.equals(it.fields));
    }

    @Override
    public int hashCode() {
      return name.hashCode();
    }
  }

  /** Reads one argument of a constructor. On other constructors its value is unspecified. */
  record Selector(Constructor constructor, int index) implements Typed {
    @Override
    public String name() {
      return constructor.fields().get(index);
    }

    @Override
    public ImmutableList<Sort> domain() {
      return ImmutableList.of(constructor.range());
    }

    @Override
    public Sort range() {
      return constructor.domain().get(index);
    }
  }

  /** Whether a value was built by the constructor. */
  record Tester(Constructor constructor) implements Typed {
    @Override
    public String name() {
      return "is-" + constructor.name();
    }

    @Override
    public ImmutableList<Sort> domain() {
      return ImmutableList.of(constructor.range());
    }

    @Override
    public Sort range() {
      return Sort.BOOL;
    }
  }

  /** A function or constant that means what its definition or the axioms say. */
  record Declared(String name, ImmutableList<Sort> domain, Sort range) implements Typed {
    /** The name of those that apply their first argument to their second. Reports leave it out. */
    public static final String APPLICATION = "[apply]";

    public boolean isApplication() {
      return name.equals(APPLICATION) && domain.size() == 2;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return this == other
          || (other instanceof Declared it
              && name.equals(it.name)
              && range.equals(it.range)
              && domain.equals(it.domain));
    }

    @Override
    public int hashCode() {
      return name.hashCode();
    }
  }
}
