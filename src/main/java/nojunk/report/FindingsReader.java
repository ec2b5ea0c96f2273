package nojunk.report;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import java.time.Duration;
import java.util.Optional;
import nojunk.check.ClaimResult;
import nojunk.check.Consistency;
import nojunk.check.Core;
import nojunk.check.Coverage;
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
 * Reads what {@link FindingsJson} writes. Fields that serve only to show a result have defaults,
 * and unknown fields are passed over, so that reports of other releases open.
 */
final class FindingsReader {
  private FindingsReader() {}

  /** JSON does not say whether findings were settled, or how long they took. */
  static Findings spec(JsonValue json) {
    return new Findings(
        json.get("name").text(),
        json.get("file").text(),
        json.get("line").number(),
        json.optional("axiomCount").map(JsonValue::number).orElse(0),
        consistency(json.get("consistency")),
        json.get("claims").list(FindingsReader::claim),
        json.get("warnings").list(FindingsReader::warning),
        json.optional("redundant").map(implied -> redundancy(implied, json)),
        false,
        Duration.ZERO);
  }

  private static Redundancy redundancy(JsonValue implied, JsonValue spec) {
    return new Redundancy(
        implied.list(each -> new Redundancy.Implied(statement(each), core(each))),
        spec.get("redundancyUnknown").list(FindingsReader::statement));
  }

  private static Consistency consistency(JsonValue json) {
    return switch (json.get("verdict").text()) {
      case "consistent" -> new Consistency.Consistent(model(json));
      case "inconsistent" ->
          new Consistency.Inconsistent(
              ImmutableList.<Core>builder()
                  .add(core(json))
                  .addAll(json.get("furtherCores").list(FindingsReader::core))
                  .build());
      case "unknown" -> new Consistency.Unknown(undecided(json));
      default -> throw json.get("verdict").isNot("a verdict on consistency");
    };
  }

  private static ClaimResult claim(JsonValue json) {
    Entailment verdict =
        switch (json.get("verdict").text()) {
          case "proved" -> new Entailment.Proved(core(json));
          case "refuted" -> new Entailment.Refuted(model(json));
          case "vacuous" -> new Entailment.Vacuous();
          case "unknown" -> new Entailment.Unknown(undecided(json));
          default -> throw json.get("verdict").isNot("a verdict on a claim");
        };
    boolean expectsRefutation =
        switch (json.get("expected").text()) {
          case "proved" -> false;
          case "refuted" -> true;
          default -> throw json.get("expected").isNot("'proved' or 'refuted'");
        };
    return new ClaimResult(statement(json), expectsRefutation, verdict);
  }

  private static Warning warning(JsonValue json) {
    return new Warning(
        json.get("rule").text(),
        json.get("subject").text(),
        json.get("message").text(),
        core(json));
  }

  private static Core core(JsonValue json) {
    return new Core(
        json.get("core").list(FindingsReader::statement),
        json.get("minimal").flag(),
        json.get("method").text(),
        json.optional("outline").map(it -> it.list(JsonValue::text)).orElse(ImmutableList.of()));
  }

  private static Model model(JsonValue json) {
    return new Model(
        json.get("evidence").text(),
        json.optional("summary").map(JsonValue::text).orElse("a model"),
        json.get("model").list(JsonValue::text),
        json.get("emptySorts").list(JsonValue::text),
        json.optional("counterexample").map(JsonValue::texts).orElse(ImmutableMap.of()),
        json.optional("drawing").map(FindingsReader::drawing).orElse(Drawing.NONE));
  }

  private static Drawing drawing(JsonValue json) {
    ImmutableMap.Builder<String, ImmutableList<Drawing.Node>> values = ImmutableMap.builder();
    for (JsonValue value : json.get("values").list(each -> each)) {
      values.put(value.get("variable").text(), nodes(value.get("nodes")));
    }
    return new Drawing(
        values.buildKeepingLast(),
        json.get("rows")
            .list(
                row ->
                    new Drawing.Row(
                        row.get("symbol").text(),
                        row.get("arguments").list(JsonValue::text),
                        row.get("results").list(JsonValue::text))));
  }

  private static ImmutableList<Drawing.Node> nodes(JsonValue json) {
    ImmutableList<Drawing.Node> nodes =
        json.list(
            node ->
                new Drawing.Node(
                    node.get("label").text(), node.get("children").list(JsonValue::number)));
    boolean closed =
        nodes.stream()
            .flatMap(node -> node.children().stream())
            .allMatch(child -> child >= 0 && child < nodes.size());
    if (nodes.isEmpty() || !closed) {
      throw json.isNot("a graph");
    }
    return nodes;
  }

  private static Undecided undecided(JsonValue json) {
    return new Undecided(
        json.get("reason").text(),
        json.get("tried").list(JsonValue::text),
        json.get("obstacles").list(FindingsReader::statement),
        json.optional("coverage")
            .map(it -> it.list(FindingsReader::coverage))
            .orElse(ImmutableList.of()));
  }

  private static Coverage coverage(JsonValue json) {
    return new Coverage(
        json.get("kind").text(),
        json.get("validated").number(),
        json.get("searched").number(),
        json.get("leftOut").number());
  }

  private static Statement statement(JsonValue json) {
    int line = json.get("line").number();
    return new Statement(
        json.get("name").text(),
        json.get("spec").text(),
        json.get("file").text(),
        line,
        json.get("column").number(),
        json.optional("lastLine").map(JsonValue::number).orElse(line),
        json.get("text").text(),
        json.optional("source").map(JsonValue::text).orElse(""));
  }

  static InputError error(JsonValue json) {
    Optional<JsonValue> sourceLine = json.optional("sourceLine");
    return new InputError(
        json.get("file").text(),
        json.get("line").number(),
        json.get("column").number(),
        json.optional("length").map(JsonValue::number).orElse(0),
        json.get("message").text(),
        sourceLine.map(JsonValue::text).orElse(""));
  }
}
