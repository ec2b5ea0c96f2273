package nojunk.check;

import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import nojunk.logic.Axiom;
import nojunk.logic.Pattern;
import nojunk.logic.Pattern.ElementVar;
import nojunk.logic.Pattern.Equals;
import nojunk.logic.Pattern.Subset;
import nojunk.logic.Pattern.Symbol;
import nojunk.logic.Patterns;
import nojunk.logic.Rule;
import nojunk.logic.Variables;

/**
 * A theory's sorts, and which of them an axiom says outright are empty, have one element, or hold
 * all.
 */
final class Sorts {
  private final Set<Symbol> all = new LinkedHashSet<>();
  private final Set<Pattern> functions = new HashSet<>();
  private final Set<Pattern> definedEmpty = new HashSet<>();
  private final Set<Pattern> definedUniversal = new HashSet<>();
  private final Set<Pattern> definedSmall = new HashSet<>();

  Sorts(List<Axiom> axioms) {
    List<Rule> rules = new ArrayList<>();
    axioms.forEach(axiom -> rules.addAll(Rule.of(axiom.pattern())));
    rules.forEach(this::noteSort);
    rules.forEach(rule -> rule.typing().ifPresent(it -> functions.add(Patterns.head(it.term()))));
    rules.stream().filter(rule -> rule.guards().isEmpty()).forEach(this::noteUniversal);
    all.remove(Patterns.SORT);
    // A sort built from sorts of one element has one element too.
    for (int before = -1; before < definedSmall.size(); ) {
      before = definedSmall.size();
      rules.forEach(this::noteBound);
    }
  }

  ImmutableList<Symbol> all() {
    return ImmutableList.copyOf(all);
  }

  boolean isDefinedEmpty(Symbol sort) {
    return definedEmpty.contains(sort);
  }

  boolean isDefinedUniversal(Symbol sort) {
    return definedUniversal.contains(sort);
  }

  /** Whether it is defined to have one element at most. */
  boolean isDefinedSmall(Symbol sort) {
    return definedSmall.contains(sort);
  }

  private void noteUniversal(Rule rule) {
    Pattern fact = rule.conclusion();
    Patterns.inhabitedSort(fact).ifPresent(definedUniversal::add);
    if (fact instanceof Equals || fact instanceof Subset) {
      boolean whole =
          fact.children().contains(Patterns.TOP) || fact.children().get(0) instanceof ElementVar;
      fact.children()
          .forEach(
              side ->
                  Patterns.inhabitedSort(side).filter(s -> whole).ifPresent(definedUniversal::add));
    }
    rule.typing()
        .filter(t -> t.term() instanceof ElementVar)
        .flatMap(Rule.Typing::sort)
        .ifPresent(definedUniversal::add);
  }

  private void noteSort(Rule rule) {
    Optional<Pattern> sort =
        rule.conclusion() instanceof Subset subset
                && subset.right().equals(Patterns.inh(Patterns.SORT))
            ? Optional.of(subset.left())
            : rule.typing()
                .filter(t -> t.sort().equals(Optional.of(Patterns.SORT)))
                .map(Rule.Typing::term);
    if (rule.guards().isEmpty() && sort.orElse(Patterns.BOTTOM) instanceof Symbol symbol) {
      all.add(symbol);
    }
  }

  private void noteBound(Rule rule) {
    Pattern conclusion = rule.conclusion();
    if (rule.guards().size()
        > rule.variables().stream().filter(x -> rule.sortOf(x).isPresent()).count()) {
      return;
    }
    if (conclusion instanceof Equals || conclusion instanceof Subset) {
      Pattern left = conclusion.children().get(0);
      Pattern right = conclusion.children().get(1);
      noteBound(rule, left, right);
      if (conclusion instanceof Equals) {
        noteBound(rule, right, left);
      }
    } else if (conclusion instanceof Pattern.Not not && rule.guards().isEmpty()) {
      Pattern operand = not.operand() instanceof Pattern.Ceil ceil ? ceil.operand() : not.operand();
      noteBound(rule, operand, Patterns.BOTTOM);
    } else if (conclusion.equals(Patterns.BOTTOM) && rule.variables().size() == 1) {
      noteBound(rule, rule.variables().asList().get(0), Patterns.BOTTOM);
    }
  }

  private void noteBound(Rule rule, Pattern bounded, Pattern bound) {
    Optional<Pattern> sort = Patterns.inhabitedSort(bounded).or(() -> rule.sortOf(bounded));
    Set<Pattern> mentioned = new HashSet<>(Variables.free(Patterns.and(bounded, bound)));
    if (sort.isEmpty() || !mentioned.equals(rule.variables())) {
      return;
    }
    if (bound.equals(Patterns.BOTTOM)) {
      definedEmpty.add(sort.get());
    }
    boolean peer =
        bound instanceof ElementVar && !bound.equals(bounded) && rule.sortOf(bound).equals(sort);
    if (peer || (Variables.free(bound).isEmpty() && isOneTerm(bound))) {
      definedSmall.add(sort.get());
    }
  }

  private boolean isOneTerm(Pattern pattern) {
    Optional<Pattern> sort = Patterns.inhabitedSort(pattern);
    if (sort.isPresent()) {
      return definedSmall.contains(sort.get());
    } else if (pattern instanceof Pattern.App) {
      return pattern.children().stream().allMatch(this::isOneTerm);
    } else if (pattern instanceof Pattern.Fixpoint fixpoint) {
      return isOneTerm(fixpoint.body());
    } else if (pattern instanceof Pattern.And and) {
      return and.operands().stream().anyMatch(this::isOneTerm);
    }
    // Any other symbol is an arbitrary set.
    return functions.contains(pattern) || pattern.equals(Patterns.BOTTOM);
  }
}
