package nojunk.report.html;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import nojunk.check.Core;
import nojunk.check.Model;
import nojunk.check.Statement;
import nojunk.check.Undecided;
import nojunk.report.Evidence;
import nojunk.report.Problem;
import nojunk.report.Words;

/**
 * Shows a verdict with what backs it.
 *
 * @param now the sources that were checked
 * @param old those of the old version, in a diff
 */
record EvidenceView(Markup page, SourceView now, SourceView old) {
  private static final int MAX_PICTURES = 8;
  private static final int MAX_FACTS = 200;
  private static final int OPEN_FACTS = 8;

  void problem(Problem problem) {
    Tone tone = Tone.of(List.of(problem));
    card(
        tone,
        problem.rule(),
        problem.message(),
        true,
        () -> {
          now.show(
              Stream.concat(problem.statement().stream(), problem.evidence().axioms().stream())
                  .toList(),
              problem.statement());
          rest(problem.evidence());
        });
  }

  /** A statement, and what backs the verdict on it. */
  void verdict(SourceView version, Statement statement, SourceView ofCore, Evidence evidence) {
    version.show(List.of(statement), Optional.empty());
    if (!evidence.axioms().isEmpty()) {
      page.leaf("h3", "It follows from");
      ofCore.show(evidence.axioms(), Optional.empty());
    }
    rest(evidence);
  }

  void core(Core core) {
    now.show(core.axioms(), Optional.empty());
    quality(core);
  }

  void card(Tone tone, String verdict, String title, boolean open, Runnable content) {
    page.details(
        "details.card",
        open,
        () -> {
          tone.badge(page, verdict);
          page.leaf("span", title);
        },
        content);
  }

  private void rest(Evidence evidence) {
    evidence.core().ifPresent(this::quality);
    if (!evidence.dropped().isEmpty()) {
      page.leaf("h3", "It rested on");
      old.show(evidence.dropped(), Optional.empty());
    }
    evidence.countermodel().ifPresent(this::countermodel);
    evidence.undecided().ifPresent(this::undecided);
  }

  private void quality(Core core) {
    String size = "The core has " + Words.count(core.axioms().size(), "axiom");
    String minimal = core.minimal() ? " and is minimal." : " and was not confirmed minimal.";
    core.outline().forEach(step -> page.leaf("p", step));
    if (core.isProof()) {
      page.leaf("p.note", core.axioms().isEmpty() ? "By logic alone." : size + minimal);
    }
  }

  private void countermodel(Model model) {
    page.leaf("h3", "Counterexample, in " + model.summary());
    list(
        "ul.values",
        model.counterexample().entrySet().stream()
            .map(value -> value.getKey() + " = " + value.getValue())
            .toList());
    page.in("div.figures", () -> pictures(model));
    if (!model.facts().isEmpty()) {
      page.details(
          "details.facts",
          model.facts().size() <= OPEN_FACTS,
          () -> page.text(Words.count(model.facts().size(), "fact") + " of the model"),
          () -> list("ul.lines", model.facts()));
    }
  }

  private void pictures(Model model) {
    Canvas canvas = new Canvas(page);
    model.drawing().values().entrySet().stream()
        .limit(MAX_PICTURES)
        .forEach(value -> ValuePicture.draw(canvas, value.getKey(), value.getValue()));
    Relation.in(model.drawing().rows()).stream()
        .filter(relation -> relation.elements().size() <= RelationPicture.MAX_ELEMENTS)
        .limit(MAX_PICTURES)
        .forEach(relation -> RelationPicture.draw(canvas, relation, model));
  }

  void model(Model model) {
    if (!model.emptySorts().isEmpty()) {
      page.leaf("p.note", "Empty in it: " + String.join(", ", model.emptySorts()) + ".");
    }
    if (model.facts().isEmpty()) {
      page.leaf("p.note", "The model makes no choice beyond what the axioms say.");
    }
    list("ul.lines", model.facts());
  }

  void undecided(Undecided why) {
    page.leaf("p", why.reason() + ".");
    list("ul.note", Words.efforts(why));
    Words.obstacles(why).ifPresent(sentence -> page.leaf("p", sentence));
  }

  private void list(String tag, List<String> items) {
    if (!items.isEmpty()) {
      page.start(tag);
      items.stream().limit(MAX_FACTS).forEach(item -> page.leaf("li", item));
      if (items.size() > MAX_FACTS) {
        page.leaf("li", "and " + (items.size() - MAX_FACTS) + " more");
      }
      page.end(tag);
    }
  }
}
