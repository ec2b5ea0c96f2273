package nojunk.check;

import static nojunk.translate.Strategy.Feature.EAGER;
import static nojunk.translate.Strategy.Feature.POINTWISE;
import static nojunk.translate.Strategy.Feature.RANKS;
import static nojunk.translate.Strategy.Feature.SORTED;
import static nojunk.translate.Strategy.Feature.TARSKI;

import com.google.common.collect.ImmutableList;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import nojunk.logic.Claim;
import nojunk.logic.Theory;
import nojunk.smt.Command;
import nojunk.smt.Script;
import nojunk.translate.Strategy;
import nojunk.translate.Translator;

/** Writes a theory's questions as scripts for any SMT-LIB solver. */
final class Scripts {
  private static final int MAX_NAME = 60;

  private final Options options;
  private final Set<String> names = new HashSet<>();
  private final ImmutableList.Builder<SmtScript> scripts = ImmutableList.builder();

  private Scripts(Options options) {
    this.options = options;
  }

  static ImmutableList<SmtScript> of(Theory theory, Options options) {
    Scripts all = new Scripts(options);
    all.add(
        "consistency",
        Question.consistency(theory.axioms()),
        "Is " + theory.name() + " consistent?",
        "the axioms contradict each other");
    for (Claim claim : theory.claims()) {
      all.add(
          "claim-" + slug(claim.name()),
          Question.entailment(theory.axioms(), claim.pattern()),
          "Does "
              + theory.name()
              + " entail ["
              + claim.name()
              + "] "
              + claim.origin().text()
              + " ?",
          "the claim holds in every model of the axioms");
    }
    return all.scripts.build();
  }

  private void add(String stem, Question question, String title, String unsat) {
    String name = stem;
    for (int i = 2; !names.add(name); i++) {
      name = stem + "-" + i;
    }
    add(name + ".sorted.smt2", question, Strategy.of(SORTED, RANKS, EAGER), title, unsat);
    Strategy general = Strategy.of(POINTWISE, TARSKI).unrolledTo(options.depth());
    add(name + ".general.smt2", question, general, title, unsat);
  }

  private void add(String name, Question question, Strategy strategy, String title, String unsat) {
    List<Command> commands = new ArrayList<>();
    commands.add(new Command.Comment(title));
    commands.add(new Command.Comment("unsat: " + unsat + "."));
    commands.add(
        new Command.Comment("sat or unknown: nothing, since the script is an approximation."));
    commands.add(new Command.Comment("The search may not end, so give the solver a time limit."));
    commands.add(new Command.Verbatim("(set-logic ALL)"));
    commands.addAll(
        Translator.translate(question.axioms(), question.claim(), strategy).script().commands());
    commands.add(new Command.Verbatim("(check-sat)"));
    scripts.add(new SmtScript(name, Script.of(commands).text()));
  }

  private static String slug(String label) {
    String plain =
        Normalizer.normalize(label, Normalizer.Form.NFKD)
            .replaceAll("\\p{M}", "")
            .toLowerCase(Locale.ROOT)
            .replaceAll("[^a-z0-9]+", "-");
    return plain.substring(0, Math.min(plain.length(), MAX_NAME)).replaceAll("^-|-$", "");
  }
}
