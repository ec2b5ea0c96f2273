package nojunk.translate.data;

import java.util.ArrayList;
import java.util.List;
import nojunk.logic.data.Fun.Constructor;
import nojunk.logic.data.Fun.Selector;
import nojunk.logic.data.Fun.Tester;
import nojunk.logic.data.Signature;
import nojunk.logic.data.Sort;
import nojunk.smt.Term;
import nojunk.smt.Terms;

/** What a solver is told of codata, which it has no datatypes for. */
final class CodataLaws {
  private final Signature signature;
  private final Vocabulary words;

  CodataLaws(Signature signature, Vocabulary words) {
    this.signature = signature;
    this.words = words;
  }

  /** No confusion, and the unfolding of No Cojunk: each value is built by just one constructor. */
  List<Term> freeness(Sort sort) {
    List<Term> laws = new ArrayList<>();
    Term.Var value = words.variable("s", sort);
    List<Term> cases = new ArrayList<>();
    List<Term> triggers = new ArrayList<>(List.of(words.number("tag", sort, value)));
    for (Constructor constructor : signature.constructors(sort)) {
      List<Term.Var> fields =
          constructor.domain().stream().map(field -> words.variable("x", field)).toList();
      Term built = words.apply(constructor, fields);
      List<Term> readings = new ArrayList<>(List.of(is(constructor, built)));
      List<Term> selected = new ArrayList<>();
      for (int i = 0; i < fields.size(); i++) {
        readings.add(Terms.call("=", select(constructor, i, built), fields.get(i)));
        selected.add(select(constructor, i, value));
      }
      laws.add(Terms.triggered(fields, Terms.and(readings), List.of(built)));
      triggers.addAll(selected);
      Term rebuilt = Terms.call("=", value, words.apply(constructor, selected));
      cases.add(Terms.and(is(constructor, value), rebuilt));
    }
    laws.add(Terms.triggered(List.of(value), Terms.or(cases), triggers));
    return laws;
  }

  /** Says nothing new, and makes the solver split on the value's constructor. */
  Term mention(Sort sort, Term value) {
    return Terms.call(">=", words.number("tag", sort, value), Terms.call("0"));
  }

  Term depth(Sort sort, Term left, Term right) {
    return words.number("depth", sort, left, right);
  }

  /**
   * Bisimulation makes values that agree at every depth equal. So two different ones have a least
   * depth of difference, and if they agree on top, some pair of their fields has a smaller one.
   */
  Term difference(Sort sort) {
    Term.Var left = words.variable("s", sort);
    Term.Var right = words.variable("t", sort);
    Term depth = depth(sort, left, right);
    List<Term> laws = new ArrayList<>(List.of(Terms.call(">=", depth, Terms.call("0"))));
    for (Constructor constructor : signature.constructors(sort)) {
      List<Term> ways = new ArrayList<>();
      ways.add(Terms.call("=", left, right));
      ways.add(Terms.not(is(constructor, left)));
      ways.add(Terms.not(is(constructor, right)));
      for (int i = 0; i < constructor.domain().size(); i++) {
        Sort field = constructor.domain().get(i);
        Term one = select(constructor, i, left);
        Term other = select(constructor, i, right);
        Term differ = Terms.not(Terms.call("=", one, other));
        ways.add(
            signature.hasBisimulation(field)
                ? Terms.and(differ, Terms.call("<", depth(field, one, other), depth))
                : differ);
      }
      laws.add(Terms.or(ways));
    }
    return Terms.triggered(List.of(left, right), Terms.and(laws), List.of(depth));
  }

  private Term is(Constructor constructor, Term value) {
    return words.apply(new Tester(constructor), List.of(value));
  }

  private Term select(Constructor constructor, int index, Term value) {
    return words.apply(new Selector(constructor, index), List.of(value));
  }
}
