package nojunk.model;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import nojunk.logic.Arities;
import nojunk.logic.Pattern;
import nojunk.logic.Pattern.App;
import nojunk.logic.Pattern.ElementVar;
import nojunk.logic.Pattern.Subset;
import nojunk.logic.Pattern.Symbol;
import nojunk.logic.Patterns;

/** Tests of a pattern's form. Trusted code uses them too. */
final class PatternShapes {
  private PatternShapes() {}

  /** Whether it is {@code inh S} for some S. */
  static boolean isSort(Pattern pattern) {
    return Patterns.inhabitedSort(pattern).isPresent();
  }

  /** Whether it is {@code x in inh S} for an element variable. */
  static boolean isSortGuard(Pattern guard) {
    return guard instanceof Subset subset
        && subset.left() instanceof ElementVar
        && isSort(subset.right());
  }

  /** The {@code inh S} that a pattern, or the body of a fixpoint, is cut down to. */
  static Optional<Pattern> sortAround(Pattern part) {
    Pattern body = part instanceof Pattern.Fixpoint fixpoint ? fixpoint.body() : part;
    return body instanceof Pattern.And
        ? body.children().stream()
            .findFirst()
            .filter(first -> isSort(first) && Patterns.isTerm(first))
        : Optional.empty();
  }

  static Set<Symbol> symbolsOf(Pattern pattern) {
    return new Arities(List.of(pattern)).symbols();
  }

  /** Whether the arguments of the term are distinct element variables. */
  static boolean isFlat(Pattern term) {
    List<Pattern> arguments = Patterns.arguments(term);
    return arguments.stream().allMatch(ElementVar.class::isInstance)
        && Set.copyOf(arguments).size() == arguments.size();
  }

  static boolean isApplied(Pattern.Variable variable, Pattern pattern) {
    return Patterns.subpatterns(pattern).stream()
        .anyMatch(p -> p instanceof App app && app.function().equals(variable));
  }
}
