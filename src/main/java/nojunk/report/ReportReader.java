package nojunk.report;

import com.google.common.collect.ImmutableList;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import nojunk.check.Findings;

/** Reads the JSON of {@code check} back. Each method throws {@link MalformedReport}. */
public final class ReportReader {
  private ReportReader() {}

  public static Findings findings(byte[] bytes) {
    return FindingsReader.spec(JsonValue.parse(bytes));
  }

  public static Report report(byte[] bytes) {
    JsonValue json = JsonValue.parse(bytes);
    int version = json.get("formatVersion").number();
    if (version != JsonOutput.FORMAT_VERSION) {
      throw new MalformedReport("its format version is " + version + "; use a later nojunk");
    } else if (json.optional("baseErrors").isPresent()) {
      throw new MalformedReport("it comes from diff");
    }
    ImmutableList<Findings> specs = json.get("specs").list(FindingsReader::spec);
    Optional<JsonValue> shard = json.optional("shard");
    return new Report(
        specs,
        json.get("errors").list(FindingsReader::error),
        json.optional("faults")
            .map(it -> it.list(FindingsReader::error))
            .orElse(ImmutableList.of()),
        shard.map(it -> sources(it.get("sources"))).orElse(Sources.NONE),
        shard.map(it -> mark(it, specs.size())));
  }

  private static ShardMark mark(JsonValue json, int specs) {
    ShardMark mark =
        new ShardMark(
            json.get("index").number(),
            json.get("count").number(),
            json.get("batch").text(),
            json.get("positions").list(JsonValue::number),
            json.get("read").texts());
    if (mark.index() < 0 || mark.index() >= mark.count()) {
      throw json.get("index").isNot("below the count of shards");
    } else if (mark.positions().size() != specs) {
      throw json.get("positions").isNot("as long as 'specs'");
    }
    return mark;
  }

  private static Sources sources(JsonValue json) {
    Map<String, SortedMap<Integer, String>> files = new TreeMap<>();
    for (JsonValue file : json.list(each -> each)) {
      ImmutableList<Integer> numbers = file.get("lines").list(JsonValue::number);
      ImmutableList<String> texts = file.get("texts").list(JsonValue::text);
      if (numbers.size() != texts.size()) {
        throw file.get("texts").isNot("as long as 'lines'");
      }
      SortedMap<Integer, String> lines = new TreeMap<>();
      for (int i = 0; i < numbers.size(); i++) {
        lines.put(numbers.get(i), texts.get(i));
      }
      files.put(file.get("file").text(), lines);
    }
    return Sources.copyOf(files);
  }
}
