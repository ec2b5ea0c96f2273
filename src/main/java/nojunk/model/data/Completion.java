package nojunk.model.data;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableListMultimap;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.LinkedHashMultiset;
import com.google.common.collect.Multiset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import nojunk.logic.data.Expr.Quantified;
import nojunk.logic.data.Expr.Var;
import nojunk.logic.data.Fun;
import nojunk.logic.data.Fun.Constructor;
import nojunk.logic.data.Fun.Declared;
import nojunk.logic.data.Signature;
import nojunk.logic.data.Sort;
import nojunk.logic.eval.Domains;
import nojunk.logic.eval.Row;
import nojunk.logic.eval.Value;

/**
 * Makes a candidate of guessed rows. A function's commonest result becomes its default, and an
 * opaque sort whose size does not matter keeps only the elements that occur.
 */
final class Completion {
  private final Instances instances;
  private final Map<Sort, List<Constructor>> used = new HashMap<>();
  private final Map<Fun, Value> constants = new HashMap<>();

  private Completion(Instances instances) {
    this.instances = instances;
  }

  static Candidate of(Signature signature, Instances instances, List<Row> guess) {
    return new Completion(instances).complete(signature, guess);
  }

  private Candidate complete(Signature signature, List<Row> guess) {
    ImmutableListMultimap.Builder<Fun.Typed, Row> tables = ImmutableListMultimap.builder();
    for (Row row : guess) {
      ImmutableList<Value> arguments = renumber(row.arguments());
      Value result = renumber(row.result());
      if (instances.isInvented(row.function())) {
        constants.put(row.function(), result);
      } else {
        tables.put(row.function(), new Row(row.function(), arguments, result));
      }
    }
    Domains domains = new Domains(signature, this::size);
    ImmutableListMultimap.Builder<Fun.Typed, Row> rows = ImmutableListMultimap.builder();
    ImmutableMap.Builder<Fun.Typed, Value> defaults = ImmutableMap.builder();
    tables
        .build()
        .asMap()
        .forEach(
            (function, table) -> {
              Value usual = commonest(table.stream().map(Row::result).toList());
              defaults.put(function, usual);
              rows.putAll(
                  function,
                  table.stream().filter(row -> !row.result().equals(usual)).distinct().toList());
            });
    ImmutableMap.Builder<Var, Value> values = ImmutableMap.builder();
    instances.goalConstants.forEach((name, constant) -> values.put(name, value(constant, domains)));
    ImmutableListMultimap.Builder<Quantified, List<Value>> hints = ImmutableListMultimap.builder();
    instances.witnesses.stream()
        .map(
            it ->
                Map.entry(
                    it.formula(), it.constants().stream().map(c -> value(c, domains)).toList()))
        .distinct()
        .forEach(hints::put);
    return new Candidate(
        new Structure(domains, rows.build(), defaults.buildOrThrow()),
        values.buildOrThrow(),
        hints.build());
  }

  private int size(Sort sort) {
    return instances.enumerated.contains(sort)
        ? instances.domains.constructors(sort).size()
        : Math.max(1, used.getOrDefault(sort, List.of()).size());
  }

  private Value value(Declared constant, Domains domains) {
    Value value = constants.get(constant);
    return value == null ? domains.smallest(constant.range()) : value;
  }

  /** A tie goes to the latest, which belongs to the larger arguments. */
  private static Value commonest(List<Value> results) {
    Multiset<Value> counts = LinkedHashMultiset.create(results);
    Value best = results.get(0);
    for (Value result : results) {
      best = counts.count(result) >= counts.count(best) ? result : best;
    }
    return best;
  }

  private ImmutableList<Value> renumber(List<Value> values) {
    return values.stream().map(this::renumber).collect(toImmutableList());
  }

  private Value renumber(Value value) {
    if (!(value instanceof Value.Built built)) {
      return value;
    }
    Constructor constructor = built.constructor();
    Sort sort = constructor.range();
    if (sort.kind() == Sort.Kind.OPAQUE && !instances.enumerated.contains(sort)) {
      List<Constructor> seen = used.computeIfAbsent(sort, key -> new ArrayList<>());
      if (!seen.contains(constructor)) {
        seen.add(constructor);
      }
      constructor = instances.domains.constructors(sort).get(seen.indexOf(constructor));
    }
    return new Value.Built(constructor, renumber(built.fields()));
  }
}
