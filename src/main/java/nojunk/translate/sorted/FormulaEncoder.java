package nojunk.translate.sorted;

import static nojunk.logic.sorted.Formulas.is;
import static nojunk.smt.Terms.and;
import static nojunk.smt.Terms.not;
import static nojunk.translate.sorted.Universe.equal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import nojunk.hooks.Hooks;
import nojunk.logic.sorted.Builtin;
import nojunk.logic.sorted.Formula;
import nojunk.logic.sorted.Formula.Apply;
import nojunk.logic.sorted.Formula.Bind;
import nojunk.logic.sorted.Formula.Binder;
import nojunk.logic.sorted.Formula.Connect;
import nojunk.logic.sorted.Formula.Connective;
import nojunk.logic.sorted.Formula.Predicate;
import nojunk.logic.sorted.Formula.Value;
import nojunk.logic.sorted.Formula.Var;
import nojunk.logic.sorted.Formulas;
import nojunk.logic.sorted.Op;
import nojunk.logic.sorted.Sentence;
import nojunk.logic.sorted.Sort;
import nojunk.smt.Term;
import nojunk.smt.Terms;

/**
 * The meaning of formulas in first-order logic, exactly. A symbol is a relation between arguments
 * and results, or a function where an axiom says that it has one result at most.
 *
 * <p>A scope gives variables their values; any other is a constant. A set variable ranges over
 * single elements only, which weakens an axiom and would not do for a claim.
 */
final class FormulaEncoder {
  /** A pattern that matches just the value if the condition holds, and otherwise nothing. */
  record Single(Term defined, Term value) {}

  private final AxiomIndex index;
  private final Universe universe;
  private final Set<Op> ops = new LinkedHashSet<>();
  private final Set<Value> values = new LinkedHashSet<>();

  FormulaEncoder(AxiomIndex index, Universe universe) {
    this.index = index;
    this.universe = universe;
  }

  /** The symbols met so far that are neither hooks nor inclusions. */
  List<Op> ops() {
    return List.copyOf(ops);
  }

  /** The domain values met so far that are not the solver's own. */
  List<Value> values() {
    return List.copyOf(values);
  }

  /** Whether a predicate is the whole of its sort. */
  Term truth(Formula formula, Map<Var, Term> scope) {
    if (!(formula instanceof Predicate predicate)) {
      return structure(formula, scope, (part, inner) -> truth(part, inner));
    }
    Formula first = predicate.parts().get(0);
    return switch (predicate.test()) {
      case CEIL -> isInhabited(first, scope);
      case FLOOR -> not(isInhabited(Formulas.not(first), scope));
      case IN -> within(first, predicate.parts().get(1), scope);
      case EQUALS -> same(first, predicate.parts().get(1), scope);
    };
  }

  @FunctionalInterface
  private interface Meaning {
    Term of(Formula part, Map<Var, Term> scope);
  }

  /** Connectives and quantifiers act on each element by itself. */
  private Term structure(Formula formula, Map<Var, Term> scope, Meaning meaning) {
    if (formula instanceof Bind bind) {
      return switch (bind.binder()) {
        case EXISTS -> exists(bind, scope, meaning);
        case FORALL -> not(exists(bind, scope, (part, inner) -> not(meaning.of(part, inner))));
        case MU, NU -> throw new Untranslatable("a fixpoint");
      };
    }
    List<Term> parts = formula.parts().stream().map(part -> meaning.of(part, scope)).toList();
    return switch (((Connect) formula).connective()) {
      case NOT -> not(parts.get(0));
      case AND -> and(parts);
      case OR -> Terms.or(parts);
      case IMPLIES -> Terms.implies(parts.get(0), parts.get(1));
      case IFF -> Terms.iff(parts.get(0), parts.get(1));
    };
  }

  private Term exists(Bind bind, Map<Var, Term> scope, Meaning body) {
    return some(
        bind.variable().name(),
        bind.variable().sort(),
        x -> {
          Map<Var, Term> inner = new HashMap<>(scope);
          inner.put(bind.variable(), x);
          return body.of(bind.body(), inner);
        });
  }

