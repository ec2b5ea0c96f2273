package nojunk.logic.sorted;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSet;
import nojunk.logic.Origin;

/**
 * A many-sorted theory. Only its axioms constrain a model; the traits of sorts and symbols are
 * hints for searches and warnings.
 *
 * @param sorts each with its parameters, as are the symbols
 * @param repairs where the axioms are not those written
 */
public record Definition(
    ImmutableList<SortDeclaration> sorts,
    ImmutableList<SymbolDeclaration> symbols,
    ImmutableList<Sentence> axioms,
    ImmutableList<Sentence> claims,
    ImmutableList<Repair> repairs) {
  public static final Definition EMPTY =
      new Definition(
          ImmutableList.of(),
          ImmutableList.of(),
          ImmutableList.of(),
          ImmutableList.of(),
          ImmutableList.of());

  /**
   * A declared sort.
   *
   * @param hooked whether the backend supplies its elements
   */
  public record SortDeclaration(
      Sort sort, boolean hooked, boolean hasDomainValues, Origin origin) {}

  /** A declared symbol. */
  public record SymbolDeclaration(Op op, ImmutableSet<Trait> traits, Origin origin) {}

  /** What the attributes say of a symbol. */
  public enum Trait {
    CONSTRUCTOR,
    FUNCTION,
    /** {@code functional} or {@code total}. */
    TOTAL,
    HOOKED,
    /** It is rewritten away before any run, so no equation needs a case for it. */
    MACRO,
    ANYWHERE,
    INJECTION,
    /** It is meant to have no equations. */
    UNINTERPRETED
  }

  /**
   * One way in which a reading departs from the text.
   *
   * @param subject a short fixed name, such as {@code empty-no-junk}
   * @param message one sentence without a full stop: what is wrong, and what is read instead
   * @param sentences those it touches, as written
   */
  public record Repair(String subject, String message, ImmutableList<Sentence> sentences) {}
}
