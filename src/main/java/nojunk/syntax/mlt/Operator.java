package nojunk.syntax.mlt;

import com.google.common.collect.ImmutableList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import nojunk.logic.Pattern;
import nojunk.logic.Pattern.ElementVar;
import nojunk.logic.Pattern.Symbol;
import nojunk.logic.Patterns;
import nojunk.logic.Variables;
import nojunk.syntax.mlt.Roles.Role;

/** A symbol that maps its domain into its range, for all sorts as its parameters. */
record Operator(
    Symbol symbol,
    Role role,
    ImmutableList<ElementVar> parameters,
    ImmutableList<Pattern> domain,
    Pattern range) {

  /** A sort over some parameters, with these sorts for them. */
  static Pattern instance(Pattern sort, List<ElementVar> parameters, List<Pattern> sorts) {
    Map<ElementVar, Pattern> values = new HashMap<>();
    for (int i = 0; i < parameters.size(); i++) {
      values.put(parameters.get(i), sorts.get(i));
    }
    return Variables.substitute(sort, values);
  }

  /** The sorts of its arguments and then of its result, with these sorts for its parameters. */
  List<Pattern> sortsAt(List<Pattern> sorts) {
    return Stream.concat(domain.stream(), Stream.of(range))
        .map(sort -> instance(sort, parameters, sorts))
        .toList();
  }

  /** The body, for all sorts that the parameters in it may be. */
  Pattern forParameters(Pattern body) {
    Pattern closed = body;
    for (ElementVar parameter : parameters.reverse()) {
      if (Variables.free(body).contains(parameter)) {
        closed = Patterns.forall(parameter, Patterns.SORT, closed);
      }
    }
    return closed;
  }
}
