package nojunk.check;

import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import nojunk.logic.Arities;
import nojunk.logic.Axiom;
import nojunk.logic.Pattern;
import nojunk.logic.Pattern.Symbol;
import nojunk.logic.Patterns;
import nojunk.logic.Prelude;

/**
 * A proof over free types rests on all their axioms. This guesses the few that matter, so that a
 * proof over patterns can be tried on those. Any guess is sound.
 */
final class NearAxioms {
  private static final int MOST_AXIOMS = 40;
  private static final int MOST_NODES = 2_000;

  private NearAxioms() {}

  /** The question over the prelude and a few of the used axioms, unless too many remain. */
  static Optional<Question> of(Question question, Set<Axiom> used, List<Symbol> sorts) {
    List<Axiom> kept = new ArrayList<>(question.axioms());
    kept.removeIf(it -> it.kind() != Axiom.Kind.PRELUDE && !used.contains(it));
    if (!areFew(kept)) {
      List<Pattern> said = new ArrayList<>(question.claim().stream().toList());
      kept.stream().filter(it -> !isGenerated(it)).forEach(it -> said.add(it.pattern()));
      Set<Symbol> named = new Arities(said).symbols();
      Set<Symbol> common = new HashSet<>(sorts);
      common.addAll(Prelude.SYMBOLS);
      kept.removeIf(it -> isGenerated(it) && !isAbout(it, named, common));
    }
    return areFew(kept) ? Optional.of(question.over(kept)) : Optional.empty();
  }

  private static boolean isGenerated(Axiom axiom) {
    return axiom.kind() == Axiom.Kind.GENERATED;
  }

  /** Whether it has two of the named symbols, or no others but the common ones. */
  private static boolean isAbout(Axiom axiom, Set<Symbol> named, Set<Symbol> common) {
    Set<Symbol> own = Sets.difference(new Arities(List.of(axiom.pattern())).symbols(), common);
    return Sets.intersection(own, named).size() >= Math.min(2, own.size());
  }

  private static boolean areFew(List<Axiom> axioms) {
    return axioms.size() <= MOST_AXIOMS
        && axioms.stream().mapToInt(it -> Patterns.subpatterns(it.pattern()).size()).sum()
            <= MOST_NODES;
  }
}
