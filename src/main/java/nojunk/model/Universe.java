package nojunk.model;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import nojunk.logic.Pattern.Symbol;
import nojunk.smt.Command;
import nojunk.smt.Command.Constructor;
import nojunk.smt.Names;
import nojunk.smt.Quantifiers;
import nojunk.smt.Simplifier;
import nojunk.smt.Term;
import nojunk.smt.Term.Var;
import nojunk.smt.Terms;

/**
 * The carrier of a term model: one free datatype of constructor terms and partial applications.
 * Sorts are predicates on it, so they may be empty, overlap, or take parameters.
 */
final class Universe {
  static final String SORT = "U";

  private final Simplifier terms = new Simplifier(new Names());
  private final Quantifiers quantifiers = new Quantifiers(terms);
  private final Map<Symbol, List<Constructor>> stages = new LinkedHashMap<>();
  private final Map<Constructor, Symbol> symbols = new HashMap<>();
  private final Term junk = Terms.call(terms.addConstructor("junk", 0).name());

  Universe(Map<Symbol, Role> roles) {
    roles.forEach(
        (symbol, role) -> {
          List<Constructor> own = new ArrayList<>();
          int last = role instanceof Role.Constructor ? role.arity() : role.arity() - 1;
          for (int given = 0; given <= last; given++) {
            own.add(terms.addConstructor(symbol.name(), given));
            symbols.put(own.get(given), symbol);
          }
          stages.put(symbol, own);
        });
  }

  Simplifier terms() {
    return terms;
  }

  Quantifiers quantifiers() {
    return quantifiers;
  }

  /** An element that no term of the theory denotes. */
  Term junk() {
    return junk;
  }

  Var variable(String hint) {
    return terms.names().variable(hint, SORT);
  }

  List<Var> variables(int count) {
    List<Var> variables = new ArrayList<>();
    while (variables.size() < count) {
      variables.add(variable("a"));
    }
    return variables;
  }

  /** The element for the symbol with these arguments: a partial application or a built value. */
  Term element(Symbol symbol, List<? extends Term> arguments) {
    return Terms.call(requireNonNull(stages.get(symbol)).get(arguments.size()).name(), arguments);
  }

  Optional<Symbol> symbolOf(Term element) {
    return terms.constructorOf(element).map(symbols::get);
  }

  Command declaration() {
    return new Command.Datatype(SORT, terms.constructors());
  }
}
