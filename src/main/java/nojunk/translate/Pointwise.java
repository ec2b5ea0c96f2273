package nojunk.translate;

import static nojunk.smt.Terms.and;
import static nojunk.smt.Terms.implies;
import static nojunk.translate.Vocabulary.mem;

import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.List;
import nojunk.smt.Term;
import nojunk.smt.Term.Var;
import nojunk.smt.Terms;

/**
 * Says that y is in f(A, B) just when it is in f(a, b) for some members a of A and b of B. That is
 * how the semantics extends application to sets, so it holds in every model.
 */
final class Pointwise {
  private Pointwise() {}

  /** One law for each direction, of a function that stands for application. */
  static List<Term> laws(String function, Vocabulary vocabulary) {
    Var y = vocabulary.variable("y");
    List<Var> sets = new ArrayList<>();
    List<Var> members = new ArrayList<>();
    List<Term> memberships = new ArrayList<>();
    for (int i = 0; i < vocabulary.applications().getOrDefault(function, 0); i++) {
      sets.add(vocabulary.variable("A"));
      members.add(vocabulary.variable("a"));
      memberships.add(mem(members.get(i), sets.get(i)));
    }
    Term whole = Terms.call(function, sets);
    Term part = mem(y, Terms.call(function, members));
    List<Var> outer = ImmutableList.<Var>builder().add(y).addAll(sets).build();
    List<Var> all = ImmutableList.<Var>builder().addAll(outer).addAll(members).build();
    List<Term> chosen = members.stream().map(a -> vocabulary.skolem("a", outer)).toList();
    Term split = vocabulary.terms().substitute(and(and(memberships), part), members, chosen);
    Term elements = and(sets.stream().map(Vocabulary::single).toList());
    List<Term> wanted = new ArrayList<>(memberships);
    wanted.add(mem(y, whole));
    List<Term> known = new ArrayList<>(memberships);
    known.addAll(List.of(whole, part));
    return List.of(
        Terms.triggered(
            outer,
            implies(mem(y, whole), Terms.or(elements, and(Terms.not(elements), split))),
            List.of(mem(y, whole))),
        Terms.multiTriggered(
            all, implies(and(and(memberships), part), mem(y, whole)), List.of(wanted, known)));
  }
}
