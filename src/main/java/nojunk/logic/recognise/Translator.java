package nojunk.logic.recognise;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.ListMultimap;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import nojunk.logic.Pattern;
import nojunk.logic.Pattern.And;
import nojunk.logic.Pattern.Ceil;
import nojunk.logic.Pattern.ElementVar;
import nojunk.logic.Pattern.Equals;
import nojunk.logic.Pattern.Floor;
import nojunk.logic.Pattern.Forall;
import nojunk.logic.Pattern.Iff;
import nojunk.logic.Pattern.Implies;
import nojunk.logic.Pattern.Not;
import nojunk.logic.Pattern.Or;
import nojunk.logic.Pattern.Subset;
import nojunk.logic.Pattern.Symbol;
import nojunk.logic.Patterns;
import nojunk.logic.Variables;
import nojunk.logic.data.Expr;
import nojunk.logic.data.Expr.Quantified;
import nojunk.logic.data.Expr.Var;
import nojunk.logic.data.Exprs;
import nojunk.logic.data.Fun.Builtin;
import nojunk.logic.recognise.Terms.Sorted;

/**
 * Translates one predicate. A term matches at most one element, of its sort, so it is a {@link
 * Partial}. Only terms of one sort are compared, so the formula cannot tell whether sorts overlap.
 * Read over the sets {@code inh S} of a model, it is true just if the pattern holds there, whatever
 * the unspecified values are.
 *
 * <p>One walk collects what is known of the sorts. It returns the steps that build the formula,
 * which run once the sorts are solved.
 */
final class Translator {
  private record Term(Pattern sort, Supplier<Partial> build) {}

  /** The sort of each variable, and the sort that each parameter stands for. */
  private record Scope(Map<ElementVar, Pattern> variables, Map<ElementVar, Pattern> parameters) {
    Scope with(ElementVar name, Pattern sort, boolean parameter) {
      Scope inner = new Scope(new HashMap<>(variables), new HashMap<>(parameters));
      (parameter ? inner.variables : inner.parameters).remove(name);
      (parameter ? inner.parameters : inner.variables).put(name, sort);
      return inner;
    }

    Pattern sort(Pattern term) {
      Untranslatable.unless(
          Patterns.isTerm(term) && parameters.keySet().containsAll(Terms.variables(term)));
      return Variables.substitute(term, parameters);
    }
  }

  private final FreeSorts free;
  private final ListMultimap<Symbol, Meaning> meanings;
  private final Calls calls;
  private final Inference inference = new Inference();
  private final List<Pattern> ranges = new ArrayList<>();
  private boolean narrowed;

  Translator(FreeSorts free, Typings typings, ListMultimap<Symbol, Meaning> meanings) {
    this.free = free;
    this.meanings = meanings;
    this.calls = new Calls(free, typings);
  }

  /** Each outer {@code forall A : Sort} leaves A as a sort of which nothing is known. */
  Optional<Translation> claim(Pattern claim) {
    return translate(claim, List.of(), true, Optional.empty());
  }

  /** An instance of the law: that which is about the given function, if one is given. */
  Optional<Translation> law(Law law, Optional<Instance> about) {
    return translate(law.guardedBody(), law.parameters(), false, about);
  }

  private Optional<Translation> translate(
      Pattern pattern, List<ElementVar> parameters, boolean claim, Optional<Instance> about) {
    Pattern closed = pattern;
    for (Pattern.Variable variable : Variables.free(pattern).asList().reverse()) {
      if (variable instanceof ElementVar element && !parameters.contains(element)) {
        closed = new Forall(element, closed);
      }
    }
    List<Pattern> unknowns = parameters.stream().map(unused -> inference.unknown()).toList();
    try {
      Supplier<Expr> formula =
          outer(closed, new Scope(Map.of(), Terms.zip(parameters, unknowns)), claim);
      about.ifPresent(inference::pin);
      inference.solve();
      calls.requireSorts(resolve(unknowns));
      Expr built = formula.get();
      return Optional.of(
          new Translation(
              built,
              resolve(unknowns),
              calls.functions(),
              ImmutableSet.copyOf(resolve(ranges)),
              calls.grounds(),
              narrowed));
    } catch (Untranslatable e) {
      return Optional.empty();
    }
  }

  private ImmutableList<Pattern> resolve(List<Pattern> sorts) {
    return sorts.stream().map(inference::resolve).collect(toImmutableList());
  }

