package nojunk.translate;

import static java.util.Objects.requireNonNull;
import static nojunk.smt.Terms.and;
import static nojunk.smt.Terms.iff;
import static nojunk.smt.Terms.implies;
import static nojunk.smt.Terms.not;
import static nojunk.translate.Vocabulary.mem;
import static nojunk.translate.Vocabulary.single;

import com.google.common.base.Suppliers;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSet;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import nojunk.logic.Pattern;
import nojunk.logic.Pattern.App;
import nojunk.logic.Pattern.ElementVar;
import nojunk.logic.Pattern.Fixpoint;
import nojunk.logic.Pattern.Symbol;
import nojunk.logic.Pattern.Variable;
import nojunk.logic.Patterns;
import nojunk.logic.Variables;
import nojunk.smt.Term;
import nojunk.smt.Term.Var;
import nojunk.smt.Terms;

/**
 * Stage 1: patterns to first-order formulas over sets as terms.
 *
 * <p>Sound because it is exact. Read {@code Sets} as the powerset of a model's carrier, and each
 * function as the set that its pattern denotes: then each formula is true just when the semantics
 * says so.
 */
final class Encoder {
  /** A variable's set: as a test of membership, and as a term, which is named only on demand. */
  record Value(UnaryOperator<Term> contains, Supplier<Term> term) {
    static Value of(Term set) {
      return new Value(element -> mem(element, set), () -> set);
    }
  }

  /** The function that stands for a fixpoint, applied to the fixpoint's free variables. */
  record NamedFixpoint(String name, Fixpoint pattern, ImmutableList<Variable> parameters) {}

  private final Vocabulary vocabulary;
  private final Map<Pattern, NamedFixpoint> fixpoints = new LinkedHashMap<>();
  private final List<Term> definitions = new ArrayList<>();

  Encoder(Vocabulary vocabulary) {
    this.vocabulary = vocabulary;
  }

  List<NamedFixpoint> fixpoints() {
    return List.copyOf(fixpoints.values());
  }

  /**
   * Equations between a closed fixpoint and one with a set variable, where putting a sort for that
   * variable makes them the same pattern. Mutually recursive sorts are written so.
   */
  List<Term> instances() {
    List<Term> equations = new ArrayList<>();
    for (NamedFixpoint closed : fixpoints()) {
      for (NamedFixpoint open :
          closed.parameters().isEmpty() ? fixpoints() : List.<NamedFixpoint>of()) {
        if (open.parameters().size() != 1 || open.parameters().get(0) instanceof ElementVar) {
          continue;
        }
        for (Pattern sort : ImmutableSet.copyOf(Patterns.subpatterns(closed.pattern()))) {
          if (isSort(sort)
              && isPlain(sort)
              && Variables.free(sort).isEmpty()
              && Variables.canonical(
                      Variables.substitute(open.pattern(), open.parameters().get(0), sort))
                  .equals(Variables.canonical(closed.pattern()))) {
            equations.add(
                vocabulary
                    .terms()
                    .equal(
                        Terms.call(closed.name()), Terms.call(open.name(), set(sort, Map.of()))));
          }
        }
      }
    }
    return equations;
  }

  /** The definitions of the sets named since the last call. */
  List<Term> takeDefinitions() {
    List<Term> taken = List.copyOf(definitions);
    definitions.clear();
    return taken;
  }

  /** That the pattern matches every element under every valuation. */
  Term holds(Pattern pattern) {
    Map<Variable, Value> valuation = new HashMap<>();
    List<Var> variables = new ArrayList<>();
    List<Term> guards = new ArrayList<>();
    bind(Variables.free(pattern).asList(), valuation, variables, guards);
    return vocabulary
        .quantifiers()
        .forall(variables, implies(and(guards), total(pattern, valuation)));
  }

  /** Gives each pattern variable an SMT variable, with the guard that an element needs. */
  void bind(
      List<Variable> free, Map<Variable, Value> valuation, List<Var> variables, List<Term> guards) {
    for (Variable variable : free) {
      Var bound = vocabulary.variable(variable.name());
      variables.add(bound);
      valuation.put(variable, variable instanceof ElementVar ? element(bound) : Value.of(bound));
      guards.add(variable instanceof ElementVar ? single(bound) : Terms.TRUE);
    }
  }

  private Value element(Term element) {
    return new Value(other -> vocabulary.terms().equal(other, element), () -> element);
  }

  /** The set of the elements that pass the test. A name is sound as it is only defined. */
  Value described(String hint, UnaryOperator<Term> contains) {
    return new Value(contains, Suppliers.memoize(() -> name(hint, contains)));
  }

  private Term name(String hint, UnaryOperator<Term> contains) {
    Var y = vocabulary.variable("y");
    Term test = and(single(y), contains.apply(y));
    List<Var> parameters = test.free().stream().filter(v -> !v.equals(y)).toList();
    Term set = Terms.call(vocabulary.declare(hint, parameters.size(), Vocabulary.SETS), parameters);
    Term definition = iff(mem(y, set), test);
    definitions.add(vocabulary.quantifiers().forall(definition.free(), definition));
    return set;
  }

  Term forSome(String hint, UnaryOperator<Term> test) {
    Var y = vocabulary.variable(hint);
    return vocabulary.quantifiers().exists(List.of(y), and(single(y), test.apply(y)));
  }

