package nojunk.translate;

import static nojunk.smt.Terms.not;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import nojunk.smt.Term;
import nojunk.smt.Term.Quantified;
import nojunk.smt.Term.Var;
import nojunk.smt.Terms;

/**
 * Stage 5: gives each existential a witness, which keeps a satisfiable script satisfiable. Outside
 * of universal quantifiers a witness is a counterexample, and describes candidate sets.
 */
final class Witnesses {
  private static final int MAX_DESCRIBED = 4;

  private final Vocabulary vocabulary;
  private final Encoder encoder;
  private final boolean describes;
  private final Set<Term> described = new LinkedHashSet<>();

  Witnesses(Vocabulary vocabulary, Encoder encoder, boolean describes) {
    this.vocabulary = vocabulary;
    this.encoder = encoder;
    this.describes = describes;
  }

  /** The closed terms of the sets that counterexamples describe or lie in. */
  Set<Term> describedSets() {
    return described;
  }

  Term skolemise(Term formula) {
    return skolemise(formula, true);
  }

  private Term skolemise(Term formula, boolean ground) {
    if (!(formula instanceof Quantified quantified)) {
      return formula.calls("and") || formula.calls("or")
          ? vocabulary.terms().mapParts(formula, part -> skolemise(part, ground))
          : formula;
    }
    if (quantified.universal()) {
      return vocabulary.terms().mapParts(formula, body -> skolemise(body, false));
    }
    Map<Var, Term> witnesses = new HashMap<>();
    for (Var variable : quantified.variables()) {
      witnesses.put(variable, vocabulary.skolem(variable.name(), quantified.free().asList()));
    }
    if (ground && describes) {
      describe(quantified, witnesses);
    }
    return skolemise(vocabulary.terms().substitute(quantified.body(), witnesses), ground);
  }

  private void describe(Quantified exists, Map<Var, Term> witnesses) {
    List<Var> elements = new ArrayList<>();
    Map<Var, Term> sets = new HashMap<>();
    List<Term> conjuncts = Terms.conjuncts(exists.body());
    for (Var variable : exists.variables()) {
      if (conjuncts.contains(Vocabulary.single(variable))) {
        elements.add(variable);
      } else {
        sets.put(variable, witnesses.get(variable));
      }
    }
    described.addAll(sets.values());
    for (Term conjunct : conjuncts) {
      Term atom = conjunct.calls("not") ? conjunct.parts().get(0) : conjunct;
      if (atom.calls(Vocabulary.MEM)) {
        described.add(vocabulary.terms().substitute(atom.parts().get(1), witnesses));
      }
    }
    Term body = vocabulary.terms().substitute(exists.body(), sets);
    for (Var x : elements.subList(0, Math.min(elements.size(), MAX_DESCRIBED))) {
      List<Var> others = elements.stream().filter(v -> !v.equals(x)).toList();
      Term fails = vocabulary.quantifiers().exists(others, body);
      for (Term test : List.of(fails, not(fails))) {
        described.add(
            encoder
                .described("claimed", y -> vocabulary.terms().substitute(test, Map.of(x, y)))
                .term()
                .get());
      }
    }
  }
}
