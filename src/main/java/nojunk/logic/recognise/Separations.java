package nojunk.logic.recognise;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.Iterables;
import com.google.common.collect.ListMultimap;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import nojunk.logic.Axiom;
import nojunk.logic.Pattern;
import nojunk.logic.Pattern.And;
import nojunk.logic.Pattern.Not;
import nojunk.logic.Pattern.Symbol;
import nojunk.logic.Patterns;

/** No confusion between whole groups of constructors, as large types state it. */
final class Separations {
  /** A symbol with so many arguments. */
  record Head(Symbol symbol, int arity) {}

  /** {@code not (left /\ right)}: no element is built both ways. */
  record Separation(Law law, Alternatives left, Alternatives right) {
    static Optional<Separation> of(Law law) {
      if (!law.isUnguarded()
          || !(law.body() instanceof Not not)
          || !(not.operand() instanceof And and)
          || and.operands().size() != 2) {
        return Optional.empty();
      }
      return side(and.operands().get(0))
          .flatMap(left -> side(and.operands().get(1)).map(it -> new Separation(law, left, it)))
          .filter(it -> it.left.subject().equals(it.right.subject()))
          .filter(
              it -> Collections.disjoint(it.left.arities().keySet(), it.right.arities().keySet()));
    }

    private static Optional<Alternatives> side(Pattern pattern) {
      return Alternatives.of(Patterns.disjuncts(pattern));
    }
  }

  private final ListMultimap<Symbol, Separation> byLeft = ArrayListMultimap.create();
  private final ListMultimap<Symbol, Separation> byRight = ArrayListMultimap.create();

  Separations(List<Law> laws) {
    for (Law law : laws) {
      Separation.of(law)
          .ifPresent(
              it -> {
                it.left.arities().keySet().forEach(symbol -> byLeft.put(symbol, it));
                it.right.arities().keySet().forEach(symbol -> byRight.put(symbol, it));
              });
    }
  }

  boolean isEmpty() {
    return byLeft.isEmpty();
  }

  /**
   * Whether no element is built by two of them, from any arguments. If so, adds the axioms that say
   * it: one law divides them all in two, and others each part in turn, down to single ones. Any two
   * are then on the two sides of some law.
   */
  boolean keepApart(List<Head> heads, Collection<Axiom> grounds) {
    List<Axiom> used = new ArrayList<>();
    Deque<List<Head>> groups = new ArrayDeque<>(List.of(heads));
    while (!groups.isEmpty()) {
      List<Head> group = groups.pop();
      if (group.size() > 1 && !divide(group, groups, used)) {
        return false;
      }
    }
    grounds.addAll(used);
    return true;
  }

  private boolean divide(List<Head> group, Deque<List<Head>> parts, List<Axiom> used) {
    Symbol first = group.get(0).symbol();
    for (Separation law : Iterables.concat(byLeft.get(first), byRight.get(first))) {
      List<Head> left = new ArrayList<>();
      List<Head> right = new ArrayList<>();
      for (Head it : group) {
        if (law.left.has(it.symbol(), it.arity())) {
          left.add(it);
        } else if (law.right.has(it.symbol(), it.arity())) {
          right.add(it);
        }
      }
      if (!left.isEmpty() && !right.isEmpty() && left.size() + right.size() == group.size()) {
        parts.push(right);
        parts.push(left);
        used.add(law.law.axiom());
        return true;
      }
    }
    return false;
  }
}
