package nojunk.types.container;

import java.util.OptionalInt;
import nojunk.logic.Pattern;
import nojunk.logic.Pattern.App;
import nojunk.logic.Pattern.Symbol;
import nojunk.logic.Pattern.Variable;

/** The terms that name sorts and shapes: names, applications and components of tuples. */
public final class Terms {
  /** No user's name starts with this. */
  private static final String PROJECTION = ".";

  private Terms() {}

  /** {@code tuple.index}, counted from 1. */
  static Pattern component(Pattern tuple, int index) {
    return new App(new Symbol(PROJECTION + index), tuple);
  }

  /** The index, if the application is a {@link #component} of its argument. */
  static OptionalInt componentIndex(App app) {
    return app.function() instanceof Symbol symbol && symbol.name().startsWith(PROJECTION)
        ? OptionalInt.of(Integer.parseInt(symbol.name().substring(PROJECTION.length())))
        : OptionalInt.empty();
  }

  public static String text(Pattern term) {
    if (term instanceof App app) {
      OptionalInt index = componentIndex(app);
      return index.isPresent()
          ? atom(app.argument()) + PROJECTION + index.getAsInt()
          : text(app.function()) + " " + atom(app.argument());
    }
    return term instanceof Variable variable ? variable.name() : ((Symbol) term).name();
  }

  private static String atom(Pattern term) {
    return term instanceof App app && componentIndex(app).isEmpty()
        ? "(" + text(term) + ")"
        : text(term);
  }
}
