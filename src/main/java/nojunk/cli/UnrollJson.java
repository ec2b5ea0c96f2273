package nojunk.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import nojunk.report.JsonOutput;
import nojunk.report.Words;
import nojunk.syntax.mlt.MltPrinter;
import nojunk.types.unroll.Count;
import nojunk.types.unroll.Element;
import nojunk.types.unroll.Unrolling;
import nojunk.types.unroll.Unrolling.Approximant;
import nojunk.types.unroll.Unrolling.Definition;
import nojunk.types.unroll.Unrolling.SortSize;

/** Approximants as JSON. Its fields are a contract: add to them, and never rename or remove one. */
record UnrollJson(JsonGenerator json) {
  static String of(Unrolling unrolling) {
    return JsonOutput.versioned(json -> new UnrollJson(json).write(unrolling));
  }

  private void write(Unrolling unrolling) throws IOException {
    json.writeStringField("type", unrolling.type());
    counts("initial", unrolling.fromBottom());
    counts("final", unrolling.fromTop());
    json.writeArrayFieldStart("sizes");
    for (SortSize size : unrolling.sizes()) {
      json.writeStartObject();
      json.writeStringField("sort", size.sort());
      json.writeFieldName("size");
      count(size.size());
      json.writeBooleanField("default", !size.given());
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeObjectFieldStart("continuity");
    json.writeStringField("verdict", Words.of(unrolling.continuity().verdict()));
    json.writeStringField("explanation", unrolling.continuity().explanation());
    json.writeEndObject();
    chain("fromBottom", unrolling.fromBottom());
    chain("fromTop", unrolling.fromTop());
  }

  private void counts(String field, List<Approximant> chain) throws IOException {
    json.writeArrayFieldStart(field);
    for (Approximant approximant : chain) {
      count(approximant.count());
    }
    json.writeEndArray();
  }

  private void count(Count count) throws IOException {
    if (count instanceof Count.Exact exact) {
      json.writeNumber(exact.value());
    } else {
      json.writeString(count.text());
    }
  }

  private void chain(String field, List<Approximant> chain) throws IOException {
    json.writeArrayFieldStart(field);
    for (Approximant approximant : chain) {
      json.writeStartObject();
      json.writeNumberField("depth", approximant.depth());
      json.writeObjectFieldStart("patterns");
      for (Definition definition : approximant.definitions()) {
        json.writeStringField(definition.name(), MltPrinter.print(definition.pattern()));
      }
      json.writeEndObject();
      json.writeArrayFieldStart("samples");
      for (Element sample : approximant.samples()) {
        json.writeString(sample.text());
      }
      json.writeEndArray();
      json.writeEndObject();
    }
    json.writeEndArray();
  }
}
