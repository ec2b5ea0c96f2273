package nojunk.types;

import com.google.common.collect.ImmutableList;
import java.util.Map;
import nojunk.logic.Pattern;
import nojunk.logic.Pattern.ElementVar;
import nojunk.logic.Variables;

/**
 * A sort of positions. Its labellings go by the sort as it was declared, so that every instance of
 * a type has the same ones.
 *
 * @param arguments what stands for each free variable of the declared sort, in order
 */
record Domain(Pattern sort, Pattern declared, ImmutableList<Pattern> arguments) {
  static Domain of(Pattern sort) {
    return new Domain(sort, sort, ImmutableList.copyOf(Variables.free(sort)));
  }

  Domain substitute(Map<ElementVar, Pattern> values) {
    return new Domain(
        Variables.substitute(sort, values),
        declared,
        arguments.stream()
            .map(a -> Variables.substitute(a, values))
            .collect(ImmutableList.toImmutableList()));
  }
}
