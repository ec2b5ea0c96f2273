package nojunk.smt;

import static nojunk.smt.Terms.FALSE;
import static nojunk.smt.Terms.and;
import static nojunk.smt.Terms.not;

import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import nojunk.smt.Command.Constructor;
import nojunk.smt.Term.Quantified;
import nojunk.smt.Term.Var;

/**
 * Builds quantified formulas, eliminating each variable that an equation determines. Every step is
 * an equivalence of first-order logic with equality, or of free datatypes.
 */
public final class Quantifiers {
  /** Case splits for one quantifier. Each copies the rest of the formula. */
  private static final int MAX_SPLITS = 96;

  /**
   * One way for a formula to hold: for some values of the unsolved variables the condition holds,
   * and the term of interest then equals {@code value}.
   */
  public record Solution(ImmutableList<Var> unsolved, Term condition, Term value) {}

  private final Simplifier terms;

  public Quantifiers(Simplifier terms) {
    this.terms = terms;
  }

  public Term forall(Collection<Var> variables, Term body) {
    return not(exists(variables, not(body)));
  }

  public Term exists(Collection<Var> variables, Term body) {
    List<Term> cases = new ArrayList<>();
    for (Solution solution : solve(variables, body, Terms.TRUE)) {
      List<Term> outside = new ArrayList<>();
      List<Term> inside = new ArrayList<>();
      for (Term conjunct : Terms.conjuncts(solution.condition())) {
        (mentions(conjunct, solution.unsolved()) ? inside : outside).add(conjunct);
      }
      outside.add(Terms.quantified(false, solution.unsolved(), and(inside)));
      cases.add(and(outside));
    }
    return Terms.or(cases);
  }

  /** The ways for {@code exists variables. body} to hold, and what the value is in each. */
  public List<Solution> solve(Collection<Var> variables, Term body, Term value) {
    Search search = new Search();
    search.solve(new LinkedHashSet<>(variables), body, value);
    return search.solutions;
  }

  private static boolean mentions(Term term, Collection<Var> variables) {
    return !Collections.disjoint(term.free(), variables);
  }

  /** A variable and the term that replaces it, over further new variables. */
  private record Step(Var variable, Term replacement, List<Var> added) {}

  private final class Search {
    private final List<Solution> solutions = new ArrayList<>();
    private int splits;

    void solve(Set<Var> variables, Term formula, Term tracked) {
      Term body = formula;
      Term value = tracked;
      while (!body.equals(FALSE)) {
        body = opened(variables, body);
        Optional<Step> step = step(variables, Terms.conjuncts(body));
        if (step.isEmpty()) {
          splitOrStop(variables, body, value);
          return;
        }
        Map<Var, Term> replacement = Map.of(step.get().variable(), step.get().replacement());
        variables.remove(step.get().variable());
        variables.addAll(step.get().added());
        body = terms.substitute(body, replacement);
        value = terms.substitute(value, replacement);
      }
    }

    /**
     * Joins inner existentials to this one, and reads {@code t = C(x)} as t's tester and fields.
     */
    private Term opened(Set<Var> variables, Term body) {
      List<Term> conjuncts = new ArrayList<>();
      for (Term conjunct : Terms.conjuncts(body)) {
        if (conjunct instanceof Quantified inner
            && !inner.universal()
            && mentions(inner, variables)) {
          Quantified apart = terms.renamed(inner);
          variables.addAll(apart.variables());
          conjuncts.add(opened(variables, apart.body()));
        } else {
          conjuncts.add(
              inverted(variables, conjunct).map(t -> opened(variables, t)).orElse(conjunct));
        }
      }
      return and(conjuncts);
    }

