package nojunk.probe;

import static nojunk.logic.sorted.Formulas.is;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSet;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import nojunk.logic.sorted.Builtin;
import nojunk.logic.sorted.Equation;
import nojunk.logic.sorted.Fact;
import nojunk.logic.sorted.Formula;
import nojunk.logic.sorted.Formula.Apply;
import nojunk.logic.sorted.Formula.Test;
import nojunk.logic.sorted.Formula.Var;
import nojunk.logic.sorted.Formulas;
import nojunk.logic.sorted.Sentence.Kind;
import nojunk.logic.sorted.Sort;
import nojunk.translate.sorted.Instance;
import nojunk.translate.sorted.Law;

/** Tries one law against the equations, or two equations where their left sides overlap. */
public final class Probe {
  private static final int DEEPEST_VALUE = 4;
  private static final int UNFOLDINGS = 3;
  private static final ImmutableSet<Kind> ROUTINE =
      ImmutableSet.of(Kind.NO_JUNK, Kind.ALGEBRAIC, Kind.OVERLOAD, Kind.INJECTION);

  /** How many suspicions of each kind, computed or not, it raises at most. */
  private static final int SUSPICIONS = 2;

  private final Grammar grammar;
  private final ImmutableList<Law> laws;

  Probe(Grammar grammar, List<Law> laws) {
    this.grammar = grammar;
    this.laws = ImmutableList.copyOf(laws);
  }

  public ImmutableList<Law> laws() {
    return laws;
  }

  private Renamed renamed(int index) {
    return grammar.renamed(laws.get(index), index);
  }

  /** Values under which the patterns of the laws meet, or nothing if there are none. */
  private Optional<Unifier> overlap() {
    Unifier unifier = new Unifier(grammar);
    for (int i = 0; i < laws.size(); i++) {
      if (!unifier.assume(renamed(i).conditions())) {
        return Optional.empty();
      }
      renamed(i).patterns().forEach(unifier::tie);
    }
    return laws.size() < 2 || unifier.unifyAll(renamed(0).patterns(), renamed(1).patterns())
        ? Optional.of(unifier)
        : Optional.empty();
  }

  /**
   * False if two equations plainly agree wherever both apply, as one with its {@code owise} does.
   */
  boolean isWorthTrying() {
    try {
      return overlap()
          .filter(
              it ->
                  laws.size() == 1
                      || !new Trial(grammar, laws, terms(it, open -> open)).agreesThroughout())
          .isPresent();
    } catch (Rewriter.Stuck e) {
      return true;
    }
  }

  /** Evaluates the laws at so many choices of values, the small ones first. */
  public List<Suspicion> sample(int count) {
    Sampler sampler = new Sampler(grammar, laws);
    Optional<Var> element =
        Optional.of(laws.get(0))
            .filter(law -> !Formulas.isPredicate(law.sentence().formula().orElseThrow()))
            .filter(law -> is(Test.IN, law.predicate()))
            .map(law -> renamed(0).predicate().parts().get(0))
            .filter(Var.class::isInstance)
            .map(Var.class::cast);
    List<Formula> kinds = element.map(it -> sampler.ofEachKind(it.sort())).orElse(List.of());
    int trials =
        laws.stream().allMatch(law -> law.variables().isEmpty()) ? 1 : kinds.size() + count;
    List<Suspicion> computed = new ArrayList<>();
    List<Suspicion> unclear = new ArrayList<>();
    for (int i = 0; i < trials && computed.size() < SUSPICIONS; i++) {
      Unifier unifier = overlap().orElseThrow();
      if (i < kinds.size()) {
        unifier.unify(element.orElseThrow(), kinds.get(i));
      } else if (i % 2 == 1) {
        narrow(unifier, element, sampler);
      }
      int depth = i * (DEEPEST_VALUE + 1) / trials;
      attempt(unifier, variable -> sampler.value(variable.sort(), depth))
          .ifPresent(it -> (it.computed() ? computed : unclear).add(it));
    }
    computed.addAll(unclear.subList(0, Math.min(SUSPICIONS, unclear.size())));
    return computed;
  }

  /** Steers a call towards one of its equations, or the element towards a term of the law. */
  private void narrow(Unifier unifier, Optional<Var> element, Sampler sampler) {
    List<Apply> calls = new ArrayList<>();
    Formulas.walk(
        renamed(0).predicate(),
        part -> {
          if (part instanceof Apply call
              && (!grammar.rules(call.op()).isEmpty()
                  || element.filter(it -> it.sort().equals(call.sort())).isPresent())) {
            calls.add(call);
          }
        });
    for (int i = 0; i < Math.min(calls.size(), 2); i++) {
      Apply call = sampler.pick(calls);
      List<Law> rules = grammar.rules(call.op());
      if (!rules.isEmpty()) {
        unifier.unifyAll(
            call.arguments(), grammar.renamed(sampler.pick(rules), laws.size() + i).patterns());
      }
      element.filter(it -> it.sort().equals(call.sort())).ifPresent(it -> unifier.unify(it, call));
    }
  }

