package nojunk.model;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import nojunk.logic.Arities;
import nojunk.logic.Pattern.Symbol;

/**
 * The design of a term model: a role for each symbol, invented ones included. Any design is a model
 * of something; whether it is one of the theory is checked afterwards.
 *
 * @param loops for each invented cyclic value, its parameters and what it unfolds to
 * @param optional the invented inhabitants of sorts, each with its switch as the first guard
 */
record Blueprint(
    ImmutableMap<Symbol, Role> roles,
    ImmutableMap<Symbol, Law> loops,
    ImmutableList<Law> optional) {
  static Blueprint of(Problem problem, Plan plan) {
    Arities arities = new Arities(problem.patterns());
    Survey survey = new Survey(problem.axioms());
    Casting casting = new Casting(survey, plan, arities);
    Inventions inventions = new Inventions(problem, plan, arities, survey, casting);
    return new Blueprint(
        new Roles(plan, arities, survey, casting, inventions).all(),
        inventions.loops(),
        inventions.optional());
  }
}
