package nojunk.smt;

import static nojunk.smt.Terms.FALSE;
import static nojunk.smt.Terms.TRUE;

import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import nojunk.smt.Command.Constructor;
import nojunk.smt.Term.Call;
import nojunk.smt.Term.Quantified;
import nojunk.smt.Term.Var;

/**
 * Builds and rebuilds terms, using the laws of equality and of free datatypes. Every result is
 * equivalent to the plain term.
 */
public final class Simplifier {
  /** One field of one constructor. */
  public record Field(Constructor constructor, int index) {}

  private final Names names;
  private final Map<String, Constructor> constructors = new LinkedHashMap<>();
  private final Map<String, Constructor> testers = new HashMap<>();
  private final Map<String, Field> selectors = new HashMap<>();
  private final Map<String, String> fieldSorts = new HashMap<>();

  public Simplifier(Names names) {
    this.names = names;
  }

  public Names names() {
    return names;
  }

  /** Adds a constructor to the datatype. */
  public Constructor addConstructor(String hint, int arity) {
    ImmutableList.Builder<String> fields = ImmutableList.builder();
    for (int i = 0; i < arity; i++) {
      fields.add(names.fresh(hint + ".arg" + i));
    }
    Constructor constructor = new Constructor(names.fresh(hint), fields.build());
    constructors.put(constructor.name(), constructor);
    testers.put(tester(constructor), constructor);
    for (int i = 0; i < arity; i++) {
      selectors.put(constructor.selectors().get(i), new Field(constructor, i));
    }
    return constructor;
  }

  /** Adds a constructor whose fields have the given sorts. */
  public Constructor addConstructor(String hint, List<String> sorts) {
    Constructor constructor = addConstructor(hint, sorts.size());
    for (int i = 0; i < sorts.size(); i++) {
      fieldSorts.put(constructor.selectors().get(i), sorts.get(i));
    }
    return constructor;
  }

  /** A new variable for one field of the given one. */
  Var fieldVariable(String selector, Var whole) {
    return names.variable(whole.name(), fieldSorts.getOrDefault(selector, whole.sort()));
  }

  boolean hasDatatype() {
    return !constructors.isEmpty();
  }

  public ImmutableList<Constructor> constructors() {
    return ImmutableList.copyOf(constructors.values());
  }

  /** The constructor that the term applies. */
  public Optional<Constructor> constructorOf(Term term) {
    return lookUp(constructors, term);
  }

  /** The constructor that the term, a tester, asks for. */
  public Optional<Constructor> testedBy(Term term) {
    return lookUp(testers, term);
  }

  /** The field that the term, a selector, reads. */
  public Optional<Field> selectedBy(Term term) {
    return lookUp(selectors, term);
  }

  private static <T> Optional<T> lookUp(Map<String, T> table, Term term) {
    return term instanceof Call call
        ? Optional.ofNullable(table.get(call.function()))
        : Optional.empty();
  }

  private static String tester(Constructor constructor) {
    return "(_ is " + constructor.name() + ")";
  }

  public Term is(Constructor constructor, Term term) {
    if (constructor.selectors().isEmpty()) {
      return equal(term, Terms.call(constructor.name()));
    }
    return constructorOf(term)
        .map(actual -> actual.equals(constructor) ? TRUE : FALSE)
        .orElseGet(() -> Terms.call(tester(constructor), term));
  }

  /** The fields of the term, which mean something only where it is built by the constructor. */
  public List<Term> fields(Constructor constructor, Term term) {
    return term.calls(constructor.name())
        ? term.parts()
        : constructor.selectors().stream().map(selector -> Terms.call(selector, term)).toList();
  }

  /** Equality of two values, never of formulas. */
  public Term equal(Term left, Term right) {
    if (left.equals(right)) {
      return TRUE;
    }
    Optional<Constructor> built = constructorOf(left);
    if (built.isPresent() && constructorOf(right).isPresent()) {
      return right.calls(built.get().name()) ? allEqual(left.parts(), right.parts()) : FALSE;
    }
    if (builtAround(left, right) || builtAround(right, left)) {
      return FALSE;
    }
    // One orientation for both spellings lets a literal meet its negation.
    return left.hashCode() <= right.hashCode()
        ? Terms.call("=", left, right)
        : Terms.call("=", right, left);
  }

  public Term allEqual(List<? extends Term> left, List<? extends Term> right) {
    List<Term> equations = new ArrayList<>();
    for (int i = 0; i < left.size(); i++) {
      equations.add(equal(left.get(i), right.get(i)));
    }
    return Terms.and(equations);
  }

