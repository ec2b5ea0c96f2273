package nojunk.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.google.common.io.Resources;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.parser.Parser;
import org.xml.sax.SAXException;

/** Renders results and reads them back as their consumers do, failing on what is malformed. */
final class Parsed {
  private static final Pattern COMMAND = Pattern.compile("::(error|warning) (.*?)::(.*)");
  private static final Schema SARIF_SCHEMA = sarifSchema();

  private Parsed() {}

  record Annotation(String level, Map<String, String> properties, String message) {}

  private static Schema sarifSchema() {
    try {
      String text =
          Resources.toString(Resources.getResource("schema/sarif-schema-2.1.0.json"), UTF_8);
      return SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7).getSchema(text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static JsonNode json(String text) {
    try {
      return new ObjectMapper().readTree(text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static List<?> schemaErrors(JsonNode log) {
    return SARIF_SCHEMA.validate(log);
  }

  /** The one run of a log that is valid against the schema. */
  static JsonNode sarif(Results results, Gate gate) {
    JsonNode log = json(Format.SARIF.render(results, gate));
    assertThat(schemaErrors(log)).isEmpty();
    return log.at("/runs/0");
  }

  static Document junit(Results results, Gate gate) {
    String text = Format.JUNIT.render(results, gate);
    try {
      // The JDK's parser is the strict one.
      DocumentBuilderFactory.newDefaultInstance()
          .newDocumentBuilder()
          .parse(new ByteArrayInputStream(text.getBytes(UTF_8)));
    } catch (IOException | ParserConfigurationException | SAXException e) {
      throw new AssertionError(text, e);
    }
    return Jsoup.parse(text, Parser.xmlParser());
  }

  /** Every line but the last must be an annotation. */
  static List<Annotation> annotations(Results results, Gate gate) {
    List<String> lines = Format.GITHUB.render(results, gate).lines().toList();
    assertThat(lines.get(lines.size() - 1)).matches("(Passed|Failed|Undecided)\\.[\\w .,:]+");
    List<Annotation> found = new ArrayList<>();
    for (String line : lines.subList(0, lines.size() - 1)) {
      Matcher command = COMMAND.matcher(line);
      assertThat(command.matches()).as(line).isTrue();
      Map<String, String> properties = new HashMap<>();
      for (String property : command.group(2).split(",")) {
        String[] parts = property.split("=", 2);
        properties.put(parts[0], unescape(parts[1].replace("%3A", ":").replace("%2C", ",")));
      }
      found.add(new Annotation(command.group(1), properties, unescape(command.group(3))));
    }
    return found;
  }

  private static String unescape(String text) {
    return text.replace("%0D", "\r").replace("%0A", "\n").replace("%25", "%");
  }
}
