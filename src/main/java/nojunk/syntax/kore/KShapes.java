package nojunk.syntax.kore;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import nojunk.logic.sorted.Formula;
import nojunk.logic.sorted.Formula.Apply;
import nojunk.logic.sorted.Formula.Binder;
import nojunk.logic.sorted.Formula.Connective;
import nojunk.logic.sorted.Formula.Test;
import nojunk.logic.sorted.Formula.Var;
import nojunk.logic.sorted.Formulas;
import nojunk.logic.sorted.Op;
import nojunk.logic.sorted.Shapes;
import nojunk.logic.sorted.Sort;

/** Recognises the axioms that K generates, by what they say and never by their attributes. */
final class KShapes {
  private KShapes() {}

  /** Whether the symbol goes from any sort to any sort. */
  static boolean converts(Op op) {
    return op.sorts().size() == 2
        && op.domain().equals(op.sorts().subList(0, 1))
        && op.range().equals(op.sorts().get(1));
  }

  /** The symbol of {@code \exists X... c(X..)}, whichever of the variables are bound. */
  static Optional<Op> image(Formula formula) {
    Formula body = formula;
    while (Formulas.is(Binder.EXISTS, body)) {
      body = body.parts().get(0);
    }
    return body instanceof Apply call && Shapes.isGeneric(call)
        ? Optional.of(call.op())
        : Optional.empty();
  }

  /** Whether it is a disjunction of closed images and top, of any number. */
  static boolean isNoJunk(Formula formula) {
    return Formulas.disjuncts(formula).stream().allMatch(it -> isTop(it) || image(it).isPresent())
        && Formulas.free(formula).isEmpty();
  }

  static boolean isTop(Formula formula) {
    return Formulas.is(Connective.AND, formula) && formula.parts().isEmpty();
  }

  /** The two symbols that it keeps apart, or the one that it makes injective; else none. */
  static List<Op> unconfused(Formula formula) {
    boolean apart = Formulas.is(Connective.NOT, formula);
    if (!apart && !Formulas.is(Connective.IMPLIES, formula)) {
      return List.of();
    }
    List<Formula> met = Formulas.conjuncts(formula.parts().get(0));
    List<Op> ops = met.stream().flatMap(it -> image(it).stream()).toList();
    if (met.size() != 2 || ops.size() != 2) {
      return List.of();
    } else if (apart) {
      return ops;
    }
    return formula.parts().get(1) instanceof Apply call && ops.stream().allMatch(call.op()::equals)
        ? List.of(call.op())
        : List.of();
  }

  /** The symbol of {@code inj{B, C}(inj{A, B}(X)) = inj{A, C}(X)}, said of all sorts. */
  static Optional<Op> composition(Formula formula) {
    if (Formulas.is(Test.EQUALS, formula)
        && formula.parts().get(0) instanceof Apply outer
        && converts(outer.op())
        && outer.arguments().get(0) instanceof Apply inner
        && formula.parts().get(1) instanceof Apply direct
        && inner.op().name().equals(outer.op().name())
        && direct.op().name().equals(outer.op().name())
        && Shapes.isGeneric(inner)
        && direct.arguments().equals(inner.arguments())) {
      Stream<Sort> sorts = Stream.of(inner.arguments().get(0).sort(), inner.sort(), outer.sort());
      if (sorts.filter(Sort::isParameter).distinct().count() == 3) {
        return Optional.of(outer.op());
      }
    }
    return Optional.empty();
  }

  /** The symbol of {@code f(X, X) = X}. */
  static Optional<Op> idempotent(Formula formula) {
    return Formulas.is(Test.EQUALS, formula)
            && formula.parts().get(0) instanceof Apply call
            && formula.parts().get(1) instanceof Var variable
            && call.arguments().equals(List.of(variable, variable))
        ? Optional.of(call.op())
        : Optional.empty();
  }

  /** Also in the layout in which the conditions stand around the rewrite. */
  static boolean isRewrite(Formula formula) {
    if (Formulas.is(Connective.AND, formula)) {
      return formula.parts().stream().anyMatch(KShapes::isRewrite);
    }
    return Formulas.is(Connective.IMPLIES, formula)
        && (isNext(formula.parts().get(1)) || isRewrite(formula.parts().get(1)));
  }

  static boolean isNext(Formula formula) {
    return formula instanceof Apply call && call.op().isNext();
  }
}
