package nojunk.model.sorted;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import nojunk.hooks.Hooks;
import nojunk.logic.sorted.Op;
import nojunk.logic.sorted.Sort;
import nojunk.model.Unsupported;
import nojunk.smt.Command.Constructor;
import nojunk.smt.Simplifier;
import nojunk.smt.Term;
import nojunk.smt.Terms;

/**
 * What each symbol means. All are total functions but the divisions, which are partial, and {@link
 * Op#next}, which {@link Matching} reads.
 */
final class Symbols {
  /** That an element is a result of a symbol, and then the only arguments that give it. */
  record Parts(Term matches, List<Term> arguments) {}

  private final Carriers carriers;
  private final Outline outline;
  private final Population population;
  private final Sums sums;
  private final Simplifier terms;
  private final BiFunction<Op, List<Term>, Term> bodies;
  private final Map<Op, String> functions = new HashMap<>();
  private final Map<Op, List<Shape>> results = new HashMap<>();
  private final Map<Op, Boolean> injective = new HashMap<>();

  /** Takes what gives the body of a function that has equations. */
  Symbols(Carriers carriers, BiFunction<Op, List<Term>, Term> bodies) {
    this.carriers = carriers;
    this.outline = carriers.outline();
    this.population = carriers.population();
    this.sums = carriers.sums();
    this.terms = carriers.library().terms();
    this.bodies = bodies;
  }

  static boolean isNext(Op op) {
    return op.equals(Op.next(op.range()));
  }

  Single apply(Op op, List<Term> arguments) {
    if (outline.subsorts().isInjection(op)) {
      return Single.total(inject(op, arguments));
    }
    return outline
        .hook(op)
        .map(
            meaning ->
                new Single(
                    Hooks.isDefined(meaning, arguments, terms::equal),
                    Hooks.value(meaning, arguments, terms::equal)))
        .orElseGet(() -> Single.total(result(op, arguments)));
  }

  private Term inject(Op op, List<Term> arguments) {
    if (!op.sorts().stream().allMatch(Sort::isGround)) {
      throw new Unsupported("an injection means different things at different sorts");
    }
    return outline.subsorts().includes(op)
        ? move(arguments.get(0), op.domain().get(0), op.range())
        : carriers.standard(op.range());
  }

  private Term result(Op op, List<Term> arguments) {
    Library library = carriers.library();
    List<String> domain = carriers.names(op.domain());
    String range = carriers.name(op.range());
    String function;
    if (outline.isConstructor(op) && results(op).size() == 1) {
      return construct(op, arguments);
    } else if (outline.isConstructor(op)) {
      function = named(op, () -> library.define(op.name(), domain, range, x -> construct(op, x)));
    } else if (outline.isSemilattice(op)) {
      return join(op, arguments.get(0), arguments.get(1));
    } else if (outline.isProgrammed(op)) {
      function =
          named(op, () -> library.program(op.name(), domain, range, x -> bodies.apply(op, x)));
    } else {
      return delegate(op, arguments);
    }
    return Terms.call(function, arguments);
  }

  private String named(Op op, Supplier<String> define) {
    return functions.computeIfAbsent(op, unused -> define.get());
  }

  private List<Shape> results(Op op) {
    return results.computeIfAbsent(op, population::results);
  }

  private Term move(Term element, Sort from, Sort to) {
    return sums.move(element, population.owners(from), population.owners(to));
  }

  private List<ImmutableSet<Sort>> domain(Op op) {
    return op.domain().stream().map(population::owners).toList();
  }

  private Term allFit(List<Term> elements, Op op, List<ImmutableSet<Sort>> to) {
    List<ImmutableSet<Sort>> from = domain(op);
    return Terms.and(
        IntStream.range(0, to.size())
            .mapToObj(i -> sums.fits(elements.get(i), from.get(i), to.get(i)))
            .toList());
  }

