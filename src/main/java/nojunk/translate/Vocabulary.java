package nojunk.translate;

import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import nojunk.logic.Arities;
import nojunk.logic.Pattern.Symbol;
import nojunk.logic.Patterns;
import nojunk.smt.Command;
import nojunk.smt.Names;
import nojunk.smt.Quantifiers;
import nojunk.smt.Simplifier;
import nojunk.smt.Term;
import nojunk.smt.Term.Var;
import nojunk.smt.Terms;

/** The SMT symbols of one script: those of the preludes, and those declared along the way. */
final class Vocabulary {
  static final String SETS = "Sets";
  static final String MEM = "mem";
  static final String SINGLE = "single";
  static final String SEEN = "seen";
  static final String CANDIDATE = "candidate";
  static final String FAVOURED = "favoured";
  static final Term SOME = Terms.call("some");

  private final Names names = new Names();
  private final Simplifier terms = new Simplifier(names);
  private final Quantifiers quantifiers = new Quantifiers(terms);
  private final List<Command> declarations = new ArrayList<>();
  private final Map<Object, String> functions = new HashMap<>();
  private final Map<String, Integer> applications = new LinkedHashMap<>();
  private final Set<String> skolems = new HashSet<>();
  private final Arities arities;
  private final boolean flat;

  /** With {@code flat}, a symbol that always has k or more arguments is an SMT function of k. */
  Vocabulary(Arities arities, boolean flat) {
    this.arities = arities;
    this.flat = flat;
  }

  static Term mem(Term element, Term set) {
    return Terms.call(MEM, element, set);
  }

  static Term single(Term set) {
    return Terms.call(SINGLE, set);
  }

  Simplifier terms() {
    return terms;
  }

  Quantifiers quantifiers() {
    return quantifiers;
  }

  List<Command> declarations() {
    return declarations;
  }

  Var variable(String hint) {
    return names.variable(hint, SETS);
  }

  String declare(String hint, int arity, String range) {
    String name = names.fresh(hint);
    declarations.add(
        new Command.Declare(name, ImmutableList.copyOf(Collections.nCopies(arity, SETS)), range));
    return name;
  }

  /** A new function of the variables that stands for an existential's witness. */
  Term skolem(String hint, List<Var> variables) {
    String name = declare(hint, variables.size(), SETS);
    skolems.add(name);
    return Terms.call(name, variables);
  }

  boolean isSkolem(Term term) {
    return term instanceof Term.Call call && skolems.contains(call.function());
  }

  /** Whether the term is the inhabitants of something, in the sorted translation. */
  boolean isSort(Term term) {
    return term instanceof Term.Call call
        && !call.parts().isEmpty()
        && call.function().equals(functions.get(Patterns.INH));
  }

  /** The functions that stand for application, with their arities. */
  Map<String, Integer> applications() {
    return applications;
  }

  /** The set that the symbol gives for the arguments. Flat or curried, it is the same set. */
  Term apply(Symbol symbol, List<Term> arguments) {
    // A sort's inhabitants are a set of their own, even where they are only ever applied.
    int arity =
        flat
            ? Math.min(arities.fewest(symbol), symbol.equals(Patterns.INH) ? 1 : Integer.MAX_VALUE)
            : 0;
    Term head = Terms.call(function(symbol, symbol.name(), arity), arguments.subList(0, arity));
    return apply(head, arguments.subList(arity, arguments.size()));
  }

  Term apply(Term head, List<Term> arguments) {
    Term result = head;
    for (Term argument : arguments) {
      result = Terms.call(function("app", "app", 2), result, argument);
    }
    return result;
  }

  private String function(Object key, String hint, int arity) {
    String name = functions.computeIfAbsent(key, unused -> declare(hint, arity, SETS));
    if (arity > 0) {
      applications.put(name, arity);
    }
    return name;
  }
}
