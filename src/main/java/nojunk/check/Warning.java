package nojunk.check;

/**
 * Something about a theory that its author is unlikely to have meant.
 *
 * @param rule one of the constants here; later releases add more
 * @param subject the sort, the function, or the name of the repair
 * @param message one sentence, such as "Key has at most one element in every model"
 * @param core the axioms that prove it or, for the rules of Kore, that it is about
 */
public record Warning(String rule, String subject, String message, Core core) {
  public static final String EMPTY_SORT = "empty-sort";
  public static final String COLLAPSED_SORT = "collapsed-sort";
  public static final String UNIVERSAL_SORT = "universal-sort";

  /** No equation of a total function covers some call. */
  public static final String MISSING_CASE = "missing-case";

  /** The intended reading of Kore departs from what is written. */
  public static final String KORE_REPAIR = "kore-repair";
}
