package nojunk.model.sorted;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSet;
import java.util.Collections;
import java.util.stream.IntStream;
import nojunk.logic.sorted.Op;
import nojunk.logic.sorted.Sort;

/**
 * One way to build elements whose least sort is the symbol's own. Different shapes, or different
 * fields, give different elements.
 *
 * @param fields for each argument, the least sorts that it may have
 */
record Shape(Op op, ImmutableList<ImmutableSet<Sort>> fields) {
  /** Whether some tuple of arguments fits both. */
  boolean overlaps(Shape other) {
    return IntStream.range(0, fields.size())
        .noneMatch(i -> Collections.disjoint(fields.get(i), other.fields.get(i)));
  }
}
