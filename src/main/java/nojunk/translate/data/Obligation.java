package nojunk.translate.data;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import nojunk.logic.Axiom;
import nojunk.logic.data.Datatype;
import nojunk.logic.data.Definition;
import nojunk.logic.data.Expr;
import nojunk.logic.data.Expr.App;
import nojunk.logic.data.Expr.Var;
import nojunk.logic.data.Exprs;
import nojunk.logic.data.Fun.Builtin;
import nojunk.logic.data.Fun.Constructor;
import nojunk.logic.data.Fun.Declared;
import nojunk.logic.data.Fun.Selector;
import nojunk.logic.data.Sentence;
import nojunk.logic.data.Sort;
import nojunk.logic.data.Task;
import nojunk.logic.data.Universals;
import nojunk.smt.Command;
import nojunk.smt.Script;
import nojunk.smt.Term;
import nojunk.smt.Terms;

/**
 * The script that checks one {@link Derivation}. It takes a least counterexample to the claim and
 * states facts that hold of it, so {@code unsat} shows that there is none. Nothing that the search
 * for the derivation did is trusted.
 */
public final class Obligation {
  private static final String GOAL = "goal";
  private static final String COINDUCTION = "coinduction";

  private final Task task;
  private final Derivation derivation;
  private final Set<Var> variables;
  private final Vocabulary words;
  private final CodataLaws codata;
  private final Map<Object, List<Term>> groups = new LinkedHashMap<>();
  private final Set<Term> laws = new LinkedHashSet<>();
  private final Set<List<Expr>> sized = new HashSet<>();
  private final Map<Sentence, Expr> opened = new HashMap<>();
  private final Map<String, Object> named = new LinkedHashMap<>();
  private final Script script;

  /** The case for which facts are being stated. */
  private Expr guard = Expr.TRUE;

  /**
   * What a refutation relied on.
   *
   * @param axioms the grounds of the sentences and definitions that it used, and of all types and
   *     functions that the script mentions
   * @param hypothesis whether it needed the hypothesis of the induction or coinduction
   * @param bisimulation whether it needed that bisimilar values are equal
   */
  public record Support(
      ImmutableSet<Axiom> axioms,
      ImmutableList<Derivation> lemmas,
      boolean hypothesis,
      boolean bisimulation) {
    /** What this and another refutation relied on together. */
    public Support and(Support other) {
      return new Support(
          union(axioms, other.axioms),
          union(lemmas, other.lemmas).asList(),
          hypothesis || other.hypothesis,
          bisimulation || other.bisimulation);
    }

    private static <T> ImmutableSet<T> union(Collection<T> some, Collection<T> more) {
      return ImmutableSet.<T>builder().addAll(some).addAll(more).build();
    }
  }

  /**
   * Scripts that check the derivation if all are {@code unsat}: one, unless it has many cases. Each
   * is built when the stream reaches it.
   *
   * @throws IllegalArgumentException if the derivation uses what the task lacks
   */
  public static Stream<Obligation> inPortions(Task task, Derivation derivation) {
    List<Portion> portions = Portion.of(task.signature(), derivation);
    return portions.isEmpty()
        ? Stream.of(new Obligation(task, derivation, Optional.empty()))
        : portions.stream().map(it -> new Obligation(task, derivation, Optional.of(it)));
  }

  private Obligation(Task task, Derivation derivation, Optional<Portion> portion) {
    this.task = task;
    this.derivation = derivation;
    variables = new HashSet<>(Exprs.free(derivation.claim()));
    words = new Vocabulary(task.signature());
    codata = new CodataLaws(task.signature(), words);
    if (derivation.order() instanceof Order.Difference sides) {
      checkArgument(task.signature().hasBisimulation(sides.left().sort()));
      variables.addAll(Exprs.free(Exprs.equal(sides.left(), sides.right())));
    }
    add(GOAL, words.term(Exprs.not(derivation.claim())));
    Set<Sentence> axioms = new HashSet<>(task.axioms());
    portion.ifPresentOrElse(
        it -> stateWithin(it, axioms), () -> derivation.uses().forEach(use -> state(use, axioms)));
    stateCodata();
    List<Command> commands = new ArrayList<>(words.declarations());
    laws.forEach(law -> commands.add(new Command.Assert(law)));
    groups.forEach(
        (source, facts) -> {
          String name = "use" + named.size();
          named.put(name, source);
          commands.add(new Command.AssertNamed(name, Terms.and(facts)));
        });
    script = Script.of(commands);
  }

