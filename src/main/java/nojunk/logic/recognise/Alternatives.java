package nojunk.logic.recognise;

import com.google.common.collect.ImmutableMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import nojunk.logic.Pattern;
import nojunk.logic.Pattern.ElementVar;
import nojunk.logic.Pattern.Equals;
import nojunk.logic.Pattern.Symbol;
import nojunk.logic.recognise.Terms.Call;

/**
 * That a variable is built by one of some symbols, from any arguments: {@code (exists xs. v = c xs)
 * \/ (exists ys. v = d ys)}.
 *
 * @param arities each symbol with the number of its arguments
 */
record Alternatives(ElementVar subject, ImmutableMap<Symbol, Integer> arities) {
  static Optional<Alternatives> of(List<Pattern> disjuncts) {
    Set<ElementVar> subjects = new HashSet<>();
    Map<Symbol, Integer> arities = new LinkedHashMap<>();
    for (Pattern disjunct : disjuncts) {
      Set<ElementVar> bound = new HashSet<>();
      Pattern body = Terms.belowExists(disjunct, bound);
      if (!(body instanceof Equals equals)
          || !(equals.left() instanceof ElementVar subject)
          || bound.contains(subject)) {
        return Optional.empty();
      }
      Call call = Call.of(equals.right()).orElse(null);
      if (call == null
          || !bound.equals(Set.copyOf(call.arguments()))
          || arities.put(call.head(), bound.size()) != null) {
        return Optional.empty();
      }
      subjects.add(subject);
    }
    return subjects.size() == 1
        ? Optional.of(new Alternatives(subjects.iterator().next(), ImmutableMap.copyOf(arities)))
        : Optional.empty();
  }

  boolean has(Symbol symbol, int arity) {
    return arities.getOrDefault(symbol, -1) == arity;
  }
}