  /** A formula with nothing but {@code forall} and conjunction above it. */
  private Supplier<Expr> outer(Pattern pattern, Scope scope, boolean claim) {
    if (pattern instanceof And) {
      return connective(pattern, operand -> outer(operand, scope, claim));
    } else if (!(pattern instanceof Forall forall)) {
      return formula(pattern, scope);
    } else {
      ElementVar x = forall.variable();
      Sorted sorted = Terms.binder(forall).orElse(null);
      if (sorted == null) {
        narrowed = true;
        return bind(forall, inference.unknown(), scope, in -> outer(forall.body(), in, claim));
      } else if (claim && sorted.sort().equals(Patterns.SORT) && !mentions(scope, x)) {
        return outer(sorted.subject(), scope.with(x, x, true), true);
      }
      return bind(
          forall, scope.sort(sorted.sort()), scope, in -> outer(sorted.subject(), in, claim));
    }
  }

  private static boolean mentions(Scope scope, ElementVar parameter) {
    return scope.parameters().containsKey(parameter)
        || scope.variables().values().stream()
            .anyMatch(s -> Terms.variables(s).contains(parameter));
  }

  private Supplier<Expr> bind(
      Pattern.Binder binder, Pattern sort, Scope scope, Function<Scope, Supplier<Expr>> inside) {
    ranges.add(sort);
    Supplier<Expr> body = inside.apply(scope.with((ElementVar) binder.variable(), sort, false));
    boolean universal = binder instanceof Forall;
    return () -> {
      List<Var> variables = new ArrayList<>(List.of(variable(binder.variable().name(), sort)));
      Expr built = body.get();
      if (built instanceof Quantified inner
          && inner.universal() == universal
          && !inner.variables().contains(variables.get(0))) {
        variables.addAll(inner.variables());
        built = inner.body();
      }
      return Exprs.quantified(universal, variables, built);
    };
  }

  private Var variable(String name, Pattern sort) {
    return new Var(name, free.sort(inference.resolve(sort)));
  }

  private Supplier<Expr> formula(Pattern pattern, Scope scope) {
    Untranslatable.unless(Patterns.isPredicate(pattern));
    Optional<Sorted> typed =
        Terms.hasSort(pattern).filter(it -> !Patterns.isPredicate(it.subject()));
    Optional<Pattern> element = Terms.element(pattern);
    if (typed.isPresent()) {
      return test(termOf(typed.get().subject(), typed.get().sort(), scope), Partial::defined);
    } else if (element.isPresent()) {
      return test(term(element.get(), scope), Partial::defined);
    } else if (pattern instanceof Pattern.Binder binder) {
      Sorted sorted = Terms.binder(binder).orElseThrow(Untranslatable::new);
      return bind(binder, scope.sort(sorted.sort()), scope, in -> formula(sorted.subject(), in));
    } else if (pattern instanceof Equals equals) {
      return equation(equals, scope);
    } else if (pattern instanceof Subset subset) {
      return inclusion(subset.left(), subset.right(), scope);
    } else if (pattern instanceof Ceil ceil) {
      return nonEmpty(ceil.operand(), scope);
    } else if (pattern instanceof Floor floor) {
      // Of a term it would speak of the size of the carrier.
      return formula(floor.operand(), scope);
    }
    return connective(pattern, operand -> formula(operand, scope));
  }

  /** Nothing is simplified away, so that all that the reading rests on stays in the formula. */
  private static Supplier<Expr> connective(
      Pattern pattern, Function<Pattern, Supplier<Expr>> operand) {
    List<Supplier<Expr>> steps = pattern.children().stream().map(operand).toList();
    return () -> {
      List<Expr> parts = steps.stream().map(Supplier::get).toList();
      if (pattern instanceof Not) {
        return Exprs.not(parts.get(0));
      } else if (pattern instanceof Implies) {
        return Exprs.app(Builtin.OR, Exprs.not(parts.get(0)), parts.get(1));
      } else if (pattern instanceof Iff) {
        return Exprs.equal(parts.get(0), parts.get(1));
      } else if (parts.size() < 2) {
        return pattern instanceof And ? Exprs.and(parts) : Exprs.or(parts);
      }
      return new Expr.App(pattern instanceof And ? Builtin.AND : Builtin.OR, parts);
    };
  }

  private Supplier<Expr> nonEmpty(Pattern set, Scope scope) {
    Optional<Pattern> sort = Patterns.inhabitedSort(set);
    if (sort.isPresent()) {
      return formula(Patterns.exists(Variables.fresh("x", set), sort.get(), Patterns.TOP), scope);
    }
    return Patterns.isPredicate(set)
        ? formula(set, scope)
        : test(term(set, scope), Partial::defined);
  }

  private Supplier<Expr> equation(Equals equals, Scope scope) {
    Optional<Pattern> empty = Terms.otherSide(equals, Patterns.BOTTOM);
    if (empty.isPresent()) {
      return formula(new Not(new Ceil(empty.get())), scope);
    } else if (Patterns.isPredicate(equals.left())) {
      return formula(new Iff(equals.left(), equals.right()), scope);
    }
    return compare(equals.left(), equals.right(), scope, Partial::equalTo);
  }

