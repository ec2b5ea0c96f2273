package nojunk.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import nojunk.check.ClaimResult;
import nojunk.check.Consistency;
import nojunk.check.Core;
import nojunk.check.Entailment;
import nojunk.check.Findings;
import nojunk.check.InputError;
import nojunk.check.Model;
import nojunk.check.Redundancy;
import nojunk.check.Statement;
import nojunk.check.Undecided;
import nojunk.check.Warning;

/** The JSON report. Its fields are a contract: add to them, and never rename or remove one. */
public final class JsonReport {
  private static final int FORMAT_VERSION = 1;

  @FunctionalInterface
  private interface Fields<T> {
    void write(T value) throws IOException;
  }

  private final JsonGenerator json;

  private JsonReport(JsonGenerator json) {
    this.json = json;
  }

  public static String of(Report report) {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = new JsonFactory().createGenerator(text).useDefaultPrettyPrinter()) {
      new JsonReport(json).report(report);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text + "\n";
  }

  private void report(Report report) throws IOException {
    json.writeStartObject();
    json.writeNumberField("formatVersion", FORMAT_VERSION);
    objects("specs", report.specs(), this::spec);
    objects("errors", report.errors(), this::error);
    if (!report.faults().isEmpty()) {
      objects("faults", report.faults(), this::error);
    }
    json.writeEndObject();
  }

  private void spec(Findings spec) throws IOException {
    json.writeStringField("name", spec.name());
    json.writeStringField("file", spec.file());
    json.writeNumberField("line", spec.line());
    object("consistency", spec.consistency(), this::consistency);
    objects("claims", spec.claims(), this::claim);
    objects("warnings", spec.warnings(), this::warning);
    if (spec.redundancy().isPresent()) {
      Redundancy redundancy = spec.redundancy().get();
      objects(
          "redundant",
          redundancy.implied(),
          implied -> {
            statement(implied.axiom());
            core(implied.core());
          });
      objects("redundancyUnknown", redundancy.undecided(), this::statement);
    }
  }

  private void consistency(Consistency verdict) throws IOException {
    json.writeStringField("verdict", Report.word(verdict));
    if (verdict instanceof Consistency.Inconsistent inconsistent) {
      core(inconsistent.cores().get(0));
      objects(
          "furtherCores", inconsistent.cores().subList(1, inconsistent.cores().size()), this::core);
      return;
    } else if (verdict instanceof Consistency.Consistent consistent) {
      model(consistent.model());
    } else {
      undecided(((Consistency.Unknown) verdict).why());
    }
    strings("core", List.of());
  }

  private void claim(ClaimResult claim) throws IOException {
    statement(claim.claim());
    json.writeStringField("verdict", Report.word(claim.verdict()));
    json.writeStringField("expected", claim.expectsRefutation() ? "refuted" : "proved");
    json.writeBooleanField("passed", claim.passed());
    if (claim.verdict() instanceof Entailment.Proved proved) {
      core(proved.core());
    } else if (claim.verdict() instanceof Entailment.Refuted refuted) {
      json.writeObjectFieldStart("counterexample");
      for (Map.Entry<String, String> value : refuted.model().counterexample().entrySet()) {
        json.writeStringField(value.getKey(), value.getValue());
      }
      json.writeEndObject();
      model(refuted.model());
    } else if (claim.verdict() instanceof Entailment.Unknown unknown) {
      undecided(unknown.why());
    }
  }

  private void warning(Warning warning) throws IOException {
    json.writeStringField("rule", warning.rule());
    json.writeStringField("subject", warning.subject());
    json.writeStringField("message", warning.message());
    core(warning.core());
  }

  private void core(Core core) throws IOException {
    json.writeBooleanField("minimal", core.minimal());
    json.writeStringField("method", core.method());
    objects("core", core.axioms(), this::statement);
  }

  private void model(Model model) throws IOException {
    json.writeStringField("evidence", model.evidence());
    strings("model", model.facts());
    strings("emptySorts", model.emptySorts());
  }

  private void undecided(Undecided why) throws IOException {
    json.writeStringField("reason", why.reason());
    strings("tried", why.tried());
    objects("obstacles", why.obstacles(), this::statement);
  }

  private void statement(Statement statement) throws IOException {
    json.writeStringField("name", statement.name());
    json.writeStringField("spec", statement.spec());
    place(statement.file(), statement.line(), statement.column());
    json.writeStringField("text", statement.text());
  }

  private void error(InputError error) throws IOException {
    place(error.file(), error.line(), error.column());
    json.writeStringField("message", error.message());
  }

  private void place(String file, int line, int column) throws IOException {
    json.writeStringField("file", file);
    json.writeNumberField("line", line);
    json.writeNumberField("column", column);
  }

  private <T> void object(String name, T value, Fields<T> fields) throws IOException {
    json.writeObjectFieldStart(name);
    fields.write(value);
    json.writeEndObject();
  }

  private <T> void objects(String name, List<T> values, Fields<T> fields) throws IOException {
    json.writeArrayFieldStart(name);
    for (T value : values) {
      json.writeStartObject();
      fields.write(value);
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private void strings(String name, List<String> values) throws IOException {
    json.writeArrayFieldStart(name);
    for (String value : values) {
      json.writeString(value);
    }
    json.writeEndArray();
  }
}
