package nojunk.check;

import static com.google.common.collect.ImmutableSet.toImmutableSet;
import static java.util.stream.Collectors.joining;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import nojunk.logic.Axiom;
import nojunk.logic.data.Expr;
import nojunk.logic.data.Expr.Var;
import nojunk.logic.data.Exprs;
import nojunk.translate.data.Derivation;
import nojunk.translate.data.Obligation.Support;
import nojunk.translate.data.Order;
import nojunk.translate.data.Use;

/**
 * A derivation whose obligation a solver has refuted, with those of all lemmas that this needed.
 *
 * @param lemmas the proofs of the support's lemmas, in their order
 */
record CheckedProof(Derivation derivation, Support support, ImmutableList<CheckedProof> lemmas) {
  /** It and all proofs within it, each once, outermost first. */
  List<CheckedProof> all() {
    Set<Derivation> seen = new HashSet<>(List.of(derivation));
    List<CheckedProof> all = new ArrayList<>(List.of(this));
    for (int i = 0; i < all.size(); i++) {
      all.get(i).lemmas.stream().filter(it -> seen.add(it.derivation)).forEach(all::add);
    }
    return all;
  }

  ImmutableSet<Axiom> axioms() {
    return all().stream().flatMap(it -> it.support.axioms().stream()).collect(toImmutableSet());
  }

  /** The proof that does the work, where this one only restates its claim. */
  CheckedProof main() {
    return restatement().isPresent() ? lemmas.get(0) : this;
  }

  /** Present if that is the only lemma that the solver needed. */
  private Optional<Use.Instance> restatement() {
    return derivation
        .restatement()
        .filter(it -> lemmas.size() == 1)
        .filter(it -> it.source().equals(new Use.OfLemma(lemmas.get(0).derivation)));
  }

  boolean isInductive() {
    return support.hypothesis() || support.bisimulation();
  }

  /** How it goes, and a line for each lemma; nothing if it has neither induction nor lemmas. */
  ImmutableList<String> outline(List<String> earlierClaims) {
    List<CheckedProof> steps = main().all();
    if (steps.size() == 1 && !steps.get(0).isInductive() && earlierClaims.isEmpty()) {
      return ImmutableList.of();
    }
    List<Derivation> numbered = Lists.transform(steps, CheckedProof::derivation);
    Map<Var, Expr> names = restatement().map(Use.Instance::values).orElse(ImmutableMap.of());
    ImmutableList.Builder<String> lines = ImmutableList.builder();
    for (int i = 0; i < steps.size(); i++) {
      String name = i == 0 ? "" : "lemma " + i + ": " + numbered.get(i).claim() + ", ";
      lines.add(name + steps.get(i).line(numbered, i == 0 ? names : Map.of()));
    }
    earlierClaims.forEach(name -> lines.add("with the claim [" + name + "]"));
    return lines.build();
  }

  private String line(List<Derivation> numbered, Map<Var, Expr> names) {
    String by = support.bisimulation() ? "by coinduction" : "by cases and simplification";
    if (support.hypothesis() && derivation.order() instanceof Order.Sizes sizes) {
      by = "by induction on " + Exprs.substitute(sizes.sums().get(0).get(0), names);
    }
    List<Integer> used =
        lemmas.stream().map(it -> numbered.indexOf(it.derivation)).sorted().toList();
    String numbers = used.stream().map(String::valueOf).collect(joining(", "));
    return used.isEmpty()
        ? by
        : by + (used.size() == 1 ? ", with lemma " : ", with lemmas ") + numbers;
  }
}
