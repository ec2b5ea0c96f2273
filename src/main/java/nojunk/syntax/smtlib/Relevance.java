package nojunk.syntax.smtlib;

import static com.google.common.collect.ImmutableList.toImmutableList;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import nojunk.syntax.smtlib.Operator.Role;
import nojunk.syntax.smtlib.Script.Statement;
import nojunk.syntax.smtlib.Term.Call;
import nojunk.syntax.smtlib.Type.Applied;

/** Chooses the instances of a polymorphic assertion that speak of what the script uses. */
final class Relevance {
  private final Statement assertion;
  private final Instances instances;

  private Relevance(Statement assertion, Instances instances) {
    this.assertion = assertion;
    this.instances = instances;
  }

  /** Values for its type variables. Any choice is sound, as it holds at all. */
  static List<ImmutableList<Type>> choose(Statement assertion, Instances instances) {
    return new Relevance(assertion, instances).choose();
  }

  private List<ImmutableList<Type>> choose() {
    Set<ImmutableMap<Former, Type>> choices = new LinkedHashSet<>(List.of(ImmutableMap.of()));
    Set<Former> inCalls = new HashSet<>();
    for (Call call : assertion.calls()) {
      List<Type> written = Type.with(call.types(), Map.of());
      written.stream().flatMap(Type::parts).forEach(it -> inCalls.add(((Applied) it).former()));
      extend(choices, written, usesOf(call.operator()));
    }
    for (Former variable : assertion.variables()) {
      if (!inCalls.contains(variable)) {
        extend(
            choices,
            List.of(variable.type()),
            instances.sorts().keySet().stream().map(ImmutableList::<Type>of).toList());
      }
    }
    return choices.stream()
        .filter(choice -> choice.size() == assertion.variables().size())
        .limit(Limits.KEPT_INSTANCES)
        .map(
            choice ->
                assertion.variables().stream()
                    .map(it -> requireNonNull(choice.get(it)))
                    .collect(toImmutableList()))
        .toList();
  }

  private List<ImmutableList<Type>> usesOf(Operator operator) {
    if (operator.role() == Role.FUNCTION) {
      return instances.uses().stream()
          .filter(use -> use.operator().equals(operator))
          .map(Instances.Use::types)
          .toList();
    }
    Applied owner =
        (Applied)
            (operator.role() == Role.CONSTRUCTOR ? operator.range() : operator.domain().get(0));
    return instances.sorts().keySet().stream()
        .filter(it -> it.former().equals(owner.former()))
        .map(Applied::arguments)
        .toList();
  }

  private void extend(
      Set<ImmutableMap<Former, Type>> choices, List<Type> written, List<ImmutableList<Type>> uses) {
    for (ImmutableMap<Former, Type> choice : List.copyOf(choices)) {
      for (List<Type> use : uses) {
        Map<Former, Type> wider = new LinkedHashMap<>(choice);
        if (choices.size() < Limits.INSTANCES && match(written, use, wider)) {
          choices.add(ImmutableMap.copyOf(wider));
        }
      }
    }
  }

  private boolean match(List<Type> written, List<Type> used, Map<Former, Type> choice) {
    for (int i = 0; i < written.size(); i++) {
      Applied template = (Applied) written.get(i);
      Applied type = (Applied) used.get(i);
      boolean fits =
          assertion.variables().contains(template.former())
              ? choice.computeIfAbsent(template.former(), variable -> type).equals(type)
              : template.former().equals(type.former())
                  && match(template.arguments(), type.arguments(), choice);
      if (!fits) {
        return false;
      }
    }
    return true;
  }
}
