package nojunk.report;

import java.util.Optional;
import nojunk.check.Comparison;
import nojunk.check.Findings;
import nojunk.check.InputError;

/** The report for people. It comes in pieces, so that a long run shows results as it gets them. */
public final class TextReport {
  private final TextPage page;

  /** With {@code verbose}, models are shown whole, and the cores of proofs with their texts. */
  public TextReport(boolean colour, boolean verbose) {
    page = new TextPage(colour, verbose);
  }

  public String spec(Findings spec) {
    new FindingsText(page).write(spec);
    return page.take();
  }

  /** Nothing for an unchanged spec, unless verbose. */
  public String comparison(Comparison spec, Optional<String> revision) {
    new ComparisonText(page, revision.map(name -> name + ":").orElse("")).write(spec);
    return page.take();
  }

  public String error(InputError error) {
    page.error(Ink.BAD, "error", error);
    return page.take();
  }

  /** What follows the specs: the errors, and the last line. */
  public String end(Results results, Gate gate) {
    StringBuilder text = new StringBuilder();
    if (results instanceof DiffReport diff) {
      for (InputError error : diff.baseErrors()) {
        page.error(Ink.DOUBT, "error in " + diff.revision().orElse("the old version"), error);
        text.append(page.take());
      }
    }
    results.errors().forEach(error -> text.append(error(error)));
    results.faults().forEach(fault -> text.append(error(fault)));
    Gate.Ending ending = gate.judge(results);
    Ink ink =
        switch (ending) {
          case PASSED -> Ink.GOOD;
          case UNDECIDED -> Ink.DOUBT;
          case FAILED, BAD_INPUT, FAULT -> Ink.BAD;
        };
    return text + page.paint(ink, Tally.ending(ending)) + " " + Tally.of(results) + "\n";
  }

  public String whole(Results results, Gate gate) {
    StringBuilder text = new StringBuilder();
    if (results instanceof DiffReport diff) {
      diff.specs().forEach(spec -> text.append(comparison(spec, diff.revision())));
    } else {
      ((Report) results).specs().forEach(spec -> text.append(spec(spec)));
    }
    return text + end(results, gate);
  }
}
