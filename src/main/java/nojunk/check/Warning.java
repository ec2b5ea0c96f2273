package nojunk.check;

/**
 * Something proved of a theory that its author is unlikely to have meant.
 *
 * @param rule {@link #EMPTY_SORT}, {@link #COLLAPSED_SORT} or {@link #UNIVERSAL_SORT}; later
 *     releases add more
 * @param subject the sort
 * @param message one sentence, such as "Key has at most one element in every model"
 */
public record Warning(String rule, String subject, String message, Core core) {
  public static final String EMPTY_SORT = "empty-sort";
  public static final String COLLAPSED_SORT = "collapsed-sort";
  public static final String UNIVERSAL_SORT = "universal-sort";
}