  Term forEvery(String hint, UnaryOperator<Term> test) {
    return not(forSome(hint, y -> not(test.apply(y))));
  }

  private Term total(Pattern pattern, Map<Variable, Value> valuation) {
    // A predicate matches all elements or none, so any one of them tells.
    return Patterns.isPredicate(pattern)
        ? member(Vocabulary.SOME, pattern, valuation)
        : forEvery("y", y -> member(y, pattern, valuation));
  }

  /** That the pattern matches {@code y}, which must be an element. */
  Term member(Term y, Pattern pattern, Map<Variable, Value> valuation) {
    if (pattern instanceof Variable variable) {
      return requireNonNull(valuation.get(variable)).contains().apply(y);
    } else if (pattern instanceof Symbol || pattern instanceof Fixpoint) {
      return mem(y, set(pattern, valuation));
    } else if (pattern instanceof App) {
      return applied(y, pattern, valuation);
    } else if (pattern instanceof Pattern.Binder binder) {
      UnaryOperator<Term> body =
          x -> member(y, binder.body(), with(valuation, binder.variable(), element(x)));
      String hint = binder.variable().name();
      return binder instanceof Pattern.Exists ? forSome(hint, body) : forEvery(hint, body);
    } else if (pattern instanceof Pattern.Ceil ceil) {
      return not(total(new Pattern.Not(ceil.operand()), valuation));
    } else if (pattern instanceof Pattern.Floor floor) {
      return total(floor.operand(), valuation);
    } else if (pattern instanceof Pattern.Subset subset) {
      return subset.left() instanceof ElementVar
          ? member(set(subset.left(), valuation), subset.right(), valuation)
          : total(new Pattern.Implies(subset.left(), subset.right()), valuation);
    } else if (pattern instanceof Pattern.Equals equals) {
      return isNamed(equals.left()) && isNamed(equals.right())
          ? vocabulary.terms().equal(set(equals.left(), valuation), set(equals.right(), valuation))
          : total(new Pattern.Iff(equals.left(), equals.right()), valuation);
    }
    return Patterns.connective(
        pattern, operand -> member(y, operand, valuation), Terms::and, Terms::or, Terms::not);
  }

  static Map<Variable, Value> with(Map<Variable, Value> valuation, Variable variable, Value value) {
    Map<Variable, Value> extended = new HashMap<>(valuation);
    extended.put(variable, value);
    return extended;
  }

  /** Whether the pattern has a term without a new definition. */
  private static boolean isNamed(Pattern pattern) {
    return pattern instanceof Variable || pattern instanceof Fixpoint || isPlain(pattern);
  }

  /** Whether the pattern is a term none of whose arguments is meant as a set of many. */
  private static boolean isPlain(Pattern pattern) {
    return pattern instanceof App app
        ? isPlain(app.function()) && isPlain(app.argument()) && !isSort(app.argument())
        : pattern instanceof Symbol || pattern instanceof ElementVar;
  }

  private static boolean isSort(Pattern pattern) {
    return Patterns.inhabitedSort(pattern).isPresent();
  }

  private Term set(Pattern pattern, Map<Variable, Value> valuation) {
    if (pattern instanceof Variable variable) {
      return requireNonNull(valuation.get(variable)).term().get();
    } else if (pattern instanceof Fixpoint fixpoint) {
      ImmutableList<Variable> free = Variables.free(fixpoint).asList();
      NamedFixpoint named =
          fixpoints.computeIfAbsent(
              Variables.canonical(fixpoint),
              unused -> {
                String hint = fixpoint instanceof Pattern.Mu ? "mu" : "nu";
                String name = vocabulary.declare(hint, free.size(), Vocabulary.SETS);
                return new NamedFixpoint(name, fixpoint, free);
              });
      return Terms.call(named.name(), free.stream().map(v -> set(v, valuation)).toList());
    }
    return spine(pattern, part -> set(part, valuation));
  }

  private Term spine(Pattern pattern, Function<Pattern, Term> part) {
    List<Term> arguments = Patterns.arguments(pattern).stream().map(part).toList();
    Pattern head = Patterns.head(pattern);
    return head instanceof Symbol symbol
        ? vocabulary.apply(symbol, arguments)
        : vocabulary.apply(part.apply(head), arguments);
  }

  /**
   * Application distributes over unions on both sides, so y is in {@code f A} just when it is in
   * {@code f a} for a member a of A. Arguments that are meant as sets are opened in that way.
   */
  private Term applied(Term y, Pattern application, Map<Variable, Value> valuation) {
    Map<Var, Term> members = new LinkedHashMap<>();
    Term term = spine(application, part -> opened(part, valuation, members));
    return vocabulary
        .quantifiers()
        .exists(members.keySet(), and(and(members.values()), mem(y, term)));
  }

  private Term opened(Pattern part, Map<Variable, Value> valuation, Map<Var, Term> members) {
    if (part instanceof ElementVar) {
      return set(part, valuation);
    } else if ((part instanceof App && !isSort(part)) || part instanceof Symbol) {
      return spine(part, inner -> opened(inner, valuation, members));
    }
    Var member = vocabulary.variable("a");
    members.put(member, and(single(member), member(member, part, valuation)));
    return member;
  }
}
