package nojunk.logic.recognise;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import nojunk.logic.Axiom;
import nojunk.logic.Pattern;
import nojunk.logic.Pattern.ElementVar;
import nojunk.logic.data.Definition;
import nojunk.logic.data.Expr;
import nojunk.logic.data.Exprs;
import nojunk.logic.data.Fun.Declared;
import nojunk.logic.data.Signature;
import nojunk.logic.recognise.Assumptions.Closure;
import nojunk.logic.recognise.Assumptions.Fact;
import nojunk.logic.recursion.Definitions;

/**
 * Finds the laws that a model of a task, made into a {@link StandardModel}, may not satisfy.
 *
 * <p>A function without parameters takes its values from the task, and a law without parameters is
 * a sentence of the task. A law with parameters speaks of all sorts. It is covered only as an
 * equation of a function that is defined in all cases at sorts of which nothing is known. The same
 * equations then define it on all terms, so at each instance, and alike where instances overlap.
 */
final class Coverage {
  private final Shapes shapes;
  private final FreeSorts free;
  private final StandardModel standard;
  private final Definitions generic;
  private final ImmutableSet<Instance> needed;
  private final Set<Law> uncovered = new HashSet<>();

  Coverage(Shapes shapes, FreeSorts free, StandardModel standard, Assumptions assumptions) {
    this.shapes = shapes;
    this.free = free;
    this.standard = standard;
    Closure closure =
        assumptions.close(Lists.transform(assumptions.functions(), Instance::generic));
    Signature signature = assumptions.signature(closure, Expr.FALSE);
    generic = Definitions.of(signature, Lists.transform(closure.facts(), Fact::sentence));

    uncovered.addAll(assumptions.laws());
    closure.facts().stream().filter(this::isExact).forEach(fact -> uncovered.remove(fact.law()));
    uncovered.addAll(closure.missed());
    Set<Axiom> undefining = new HashSet<>();
    generic.rest().forEach(sentence -> undefining.addAll(sentence.grounds()));
    for (Law law : assumptions.laws()) {
      if (!law.parameters().isEmpty()
          && (undefining.contains(law.axiom()) || assumptions.genericHead(law).isEmpty())) {
        uncovered.add(law);
      }
    }
    needed =
        ImmutableSet.copyOf(
            Maps.filterKeys(assumptions.deferred(), law -> undefining.contains(law.axiom()))
                .values());
    for (Instance instance : closure.functions()) {
      if (instance.equals(Instance.generic(instance.typing()))
          && !instance.sorts().stream().allMatch(this::isStandard)) {
        uncovered.add(instance.typing().law());
      }
      if (!instance.arguments().isEmpty() && !isDefined(instance, signature)) {
        uncovered.add(instance.typing().law());
      }
    }
    shapes.laws().stream().filter(this::clashes).forEach(uncovered::add);
  }

  Definitions generic() {
    return generic;
  }

  /** The instances that a task needs for the sake of equations that define nothing. */
  ImmutableSet<Instance> needed() {
    return needed;
  }

  boolean covers(Law law) {
    return !uncovered.contains(law);
  }

  private boolean clashes(Law law) {
    return standard.roles().clashesIn(law.body());
  }

  /** Whether it says all that its law does: no variable or parameter was narrowed to a sort. */
  private boolean isExact(Fact fact) {
    List<Pattern> parameters = fact.translation().parameters();
    return !fact.translation().narrowed()
        && parameters.stream().allMatch(ElementVar.class::isInstance)
        && Set.copyOf(parameters).size() == parameters.size()
        && isStandard(fact.translation());
  }

  private boolean isDefined(Instance instance, Signature declared) {
    Definition definition = generic.defined().get(instance.value(free));
    return instance.typing().total()
        && definition != null
        && Exprs.functions(definition.body()).stream()
            .allMatch(it -> !(it instanceof Declared) || declared.functions().containsKey(it));
  }

  /** Whether its sorts and functions are in the standard model what they are in the task. */
  boolean isStandard(Translation translation) {
    return translation.ranges().stream().allMatch(this::isStandard)
        && translation.functions().stream().noneMatch(it -> standard.owns(it.typing().law()))
        && isStandard(free.signature(Grounds.sorts(translation.formula()), Map.of()));
  }

  private boolean isStandard(Pattern sort) {
    return standard.roles().allowsSort(sort)
        && isStandard(free.signature(List.of(free.sort(sort)), Map.of()));
  }

  /** An instance that is empty, say, is opaque in a task but is not free to be any set. */
  boolean isStandard(Signature signature) {
    return signature.opaque().stream()
        .allMatch(it -> shapes.families().of(free.term(it)).isEmpty());
  }
}
