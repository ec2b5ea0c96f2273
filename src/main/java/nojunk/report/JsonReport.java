package nojunk.report;

import java.io.IOException;
import nojunk.check.Findings;

/** The JSON reports. Their fields are a contract: add to them, and never rename or remove one. */
public final class JsonReport {
  private JsonReport() {}

  public static String of(Results results) {
    return JsonOutput.versioned(json -> results(new JsonOutput(json), results));
  }

  /** The findings alone, as {@link ReportReader#findings} reads them. */
  public static String of(Findings findings) {
    return JsonOutput.of(out -> new FindingsJson(out).spec(findings));
  }

  private static void results(JsonOutput out, Results results) throws IOException {
    FindingsJson parts = new FindingsJson(out);
    if (results instanceof DiffReport diff) {
      if (diff.revision().isPresent()) {
        out.string("base", diff.revision().get());
      }
      out.objects("specs", diff.specs(), new ComparisonJson(out)::spec);
      out.objects("baseErrors", diff.baseErrors(), parts::error);
    } else {
      out.objects("specs", ((Report) results).specs(), parts::spec);
    }
    out.objects("errors", results.errors(), parts::error);
    if (!results.faults().isEmpty()) {
      out.objects("faults", results.faults(), parts::error);
    }
    if (results instanceof Report report && report.shard().isPresent()) {
      out.object("shard", report.shard().get(), mark -> shard(out, mark, report.sources()));
    }
  }

  /** The sources go along, as the machine that merges may not have the theories. */
  private static void shard(JsonOutput out, ShardMark mark, Sources sources) throws IOException {
    out.number("index", mark.index());
    out.number("count", mark.count());
    out.string("batch", mark.batch());
    out.numbers("positions", mark.positions());
    out.texts("read", mark.read());
    out.objects(
        "sources",
        sources.files().entrySet(),
        file -> {
          out.string("file", file.getKey());
          out.numbers("lines", file.getValue().keySet());
          out.strings("texts", file.getValue().values());
        });
  }
}
