package nojunk.translate.data;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Lists;
import java.util.LinkedHashSet;
import java.util.Set;
import nojunk.logic.data.Expr;
import nojunk.logic.data.Expr.App;
import nojunk.logic.data.Expr.Var;
import nojunk.logic.data.Exprs;
import nojunk.logic.data.Fun.Constructor;
import nojunk.logic.data.Fun.Selector;
import nojunk.logic.data.Signature;

/**
 * The counterexamples in which a variable of the claim has one of some constructors. A solver takes
 * far longer over hundreds of cases at once than over a few at a time.
 */
record Portion(Var subject, ImmutableSet<Constructor> constructors) {
  private static final int MOST_CASES_AT_ONCE = 24;
  private static final int SIZE = 48;

  /** Portions that hold all counterexamples together, or none if the cases are few. */
  static ImmutableList<Portion> of(Signature signature, Derivation derivation) {
    for (Var subject : Exprs.free(derivation.claim())) {
      ImmutableList<Constructor> all = signature.constructors(subject.sort());
      if (all.size() > MOST_CASES_AT_ONCE
          && derivation.uses().stream()
                  .flatMap(it -> cases(it, subject).stream())
                  .distinct()
                  .count()
              > MOST_CASES_AT_ONCE) {
        return Lists.partition(all, SIZE).stream()
            .map(some -> new Portion(subject, ImmutableSet.copyOf(some)))
            .collect(toImmutableList());
      }
    }
    return ImmutableList.of();
  }

  /** The constructors whose fields the fact reads from the subject. */
  static Set<Constructor> cases(Use use, Var subject) {
    Set<Constructor> found = new LinkedHashSet<>();
    use.map(
        term -> {
          for (Expr part : Exprs.subterms(term)) {
            if (part instanceof App app
                && app.function() instanceof Selector selector
                && app.argument(0).equals(subject)) {
              found.add(selector.constructor());
            }
          }
          return term;
        });
    return found;
  }

  /** That the subject has one of these constructors. */
  Expr hasOneOf(Set<Constructor> some) {
    return Exprs.or(some.stream().map(it -> Exprs.is(it, subject)).toList());
  }
}