  private Term some(String hint, Sort sort, Function<Term, Term> property) {
    Term.Var x = universe.variable(hint, sort);
    return some(List.of(x), and(universe.has(x, sort), property.apply(x)));
  }

  /** Existentials among the conjuncts join this one, so that their equations may remove its own. */
  private static Term some(List<Term.Var> variables, Term body) {
    List<Term.Var> all = new ArrayList<>(variables);
    List<Term> conjuncts = new ArrayList<>();
    for (Term conjunct : Terms.conjuncts(body)) {
      if (conjunct instanceof Term.Quantified inner
          && !inner.universal()
          && inner.variables().stream().noneMatch(all::contains)) {
        all.addAll(inner.variables());
        conjuncts.add(inner.body());
      } else {
        conjuncts.add(conjunct);
      }
    }
    OnePoint rest = new OnePoint(all, and(conjuncts), List.of()).eliminated(false);
    return Terms.quantified(false, rest.variables(), rest.body());
  }

  private Term isInhabited(Formula formula, Map<Var, Term> scope) {
    if (Formulas.isPredicate(formula)) {
      return truth(formula, scope);
    } else if (is(Connective.OR, formula) || is(Binder.EXISTS, formula)) {
      return structure(formula, scope, this::isInhabited);
    }
    return single(formula, scope)
        .map(Single::defined)
        .orElseGet(() -> some("v", formula.sort(), v -> matches(v, formula, scope)));
  }

  private Term within(Formula part, Formula whole, Map<Var, Term> scope) {
    Optional<Single> single = single(part, scope);
    return single.isPresent()
        ? Terms.implies(single.get().defined(), matches(single.get().value(), whole, scope))
        : not(
            some(
                "v",
                part.sort(),
                v -> and(matches(v, part, scope), not(matches(v, whole, scope)))));
  }

  private Term same(Formula left, Formula right, Map<Var, Term> scope) {
    if (Formulas.isPredicate(left) && Formulas.isPredicate(right)) {
      return Terms.iff(truth(left, scope), truth(right, scope));
    }
    Optional<Single> a = single(left, scope);
    Optional<Single> b = single(right, scope);
    if (a.isEmpty() || b.isEmpty()) {
      return and(within(left, right, scope), within(right, left, scope));
    }
    return and(
        Terms.iff(a.get().defined(), b.get().defined()),
        Terms.implies(a.get().defined(), equal(a.get().value(), b.get().value())));
  }

  /** Whether the element, which is of the formula's sort, matches it. */
  private Term matches(Term element, Formula formula, Map<Var, Term> scope) {
    if (formula instanceof Predicate) {
      return truth(formula, scope);
    } else if (formula instanceof Connect || formula instanceof Bind) {
      return structure(formula, scope, (part, inner) -> matches(element, part, inner));
    }
    Optional<Single> single = single(formula, scope);
    if (single.isPresent()) {
      return and(single.get().defined(), equal(element, single.get().value()));
    }
    Apply call = (Apply) formula;
    List<Term.Var> chosen = new ArrayList<>();
    List<Term> conditions = new ArrayList<>();
    for (int i = 0; i < call.arguments().size(); i++) {
      Sort sort = call.op().domain().get(i);
      Formula argument = call.arguments().get(i);
      if (!argument.sort().equals(sort)) {
        throw new Untranslatable("a value that is not a term");
      }
      chosen.add(universe.variable("a", sort));
      conditions.add(universe.has(chosen.get(i), sort));
      conditions.add(matches(chosen.get(i), argument, scope));
    }
    conditions.add(yields(call.op(), List.copyOf(chosen), element));
    return some(chosen, and(conditions));
  }