    private Optional<Term> inverted(Set<Var> variables, Term conjunct) {
      for (int side = 0; conjunct.calls("=") && side < 2; side++) {
        Term built = conjunct.parts().get(side);
        Term other = conjunct.parts().get(1 - side);
        Optional<Constructor> constructor = terms.constructorOf(built);
        if (constructor.isPresent()
            && !(other instanceof Var variable && variables.contains(variable))
            && exposes(built, variables)) {
          return Optional.of(
              and(
                  terms.is(constructor.get(), other),
                  terms.allEqual(terms.fields(constructor.get(), other), built.parts())));
        }
      }
      return Optional.empty();
    }

    /** Whether one of the variables is reached through constructors alone. */
    private boolean exposes(Term term, Set<Var> variables) {
      return term instanceof Var variable
          ? variables.contains(variable)
          : terms.constructorOf(term).isPresent()
              && term.parts().stream().anyMatch(part -> exposes(part, variables));
    }

    private Optional<Step> step(Set<Var> variables, List<Term> conjuncts) {
      for (Term conjunct : conjuncts) {
        for (int side = 0; conjunct.calls("=") && side < 2; side++) {
          Term other = conjunct.parts().get(1 - side);
          if (conjunct.parts().get(side) instanceof Var variable
              && variables.contains(variable)
              && !other.free().contains(variable)) {
            return Optional.of(new Step(variable, other, List.of()));
          }
        }
      }
      for (Term conjunct : conjuncts) {
        Optional<Constructor> tested = terms.testedBy(conjunct);
        if (tested.isPresent()
            && conjunct.parts().get(0) instanceof Var variable
            && variables.contains(variable)
            && splits++ < MAX_SPLITS) {
          List<Var> fields =
              tested.get().selectors().stream().map(s -> terms.fieldVariable(s, variable)).toList();
          return Optional.of(new Step(variable, Terms.call(tested.get().name(), fields), fields));
        }
      }
      return Optional.empty();
    }

    private void splitOrStop(Set<Var> variables, Term body, Term value) {
      List<Term> rest = new ArrayList<>(Terms.conjuncts(body));
      Optional<Term> choice =
          body.calls("or")
              ? Optional.of(body)
              : rest.stream()
                  .filter(t -> t.calls("or") && determines(t, variables))
                  .findFirst()
                  .or(() -> rest.stream().filter(t -> singlesOut(t, variables)).findFirst());
      if (choice.isEmpty() || (rest.size() > 1 && splits >= MAX_SPLITS)) {
        if (!body.equals(FALSE)) {
          List<Var> left =
              variables.stream()
                  .filter(v -> body.free().contains(v) || value.free().contains(v))
                  .toList();
          solutions.add(new Solution(ImmutableList.copyOf(left), body, value));
        }
        return;
      }
      rest.remove(choice.get());
      splits += rest.isEmpty() ? 0 : choice.get().parts().size() - 1;
      for (Term disjunct : choice.get().parts()) {
        solve(new LinkedHashSet<>(variables), and(disjunct, and(rest)), value);
      }
    }

    /**
     * Whether one case is about a particular value of a datatype, and the others about the rest.
     */
    private boolean singlesOut(Term formula, Set<Var> variables) {
      return formula.calls("or")
          && terms.hasDatatype()
          && formula.parts().stream()
              .flatMap(part -> Terms.conjuncts(part).stream())
              .filter(literal -> literal.calls("=") && determines(literal, variables))
              .anyMatch(
                  equation ->
                      formula.parts().stream()
                          .anyMatch(part -> Terms.conjuncts(part).contains(not(equation))));
    }

    /** Whether every case of the formula says something of a variable's value. */
    private boolean determines(Term formula, Set<Var> variables) {
      if (formula.calls("or")) {
        return formula.parts().stream().allMatch(part -> determines(part, variables));
      }
      if (formula.calls("and") || (formula instanceof Quantified inner && !inner.universal())) {
        return formula.parts().stream().anyMatch(part -> determines(part, variables));
      }
      return (formula.calls("=") || terms.testedBy(formula).isPresent())
          && formula.parts().stream().anyMatch(part -> exposes(part, variables));
    }
  }
}
