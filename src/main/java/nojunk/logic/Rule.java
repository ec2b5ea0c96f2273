package nojunk.logic;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSet;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import nojunk.logic.Pattern.And;
import nojunk.logic.Pattern.ElementVar;
import nojunk.logic.Pattern.Equals;
import nojunk.logic.Pattern.Exists;
import nojunk.logic.Pattern.Floor;
import nojunk.logic.Pattern.Forall;
import nojunk.logic.Pattern.Iff;
import nojunk.logic.Pattern.Implies;
import nojunk.logic.Pattern.Or;
import nojunk.logic.Pattern.Subset;
import nojunk.logic.Pattern.Variable;

/**
 * A part of an axiom: under every valuation that makes the guards true, the conclusion holds. It
 * lets an axiom be recognised by its shape, however it was spelt.
 */
public record Rule(ImmutableList<Pattern> guards, Pattern conclusion) {
  /**
   * A conclusion that a term is one element.
   *
   * @param partial whether the term may also be empty
   */
  public record Typing(Pattern term, Optional<Pattern> sort, boolean partial) {}

  /** Rules that together say what the axiom says. */
  public static List<Rule> of(Pattern axiom) {
    List<Rule> rules = new ArrayList<>();
    split(List.of(), axiom, rules);
    return rules;
  }

  private static void split(List<Pattern> guards, Pattern pattern, List<Rule> rules) {
    if (pattern instanceof Forall forall) {
      Variable apart =
          Variables.apart(
              forall.variable(), Variables.free(Patterns.and(Patterns.and(guards), forall)));
      split(guards, Variables.substitute(forall.body(), forall.variable(), apart), rules);
    } else if (pattern instanceof And and) {
      and.operands().forEach(operand -> split(guards, operand, rules));
    } else if (pattern instanceof Floor floor) {
      split(guards, floor.operand(), rules);
    } else if (pattern instanceof Implies implies && Patterns.isPredicate(implies.premise())) {
      List<Pattern> more = new ArrayList<>(guards);
      more.addAll(Patterns.conjuncts(implies.premise()));
      split(more, implies.conclusion(), rules);
    } else if (pattern instanceof Implies implies) {
      split(guards, new Subset(implies.premise(), implies.conclusion()), rules);
    } else if (pattern instanceof Iff iff && Patterns.isPredicate(iff)) {
      split(guards, new Implies(iff.left(), iff.right()), rules);
      split(guards, new Implies(iff.right(), iff.left()), rules);
    } else if (pattern instanceof Iff iff) {
      split(guards, new Equals(iff.left(), iff.right()), rules);
    } else {
      rules.add(new Rule(ImmutableList.copyOf(guards), pattern));
    }
  }

  public ImmutableSet<Variable> variables() {
    return Variables.free(Patterns.and(conclusion, Patterns.and(guards)));
  }

  /** The sort that a guard gives the variable. */
  public Optional<Pattern> sortOf(Pattern variable) {
    return sortAmong(guards, variable);
  }

  private static Optional<Pattern> sortAmong(List<Pattern> facts, Pattern variable) {
    for (Pattern fact : facts) {
      Optional<Pattern> sort =
          fact instanceof Subset subset && subset.left().equals(variable)
              ? Patterns.inhabitedSort(subset.right())
              : typingOf(fact).filter(t -> t.term().equals(variable)).flatMap(Typing::sort);
      if (sort.isPresent()) {
        return sort;
      }
    }
    return Optional.empty();
  }

  /** The conclusion as a typing, if it has that shape. */
  public Optional<Typing> typing() {
    if (!(conclusion instanceof Or or) || or.operands().size() != 2) {
      return typingOf(conclusion);
    }
    for (int side = 0; side < 2; side++) {
      Pattern other = or.operands().get(1 - side);
      Optional<Typing> total =
          typingOf(or.operands().get(side))
              .filter(typing -> other.equals(new Equals(typing.term(), Patterns.BOTTOM)));
      if (total.isPresent()) {
        return Optional.of(new Typing(total.get().term(), total.get().sort(), true));
      }
    }
    return Optional.empty();
  }

  private static Optional<Typing> typingOf(Pattern pattern) {
    if (!(pattern instanceof Exists exists)) {
      return Optional.empty();
    }
    ElementVar value = exists.variable();
    List<Pattern> facts = Patterns.conjuncts(exists.body());
    for (Pattern fact : facts) {
      for (int side = 0; side < 2; side++) {
        boolean equation = fact instanceof Equals;
        // The mended form of a partial function: exists y : s. f x subset y.
        boolean bound = fact instanceof Subset && side == 0;
        if ((equation || bound) && fact.children().get(1 - side).equals(value)) {
          Pattern term = fact.children().get(side);
          if (Patterns.isTerm(term) && !Variables.free(term).contains(value)) {
            return Optional.of(new Typing(term, sortAmong(facts, value), bound));
          }
        }
      }
    }
    return Optional.empty();
  }
}
