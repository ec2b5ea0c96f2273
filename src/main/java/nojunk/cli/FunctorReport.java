package nojunk.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import nojunk.report.JsonOutput;
import nojunk.report.Words;
import nojunk.types.container.Container;
import nojunk.types.container.Derivation;
import nojunk.types.container.Derivation.Step;
import nojunk.types.container.Derivation.Translated;
import nojunk.types.container.SetExpression;

/** The derivation of a container, as text or JSON. */
record FunctorReport(Derivation derivation) {
  String text() {
    StringBuilder out = new StringBuilder("F(X) = " + part(derivation.whole()) + "\n");
    out.append("\nTranslation\n");
    for (Translated translated : derivation.translation()) {
      String rule = Words.of(translated.rule()).replace('-', ' ');
      out.append("  " + rule + ": " + part(translated) + "\n");
      out.append(lines("    ", translated.container()));
    }
    if (!derivation.steps().isEmpty()) {
      out.append("\nIsomorphisms\n");
    }
    for (Step step : derivation.steps()) {
      out.append("  " + step.isomorphism().title() + ": " + step.isomorphism().law() + "\n");
      out.append(lines("    ", step.container()));
    }
    out.append("\nContainer\n").append(lines("  ", derivation.simplified()));
    List<Container> alternatives = derivation.simplified().alternatives();
    for (int i = 0; alternatives.size() > 1 && i < alternatives.size(); i++) {
      Container part = alternatives.get(i);
      out.append("    in" + (i + 1) + ": shapes " + shapes(part));
      out.append(", positions " + positions(part).text() + "\n");
    }
    return out.toString();
  }

  private String lines(String indent, Container container) {
    return (indent + "shapes     " + shapes(container) + "\n")
        + (indent + "positions  " + positions(container).text() + "\n");
  }

  /** Names the shape if the positions depend on it. */
  private String shapes(Container container) {
    boolean named = positions(container).mentions(derivation.shape());
    return (named ? derivation.shape().name() + " : " : "") + container.shapes().text();
  }

  String json() {
    return JsonOutput.versioned(
        json -> {
          json.writeStringField("functor", part(derivation.whole()));
          json.writeStringField("shapeVariable", derivation.shape().name());
          write(json, derivation.simplified());
          json.writeArrayFieldStart("alternatives");
          for (Container alternative : derivation.simplified().alternatives()) {
            json.writeStartObject();
            write(json, alternative);
            json.writeEndObject();
          }
          json.writeEndArray();
          json.writeArrayFieldStart("translation");
          for (Translated translated : derivation.translation()) {
            json.writeStartObject();
            json.writeStringField("rule", Words.of(translated.rule()));
            json.writeStringField("functor", part(translated));
            write(json, translated.container());
            json.writeEndObject();
          }
          json.writeEndArray();
          json.writeArrayFieldStart("steps");
          for (Step step : derivation.steps()) {
            json.writeStartObject();
            json.writeStringField("isomorphism", step.isomorphism().title());
            json.writeStringField("law", step.isomorphism().law());
            write(json, step.container());
            json.writeEndObject();
          }
          json.writeEndArray();
        });
  }

  private void write(JsonGenerator json, Container container) throws IOException {
    json.writeStringField("shapes", container.shapes().text());
    json.writeStringField("positions", positions(container).text());
  }

  private SetExpression positions(Container container) {
    return container.positions(derivation.shape());
  }

  private static String part(Translated translated) {
    return SetExpression.of(translated.part()).text();
  }
}
