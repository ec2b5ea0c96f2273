package nojunk.report;

import java.io.IOException;
import java.util.List;
import nojunk.check.ClaimResult;
import nojunk.check.Consistency;
import nojunk.check.Core;
import nojunk.check.Drawing;
import nojunk.check.Entailment;
import nojunk.check.Findings;
import nojunk.check.InputError;
import nojunk.check.Model;
import nojunk.check.Redundancy;
import nojunk.check.Statement;
import nojunk.check.Undecided;
import nojunk.check.Warning;

/**
 * Writes the fields of findings and their parts, all that {@link FindingsReader} needs to get them
 * back. They are a contract: add to them, and never rename or remove one.
 */
record FindingsJson(JsonOutput out) {
  void spec(Findings spec) throws IOException {
    out.string("name", spec.name());
    out.string("file", spec.file());
    out.number("line", spec.line());
    out.number("axiomCount", spec.axiomCount());
    out.object("consistency", spec.consistency(), this::consistency);
    out.objects("claims", spec.claims(), this::claim);
    out.objects("warnings", spec.warnings(), this::warning);
    if (spec.redundancy().isPresent()) {
      Redundancy redundancy = spec.redundancy().get();
      out.objects(
          "redundant",
          redundancy.implied(),
          implied -> {
            statement(implied.axiom());
            core(implied.core());
          });
      out.objects("redundancyUnknown", redundancy.undecided(), this::statement);
    }
  }

  private void consistency(Consistency verdict) throws IOException {
    out.string("verdict", Words.of(verdict));
    if (verdict instanceof Consistency.Inconsistent inconsistent) {
      List<Core> cores = inconsistent.cores();
      core(cores.get(0));
      out.objects("furtherCores", cores.subList(1, cores.size()), this::core);
      return;
    } else if (verdict instanceof Consistency.Consistent consistent) {
      model(consistent.model());
    } else {
      undecided(((Consistency.Unknown) verdict).why());
    }
    out.strings("core", List.of());
  }

  void claim(ClaimResult claim) throws IOException {
    statement(claim.claim());
    out.string("verdict", Words.of(claim.verdict()));
    out.string("expected", claim.expectsRefutation() ? "refuted" : "proved");
    out.flag("passed", claim.passed());
    if (claim.verdict() instanceof Entailment.Proved proved) {
      core(proved.core());
    } else if (claim.verdict() instanceof Entailment.Refuted refuted) {
      countermodel(refuted.model());
    } else if (claim.verdict() instanceof Entailment.Unknown unknown) {
      undecided(unknown.why());
    }
  }

  private void warning(Warning warning) throws IOException {
    out.string("rule", warning.rule());
    out.string("subject", warning.subject());
    out.string("message", warning.message());
    core(warning.core());
  }

  void core(Core core) throws IOException {
    out.flag("minimal", core.minimal());
    out.string("method", core.method());
    out.strings("outline", core.outline());
    out.objects("core", core.axioms(), this::statement);
  }

  void countermodel(Model model) throws IOException {
    out.texts("counterexample", model.counterexample());
    model(model);
    out.object("drawing", model.drawing(), this::drawing);
  }

  private void drawing(Drawing drawing) throws IOException {
    out.objects(
        "values",
        drawing.values().entrySet(),
        value -> {
          out.string("variable", value.getKey());
          out.objects(
              "nodes",
              value.getValue(),
              node -> {
                out.string("label", node.label());
                out.numbers("children", node.children());
              });
        });
    out.objects(
        "rows",
        drawing.rows(),
        row -> {
          out.string("symbol", row.symbol());
          out.strings("arguments", row.arguments());
          out.strings("results", row.results());
        });
  }

  private void model(Model model) throws IOException {
    out.string("evidence", model.evidence());
    out.string("summary", model.summary());
    out.strings("model", model.facts());
    out.strings("emptySorts", model.emptySorts());
  }

  void undecided(Undecided why) throws IOException {
    out.string("reason", why.reason());
    out.strings("tried", why.tried());
    out.objects("obstacles", why.obstacles(), this::statement);
    if (!why.coverage().isEmpty()) {
      out.objects(
          "coverage",
          why.coverage(),
          kind -> {
            out.string("kind", kind.kind());
            out.number("validated", kind.validated());
            out.number("searched", kind.searched());
            out.number("leftOut", kind.leftOut());
          });
    }
  }

  void statement(Statement statement) throws IOException {
    out.string("name", statement.name());
    out.string("spec", statement.spec());
    place(statement.file(), statement.line(), statement.column());
    out.number("lastLine", statement.lastLine());
    out.string("text", statement.text());
    if (!statement.source().isEmpty()) {
      out.string("source", statement.source());
    }
  }

  void error(InputError error) throws IOException {
    place(error.file(), error.line(), error.column());
    out.number("length", error.length());
    out.string("message", error.message());
    out.string("sourceLine", error.sourceLine());
  }

  private void place(String file, int line, int column) throws IOException {
    out.string("file", file);
    out.number("line", line);
    out.number("column", column);
  }
}
