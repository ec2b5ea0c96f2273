package nojunk.report;

import com.google.common.collect.ImmutableList;
import nojunk.check.Regression;
import nojunk.check.Warning;

/** What a SARIF viewer says about a kind of problem. */
record SarifRule(String id, String level, String title, String description, String help) {
  private static final String OPEN_HELP =
      "Raise --timeout or --depth, or state a lemma as an axiom. With --allow-unknown this does"
          + " not fail the run.";

  static final ImmutableList<SarifRule> KNOWN =
      ImmutableList.of(
          new SarifRule(
              Regression.INCONSISTENT,
              "error",
              "Inconsistent theory",
              "The axioms contradict each other, so the theory has no model and entails everything.",
              "Weaken or remove an axiom of the core. The location is a guess among them: look at"
                  + " the related locations too."),
          new SarifRule(
              Regression.CLAIM_FAILED,
              "error",
              "Failed claim",
              "A claim is false in a model of the theory, or a statement meant to be refuted follows.",
              "Add an axiom that rules out the counterexample, or correct the claim. For an unwanted"
                  + " proof, weaken an axiom of its core."),
          new SarifRule(
              Regression.CLAIM_LOST,
              "error",
              "Lost claim",
              "A claim passed in the old version of the theory and does not in the new one.",
              "Restore what the claim rested on, or change the claim along with the axioms."),
          new SarifRule(
              Regression.CONSISTENCY_LOST,
              "error",
              "No longer shown consistent",
              "The old version of the theory had a model, and none was found for the new one.",
              "Look at the axioms that the nearest model did not satisfy, or raise --timeout."),
          new SarifRule(
              Warning.EMPTY_SORT,
              "warning",
              "Empty sort",
              "The sort has no element in any model, so all that is said of its elements is vacuous.",
              "Look for a missing base case in the core. If it is meant, state inh S = bottom."),
          new SarifRule(
              Warning.COLLAPSED_SORT,
              "warning",
              "Collapsed sort",
              "The sort has at most one element in every model.",
              "Look for an equation in the core that says too much. If it is meant, state inh S = c."),
          new SarifRule(
              Warning.UNIVERSAL_SORT,
              "warning",
              "Universal sort",
              "The sort holds every element in every model, sorts and functions too.",
              "Look for a variable in the core that lacks a sort. If it is meant, state inh S = top."),
          new SarifRule(
              Warning.MISSING_CASE,
              "warning",
              "Missing case",
              "A function is declared total, and no equation gives its value for some arguments.",
              "Add an equation for the call in the message, or declare the function partial."),
          new SarifRule(
              Warning.KORE_REPAIR,
              "warning",
              "Repaired axioms",
              "These axioms are read as K intends them, and not as they are written.",
              "Nothing needs changing. --kore-reading literal takes them as written."),
          new SarifRule(
              Problems.CONSISTENCY_UNKNOWN,
              "error",
              "Consistency unknown",
              "Neither a model nor a contradiction was found.",
              OPEN_HELP),
          new SarifRule(
              Problems.CLAIM_UNKNOWN,
              "error",
              "Claim unknown",
              "Neither a proof nor a countermodel was found.",
              OPEN_HELP),
          new SarifRule(
              Problems.RELATION_UNKNOWN,
              "error",
              "Relation unknown",
              "It stayed open whether one version of the theory entails the other.",
              OPEN_HELP),
          new SarifRule(
              Problems.INPUT_ERROR,
              "error",
              "Input error",
              "A file cannot be read or has a mistake. The specs that it affects were not checked.",
              "Correct the file as the message says."),
          new SarifRule(
              Problems.FAULT,
              "error",
              "Internal fault",
              "nojunk itself failed on a spec, which therefore has no verdict.",
              "Report the message and the theory to the maintainers of nojunk."));

  /** For a rule that a merged report names and this release does not describe. */
  static SarifRule other(String id) {
    return new SarifRule(
        id, "warning", id, "A finding of the rule " + id + ".", "See the message.");
  }
}