  private Supplier<Expr> inclusion(Pattern left, Pattern right, Scope scope) {
    Optional<Pattern> sort = Patterns.inhabitedSort(right);
    if (right.equals(Patterns.BOTTOM)) {
      return equation(new Equals(left, right), scope);
    } else if (Patterns.isPredicate(left)) {
      return formula(new Implies(left, right), scope);
    } else if (sort.isPresent()) {
      return test(termOf(left, sort.get(), scope), Partial::wellSorted);
    } else if (right instanceof Or) {
      // The left side is a term, and at most one element lies in a union just if in some part.
      return connective(right, part -> compare(left, part, scope, Partial::within));
    }
    return compare(left, right, scope, Partial::within);
  }

  private static Supplier<Expr> test(Term term, Function<Partial, Expr> test) {
    return () -> test.apply(term.build().get());
  }

  private Supplier<Expr> compare(
      Pattern left, Pattern right, Scope scope, BiFunction<Partial, Partial, Expr> relation) {
    Term first = term(left, scope);
    Term second = term(right, scope);
    inference.equate(first.sort(), second.sort());
    return () -> relation.apply(first.build().get(), second.build().get());
  }

  private Term termOf(Pattern pattern, Pattern sort, Scope scope) {
    Term term = term(pattern, scope);
    inference.equate(term.sort(), scope.sort(sort));
    return term;
  }

  private Term term(Pattern pattern, Scope scope) {
    if (pattern instanceof ElementVar x) {
      Pattern sort = Optional.ofNullable(scope.variables().get(x)).orElseThrow(Untranslatable::new);
      return new Term(sort, () -> Partial.total(variable(x.name(), sort)));
    } else if (pattern instanceof And and) {
      return intersection(and, scope);
    } else if (pattern instanceof Or or) {
      return conditional(or, scope);
    }
    List<Pattern> given = Patterns.arguments(pattern);
    if (Patterns.head(pattern) instanceof Symbol symbol
        && meanings.get(symbol).stream().anyMatch(it -> it.domain().size() == given.size())) {
      return call(symbol, given, scope);
    }
    Untranslatable.unless(pattern instanceof Pattern.App);
    return call(Meaning.APPLICATION, pattern.children(), scope);
  }

  private Term call(Symbol symbol, List<Pattern> given, Scope scope) {
    // The symbol comes before its arguments, so that the head of an equation is its first use.
    List<Pattern> sorts = given.stream().map(unused -> inference.unknown()).toList();
    Inference.Use use = inference.use(symbol, meanings.get(symbol), sorts);
    List<Term> arguments = new ArrayList<>();
    for (int i = 0; i < given.size(); i++) {
      arguments.add(term(given.get(i), scope));
      inference.equate(sorts.get(i), arguments.get(i).sort());
    }
    return new Term(
        use.range(),
        () ->
            calls.apply(
                use.meaning(),
                resolve(use.instance()),
                arguments.stream().map(it -> it.build().get()).toList()));
  }

  /** Those operands of a conjunction that are predicates, or the others. */
  private static List<Pattern> operands(Pattern pattern, boolean predicates) {
    List<Pattern> all = pattern instanceof And ? pattern.children() : List.of(pattern);
    return all.stream().filter(it -> Patterns.isPredicate(it) == predicates).toList();
  }

  private Term intersection(And and, Scope scope) {
    Supplier<Expr> guard = formula(Patterns.and(operands(and, true)), scope);
    List<Term> terms = operands(and, false).stream().map(it -> term(it, scope)).toList();
    Untranslatable.unless(!terms.isEmpty());
    terms.forEach(it -> inference.equate(it.sort(), terms.get(0).sort()));
    return new Term(
        terms.get(0).sort(),
        () ->
            terms.stream()
                .map(it -> it.build().get())
                .reduce(Partial::intersection)
                .orElseThrow()
                .where(guard.get()));
  }

  /** {@code (p /\ a) \/ (not p /\ b)}, in either order. */
  private Term conditional(Or or, Scope scope) {
    Untranslatable.unless(or.operands().size() == 2);
    Pattern first = Patterns.and(operands(or.operands().get(0), true));
    Pattern second = Patterns.and(operands(or.operands().get(1), true));
    Untranslatable.unless(
        Terms.areAlike(second, new Not(first)) || Terms.areAlike(first, new Not(second)));
    Supplier<Expr> test = formula(first, scope);
    Term then = term(Patterns.and(operands(or.operands().get(0), false)), scope);
    Term otherwise = term(Patterns.and(operands(or.operands().get(1), false)), scope);
    inference.equate(then.sort(), otherwise.sort());
    return new Term(
        then.sort(), () -> Partial.choice(test.get(), then.build().get(), otherwise.build().get()));
  }
}