  /** Datatype values are finite trees, so none equals a value built around it. */
  private boolean builtAround(Term outer, Term inner) {
    return outer.size() > inner.size()
        && constructorOf(outer).isPresent()
        && outer.parts().stream().anyMatch(part -> part.equals(inner) || builtAround(part, inner));
  }

  /** The call with its arguments changed, simplified again. */
  public Term map(Call call, UnaryOperator<Term> change) {
    List<Term> parts = new ArrayList<>(call.arguments().size());
    boolean changed = false;
    for (Term argument : call.arguments()) {
      Term part = change.apply(argument);
      changed |= !part.equals(argument);
      parts.add(part);
    }
    if (!changed) {
      return call;
    }
    Constructor tested = testers.get(call.function());
    Field field = selectors.get(call.function());
    if (tested != null) {
      return is(tested, parts.get(0));
    } else if (field != null) {
      return fields(field.constructor(), parts.get(0)).get(field.index());
    }
    return switch (call.function()) {
      case "and" -> Terms.and(parts);
      case "or" -> Terms.or(parts);
      case "not" -> Terms.not(parts.get(0));
      case "=" -> equal(parts.get(0), parts.get(1));
      case "ite" -> Terms.ite(parts.get(0), parts.get(1), parts.get(2));
      default -> Terms.call(call.function(), parts);
    };
  }

  /** The term with its direct parts changed, simplified again. Triggers are dropped. */
  public Term mapParts(Term term, UnaryOperator<Term> change) {
    if (term instanceof Quantified quantified) {
      return Terms.quantified(
          quantified.universal(), quantified.variables(), change.apply(quantified.body()));
    }
    return term instanceof Call call ? map(call, change) : term;
  }

  public Term substitute(Term term, List<Var> variables, List<? extends Term> values) {
    Map<Var, Term> table = new HashMap<>();
    for (int i = 0; i < variables.size(); i++) {
      table.put(variables.get(i), values.get(i));
    }
    return substitute(term, table);
  }

  /** Replaces free variables all at once, without capture. */
  public Term substitute(Term term, Map<Var, ? extends Term> values) {
    if (term instanceof Var variable) {
      Term value = values.get(variable);
      return value == null ? variable : value;
    }
    Set<Var> free = term.free();
    if (Collections.disjoint(values.keySet(), free)) {
      return term;
    }
    if (term instanceof Call call) {
      return map(call, part -> substitute(part, values));
    }
    Quantified quantified = (Quantified) term;
    Map<Var, Term> inner = new HashMap<>(values);
    inner.keySet().retainAll(free);
    Set<Var> incoming = new HashSet<>();
    inner.values().forEach(value -> incoming.addAll(value.free()));
    List<Var> bound = new ArrayList<>();
    for (Var variable : quantified.variables()) {
      Var safe = incoming.contains(variable) ? names.variable(variable) : variable;
      if (!safe.equals(variable)) {
        inner.put(variable, safe);
      }
      bound.add(safe);
    }
    return Terms.quantified(quantified.universal(), bound, substitute(quantified.body(), inner));
  }

  /** A closed formula with its outer variables named by position, to compare it with others. */
  public Term canonical(Term formula) {
    if (!(formula instanceof Quantified quantified)) {
      return formula;
    }
    List<Var> numbered = new ArrayList<>();
    quantified.variables().forEach(v -> numbered.add(new Var("bound" + numbered.size(), v.sort())));
    return Terms.quantified(
        quantified.universal(),
        numbered,
        substitute(quantified.body(), quantified.variables(), numbered));
  }

  /** The formula with each literal decided that a literal around it decides. */
  public Term propagated(Term formula) {
    return propagated(formula, Set.of());
  }

  private Term propagated(Term formula, Set<Term> known) {
    boolean conjunction = formula.calls("and");
    if (!conjunction && !formula.calls("or")) {
      return known.contains(formula) ? TRUE : known.contains(Terms.not(formula)) ? FALSE : formula;
    }
    Set<Term> more = new HashSet<>(known);
    formula.parts().stream()
        .filter(Terms::isLiteral)
        .forEach(l -> more.add(conjunction ? l : Terms.not(l)));
    return mapParts(formula, part -> propagated(part, Terms.isLiteral(part) ? known : more));
  }

  /** The same formula over bound variables that occur nowhere else. */
  public Quantified renamed(Quantified quantified) {
    ImmutableList<Var> fresh =
        quantified.variables().stream()
            .map(names::variable)
            .collect(ImmutableList.toImmutableList());
    Term body = substitute(quantified.body(), quantified.variables(), fresh);
    return new Quantified(quantified.universal(), fresh, body, ImmutableList.of());
  }
}
