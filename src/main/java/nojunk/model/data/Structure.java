package nojunk.model.data;

import com.google.common.collect.ImmutableListMultimap;
import com.google.common.collect.ImmutableMap;
import nojunk.logic.data.Fun;
import nojunk.logic.eval.Domains;
import nojunk.logic.eval.Row;
import nojunk.logic.eval.Value;

/**
 * A meaning for all that a task leaves open. Datatypes hold all their values. An undefined
 * function, or a selector on another constructor, has the result of its first row that fits, or
 * else its default.
 */
record Structure(
    Domains domains,
    ImmutableListMultimap<Fun.Typed, Row> rows,
    ImmutableMap<Fun.Typed, Value> defaults) {
  Value otherwise(Fun.Typed function) {
    Value value = defaults.get(function);
    return value == null ? domains.smallest(function.range()) : value;
  }
}
