package nojunk.logic.recognise;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import nojunk.logic.Axiom;
import nojunk.logic.Pattern;
import nojunk.logic.Pattern.And;
import nojunk.logic.Pattern.ElementVar;
import nojunk.logic.Pattern.Forall;
import nojunk.logic.Pattern.Implies;
import nojunk.logic.Patterns;
import nojunk.logic.Variables;
import nojunk.logic.recognise.Terms.Sorted;
import org.jspecify.annotations.Nullable;

/**
 * One conjunct of an axiom, without its outer {@code forall}s. An axiom says what its laws say
 * together. A variable of the body that is neither a parameter nor guarded ranges over everything.
 *
 * @param parameters the variables that range over {@code Sort}
 * @param guards the other sorted variables, outermost first, each with a term over the parameters
 */
record Law(
    Axiom axiom,
    ImmutableList<ElementVar> parameters,
    ImmutableMap<ElementVar, Pattern> guards,
    Pattern body) {

  static List<Law> of(List<Axiom> axioms) {
    List<Law> laws = new ArrayList<>();
    for (Axiom axiom : axioms) {
      new Law(axiom, ImmutableList.of(), ImmutableMap.of(), axiom.pattern()).split(laws);
    }
    return laws;
  }

  /** The laws of its body, each under its parameters and guards. */
  List<Law> split() {
    List<Law> laws = new ArrayList<>();
    split(laws);
    return laws;
  }

  private void split(List<Law> laws) {
    if (body instanceof And and) {
      and.operands().forEach(operand -> saying(operand).split(laws));
    } else if (body instanceof Forall forall && !binds(forall.variable())) {
      Terms.binder(forall)
          .filter(sorted -> isOverParameters(sorted.sort()))
          .map(sorted -> under(forall.variable(), sorted))
          .orElseGet(() -> saying(forall.body()))
          .split(laws);
    } else {
      laws.add(this);
    }
  }

  private Law under(ElementVar variable, Sorted sorted) {
    if (sorted.sort().equals(Patterns.SORT)) {
      ImmutableList<ElementVar> more =
          ImmutableList.<ElementVar>builder().addAll(parameters).add(variable).build();
      return new Law(axiom, more, guards, sorted.subject());
    }
    ImmutableMap.Builder<ElementVar, Pattern> more = ImmutableMap.builder();
    more.putAll(guards).put(variable, sorted.sort());
    return new Law(axiom, parameters, more.buildOrThrow(), sorted.subject());
  }

  Law saying(Pattern other) {
    return new Law(axiom, parameters, guards, other);
  }

  Law saying(Map<ElementVar, Pattern> otherGuards, Pattern other) {
    return new Law(axiom, parameters, ImmutableMap.copyOf(otherGuards), other);
  }

  private boolean binds(ElementVar variable) {
    return parameters.contains(variable) || guards.containsKey(variable);
  }

  boolean isUnguarded() {
    return parameters.isEmpty() && guards.isEmpty();
  }

  boolean isOverParameters(Pattern term) {
    return parameters.containsAll(Terms.variables(term));
  }

  /** Whether the term is a symbol applied to all the parameters, each once. */
  boolean isGeneric(Pattern sort) {
    return Terms.Call.of(sort)
        .filter(call -> call.arguments().size() == parameters.size() && isOverParameters(sort))
        .isPresent();
  }

  /**
   * Whether the body holds whenever these variables have these sorts. The sorts are over the
   * parameters of a type, which stand for any members of {@code Sort}.
   */
  boolean covers(Map<ElementVar, Pattern> sorts, Pattern type) {
    Map<ElementVar, Pattern> instance = new HashMap<>();
    for (Map.Entry<ElementVar, Pattern> guard : guards.entrySet()) {
      Pattern sort = sorts.get(guard.getKey());
      if (sort == null || !Terms.match(guard.getValue(), sort, instance)) {
        return false;
      }
    }
    // An idle parameter needs some member of Sort, and the type's own parameter is one.
    return parameters.isEmpty()
        || (type instanceof Pattern.App
            && Collections.disjoint(parameters, sorts.keySet())
            && instance.values().stream().allMatch(ElementVar.class::isInstance));
  }

  /** The body under its guards, with the parameters free. */
  Pattern guardedBody() {
    Pattern result = body;
    for (Map.Entry<ElementVar, Pattern> guard : guards.entrySet().asList().reverse()) {
      result = Patterns.forall(guard.getKey(), guard.getValue(), result);
    }
    return result;
  }

  /** Equal for two laws that differ only in the names of their variables. */
  Pattern canonical() {
    return Variables.canonical(
        new Implies(new And(ImmutableList.copyOf(parameters)), guardedBody()));
  }

  // Laws are told apart by identity, since hashing patterns would cost more than reading them.
  @Override
  public boolean equals(@Nullable Object other) {
    return this == other;
  }

  @Override
  public int hashCode() {
    return axiom.name().hashCode();
  }
}
