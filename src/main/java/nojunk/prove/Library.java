package nojunk.prove;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import nojunk.logic.data.Expr;
import nojunk.logic.data.Exprs;
import nojunk.logic.data.Fun;
import nojunk.logic.data.Sentence;
import nojunk.logic.data.Universals;
import nojunk.translate.data.Derivation;
import nojunk.translate.data.Use;

/** The axioms of a task and the lemmas found so far, as rules. */
final class Library {
  private final Map<Fun, List<Rule>> rules = new HashMap<>();
  private final List<Rule> reductions = new ArrayList<>();
  private final List<Derivation> lemmas = new ArrayList<>();

  void add(Sentence axiom, Context context) {
    add(Universals.open(axiom.formula()), new Use.OfAxiom(axiom), context);
  }

  void add(Derivation lemma, Context context) {
    lemmas.add(lemma);
    add(lemma.claim(), new Use.OfLemma(lemma), context);
  }

  private void add(Expr formula, Use.Source source, Context context) {
    if (formula.size() > Rewriter.LARGEST_TERM) {
      return;
    }
    for (Clause clause : Clause.of(formula)) {
      if (clause.denied().stream().noneMatch(Exprs::hasQuantifier)) {
        Rule.of(clause, source, context).forEach(this::add);
      }
    }
  }

  private void add(Rule rule) {
    rules.computeIfAbsent(rule.left().function(), unused -> new ArrayList<>()).add(rule);
    if (rule.conditions().isEmpty()
        && Calls.isCall(rule.left())
        && Calls.isCall(rule.right())
        && rule.left().parts().stream().anyMatch(Calls::isCall)) {
      reductions.add(rule);
    }
  }

  List<Rule> rulesFor(Fun function) {
    return rules.getOrDefault(function, List.of());
  }

  /** Rules like {@code length (rev xs) = length xs}, that say something of an inner call. */
  List<Rule> reductions() {
    return reductions;
  }

  /** Oldest first. */
  List<Derivation> lemmas() {
    return lemmas;
  }
}
