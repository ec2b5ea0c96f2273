package nojunk.logic.recognise;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Lists;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import nojunk.logic.Axiom;
import nojunk.logic.Pattern;
import nojunk.logic.Pattern.ElementVar;
import nojunk.logic.Patterns;
import nojunk.logic.data.Definition;
import nojunk.logic.data.Expr;
import nojunk.logic.data.Exprs;
import nojunk.logic.data.Fun.Declared;
import nojunk.logic.data.Sentence;
import nojunk.logic.data.Signature;
import nojunk.logic.data.Sort;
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
  private final Assumptions assumptions;
  private final Definitions generic;
  private final Set<Instance> needed = new LinkedHashSet<>();
  private final Set<Law> uncovered = new HashSet<>();
  private final Map<Sort, Boolean> standardSorts = new HashMap<>();

  /** One axiom for each law, to tell by a definition's grounds which laws it was made from. */
  private final Map<Axiom, Law> marks = new HashMap<>();

  Coverage(Shapes shapes, FreeSorts free, StandardModel standard, Assumptions assumptions) {
    this.shapes = shapes;
    this.free = free;
    this.standard = standard;
    this.assumptions = assumptions;
    Closure closure =
        assumptions.close(Lists.transform(assumptions.functions(), Instance::generic));
    Signature signature = assumptions.signature(closure, Expr.FALSE);
    generic = Definitions.of(signature, closure.facts().stream().map(this::marked).toList());

    uncovered.addAll(assumptions.laws());
    Stream.concat(
            assumptions.plain().stream(),
            closure.facts().stream().filter(fact -> isOnDemand(fact.law())))
        .filter(this::isExact)
        .forEach(fact -> uncovered.remove(fact.law()));
    uncovered.addAll(closure.missed());
    generic.rest().forEach(sentence -> laws(sentence.grounds()).forEach(this::keepAsSentence));
    generic.defined().values().forEach(this::requireOwnEquations);
    for (Instance instance : closure.functions()) {
      if (instance.equals(Instance.generic(instance.typing()))
          && !instance.sorts().stream().allMatch(this::isStandard)) {
        uncovered.add(instance.typing().law());
      }
      if (!instance.arguments().isEmpty() && !isDefined(instance, signature)) {
        uncovered.add(instance.typing().law());
      }
    }
    shapes.laws().stream().filter(standard::clashes).forEach(uncovered::add);
  }

  private Sentence marked(Fact fact) {
    Axiom axiom = fact.law().axiom();
    Axiom mark = new Axiom("#" + marks.size(), Patterns.TOP, axiom.kind(), axiom.origin());
    marks.put(mark, fact.law());
    return new Sentence(fact.translation().formula(), ImmutableSet.of(mark));
  }

  private Stream<Law> laws(Set<Axiom> grounds) {
    return grounds.stream().flatMap(mark -> Stream.ofNullable(marks.get(mark)));
  }

  /** Whether it is an equation that a task has only along with an instance of its head. */
  private boolean isOnDemand(Law law) {
    return law.parameters().isEmpty()
        ? assumptions.deferred().containsKey(law)
        : assumptions.genericHead(law).isPresent();
  }

  private void keepAsSentence(Law law) {
    if (!law.parameters().isEmpty()) {
      uncovered.add(law);
    } else if (isOnDemand(law)) {
      needed.add(assumptions.genericHead(law).orElseThrow());
    }
  }

  /** An equation that was read from right to left might be missing where its function is not. */
  private void requireOwnEquations(Definition definition) {
    String name = definition.function().name();
    laws(definition.grounds())
        .filter(this::isOnDemand)
        .filter(law -> !assumptions.genericHead(law).orElseThrow().value(free).name().equals(name))
        .forEach(uncovered::add);
  }

  /** The instances that a task needs for the sake of equations that define nothing. */
  Set<Instance> needed() {
    return needed;
  }

  boolean covers(Law law) {
    return !uncovered.contains(law);
  }

  /** Whether it says all that its law does: no variable or parameter was narrowed to a sort. */
  private boolean isExact(Fact fact) {
    List<Pattern> parameters = fact.translation().parameters();
    return !fact.translation().narrowed()
        && parameters.stream().allMatch(ElementVar.class::isInstance)
        && Set.copyOf(parameters).size() == parameters.size()
        && isStandard(fact.translation());
  }

  /** A quantifier could tell instances apart at a value that they share, such as {@code nil}. */
  private boolean isDefined(Instance instance, Signature declared) {
    Definition definition = generic.defined().get(instance.value(free));
    return instance.typing().total()
        && definition != null
        && !Exprs.hasQuantifier(definition.body())
        && Exprs.functions(definition.body()).stream()
            .allMatch(it -> !(it instanceof Declared) || declared.functions().containsKey(it));
  }

  /** Whether its sorts and functions are in the standard model what they are in the task. */
  boolean isStandard(Translation translation) {
    return translation.ranges().stream().allMatch(this::isStandard)
        && translation.functions().stream().noneMatch(it -> standard.owns(it.typing().law()))
        && Grounds.sorts(translation.formula()).stream().allMatch(this::isStandard);
  }

  private boolean isStandard(Pattern sort) {
    return standard.roles().allowsSort(sort) && isStandard(free.sort(sort));
  }

  private boolean isStandard(Sort sort) {
    return standardSorts.computeIfAbsent(
        sort, unused -> isStandard(free.signature(List.of(sort), Map.of())));
  }

  /** An instance that is empty, say, is opaque in a task but is not free to be any set. */
  boolean isStandard(Signature signature) {
    return signature.opaque().stream()
        .allMatch(it -> shapes.families().of(free.term(it)).isEmpty());
  }
}
