package nojunk.types;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import nojunk.logic.Pattern;
import nojunk.logic.Pattern.SetVar;
import nojunk.logic.Patterns;
import nojunk.logic.Variables;
import nojunk.types.DataType.Alternative;

/**
 * The inhabitants of a type as a fixpoint. By Bekić's theorem, mutual and nested recursion are
 * fixpoints within fixpoints. Where data and codata refer to each other the codata is outermost: a
 * value may pass through it endlessly, and through data only finitely often in a row.
 */
final class Fixpoints {
  private static final int MAX_NESTED = 500;
  private static final int MAX_CASES = 50_000;

  private final Catalogue catalogue;
  private final Labellings labellings;
  private final Constructions constructions;
  private final DataType root;
  private final int fields;
  private int nested;
  private int spelt;

  Fixpoints(
      Catalogue catalogue, Labellings labellings, Constructions constructions, DataType root) {
    this.catalogue = catalogue;
    this.labellings = labellings;
    this.constructions = constructions;
    this.root = root;
    this.fields =
        catalogue.instancesIn(root.sort()).stream()
            .mapToInt(it -> Catalogue.slots(catalogue.alternatives(it)).size())
            .sum();
  }

  Pattern inhabitants() {
    return fixpoint(root.sort(), ImmutableMap.of());
  }

  /** The values built in one step from the set. */
  Pattern step(Pattern set) {
    return step(root.sort(), ImmutableMap.of(root.sort(), set));
  }

  private Pattern fixpoint(Pattern instance, Map<Pattern, Pattern> enclosing) {
    // A large type may well have a fixpoint for each field, such as that of a list of its own kind.
    spelt += catalogue.alternatives(instance).size();
    if (++nested > MAX_NESTED && (nested > fields || spelt > MAX_CASES)) {
      throw new Rejected(
          "too many types refer to each other here, so their fixpoints nest more than "
              + MAX_NESTED
              + " times; break a cycle among them");
    }
    SetVar variable =
        (SetVar)
            Variables.apart(
                new SetVar("X"), Variables.free(Patterns.and(List.copyOf(enclosing.values()))));
    Pattern body =
        step(
            instance,
            ImmutableMap.<Pattern, Pattern>builder()
                .putAll(enclosing)
                .put(instance, variable)
                .buildOrThrow());
    // An inner fixpoint lies within its type anyway. To say so gives each member its sort.
    Pattern bounded = enclosing.isEmpty() ? body : Patterns.and(Patterns.inh(instance), body);
    if (!Variables.free(body).contains(variable)) {
      return bounded;
    }
    return catalogue.typeOf(instance).orElseThrow().isFinal()
        ? new Pattern.Nu(variable, bounded)
        : new Pattern.Mu(variable, bounded);
  }

  private Pattern step(Pattern instance, Map<Pattern, Pattern> enclosing) {
    DataType type = catalogue.typeOf(instance).orElseThrow();
    List<Pattern> cases = new ArrayList<>();
    for (Alternative alternative : catalogue.alternatives(instance)) {
      Values shapes =
          new Values(
              labellings,
              Patterns.and(instance, root.sort(), Patterns.and(List.copyOf(enclosing.keySet()))));
      List<Pattern> arguments =
          Values.arguments(
              alternative,
              slot -> {
                Pattern set = labellings.into(slot.domains(), inhabitants(slot.sort(), enclosing));
                return alternative.dependsOn(slot) ? shapes.within(slot, set) : set;
              });
      cases.add(shapes.context().exists(constructions.build(type, alternative, arguments)));
    }
    return Patterns.or(cases);
  }

  private Pattern inhabitants(Pattern sort, Map<Pattern, Pattern> enclosing) {
    Pattern known = enclosing.get(sort);
    if (known != null) {
      return known;
    }
    // Codata is outside the data that its declaration builds, so that data starts afresh.
    Set<Pattern> built =
        catalogue
            .typeOf(sort)
            .filter(DataType::isFinal)
            .map(type -> builtBy(type, sort))
            .orElse(Set.of());
    Map<Pattern, Pattern> visible =
        Maps.filterKeys(
            enclosing,
            outer -> catalogue.typeOf(outer).orElseThrow().isFinal() || !built.contains(outer));
    return Collections.disjoint(catalogue.instancesIn(sort), visible.keySet())
        ? Patterns.inh(sort)
        : fixpoint(sort, visible);
  }

  /** The instances that the type is made of for these arguments, less those within them. */
  private Set<Pattern> builtBy(DataType type, Pattern instance) {
    Map<Pattern.ElementVar, Pattern> arguments = new HashMap<>();
    type.parameters()
        .forEach(p -> arguments.put(p, Patterns.arguments(instance).get(arguments.size())));
    return catalogue.instancesIn(type.sort()).stream()
        .map(part -> Variables.substitute(part, arguments))
        .collect(Collectors.toSet());
  }
}
