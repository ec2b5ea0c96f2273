package nojunk.report;

import java.io.IOException;
import nojunk.check.Change;
import nojunk.check.Comparison;
import nojunk.check.Regression;

/** Writes the fields of a comparison. They are a contract, as those of findings are. */
final class ComparisonJson {
  private final JsonOutput out;
  private final FindingsJson parts;

  ComparisonJson(JsonOutput out) {
    this.out = out;
    this.parts = new FindingsJson(out);
  }

  void spec(Comparison spec) throws IOException {
    out.string("name", spec.spec().name());
    out.string("file", spec.spec().file());
    out.number("line", spec.spec().line());
    out.string("status", Words.of(spec.status()));
    out.string("relation", Words.of(spec.relation()));
    out.objects("regressions", spec.regressions(), this::regression);
    out.objects("undecided", spec.undecided(), parts::statement);
    out.objects("axiomChanges", spec.axioms(), this::change);
    out.objects("claimChanges", spec.claims(), this::change);
    out.objects("oldAxioms", spec.oldAxioms(), parts::claim);
    out.objects("newAxioms", spec.newAxioms(), parts::claim);
    if (spec.findings().isPresent()) {
      out.object("findings", spec.findings().get(), parts::spec);
    }
  }

  private void change(Change change) throws IOException {
    out.string("kind", Words.of(change.kind()));
    if (change.before().isPresent()) {
      out.object("old", change.before().get(), parts::statement);
    }
    if (change.after().isPresent()) {
      out.object("new", change.after().get(), parts::statement);
    }
  }

  private void regression(Regression regression) throws IOException {
    out.string("rule", regression.rule());
    out.string("subject", regression.subject());
    out.string("message", regression.message());
    out.object("place", regression.place(), parts::statement);
    out.objects("dropped", regression.dropped(), parts::statement);
    if (regression.core().isPresent()) {
      parts.core(regression.core().get());
    }
    if (regression.countermodel().isPresent()) {
      parts.countermodel(regression.countermodel().get());
    }
    if (regression.undecided().isPresent()) {
      parts.undecided(regression.undecided().get());
    }
  }
}
