package nojunk.logic.eval;

import com.google.common.collect.ImmutableList;
import nojunk.logic.data.Fun.Constructor;

/** A finite or cyclic value, written out. One cyclic value can be written in many ways. */
public sealed interface Value {
  /** A constructor with its fields. An opaque element is a constructor of {@link Domains}. */
  record Built(Constructor constructor, ImmutableList<Value> fields) implements Value {}

  /** The codata that encloses this place, so many levels up; 1 is the parent. */
  record Loop(int levels) implements Value {}
}
