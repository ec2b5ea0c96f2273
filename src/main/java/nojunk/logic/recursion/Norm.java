package nojunk.logic.recursion;

import com.google.common.collect.ImmutableSet;
import nojunk.logic.data.Fun.Selector;

/**
 * A size for values. One that is not data, or has no fields, has size 0; any other has 1 more than
 * the weighted sizes of its fields. It is finite, since it never looks into codata.
 *
 * @param heavy the fields that count twice
 * @param spine whether fields of another sort count for nothing, as in the length of a list
 */
record Norm(ImmutableSet<Selector> heavy, boolean spine) {
  static final Norm PLAIN = new Norm(ImmutableSet.of(), false);
  static final Norm SPINE = new Norm(ImmutableSet.of(), true);

  int weight(Selector field) {
    if (spine && !field.range().equals(field.constructor().range())) {
      return 0;
    }
    return heavy.contains(field) ? 2 : 1;
  }
}