  public Script script() {
    return script;
  }

  /** Given the names in an unsat core of the script. */
  public Support support(Set<String> core) {
    List<Object> used = List.copyOf(Maps.filterKeys(named, core::contains).values());
    ImmutableSet.Builder<Axiom> axioms = ImmutableSet.builder();
    ImmutableList.Builder<Derivation> lemmas = ImmutableList.builder();
    for (Object source : used) {
      if (source instanceof Use.OfAxiom it) {
        axioms.addAll(it.axiom().grounds());
      } else if (source instanceof Use.OfLemma it) {
        lemmas.add(it.lemma());
      } else if (source instanceof Declared function) {
        axioms.addAll(requireNonNull(task.definitions().get(function)).grounds());
      }
    }
    boolean bisimulation = used.contains(COINDUCTION);
    for (Sort sort : words.sorts()) {
      Datatype type = task.signature().datatypes().get(sort);
      if (type != null) {
        axioms.addAll(type.grounds());
        axioms.addAll(bisimulation ? type.bisimulation() : List.of());
      }
    }
    for (Declared function : words.functions()) {
      axioms.addAll(task.signature().functions().getOrDefault(function, ImmutableSet.of()));
    }
    return new Support(
        axioms.build(), lemmas.build(), used.contains(new Use.Hypothesis()), bisimulation);
  }

  private void add(Object source, Term fact) {
    groups.computeIfAbsent(source, unused -> new ArrayList<>()).add(guarded(fact));
  }

  private Term guarded(Term fact) {
    return guard.equals(Expr.TRUE) ? fact : Terms.call("=>", words.term(guard), fact);
  }

  /** States each fact only for the cases that it is about, which weakens it. */
  private void stateWithin(Portion portion, Set<Sentence> axioms) {
    laws.add(words.term(portion.hasOneOf(portion.constructors())));
    for (Use use : derivation.uses()) {
      Set<Constructor> cases = Portion.cases(use, portion.subject());
      if (cases.isEmpty() || !Collections.disjoint(cases, portion.constructors())) {
        guard = cases.isEmpty() ? Expr.TRUE : portion.hasOneOf(cases);
        state(use, axioms);
      }
    }
    guard = Expr.TRUE;
  }

  private void state(Use use, Set<Sentence> axioms) {
    Map<Var, Term.Var> bound = new LinkedHashMap<>();
    Use fact = use;
    if (use instanceof Use.ForAll all) {
      checkArgument(Collections.disjoint(all.variables(), variables), "a variable is captured");
      all.variables().forEach(it -> bound.put(it, words.variable(it.name(), it.sort())));
      fact = all.fact();
    }
    if (fact instanceof Use.Unfolding unfolding) {
      unfold(unfolding.call(), bound);
    } else if (fact instanceof Use.Instance instance) {
      checkArgument(
          !(instance.source() instanceof Use.OfAxiom it) || axioms.contains(it.axiom()),
          "no axiom of the task");
      add(instance.source(), Terms.quantified(true, bound.values(), instance(instance, bound)));
    } else if (fact instanceof Use.Whole whole) {
      checkArgument(axioms.contains(whole.axiom()), "no axiom of the task");
      add(new Use.OfAxiom(whole.axiom()), words.term(whole.axiom().formula()));
    } else if (fact instanceof Use.Size size) {
      stateSize(size.term());
    }
  }

  private void unfold(App call, Map<Var, Term.Var> bound) {
    Definition definition = task.definitions().get(call.function());
    checkArgument(definition != null, "%s has no definition", call.function());
    Map<Var, Expr> arguments = new HashMap<>();
    for (int i = 0; i < call.parts().size(); i++) {
      arguments.put(definition.parameters().get(i), call.argument(i));
    }
    Expr body =
        Exprs.evaluated(Exprs.substitute(Exprs.branch(definition.body(), arguments), arguments));
    Term left = words.term(call, bound);
    Term equation = Terms.call("=", left, words.term(body, bound));
    add(call.function(), Terms.triggered(List.copyOf(bound.values()), equation, List.of(left)));
  }

