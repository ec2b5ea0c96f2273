package nojunk.check;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import nojunk.logic.Axiom;
import nojunk.logic.Claim;
import nojunk.logic.Patterns;
import nojunk.logic.data.Expr;
import nojunk.logic.data.Expr.App;
import nojunk.logic.data.Exprs;
import nojunk.logic.data.Fun.Declared;
import nojunk.logic.data.Sentence;
import nojunk.logic.data.Signature;
import nojunk.logic.data.Task;
import nojunk.translate.data.Derivation;
import nojunk.translate.data.Order;
import nojunk.translate.data.Use;

/**
 * The claims and lemmas that have been proved of one theory. Later proofs may use them, and then
 * check them again, so a core stays complete.
 */
final class KnownLemmas {
  private final Map<Expr, Derivation> byClaim = new LinkedHashMap<>();

  /** Claims as axioms, each with the axioms that it follows from. */
  private final Map<Axiom, ImmutableSet<Axiom>> assumed = new LinkedHashMap<>();

  /**
   * A claim with a derivation comes back as that. One that has none, or that speaks of all sorts
   * and so has other instances, comes back as an axiom.
   */
  void add(Claim claim, Outcome.Entailed proof) {
    if (proof.step() instanceof Step.Proof
        || Patterns.subpatterns(claim.pattern()).contains(Patterns.SORT)) {
      assumed.put(
          new Axiom(claim.name(), claim.pattern(), Axiom.Kind.WRITTEN, claim.origin()),
          proof.axioms());
    }
  }

  /** With the claims that follow from its axioms, which changes none of its models. */
  Question addedTo(Question question) {
    if (assumed.isEmpty()) {
      return question;
    }
    Set<Axiom> given = new HashSet<>(question.axioms());
    List<Axiom> axioms = new ArrayList<>(question.axioms());
    axioms.addAll(Maps.filterValues(assumed, given::containsAll).keySet());
    return question.over(axioms);
  }

  List<String> claimsAmong(Set<Axiom> axioms) {
    return assumed.keySet().stream().filter(axioms::contains).map(Axiom::name).toList();
  }

  /** The axioms, with those that a claim follows from in its place. */
  Set<Axiom> grounds(Set<Axiom> axioms) {
    Set<Axiom> all = new LinkedHashSet<>();
    axioms.forEach(axiom -> all.addAll(assumed.getOrDefault(axiom, ImmutableSet.of(axiom))));
    return all;
  }

  void addAll(CheckedProof proof) {
    for (CheckedProof step : Lists.reverse(proof.all())) {
      if (step.isInductive() || !step.equals(proof.main()) || !step.lemmas().isEmpty()) {
        byClaim.putIfAbsent(step.derivation().claim(), step.derivation());
      }
    }
  }

  /** Those that use nothing that the task lacks. */
  List<Derivation> within(Task task) {
    Map<Derivation, Boolean> fitting = new HashMap<>();
    Set<Sentence> axioms = new HashSet<>(task.axioms());
    return byClaim.values().stream().filter(it -> fits(it, task, axioms, fitting)).toList();
  }

  private static boolean fits(
      Derivation lemma, Task task, Set<Sentence> axioms, Map<Derivation, Boolean> fitting) {
    Boolean known = fitting.get(lemma);
    if (known != null) {
      return known;
    }
    boolean fits =
        Exprs.subterms(lemma.claim()).stream().allMatch(it -> isIn(it, task.signature()));
    if (lemma.order() instanceof Order.Difference sides) {
      fits &= task.signature().hasBisimulation(sides.left().sort());
    }
    for (Use use : lemma.uses()) {
      Use fact = use instanceof Use.ForAll all ? all.fact() : use;
      if (fact instanceof Use.Unfolding it) {
        fits &= task.definitions().containsKey(it.call().function());
      } else if (fact instanceof Use.Whole it) {
        fits &= axioms.contains(it.axiom());
      } else if (fact instanceof Use.Instance it && it.source() instanceof Use.OfAxiom source) {
        fits &= axioms.contains(source.axiom());
      } else if (fact instanceof Use.Instance it && it.source() instanceof Use.OfLemma source) {
        fits &= fits(source.lemma(), task, axioms, fitting);
      }
    }
    fitting.put(lemma, fits);
    return fits;
  }

  private static boolean isIn(Expr term, Signature signature) {
    if (term instanceof App app && app.function() instanceof Declared function) {
      return signature.functions().containsKey(function);
    }
    return signature.opaque().contains(term.sort())
        || !signature.constructors(term.sort()).isEmpty();
  }
}
