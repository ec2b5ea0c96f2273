package nojunk.check;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import nojunk.logic.Abbreviation;
import nojunk.logic.Pattern;
import nojunk.logic.Pattern.App;
import nojunk.logic.Pattern.ElementVar;
import nojunk.logic.Patterns;
import nojunk.logic.Variables;

/** Puts shorthands in place of their expansions, innermost first. */
final class Folding {
  private final List<Abbreviation> longestFirst;
  private final IdentityHashMap<Pattern, Pattern> done = new IdentityHashMap<>();

  Folding(List<Abbreviation> abbreviations) {
    longestFirst =
        abbreviations.stream()
            .sorted(Comparator.comparingInt(each -> -Patterns.subpatterns(each.expansion()).size()))
            .toList();
  }

  Pattern fold(Pattern pattern) {
    Pattern folded = done.get(pattern);
    if (folded == null) {
      folded = foldRoot(pattern, pattern.map(this::fold));
      done.put(pattern, folded);
    }
    return folded;
  }

  /** Each abbreviation is used once at most, so that this ends whatever they are. */
  private Pattern foldRoot(Pattern original, Pattern withFoldedParts) {
    List<Abbreviation> unused = new ArrayList<>(longestFirst);
    Pattern current = withFoldedParts;
    boolean untouched = true;
    for (int i = 0; i < unused.size(); i++) {
      Optional<Pattern> shorter = shorten(unused.get(i), current, false);
      if (shorter.isEmpty() && untouched) {
        // Folding a part may have hidden an expansion that spells that part out.
        shorter = shorten(unused.get(i), original, true);
      }
      if (shorter.isPresent()) {
        current = shorter.get();
        untouched = false;
        unused.remove(i);
        i = -1;
      }
    }
    return current;
  }

  private Optional<Pattern> shorten(Abbreviation abbreviation, Pattern term, boolean foldValues) {
    Map<ElementVar, Pattern> values = new HashMap<>();
    if (abbreviation.expansion() instanceof ElementVar
        || !matches(abbreviation.expansion(), term, values)) {
      return Optional.empty();
    }
    if (foldValues) {
      values.replaceAll((variable, value) -> fold(value));
    }
    return Optional.of(Variables.substitute(abbreviation.shorthand(), values));
  }

  private static boolean matches(Pattern shape, Pattern term, Map<ElementVar, Pattern> values) {
    if (shape instanceof ElementVar variable) {
      Pattern earlier = values.putIfAbsent(variable, term);
      return earlier == null || earlier.equals(term);
    }
    if (shape instanceof App expected && term instanceof App found) {
      return matches(expected.function(), found.function(), values)
          && matches(expected.argument(), found.argument(), values);
    }
    return shape.equals(term);
  }
}