  private Term instance(Use.Instance instance, Map<Var, Term.Var> bound) {
    Map<Var, Expr> values = instance.values();
    values.forEach((variable, value) -> checkArgument(variable.sort().equals(value.sort())));
    if (instance.source() instanceof Use.OfAxiom it) {
      Expr body = opened.computeIfAbsent(it.axiom(), axiom -> Universals.open(axiom.formula()));
      return words.term(Exprs.substitute(body, values), bound);
    } else if (instance.source() instanceof Use.OfLemma it) {
      return words.term(Exprs.substitute(it.lemma().claim(), values), bound);
    }
    List<Term> here = measure(Map.of(), Map.of());
    List<Term> there = measure(values, bound);
    Term smaller = Terms.FALSE;
    for (int i = here.size() - 1; i >= 0; i--) {
      Term tie = Terms.and(Terms.call("<=", there.get(i), here.get(i)), smaller);
      smaller = Terms.or(Terms.call("<", there.get(i), here.get(i)), tie);
    }
    Term claim = words.term(Exprs.substitute(derivation.claim(), values), bound);
    return Terms.call("=>", smaller, claim);
  }

  private List<Term> measure(Map<Var, Expr> values, Map<Var, Term.Var> bound) {
    if (derivation.order() instanceof Order.Difference sides) {
      return List.of(
          codata.depth(
              sides.left().sort(),
              words.term(Exprs.substitute(sides.left(), values), bound),
              words.term(Exprs.substitute(sides.right(), values), bound)));
    }
    List<Term> sums = new ArrayList<>();
    for (List<Var> sum : ((Order.Sizes) derivation.order()).sums()) {
      List<Expr> terms = sum.stream().map(it -> Exprs.substitute(it, values)).toList();
      checkArgument(variables.containsAll(sum), "the measure is not of the claim's variables");
      terms.stream()
          .filter(term -> Collections.disjoint(Exprs.free(term), bound.keySet()))
          .forEach(this::stateSize);
      sums.add(total(0, terms, bound));
    }
    return sums;
  }

  /** Only data has a size. */
  private Term total(int start, List<Expr> terms, Map<Var, Term.Var> bound) {
    List<Term> sizes = new ArrayList<>(List.of(Terms.call(Integer.toString(start))));
    terms.stream()
        .filter(term -> term.sort().kind() == Sort.Kind.DATA)
        .forEach(term -> sizes.add(words.number("size", term.sort(), words.term(term, bound))));
    return sizes.size() == 1 ? sizes.get(0) : Terms.call("+", sizes);
  }

  /** A size is one more than those of the fields together. */
  private void stateSize(Expr term) {
    if (term.sort().kind() != Sort.Kind.DATA || !sized.add(List.of(guard, term))) {
      return;
    }
    Term size = total(0, List.of(term), Map.of());
    laws.add(guarded(Terms.call(">=", size, Terms.call("1"))));
    if (Exprs.isConstructed(term)) {
      laws.add(guarded(Terms.call("=", size, total(1, term.parts(), Map.of()))));
      term.parts().forEach(this::stateSize);
    } else if (term instanceof App app && app.function() instanceof Selector selector) {
      stateSize(app.argument(0));
      stateSize(Exprs.rebuilt(selector.constructor(), app.argument(0)));
    }
  }

  private void stateCodata() {
    List<Sort> sorts = words.sorts().stream().filter(it -> it.kind() == Sort.Kind.CODATA).toList();
    if (sorts.isEmpty()) {
      return;
    }
    for (Expr expr : words.closedTerms()) {
      if (sorts.contains(expr.sort())) {
        laws.add(codata.mention(expr.sort(), words.term(expr)));
      } else if (expr.applies(Builtin.EQUALS)
          && derivation.order().equals(Order.Sizes.NONE)
          && task.signature().hasBisimulation(expr.parts().get(0).sort())) {
        List<Term> sides = expr.parts().stream().map(words::term).toList();
        Term depth = codata.depth(expr.parts().get(0).sort(), sides.get(0), sides.get(1));
        add(COINDUCTION, Terms.call(">=", depth, Terms.call("0")));
      }
    }
    boolean compares =
        groups.containsKey(COINDUCTION) || derivation.order() instanceof Order.Difference;
    for (Sort sort : sorts) {
      laws.addAll(codata.freeness(sort));
      if (compares && task.signature().hasBisimulation(sort)) {
        add(COINDUCTION, codata.difference(sort));
      }
    }
  }
}
