package nojunk.model.sorted;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Lists;
import com.google.common.collect.SetMultimap;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import nojunk.logic.sorted.Equation;
import nojunk.logic.sorted.Formula;
import nojunk.logic.sorted.Formula.Value;
import nojunk.logic.sorted.Formula.Var;
import nojunk.logic.sorted.Formulas;
import nojunk.logic.sorted.Op;
import nojunk.logic.sorted.Sort;
import nojunk.model.Oracle;
import nojunk.model.sorted.Sample.Built;
import nojunk.model.sorted.Sample.Hole;
import nojunk.model.sorted.Sample.Literal;

/** Splits the arguments of one function into cases, until it has one that no equation covers. */
final class Narrowing {
  private static final int MAX_CASES = 20_000;
  private static final int MAX_QUERIES = 40;
  private static final int MAX_FILLING = 4;

  private record Row(List<Formula> patterns, List<Formula> guards) {}

  private final Interpretation model;
  private final Outline outline;
  private final Population population;
  private final SetMultimap<Sort, Value> tokens;
  private final Oracle oracle;
  private final Op function;
  private int holes;
  private int cases;
  private int queries;

  /** Takes the domain values that are known to exist. */
  Narrowing(Interpretation model, SetMultimap<Sort, Value> tokens, Oracle oracle, Op function) {
    this.model = model;
    this.outline = model.carriers().outline();
    this.population = model.carriers().population();
    this.tokens = tokens;
    this.oracle = oracle;
    this.function = function;
  }

  /** No equation covers any instance of the call, whose variables are all named {@code _}. */
  Optional<Formula> uncovered(List<Equation> equations) {
    return search(
        holes(Lists.transform(function.domain(), population::owners)),
        equations.stream().map(it -> new Row(it.patterns(), it.guards())).toList());
  }

  private ImmutableList<Sample> holes(List<ImmutableSet<Sort>> fields) {
    return fields.stream().map(this::hole).collect(toImmutableList());
  }

  private Sample hole(ImmutableSet<Sort> owners) {
    return new Hole(holes++, owners);
  }

  private Optional<Formula> search(List<Sample> arguments, List<Row> rows) {
    if (++cases > MAX_CASES || queries > MAX_QUERIES) {
      return Optional.empty();
    }
    List<Row> possible = new ArrayList<>();
    Optional<Hole> needed = Optional.empty();
    Guards guards = new Guards(model);
    for (Row row : rows) {
      Fit fit = new Fit(outline, population, row.patterns(), arguments);
      if (fit.isPossible()) {
        possible.add(row);
        needed = needed.or(fit::needed);
        if (fit.needed().isEmpty()) {
          guards.add(fit, row.guards());
        }
      }
    }
    if (guards.acceptAll()) {
      return Optional.empty();
    } else if (needed.isEmpty()) {
      queries += possible.isEmpty() ? 0 : 1;
      return guards.refused(oracle).flatMap(values -> call(arguments, values));
    }
    for (Sample filling : fillings(needed.get())) {
      Optional<Formula> found = search(Sample.with(arguments, needed.get(), filling), possible);
      if (found.isPresent()) {
        return found;
      }
    }
    return Optional.empty();
  }

  /** Only what a program can really pass: no macro, no unknown token, nothing of an empty sort. */
  private List<Sample> fillings(Hole hole) {
    if (hole.owners().size() > 1) {
      return hole.owners().stream()
          .filter(this::isReal)
          .map(it -> hole(ImmutableSet.of(it)))
          .toList();
    }
    Sort owner = hole.owners().asList().get(0);
    List<Sample> fillings = new ArrayList<>();
    population.shapes(owner).stream()
        .filter(this::isReal)
        .forEach(shape -> fillings.add(new Built(shape, holes(shape.fields()))));
    if (outline.hasTokens(owner)) {
      tokens.get(owner).forEach(token -> fillings.add(new Literal(token)));
    }
    return fillings;
  }

  private boolean isReal(Shape shape) {
    return !outline.isRewritten(shape.op());
  }

  private boolean isReal(Sort owner) {
    return outline.isHooked(owner)
        || outline.isBuiltIn(owner)
        || outline.hasTokens(owner)
        || population.shapes(owner).stream().anyMatch(this::isReal);
  }

  private Optional<Formula> call(List<Sample> arguments, Map<Hole, Literal> values) {
    List<Sample> filled = arguments;
    for (Map.Entry<Hole, Literal> value : values.entrySet()) {
      filled = Sample.with(filled, value.getKey(), value.getValue());
    }
    return written(function, filled, MAX_FILLING);
  }

  private Optional<Formula> written(Op op, List<Sample> samples, int depth) {
    List<Formula> arguments = new ArrayList<>();
    for (int i = 0; i < samples.size(); i++) {
      Sort sort = op.domain().get(i);
      written(samples.get(i), sort, depth)
          .ifPresent(it -> arguments.add(outline.subsorts().raised(it, sort)));
    }
    return arguments.size() == samples.size()
        ? Optional.of(Formulas.apply(op, arguments))
        : Optional.empty();
  }

  /** A variable stands for a whole sort, so a hole that holds none is filled further. */
  private Optional<Formula> written(Sample sample, Sort sort, int depth) {
    if (sample instanceof Built built) {
      return written(built.shape().op(), built.fields(), depth);
    } else if (sample instanceof Literal literal) {
      return Optional.of(literal.value());
    }
    Optional<Formula> whole =
        Stream.concat(Stream.of(sort), sample.owners().stream().filter(this::isReal))
            .filter(it -> sample.owners().containsAll(population.owners(it)))
            .findFirst()
            .map(it -> Var.element("_", it));
    return whole.isPresent() || depth == 0
        ? whole
        : fillings((Hole) sample).stream()
            .flatMap(it -> written(it, sort, depth - 1).stream())
            .findFirst();
  }
}
