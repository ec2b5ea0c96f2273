package nojunk.logic.eval;

import com.google.common.collect.ImmutableList;
import nojunk.logic.data.Fun;

/** A value of an undefined function or constant, or of a selector on another constructor. */
public record Row(Fun.Typed function, ImmutableList<Value> arguments, Value result) {}