  private Optional<Suspicion> attempt(Unifier unifier, Function<Var, Formula> fill) {
    try {
      Trial trial = new Trial(grammar, laws, terms(unifier, fill));
      Truth outcome = trial.outcome();
      return outcome == Truth.TRUE
          ? Optional.empty()
          : Optional.of(trial.suspicion(outcome == Truth.FALSE));
    } catch (Rewriter.Stuck e) {
      return Optional.empty();
    }
  }

  private List<Map<Var, Formula>> terms(Unifier unifier, Function<Var, Formula> fill) {
    Map<Var, Formula> chosen = new HashMap<>();
    List<Map<Var, Formula>> terms = new ArrayList<>();
    for (int i = 0; i < laws.size(); i++) {
      Map<Var, Formula> ofLaw = new LinkedHashMap<>();
      for (Map.Entry<Var, Var> variable : renamed(i).variables().entrySet()) {
        Formula shape = unifier.resolved(variable.getValue());
        Formulas.free(shape).forEach(open -> chosen.computeIfAbsent(open, fill));
        ofLaw.put(variable.getKey(), Formulas.substitute(shape, chosen));
      }
      terms.add(ofLaw);
    }
    return terms;
  }

  /**
   * The laws with as little chosen as makes their patterns meet.
   *
   * @param doubted what fails where they conflict: the first, or that a definition gives a value
   * @param open the variables that are left
   * @param related instances of the equations that may bear on them
   */
  public record Sketch(
      List<Instance> instances, Instance doubted, List<Var> open, List<Instance> related) {}

  public Sketch sketch() {
    List<Var> open = new ArrayList<>();
    List<Map<Var, Formula>> terms =
        terms(
            overlap().orElseThrow(),
            variable -> {
              open.add(variable);
              return variable;
            });
    List<Instance> instances = new ArrayList<>();
    for (int i = 0; i < laws.size(); i++) {
      instances.add(Rewriter.instance(laws.get(i), terms.get(i)));
    }
    Instance first = instances.get(0);
    return new Sketch(
        instances,
        isDefinition() ? new Instance(definedness(), first.values()) : first,
        open,
        related(terms));
  }

  private List<Instance> related(List<Map<Var, Formula>> terms) {
    try {
      return new Trial(grammar, laws, terms)
          .unfolded(UNFOLDINGS).stream().filter(it -> !laws.contains(it.law())).toList();
    } catch (Rewriter.Stuck e) {
      return List.of();
    }
  }

  private Law definedness() {
    Law law = laws.get(0);
    Equation equation = law.equation().orElseThrow();
    Sort sort = law.predicate().sort();
    Formula defined =
        Formulas.implies(
            Formulas.and(sort, equation.conditions()),
            Formulas.test(Test.CEIL, sort, equation.right()));
    return Law.of(law.sentence().saying(new Fact.Holds(defined)));
  }

  /** Whether a solver may find numbers at which it fails, where sampling does not. */
  public boolean isWorthSolving() {
    return isDefinition()
        ? Formulas.ops(laws.get(0).predicate()).stream()
            .anyMatch(op -> grammar.index().meaning(op).filter(Builtin::divides).isPresent())
        : !isRoutine();
  }

  /** Evaluates the laws at values for some variables of the sketch, and small ones for the rest. */
  public Optional<Suspicion> at(Map<Var, Formula> values) {
    Sampler sampler = new Sampler(grammar, laws);
    return attempt(
        overlap().orElseThrow(),
        variable ->
            Optional.ofNullable(values.get(variable))
                .orElseGet(() -> sampler.value(variable.sort(), 0)));
  }

  /** Whether it is about a function's own equation, which can hardly conflict with itself. */
  boolean isDefinition() {
    Law law = laws.get(0);
    return laws.size() == 1 && law.head().filter(op -> grammar.rules(op).contains(law)).isPresent();
  }

  /** Whether its laws are of the kinds that K makes by the hundred, and seldom gets wrong. */
  public boolean isRoutine() {
    return isDefinition()
        || laws.get(0).isNoConfusion()
        || laws.stream().map(Law::kind).allMatch(ROUTINE::contains);
  }
}
