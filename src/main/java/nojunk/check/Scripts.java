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
import java.util.Optional;
import java.util.Set;
import nojunk.logic.Claim;
import nojunk.logic.Origin;
import nojunk.logic.Theory;
import nojunk.logic.sorted.Definition;
import nojunk.logic.sorted.Sentence;
import nojunk.smt.Command;
import nojunk.smt.Script;
import nojunk.translate.Strategy;
import nojunk.translate.Translator;
import nojunk.translate.sorted.AxiomIndex;
import nojunk.translate.sorted.Slice;

/** Writes a theory's questions as scripts for any SMT-LIB solver. */
final class Scripts {
  private static final int MAX_NAME = 60;
  private static final String CONTRADICTION = "the axioms contradict each other";
  private static final String PROOF = "the claim holds in every model of the axioms";

  private final Options options;
  private final boolean overPatterns;
  private final Optional<Tasks> tasks;
  private final Set<String> names = new HashSet<>();
  private final ImmutableList.Builder<SmtScript> scripts = ImmutableList.builder();

  private Scripts(Theory theory, Options options) {
    this.options = options;
    overPatterns = theory.program().isEmpty();
    tasks = Optional.of(theory).filter(it -> !overPatterns || it.definesFunctions()).map(Tasks::of);
  }

  static ImmutableList<SmtScript> of(Theory theory, Options options) {
    Scripts all = new Scripts(theory, options);
    if (theory.definition().isPresent()) {
      all.addSlices(theory.name(), theory.definition().get());
      return all.scripts.build();
    }
    all.add(
        "consistency",
        Question.consistency(theory.axioms()),
        "Is " + theory.name() + " consistent?",
        CONTRADICTION);
    for (Claim claim : theory.goals(options.principles())) {
      all.add(
          "claim-" + slug(claim.name()),
          Question.entailment(theory.axioms(), claim.pattern()),
          title(theory.name(), claim.name(), claim.origin()),
          PROOF);
    }
    return all.scripts.build();
  }

  /** A definition has one translation. Rewrite rules and fixpoints are left out of it. */
  private void addSlices(String spec, Definition definition) {
    AxiomIndex index = DefinitionProver.index(definition, definition.claims());
    Slice whole = new Slice(index).withAll(index.laws()).closed();
    add(
        "consistency.sorted.smt2",
        whole.script(whole.names()),
        "Is " + spec + " consistent?",
        CONTRADICTION);
    for (Sentence claim : definition.claims()) {
      Slice slice = new Slice(index).withAll(index.laws());
      DefinitionProver.goal(claim).ifPresent(slice::denying);
      Script script = slice.closed().script(slice.names());
      add(
          unique("claim-" + slug(claim.name())) + ".sorted.smt2",
          script,
          title(spec, claim.name(), claim.origin()),
          PROOF);
    }
  }

  private static String title(String spec, String claim, Origin origin) {
    return "Does " + spec + " entail [" + claim + "] " + origin.text() + " ?";
  }

  private String unique(String stem) {
    String name = stem;
    for (int i = 2; !names.add(name); i++) {
      name = stem + "-" + i;
    }
    return name;
  }

  private void add(String stem, Question question, String title, String unsat) {
    String name = unique(stem);
    if (overPatterns) {
      add(name + ".sorted.smt2", question, Strategy.of(SORTED, RANKS, EAGER), title, unsat);
      Strategy general = Strategy.of(POINTWISE, TARSKI).unrolledTo(options.depth());
      add(name + ".general.smt2", question, general, title, unsat);
    }
    for (ProofScripts.Part part :
        tasks.flatMap(it -> it.forProofs(question)).map(ProofScripts::of).orElse(List.of())) {
      add(name + "." + part.suffix() + ".smt2", part.script(), title, part.unsat().orElse(unsat));
    }
  }

  private void add(String name, Question question, Strategy strategy, String title, String unsat) {
    add(
        name,
        Translator.translate(question.axioms(), question.claim(), strategy).script(),
        title,
        unsat);
  }

  private void add(String name, Script script, String title, String unsat) {
    List<Command> commands = new ArrayList<>();
    commands.add(new Command.Comment(title));
    commands.add(new Command.Comment("unsat: " + unsat + "."));
    commands.add(
        new Command.Comment("sat or unknown: nothing, since the script is an approximation."));
    commands.add(new Command.Comment("The search may not end, so give the solver a time limit."));
    commands.add(new Command.Verbatim("(set-logic ALL)"));
    commands.addAll(script.commands());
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
