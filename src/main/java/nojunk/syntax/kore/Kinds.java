package nojunk.syntax.kore;

import java.util.Optional;
import nojunk.logic.sorted.Definition.Trait;
import nojunk.logic.sorted.Equation;
import nojunk.logic.sorted.Formula;
import nojunk.logic.sorted.Formula.Apply;
import nojunk.logic.sorted.Formulas;
import nojunk.logic.sorted.Op;
import nojunk.logic.sorted.Sentence.Kind;
import nojunk.logic.sorted.Shapes;

/** Tells where a sentence comes from: by its attributes, and without any by its shape. */
final class Kinds {
  private Kinds() {}

  static Kind of(Formula formula, Attributes attributes, Declarations declared) {
    if (KShapes.composition(formula).isPresent()) {
      return Kind.INJECTION;
    } else if (attributes.has("simplification")) {
      return Kind.LEMMA;
    } else if (KShapes.isRewrite(formula)) {
      return Kind.REWRITE;
    }
    // A rule inherits attributes from its production, which then say nothing of the rule.
    Optional<Kind> generated =
        attributes.isOfRule()
            ? Optional.empty()
            : byAttribute(formula, attributes).or(() -> byShape(formula, declared));
    return generated.orElseGet(() -> isEquation(formula, declared) ? Kind.EQUATION : Kind.OTHER);
  }

  private static Optional<Kind> byAttribute(Formula formula, Attributes attributes) {
    if (attributes.has("constructor")) {
      return Optional.of(KShapes.isNoJunk(formula) ? Kind.NO_JUNK : Kind.NO_CONFUSION);
    } else if (attributes.has("subsort")) {
      return Optional.of(Kind.SUBSORT);
    } else if (attributes.hasAny("functional", "total")) {
      return Optional.of(Kind.FUNCTIONAL);
    } else if (attributes.hasAny("assoc", "comm", "unit", "idem")) {
      return Optional.of(Kind.ALGEBRAIC);
    }
    return attributes.hasAny("overload", "symbol-overload")
        ? Optional.of(Kind.OVERLOAD)
        : Optional.empty();
  }

  private static Optional<Kind> byShape(Formula formula, Declarations declared) {
    Optional<Op> total = Shapes.functional(formula);
    if (total.isPresent()) {
      return Optional.of(
          declared.is(Trait.INJECTION, total.get()) ? Kind.SUBSORT : Kind.FUNCTIONAL);
    } else if (!KShapes.unconfused(formula).isEmpty()) {
      return Optional.of(Kind.NO_CONFUSION);
    }
    boolean listsCases = KShapes.isNoJunk(formula) && !Formulas.ops(formula).isEmpty();
    return listsCases ? Optional.of(Kind.NO_JUNK) : Optional.empty();
  }

  private static boolean isEquation(Formula formula, Declarations declared) {
    return Equation.of(formula)
        .flatMap(equation -> subject(equation.left(), declared))
        .filter(op -> !declared.is(Trait.CONSTRUCTOR, op) || declared.is(Trait.ANYWHERE, op))
        .isPresent();
  }

  /** The symbol that a term calls, beneath any injections. */
  static Optional<Op> subject(Formula term, Declarations declared) {
    if (!(term instanceof Apply call)) {
      return Optional.empty();
    }
    return declared.is(Trait.INJECTION, call.op())
        ? subject(call.arguments().get(0), declared)
        : Optional.of(call.op());
  }
}