  private Term yields(Op op, List<Term> arguments, Term result) {
    Optional<Single> call = call(op, arguments);
    if (call.isPresent()) {
      return and(call.get().defined(), equal(result, call.get().value()));
    }
    ops.add(op);
    List<String> sorts = new ArrayList<>(op.domain().stream().map(universe::smtSort).toList());
    sorts.add(universe.smtSort(op.range()));
    List<Term> all = new ArrayList<>(arguments);
    all.add(result);
    return Terms.call(universe.declare(op, op.name(), sorts, Terms.BOOL), all);
  }

  /** Present if by its form and the axioms the formula matches one element at most. */
  Optional<Single> single(Formula formula, Map<Var, Term> scope) {
    if (formula instanceof Var variable) {
      universe.smtSort(variable.sort());
      Term value = scope.get(variable);
      return Optional.of(
          new Single(Terms.TRUE, value == null ? universe.constant(variable) : value));
    } else if (formula instanceof Value value) {
      return Optional.of(new Single(Terms.TRUE, value(value)));
    } else if (formula instanceof Apply call) {
      return isSingleValued(call.op()) ? application(call, scope) : Optional.empty();
    }
    List<Formula> conjuncts = is(Connective.AND, formula) ? formula.parts() : List.of();
    for (Formula conjunct : conjuncts) {
      Optional<Single> one = single(conjunct, scope);
      if (one.isPresent()) {
        List<Term> conditions = new ArrayList<>(List.of(one.get().defined()));
        conjuncts.stream()
            .filter(other -> !other.equals(conjunct))
            .forEach(other -> conditions.add(matches(one.get().value(), other, scope)));
        return Optional.of(new Single(and(conditions), one.get().value()));
      }
    }
    return Optional.empty();
  }

  private Optional<Single> application(Apply call, Map<Var, Term> scope) {
    List<Term> conditions = new ArrayList<>();
    List<Term> arguments = new ArrayList<>();
    for (Formula argument : call.arguments()) {
      Optional<Single> one = single(argument, scope);
      if (one.isEmpty()) {
        return one;
      }
      conditions.add(one.get().defined());
      Sort wanted = call.op().domain().get(arguments.size());
      arguments.add(universe.include(one.get().value(), argument.sort(), wanted));
    }
    return call(call.op(), arguments)
        .map(result -> new Single(and(and(conditions), result.defined()), result.value()));
  }

  private boolean isSingleValued(Op op) {
    return index.isInclusion(op)
        || index.hook(op).isPresent()
        || index.total(op).isPresent()
        || index.partial(op).isPresent();
  }

  /** The symbol at elements of its domain. */
  Optional<Single> call(Op op, List<Term> arguments) {
    Optional<Builtin> hook = index.meaning(op);
    if (index.isInclusion(op)) {
      Term element = universe.include(arguments.get(0), op.domain().get(0), op.range());
      return Optional.of(new Single(Terms.TRUE, element));
    } else if (hook.isPresent()) {
      index.hook(op).ifPresent(universe::rely);
      universe.smtSort(op.range());
      return Optional.of(
          new Single(
              Hooks.isDefined(hook.get(), arguments, Universe::equal),
              Hooks.value(hook.get(), arguments, Universe::equal)));
    }
    Optional<Sentence> reason = index.total(op).or(() -> index.partial(op));
    if (reason.isEmpty()) {
      return Optional.empty();
    }
    universe.rely(reason.get());
    ops.add(op);
    Term value = Terms.call(universe.function(op, op.name(), op.domain(), op.range()), arguments);
    if (index.total(op).isPresent()) {
      return Optional.of(new Single(Terms.TRUE, value));
    }
    List<String> domain = op.domain().stream().map(universe::smtSort).toList();
    String defined = universe.declare(List.of("defined", op), "defined", domain, Terms.BOOL);
    return Optional.of(new Single(Terms.call(defined, arguments), value));
  }

  Term value(Value value) {
    return switch (universe.smtSort(value.sort())) {
      case Universe.INT -> Literals.numeral(value.text());
      case Terms.BOOL -> Literals.truthValue(value.text());
      default -> {
        values.add(value);
        yield Terms.call(universe.function(value, value.text(), List.of(), value.sort()));
      }
    };
  }
}
