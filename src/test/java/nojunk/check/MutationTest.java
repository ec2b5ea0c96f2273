package nojunk.check;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Multiset;
import com.google.common.collect.TreeMultiset;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import nojunk.logic.Axiom;
import nojunk.logic.Claim;
import nojunk.logic.Pattern;
import nojunk.logic.Theory;
import nojunk.syntax.mlt.MltPrinter;
import org.junit.jupiter.api.Test;

/** Spoils one generated axiom at a time, and counts how often `check --principles` shows it. */
class MutationTest {
  private static final Options BRIEF = Checks.Z3.withTimeout(Duration.ofSeconds(5));

  private static final List<String> TYPES =
      List.of(
          "data Tree = leaf | fork(left: Tree, right: Tree)",
          "sorts E  codata Colist = nil | cons(head: E, tail: Colist)");

  /** What shows a mutant. */
  private enum Sign {
    CONTRADICTION,
    WARNING,
    REFUTED_PRINCIPLE,
    /** The spoiled axiom and the right one follow from each other, so there is nothing to show. */
    EQUIVALENT,
    UNPROVED_PRINCIPLE,
    NONE
  }

  @Test
  void mostSpoiledAxiomsAreShown() {
    Multiset<String> tally = TreeMultiset.create();
    List<Sign> signs = new ArrayList<>();
    for (String type : TYPES) {
      Theory theory = Checks.theory(type);
      assertThat(sign(theory)).as(type).isEqualTo(Sign.NONE);
      for (Axiom axiom : theory.axioms()) {
        for (Mutations kind : Mutations.values()) {
          for (Pattern mutant :
              axiom.kind() == Axiom.Kind.GENERATED
                  ? kind.of(axiom.pattern())
                  : List.<Pattern>of()) {
            Theory spoiled = spoiled(theory, axiom, mutant);
            Sign sign = sign(spoiled);
            sign =
                sign == Sign.NONE && entails(theory, mutant) && entails(spoiled, axiom.pattern())
                    ? Sign.EQUIVALENT
                    : sign;
            signs.add(sign);
            tally.add(kind + " " + sign);
            if (sign == Sign.NONE) {
              System.out.println(
                  "escapes: " + kind + " [" + axiom.name() + "] " + MltPrinter.print(mutant));
            }
          }
        }
      }
    }
    tally.entrySet().forEach(entry -> System.out.println("mutants: " + entry));
    signs.removeIf(Sign.EQUIVALENT::equals);
    assertThat(signs.stream().filter(sign -> sign != Sign.NONE).count() * 100 / signs.size())
        .isGreaterThanOrEqualTo(85);
  }

  private static Theory spoiled(Theory theory, Axiom axiom, Pattern mutant) {
    ImmutableList<Axiom> axioms =
        theory.axioms().stream()
            .map(a -> a.equals(axiom) ? new Axiom(a.name(), mutant, a.kind(), a.origin()) : a)
            .collect(ImmutableList.toImmutableList());
    return new Theory(
        theory.name(),
        theory.origin(),
        theory.symbols(),
        axioms,
        theory.claims(),
        theory.principles(),
        theory.abbreviations());
  }

  private static boolean entails(Theory theory, Pattern claim) {
    Decider decider = Checks.decider(theory, BRIEF);
    return decider.decide(
            Question.entailment(theory.axioms(), claim),
            Decider.Search.PROOFS,
            0,
            decider.deadline())
        instanceof Outcome.Entailed;
  }

  private static Sign sign(Theory theory) {
    Findings findings = SpecCheck.check(theory, BRIEF, Checks.SOLVER);
    if (findings.consistency() instanceof Consistency.Inconsistent) {
      return Sign.CONTRADICTION;
    } else if (!findings.warnings().isEmpty()) {
      return Sign.WARNING;
    }
    Decider decider = Checks.decider(theory, BRIEF);
    boolean unproved = false;
    for (Claim principle : theory.principles()) {
      Question question = Question.entailment(theory.axioms(), principle.pattern());
      Outcome outcome = decider.decide(question, Decider.Search.BOTH, 0, decider.deadline());
      if (outcome instanceof Outcome.Satisfied) {
        return Sign.REFUTED_PRINCIPLE;
      }
      unproved |= outcome instanceof Outcome.Open;
    }
    return unproved ? Sign.UNPROVED_PRINCIPLE : Sign.NONE;
  }
}
