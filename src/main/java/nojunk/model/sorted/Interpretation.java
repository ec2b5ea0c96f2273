package nojunk.model.sorted;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.base.Suppliers;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import nojunk.logic.sorted.Equation;
import nojunk.logic.sorted.Fact;
import nojunk.logic.sorted.Formula;
import nojunk.logic.sorted.Formula.Apply;
import nojunk.logic.sorted.Formula.Connective;
import nojunk.logic.sorted.Formula.Var;
import nojunk.logic.sorted.Formulas;
import nojunk.logic.sorted.Op;
import nojunk.logic.sorted.Sort;
import nojunk.model.Unsupported;
import nojunk.smt.Quantifiers;
import nojunk.smt.Term;
import nojunk.smt.Terms;

/**
 * The model that an {@link Outline} describes, in SMT. A function that has equations gives the
 * right side of the first that applies, or else the standard element.
 *
 * <p>It grows as it is used, so it is for one thread. All those of one outline are the same model.
 */
final class Interpretation {
  /** Stands for a parameter that an equation has and its function has not. */
  private static final Sort ANY = Sort.named("");

  private final Outline outline;
  private final Carriers carriers;
  private final Symbols symbols;
  private final Supplier<Recursion> recursion;

  Interpretation(Outline outline) {
    this.outline = outline;
    this.carriers = new Carriers(outline);
    this.symbols = new Symbols(carriers, this::body);
    this.recursion = Suppliers.memoize(() -> new Recursion(outline));
  }

  Carriers carriers() {
    return carriers;
  }

  Library library() {
    return carriers.library();
  }

  Matching under(Map<Var, ? extends Term> elements) {
    return new Matching(carriers, symbols, elements, Map.of());
  }

  /** A formula that some values of its free variables satisfy just if the pattern is not valid. */
  Term failure(Formula pattern) {
    Map<Var, Term.Var> elements = new LinkedHashMap<>();
    Map<Var, String> sets = new HashMap<>();
    for (Var variable : Formulas.free(pattern)) {
      if (variable.isSet()) {
        List<String> domain = List.of(carriers.name(variable.sort()));
        sets.put(variable, library().declare(variable.name(), domain, Terms.BOOL));
      } else {
        elements.put(variable, carriers.variable(variable.name(), variable.sort()));
      }
    }
    Term.Var missed = carriers.variable("e", pattern.sort());
    List<Term.Var> open = new ArrayList<>(elements.values());
    open.add(missed);
    Term matches = new Matching(carriers, symbols, elements, sets).member(missed, pattern);
    return Terms.or(
        new Quantifiers(library().terms())
            .solve(open, Terms.not(matches), Terms.TRUE).stream()
                .map(Quantifiers.Solution::condition)
                .toList());
  }

  /** Whether a fact that is no formula is true by the way the model is made. */
  boolean isBuiltIn(Fact fact) {
    if (fact instanceof Fact.Partial partial) {
      return !Symbols.isNext(partial.op());
    } else if (fact instanceof Fact.Constructor it) {
      // With no smaller overload it has one shape, which is a constructor of its sort's datatype.
      return outline.isConstructor(it.op()) && outline.smaller(it.op()).isEmpty();
    } else if (fact instanceof Fact.DistinctValues it) {
      return outline.hasTokens(it.sort()) || outline.isBuiltIn(it.sort());
    } else if (fact instanceof Fact.Integers it) {
      return outline.isInteger(it.sort());
    } else if (fact instanceof Fact.Booleans it) {
      return outline.isBoolean(it.sort());
    } else if (fact instanceof Fact.Hook it) {
      return !outline.subsorts().isInjection(it.op())
          && outline.hook(it.op()).equals(Optional.of(it.meaning()));
    }
    return fact instanceof Fact.Injections it && outline.subsorts().follows(it);
  }

  private Term body(Op op, List<Term> arguments) {
    Term result = carriers.standard(op.range());
    if (!recursion.get().terminates(op)) {
      return result;
    }
    for (Equation written : Lists.reverse(outline.equations(op))) {
      try {
        Optional<Single> given = instance(written, op).flatMap(it -> apply(it, arguments));
        if (given.isPresent()) {
          result = Terms.ite(given.get().defined(), given.get().value(), result);
        }
      } catch (Unsupported skipped) {
        // An equation must be missing from all instances and all interpretations, or from none.
        if (!op.sorts().isEmpty() || skipped instanceof Population.TooManyInstances) {
          throw skipped;
        }
      }
    }
    return result;
  }

  /** The equation at the sorts of the symbol, if it is about all instances alike. */
  private Optional<Equation> instance(Equation equation, Op op) {
    Op head = equation.head().orElseThrow();
    if (outline.declared(op).flatMap(head::match).isEmpty()) {
      return Optional.empty();
    }
    Map<Sort, Sort> sorts = new HashMap<>(head.match(op).orElseThrow());
    Stream.concat(equation.conditions().stream(), Stream.of(equation.left(), equation.right()))
        .flatMap(part -> Formulas.parameters(part).stream())
        .forEach(parameter -> sorts.putIfAbsent(parameter, ANY));
    return Optional.of(
        new Equation(
            equation.conditions().stream()
                .map(it -> Formulas.instantiate(it, sorts))
                .collect(toImmutableList()),
            Formulas.instantiate(equation.left(), sorts),
            Formulas.instantiate(equation.right(), sorts)));
  }

  /** Defined where the equation applies. Every selector in it is then the right one. */
  private Optional<Single> apply(Equation equation, List<Term> arguments) {
    if (!Matching.isSingle(equation.right())) {
      return Optional.empty();
    }
    Map<Var, Term> values = new HashMap<>();
    List<Formula> patterns = equation.patterns();
    for (int i = 0; i < patterns.size(); i++) {
      bind(patterns.get(i), arguments.get(i), values);
    }
    // Any other variable only has to exist, so the result may not depend on it.
    Set<Var> loose = new LinkedHashSet<>();
    Iterables.concat(patterns, equation.guards()).forEach(it -> loose.addAll(Formulas.free(it)));
    loose.removeAll(values.keySet());
    Single right = under(values).single(equation.right());
    Map<Var, Term.Var> chosen = Maps.toMap(loose, it -> carriers.variable(it.name(), it.sort()));
    values.putAll(chosen);
    Matching matching = under(values);
    List<Term> conditions = new ArrayList<>();
    for (int i = 0; i < patterns.size(); i++) {
      conditions.add(matching.member(arguments.get(i), patterns.get(i)));
    }
    equation.guards().forEach(guard -> conditions.add(matching.all(guard)));
    Term applies =
        new Quantifiers(library().terms()).exists(chosen.values(), Terms.and(conditions));
    return Optional.of(new Single(Terms.and(applies, right.defined()), right.value()));
  }

  /** Gives variables the only values with which the element could match. */
  private void bind(Formula pattern, Term element, Map<Var, Term> values) {
    if (pattern instanceof Var variable && !variable.isSet()) {
      values.putIfAbsent(variable, element);
    } else if (Formulas.is(Connective.AND, pattern)) {
      pattern.parts().forEach(part -> bind(part, element, values));
    } else if (pattern instanceof Apply call && symbols.isInvertible(call.op())) {
      List<Term> parts = symbols.parts(call.op(), element).arguments();
      for (int i = 0; i < parts.size(); i++) {
        bind(call.arguments().get(i), parts.get(i), values);
      }
    }
  }
}
