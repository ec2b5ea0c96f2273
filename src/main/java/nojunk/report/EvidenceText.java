package nojunk.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import nojunk.check.Core;
import nojunk.check.Model;
import nojunk.check.Undecided;

/** Evidence as a bounded number of legible lines, for formats that carry plain text. */
final class EvidenceText {
  private static final int MAX_ITEMS = 20;
  private static final int MAX_LINE = 400;

  private final List<String> lines = new ArrayList<>();

  private EvidenceText() {}

  /** What follows the problem's message. */
  static List<String> of(Problem problem) {
    EvidenceText text = new EvidenceText();
    problem
        .statement()
        .filter(statement -> !problem.evidence().axioms().contains(statement))
        .ifPresent(statement -> text.line(Words.labelled(statement)));
    if (!problem.evidence().sourceLine().isBlank()) {
      text.line(problem.location().line() + " | " + problem.evidence().sourceLine());
    }
    return text.evidence(problem.evidence());
  }

  static List<String> of(Evidence evidence) {
    return new EvidenceText().evidence(evidence);
  }

  static String bounded(String line) {
    return Words.legible(Words.clip(line, MAX_LINE));
  }

  private List<String> evidence(Evidence evidence) {
    evidence.core().ifPresent(this::core);
    if (!evidence.dropped().isEmpty()) {
      line("It rested on these axioms of the old version:");
      items(evidence.dropped(), Words::labelled);
    }
    evidence.countermodel().ifPresent(this::countermodel);
    evidence.undecided().ifPresent(this::undecided);
    return lines;
  }

  private void core(Core core) {
    if (!core.outline().isEmpty()) {
      line("Outline:");
      items(core.outline(), step -> step);
    }
    if (core.axioms().isEmpty()) {
      line("By logic alone.");
      return;
    }
    line(
        !core.isProof()
            ? "At:"
            : core.minimal() ? "Minimal core:" : "Core, not confirmed minimal:");
    items(
        core.axioms(),
        axiom -> "[" + axiom.name() + "] " + Words.place(axiom) + "  " + axiom.text());
  }

  private void countermodel(Model model) {
    if (!model.counterexample().isEmpty()) {
      line("Counterexample:");
      items(model.counterexample().entrySet().asList(), it -> it.getKey() + " = " + it.getValue());
    }
    line("It fails in " + model.summary() + (model.facts().isEmpty() ? "." : " where"));
    items(model.facts(), Function.identity());
  }

  private void undecided(Undecided why) {
    line(why.reason() + ".");
    items(Words.efforts(why), effort -> effort);
    Words.obstacles(why).ifPresent(this::line);
  }

  private <T> void items(List<T> items, Function<T, String> text) {
    items.stream().limit(MAX_ITEMS).forEach(item -> line("  " + text.apply(item)));
    if (items.size() > MAX_ITEMS) {
      line("  and " + (items.size() - MAX_ITEMS) + " more");
    }
  }

  private void line(String text) {
    lines.add(bounded(text));
  }
}
