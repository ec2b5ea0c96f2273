package nojunk.syntax.kore;

import com.google.common.base.CharMatcher;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import nojunk.logic.sorted.Definition.Trait;
import nojunk.logic.sorted.Equation;
import nojunk.logic.sorted.Formula;
import nojunk.logic.sorted.Formula.Var;
import nojunk.logic.sorted.Formulas;
import nojunk.logic.sorted.Op;
import nojunk.logic.sorted.Sentence.Kind;
import nojunk.logic.sorted.Shapes;
import nojunk.syntax.Pasted;

/** Gives the sentences of one definition different names, which do not depend on their lines. */
final class SentenceNames {
  private static final int ID_DIGITS = 7;

  private final Declarations declared;
  private final Set<String> taken = new HashSet<>();
  private final Map<String, Integer> ordinals = new HashMap<>();

  SentenceNames(Declarations declared) {
    this.declared = declared;
  }

  /** The name, or if that is taken the name with an ordinal. */
  String unique(String name) {
    if (taken.add(name)) {
      return name;
    }
    ordinals.putIfAbsent(name, 1);
    return numbered(name);
  }

  private String numbered(String stem) {
    String name;
    do {
      name = stem + "." + ordinals.merge(stem, 1, Integer::sum);
    } while (!taken.add(name));
    return name;
  }

  String of(Formula formula, Kind kind, Attributes attributes, boolean isClaim) {
    String label =
        CharMatcher.javaIsoControl().replaceFrom(Pasted.tidy(attributes.get("label")), ' ').strip();
    if (!label.isEmpty()) {
      return unique(label);
    }
    Optional<String> generated = isClaim ? Optional.empty() : generated(formula, kind, attributes);
    if (generated.isPresent()) {
      return unique(generated.get());
    }
    String stem =
        subject(formula).map(op -> op.name() + ".").orElse("") + (isClaim ? "Claim" : noun(kind));
    String id = CharMatcher.inRange('0', 'z').retainFrom(attributes.uniqueId());
    return id.isEmpty()
        ? numbered(stem)
        : unique(stem + "." + id.substring(0, Math.min(id.length(), ID_DIGITS)));
  }

  private static String noun(Kind kind) {
    return switch (kind) {
      case EQUATION -> "Equation";
      case LEMMA -> "Lemma";
      case REWRITE -> "Rewrite";
      default -> "Axiom";
    };
  }

  /** The first symbol on the left of an equation. */
  private Optional<Op> subject(Formula formula) {
    return Equation.of(formula).flatMap(it -> symbols(it.left()).findFirst());
  }

  private Stream<Op> symbols(Formula formula) {
    return Formulas.ops(formula).stream().filter(op -> !declared.is(Trait.INJECTION, op));
  }

  private Optional<String> generated(Formula formula, Kind kind, Attributes attributes) {
    return switch (kind) {
      case FUNCTIONAL -> Shapes.functional(formula).map(op -> op.name() + ".Functional");
      case SUBSORT ->
          Shapes.functional(formula)
              .filter(KShapes::converts)
              .map(op -> "Subsort." + op.domain().get(0) + "." + op.range());
      case INJECTION -> KShapes.composition(formula).map(op -> op.name() + ".Composition");
      case NO_JUNK -> Optional.of(formula.sort() + ".No Junk");
      case NO_CONFUSION ->
          Optional.of(KShapes.unconfused(formula))
              .filter(ops -> !ops.isEmpty())
              .map(ops -> formula.sort() + ".No Confusion." + joined(ops.stream(), "."));
      case ALGEBRAIC -> subject(formula).map(op -> op.name() + "." + law(formula, attributes));
      case OVERLOAD ->
          Optional.of(joined(symbols(formula).limit(2), ".Overload."))
              .filter(it -> it.contains(".Overload."));
      default -> Optional.empty();
    };
  }

  private static String joined(Stream<Op> ops, String separator) {
    return ops.map(Op::name).collect(Collectors.joining(separator));
  }

  private static String law(Formula formula, Attributes attributes) {
    if (attributes.has("unit")) {
      List<Formula> arguments = Equation.of(formula).orElseThrow().left().parts();
      return !arguments.isEmpty() && arguments.get(0) instanceof Var ? "Right Unit" : "Left Unit";
    }
    return attributes.has("assoc")
        ? "Associative"
        : attributes.has("comm") ? "Commutative" : "Idempotent";
  }
}
