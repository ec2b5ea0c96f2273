package nojunk.types;

import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import nojunk.logic.Abbreviation;
import nojunk.logic.Arities;
import nojunk.logic.Axiom;
import nojunk.logic.Claim;
import nojunk.logic.Origin;
import nojunk.logic.Pattern;
import nojunk.logic.Patterns;
import nojunk.logic.Variables;

/** Collects what is generated. A name is generated once, however many types need it. */
final class Output {
  private final Map<String, Axiom> axioms = new LinkedHashMap<>();
  private final List<Claim> principles = new ArrayList<>();
  private final Set<Abbreviation> abbreviations = new LinkedHashSet<>();

  /** Adds the conjunction of the parts, unless there are none. */
  void axiom(DataType from, String name, List<Pattern> parts) {
    if (!parts.isEmpty()) {
      Pattern pattern = Patterns.and(parts);
      Axiom earlier =
          axioms.putIfAbsent(name, new Axiom(name, pattern, Axiom.Kind.GENERATED, origin(from)));
      if (earlier != null
          && !Variables.canonical(earlier.pattern()).equals(Variables.canonical(pattern))) {
        throw new Rejected(
            "two different axioms would be named ["
                + name
                + "]; rename a type, constructor or field");
      }
    }
  }

  void axiom(DataType from, String name, Pattern pattern) {
    axiom(from, name, List.of(pattern));
  }

  void principle(DataType from, String name, List<Pattern> parts) {
    if (!parts.isEmpty()) {
      principles.add(
          new Claim(from.name().name() + "." + name, Patterns.and(parts), false, origin(from)));
    }
  }

  void abbreviation(Pattern shorthand, Pattern expansion) {
    abbreviations.add(new Abbreviation(shorthand, expansion));
  }

  private static Origin origin(DataType from) {
    Origin place = from.source().origin();
    return new Origin(place.spec(), place.file(), place.line(), place.column(), "");
  }

  Generated build() {
    List<Pattern> patterns = new ArrayList<>(axioms.values().stream().map(Axiom::pattern).toList());
    principles.forEach(principle -> patterns.add(principle.pattern()));
    return new Generated(
        new Arities(patterns)
            .symbols().stream()
                .filter(symbol -> symbol.name().contains("."))
                .collect(ImmutableList.toImmutableList()),
        ImmutableList.copyOf(axioms.values()),
        ImmutableList.copyOf(principles),
        ImmutableList.copyOf(abbreviations),
        ImmutableList.of());
  }
}
