package nojunk.logic.recognise;

import static com.google.common.collect.ImmutableList.toImmutableList;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableList;
import java.util.Optional;
import java.util.Set;
import nojunk.logic.Pattern;
import nojunk.logic.Pattern.Exists;
import nojunk.logic.Pattern.Or;
import nojunk.logic.Pattern.Symbol;
import nojunk.logic.Patterns;
import nojunk.logic.recognise.Terms.Call;
import nojunk.logic.recognise.Terms.Sorted;

/**
 * That a symbol maps arguments of these sorts to one element of the range, or if it is partial, to
 * at most one. The sorts are terms over the law's parameters.
 */
record Typing(Law law, Symbol symbol, ImmutableList<Pattern> domain, Pattern range, boolean total) {

  static Optional<Typing> of(Law law) {
    Optional<Sorted> total = Terms.hasSort(law.body());
    return total
        .or(() -> partial(law.body()))
        .filter(typed -> law.isOverParameters(typed.sort()))
        .flatMap(
            typed ->
                Call.of(typed.subject())
                    .filter(call -> law.guards().keySet().equals(Set.copyOf(call.arguments())))
                    .map(
                        call ->
                            new Typing(
                                law,
                                call.head(),
                                call.arguments().stream()
                                    .map(argument -> requireNonNull(law.guards().get(argument)))
                                    .collect(toImmutableList()),
                                typed.sort(),
                                total.isPresent())));
  }

  private static Optional<Sorted> partial(Pattern body) {
    if (!(body instanceof Or or) || or.operands().size() != 2) {
      return Optional.empty();
    }
    int typed = or.operands().get(0) instanceof Exists ? 0 : 1;
    Optional<Pattern> undefined = Terms.otherSide(or.operands().get(1 - typed), Patterns.BOTTOM);
    return Terms.hasSort(or.operands().get(typed))
        .filter(sorted -> undefined.equals(Optional.of(sorted.subject())));
  }
}
