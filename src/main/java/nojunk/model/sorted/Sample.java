package nojunk.model.sorted;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSet;
import java.util.List;
import nojunk.logic.sorted.Formula.Value;
import nojunk.logic.sorted.Sort;

/** An argument of a call that is being narrowed. */
sealed interface Sample {
  /**
   * Any element of these owners.
   *
   * @param number tells it from the other holes of the call
   */
  record Hole(int number, ImmutableSet<Sort> owners) implements Sample {}

  /** A constructor term. */
  record Built(Shape shape, ImmutableList<Sample> fields) implements Sample {}

  /** A domain value. */
  record Literal(Value value) implements Sample {}

  /** With one hole filled. */
  default Sample with(Hole hole, Sample filling) {
    if (this instanceof Built built) {
      return new Built(built.shape(), with(built.fields(), hole, filling));
    }
    return equals(hole) ? filling : this;
  }

  static ImmutableList<Sample> with(List<Sample> samples, Hole hole, Sample filling) {
    return samples.stream().map(it -> it.with(hole, filling)).collect(toImmutableList());
  }

  /** The least sorts of the elements that it stands for. */
  default ImmutableSet<Sort> owners() {
    return ImmutableSet.of(
        this instanceof Built built ? built.shape().op().range() : ((Literal) this).value().sort());
  }
}
