package nojunk.logic.recognise;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import nojunk.logic.Pattern;
import nojunk.logic.Pattern.ElementVar;
import nojunk.logic.Pattern.Equals;
import nojunk.logic.Pattern.Exists;
import nojunk.logic.Pattern.Forall;
import nojunk.logic.Pattern.Implies;
import nojunk.logic.Pattern.Nu;
import nojunk.logic.Pattern.SetVar;
import nojunk.logic.Pattern.Subset;
import nojunk.logic.Pattern.Symbol;
import nojunk.logic.Patterns;
import nojunk.logic.Variables;
import nojunk.logic.recognise.Roles.Kind;
import nojunk.logic.recognise.Terms.Call;
import nojunk.logic.recognise.Terms.Sorted;

/**
 * The laws of bisimulation that hold in the {@link StandardModel}: {@code x = y} if {@code tie x y}
 * lies in a greatest fixpoint R.
 *
 * <p>Each case of R must tie a value to itself, or two values of one constructor that differ only
 * where they are tied in R again. Ties are free, so tied terms agree at every depth. Any further
 * condition only makes R smaller.
 */
record StandardTies(Labellings labellings, Roles roles, Symbol tie, SetVar relation) {
  private static final Set<Kind> CONSTRUCTORS = Set.of(Kind.CONSTRUCTOR);
  private static final Set<Kind> SORTS = Set.of(Kind.SORT);

  /** The tie, if the law is of that kind. */
  static Optional<Symbol> tieOf(Law law, Labellings labellings, Roles roles) {
    if (!(law.body() instanceof Implies implies)
        || !(implies.premise() instanceof Subset subset)
        || !(subset.right() instanceof Nu relation)
        || !(implies.conclusion() instanceof Equals equals)) {
      return Optional.empty();
    }
    return Call.of(subset.left())
        .filter(call -> call.arguments().equals(equals.children()))
        .map(Call::head)
        .filter(
            tie ->
                Patterns.disjuncts(relation.body()).stream()
                    .allMatch(
                        new StandardTies(labellings, roles, tie, relation.variable())::isCase));
  }

  private boolean isCase(Pattern alternative) {
    List<Pattern> parts = opened(alternative);
    for (Pattern part : parts) {
      List<Pattern> sides = Patterns.arguments(part);
      if (Patterns.head(part).equals(tie) && sides.size() == 2) {
        return (sides.get(0) instanceof ElementVar && sides.get(0).equals(sides.get(1)))
            || areBuiltAlike(sides.get(0), sides.get(1), parts);
      }
    }
    return false;
  }

  /** Its conjuncts, also below each {@code exists} whose variable is new. */
  private static List<Pattern> opened(Pattern pattern, Pattern... around) {
    Set<Pattern> taken = new HashSet<>(Variables.free(Patterns.and(pattern, Patterns.and(around))));
    List<Pattern> parts = new ArrayList<>(Patterns.conjuncts(pattern));
    for (int i = 0; i < parts.size(); i++) {
      if (parts.get(i) instanceof Exists exists && taken.add(exists.variable())) {
        parts.addAll(Patterns.conjuncts(exists.body()));
      }
    }
    return parts;
  }

  private boolean areBuiltAlike(Pattern left, Pattern right, List<Pattern> known) {
    List<Pattern> lefts = Patterns.arguments(left);
    List<Pattern> rights = Patterns.arguments(right);
    return Patterns.head(left) instanceof Symbol head
        && head.equals(Patterns.head(right))
        && roles.builds(left, CONSTRUCTORS)
        && roles.builds(right, CONSTRUCTORS)
        && IntStream.range(0, lefts.size())
            .allMatch(i -> areRelated(lefts.get(i), rights.get(i), known));
  }

  /** Each side is one element. */
  private boolean areRelated(Pattern left, Pattern right, List<Pattern> known) {
    return left.equals(right)
        || known.contains(new Subset(Patterns.apply(tie, List.of(left, right)), relation))
        || areBuiltAlike(left, right, known)
        || known.stream()
            .anyMatch(it -> it instanceof Forall all && relatesLabels(all, left, right, known));
  }

  /** Whether both are labellings of one sort, and the condition relates them at each position. */
  private boolean relatesLabels(Forall all, Pattern left, Pattern right, List<Pattern> known) {
    Sorted sorted = Terms.binder(all).orElse(null);
    if (sorted == null
        || Variables.free(Patterns.and(left, right)).contains(all.variable())
        || known.stream().noneMatch(it -> guardsBoth(it, left, right, sorted.sort(), known))) {
      return false;
    }
    Pattern one = new Pattern.App(left, all.variable());
    Pattern other = new Pattern.App(right, all.variable());
    List<Pattern> inner = opened(sorted.subject(), one, other);
    return areRelated(valueOf(one, inner), valueOf(other, inner), inner);
  }

  /** Each argument of their sort must be one element, or that would be a union of such sorts. */
  private boolean guardsBoth(
      Pattern guard, Pattern left, Pattern right, Pattern positions, List<Pattern> known) {
    return guard instanceof Subset subset
        && subset.left().equals(left)
        && known.contains(new Subset(right, subset.right()))
        && Patterns.inhabitedSort(subset.right())
            .filter(
                sort -> Patterns.arguments(sort).stream().allMatch(it -> roles.builds(it, SORTS)))
            .flatMap(sort -> labellings.of(sort, positions))
            .isPresent();
  }

  private static Pattern valueOf(Pattern label, List<Pattern> known) {
    return known.stream()
        .flatMap(it -> Terms.otherSide(it, label).stream())
        .filter(Patterns::isTerm)
        .findFirst()
        .orElse(label);
  }
}