  private List<Term> moveAll(
      List<Term> elements, List<ImmutableSet<Sort>> from, List<ImmutableSet<Sort>> to) {
    return IntStream.range(0, to.size())
        .mapToObj(i -> sums.move(elements.get(i), from.get(i), to.get(i)))
        .toList();
  }

  /** The first shape that the arguments fit. They fit some, so the last needs no test. */
  private Term construct(Op op, List<Term> arguments) {
    Term result = null;
    for (Shape shape : Lists.reverse(results(op))) {
      List<Term> fields = moveAll(arguments, domain(op), shape.fields());
      Term built =
          sums.wrap(
              Terms.call(carriers.constructor(shape).name(), fields),
              shape.op().range(),
              population.owners(op.range()));
      result =
          result == null ? built : Terms.ite(allFit(arguments, op, shape.fields()), built, result);
    }
    return requireNonNull(result);
  }

  /** The flat semilattice: the unit at the bottom, another element at the top, the rest between. */
  private Term join(Op op, Term left, Term right) {
    Term standard = carriers.standard(op.range());
    Term unit = outline.unit(op).map(it -> apply(it, List.of()).value()).orElse(standard);
    Term top = Terms.ite(terms.equal(unit, standard), carriers.alternative(op.range()), standard);
    return Terms.ite(
        terms.equal(left, unit),
        right,
        Terms.ite(Terms.or(terms.equal(right, unit), terms.equal(left, right)), left, top));
  }

  /** What a smaller overload gives if the arguments fit one, and otherwise the standard element. */
  private Term delegate(Op op, List<Term> arguments) {
    Term result = carriers.standard(op.range());
    List<Op> overloads = new ArrayList<>(outline.smaller(op));
    overloads.sort(Comparator.comparingInt(it -> -outline.smaller(it).size()));
    for (Op small : overloads) {
      Single given = apply(small, moveAll(arguments, domain(op), domain(small)));
      result =
          Terms.ite(
              Terms.and(allFit(arguments, op, domain(small)), given.defined()),
              move(given.value(), small.range(), op.range()),
              result);
    }
    return result;
  }

  /** Whether {@link #parts} can take its results apart. */
  boolean isInvertible(Op op) {
    return outline.subsorts().includes(op)
        || (outline.isConstructor(op) && injective.computeIfAbsent(op, this::hasDisjointShapes));
  }

  /** If two shapes overlap, only the first is a result there, which a tester would not tell. */
  private boolean hasDisjointShapes(Op op) {
    List<Shape> shapes = results(op);
    for (int i = 0; i < shapes.size(); i++) {
      Shape shape = shapes.get(i);
      if (shapes.subList(0, i).stream()
          .anyMatch(it -> !it.op().equals(shape.op()) && it.overlaps(shape))) {
        return false;
      }
    }
    return true;
  }

  /** The arguments mean something only where it matches, as selectors are open elsewhere. */
  Parts parts(Op op, Term element) {
    Set<Sort> range = population.owners(op.range());
    if (outline.subsorts().includes(op)) {
      Set<Sort> lower = population.owners(op.domain().get(0));
      return new Parts(sums.fits(element, range, lower), List.of(sums.move(element, range, lower)));
    }
    List<Term> cases = new ArrayList<>();
    List<Term> arguments = new ArrayList<>();
    for (Shape shape : results(op)) {
      Sort owner = shape.op().range();
      Constructor constructor = carriers.constructor(shape);
      Term owned = sums.unwrap(element, range, owner);
      Term matches =
          Terms.and(sums.fits(element, range, Set.of(owner)), terms.is(constructor, owned));
      List<Term> fields = moveAll(terms.fields(constructor, owned), shape.fields(), domain(op));
      if (cases.isEmpty()) {
        arguments.addAll(fields);
      }
      for (int i = 0; i < fields.size(); i++) {
        arguments.set(i, Terms.ite(matches, fields.get(i), arguments.get(i)));
      }
      cases.add(matches);
    }
    return new Parts(Terms.or(cases), arguments);
  }
}
