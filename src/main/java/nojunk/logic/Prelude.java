package nojunk.logic;

import com.google.common.collect.ImmutableList;
import nojunk.logic.Pattern.App;
import nojunk.logic.Pattern.ElementVar;
import nojunk.logic.Pattern.Forall;
import nojunk.logic.Pattern.Symbol;

/** What every theory starts from. */
public final class Prelude {
  private static final ElementVar X = new ElementVar("x");

  public static final ImmutableList<Symbol> SYMBOLS =
      ImmutableList.of(Patterns.DEF, Patterns.INH, Patterns.SORT);

  public static final Axiom DEFINEDNESS =
      axiom("Definedness", new Forall(X, new App(Patterns.DEF, X)), "forall x. def x");

  public static final ImmutableList<Axiom> AXIOMS =
      ImmutableList.of(
          DEFINEDNESS,
          axiom("Sort", Patterns.hasSort(Patterns.SORT, Patterns.SORT), "Sort : Sort"));

  private Prelude() {}

  private static Axiom axiom(String name, Pattern pattern, String text) {
    return new Axiom(
        name, pattern, Axiom.Kind.PRELUDE, new Origin("Prelude", "<prelude>", 0, 0, text));
  }
}
