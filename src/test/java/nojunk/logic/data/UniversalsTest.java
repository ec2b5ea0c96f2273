package nojunk.logic.data;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import nojunk.logic.data.Expr.Var;
import nojunk.logic.data.Fun.Builtin;
import org.junit.jupiter.api.Test;

class UniversalsTest {
  private static final Var X = new Var("x", Sort.BOOL);
  private static final Expr ALL = Exprs.quantified(true, List.of(X), X);

  private static String opened(Expr left, Expr right) {
    return Universals.open(Exprs.app(Builtin.OR, left, right)).toString();
  }

  @Test
  void copiesOfAFormulaShareTheirVariables() {
    assertThat(opened(ALL, ALL)).isEqualTo("x \\/ x");
  }

  @Test
  void differentFormulasDoNot() {
    Expr none = Exprs.quantified(true, List.of(X), Exprs.not(X));
    assertThat(opened(ALL, none)).isEqualTo("x \\/ not x'");
  }

  @Test
  void aDeniedCopyStaysClosed() {
    assertThat(opened(ALL, Exprs.not(ALL))).isEqualTo("x \\/ not (forall x : Bool. x)");
  }
}
