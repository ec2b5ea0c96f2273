package nojunk.model;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import nojunk.smt.Command.Declare;
import nojunk.smt.Names;
import nojunk.smt.Term;
import nojunk.smt.Terms;

/** The constants that a term model leaves to the solver, and what is wished of them. */
final class Unknowns {
  private final Names names;
  private final List<Declare> constants = new ArrayList<>();
  private final List<Term> wishes = new ArrayList<>();

  Unknowns(Names names) {
    this.names = names;
  }

  Term element(String hint) {
    return add(hint, Universe.SORT);
  }

  Term flag(boolean preferred) {
    Term flag = add("flag", Terms.BOOL);
    wish(preferred ? flag : Terms.not(flag));
    return flag;
  }

  private Term add(String hint, String sort) {
    String name = names.fresh(hint);
    constants.add(new Declare(name, ImmutableList.of(), sort));
    return Terms.call(name);
  }

  /** Adds a formula that the search satisfies if it can. */
  void wish(Term formula) {
    wishes.add(formula);
  }

  List<Declare> constants() {
    return constants;
  }

  /** The value of each constant. Any closed term is a value, and makes one model. */
  Map<String, Term> valuesIn(Map<String, Term> answer) {
    return Maps.toMap(
        constants.stream().map(Declare::name).toList(), name -> requireNonNull(answer.get(name)));
  }

  List<Term> wishes() {
    return wishes;
  }
}
