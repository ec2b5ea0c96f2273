package nojunk.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static nojunk.report.Samples.DEFAULT;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import java.net.URI;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import nojunk.check.Change;
import nojunk.check.Comparison;
import nojunk.check.Drawing;
import nojunk.check.Entailment;
import nojunk.check.Findings;
import nojunk.check.InputError;
import nojunk.check.Model;
import nojunk.check.Options;
import nojunk.check.SmtScript;
import nojunk.check.SpecFile;
import nojunk.check.Statement;
import nojunk.check.Warning;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A label, name, file or revision stays text: each report has the shape it has for a plain one. */
class HostileTextTest {
  private static final String MARK = "QQ";
  private static final String PLAIN = MARK + "plain" + MARK;

  /** Controls but the line feed, and bidi overrides. */
  private static final String STEERING =
      "[\\p{Cc}\\p{Zl}\\p{Zp}\\u202a-\\u202e\\u2066-\\u2069&&[^\\n]]";

  private static final String UNENCODABLE = "[\\p{Cs}\\ufffe\\uffff]";

  static Stream<String> hostile() {
    return Stream.of(
            "<script>alert(1)</script><img src=x onerror=alert(1)>",
            "\"'></title></svg></code></summary></details><!-- &amp; &#0;",
            "]]></failure><![CDATA[<?xml",
            "**b** _i_ [a](b.html) ![a](b.png) $x$ :tada: #1 @octocat www.example.com",
            "a | b \\| c \\",
            "` `` ``` ~~~",
            "\n```\n# title\n\n<b>",
            "\n::error file=a,line=1::b\r::stop-commands::c",
            "%0A::error::a%25 %s {0} ,title=b",
            "##[error]a",
            "\u001b[2J\u001b]0;a\u0007\u009b31m\u0085\u007f\0\t",
            "\u202eabc\u2066\u2028",
            "\ufffe\uffff",
            "\ud800 \udc00 \ud83d\ude00",
            "|) (assert false) ; \"")
        .map(text -> MARK + text + MARK);
  }

  private static List<Results> resultsWith(String text) {
    Statement spec = new Statement(text, text, text, 1, 1, 1, text);
    Statement axiom = new Statement(text, text, text, 2, 1, 2, text);
    Statement other = new Statement(text + "'", text, text, 3, 1, 3, text);
    ImmutableList<String> texts = ImmutableList.of(text);
    Drawing drawing =
        new Drawing(
            ImmutableMap.of(text, ImmutableList.of(new Drawing.Node(text, ImmutableList.of(0)))),
            ImmutableList.of(new Drawing.Row(text, texts, texts)));
    Model model =
        new Model("finite-model", "a model", texts, texts, ImmutableMap.of(text, text), drawing);
    var refuted = Samples.claim(axiom, new Entailment.Refuted(model));
    Warning warning = new Warning(Warning.EMPTY_SORT, text, text, Samples.core(axiom, other));
    Findings failing =
        Samples.findings(spec, Samples.CONSISTENT, List.of(refuted), List.of(warning));
    Findings contradictory =
        Samples.findings(
            spec, Samples.inconsistent(Samples.core(axiom, other)), List.of(), List.of());
    var errors = ImmutableList.of(new InputError(text, 1, 2, 1, text, text));
    Sources sources = Sources.around(List.of(axiom), Map.of(text, List.of(text, text, text)));
    var changes =
        ImmutableList.of(new Change(Change.Kind.RENAMED, Optional.of(other), Optional.of(axiom)));
    Comparison comparison =
        new Comparison(
            spec,
            Comparison.Status.CHANGED,
            Comparison.Relation.WEAKER,
            changes,
            changes,
            ImmutableList.of(refuted),
            ImmutableList.of(refuted),
            ImmutableList.of(Samples.lost(axiom)),
            ImmutableList.of(),
            Optional.of(failing));
    return List.of(
        new Report(
            ImmutableList.of(failing, contradictory), errors, errors, sources, Optional.empty()),
        new DiffReport(
            Optional.of(text),
            ImmutableList.of(comparison),
            errors,
            errors,
            errors,
            sources,
            sources));
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("hostile")
  void staysTextInEveryFormat(String text) {
    for (int kind = 0; kind < 2; kind++) {
      Results results = resultsWith(text).get(kind);
      Results plain = resultsWith(PLAIN).get(kind);
      for (Format format : Format.values()) {
        assertThat(format.render(results, DEFAULT))
            .as("%s", format)
            .doesNotContainPattern(STEERING);
      }
      // JSON keeps a name exactly.
      for (Format format : EnumSet.complementOf(EnumSet.of(Format.JSON))) {
        assertThat(format.render(results, DEFAULT))
            .as("%s", format)
            .doesNotContainPattern(UNENCODABLE);
      }
      terminal(results, plain);
      assertThat(Parsed.json(Format.JSON.render(results, DEFAULT)).at("/specs/0/name").asText())
          .isEqualTo(text);
      sarif(text, results, plain);
      github(text, results, plain);
      markdown(results, plain);
      Document xml = Parsed.junit(results, DEFAULT);
      assertThat(shape(xml)).isEqualTo(shape(Parsed.junit(plain, DEFAULT)));
      assertThat(xml.expectFirst("testsuite").attr("name")).isEqualTo(Words.legible(text));
      Document page = Jsoup.parse(Format.HTML.render(results, DEFAULT));
      assertThat(shape(page)).isEqualTo(shape(Jsoup.parse(Format.HTML.render(plain, DEFAULT))));
      assertThat(page.expectFirst(".spec strong").wholeText()).isEqualTo(Words.legible(text));
    }
  }

  /** GitHub's runner reads a command at the start of a line. */
  private static void terminal(Results results, Results plain) {
    String text = Format.TEXT.render(results, DEFAULT);
    assertThat(text).hasLineCount((int) Format.TEXT.render(plain, DEFAULT).lines().count());
    assertThat(text).doesNotContainPattern("(?m)^\\s*::").doesNotContain("##[");
  }

  @Test
  void aFileNameStartsNoWorkflowCommand() {
    terminal(resultsWith("::error::a").get(0), resultsWith(PLAIN).get(0));
  }

  private static void sarif(String text, Results results, Results plain) {
    JsonNode found = Parsed.sarif(results, DEFAULT).get("results");
    assertThat(found).hasSameSizeAs(Parsed.sarif(plain, DEFAULT).get("results"));
    for (String uri : found.findValuesAsText("uri")) {
      assertThat(URI.create(uri).getPath()).isEqualTo(new String(text.getBytes(UTF_8), UTF_8));
    }
    for (String message : found.findValuesAsText("text")) {
      String unescaped = message.replaceAll("\\\\.|\\{\\{|}}", "");
      assertThat(unescaped.replaceAll("(?m)^See \\[[^\\[\\]]*]\\(1\\)\\.$", ""))
          .doesNotContainPattern("]\\(|[{}]");
    }
  }

  private static void github(String text, Results results, Results plain) {
    assertThat(Format.GITHUB.render(results, DEFAULT)).doesNotContain("##[");
    assertThat(Parsed.annotations(results, DEFAULT))
        .hasSameSizeAs(Parsed.annotations(plain, DEFAULT))
        .allSatisfy(
            annotation -> {
              assertThat(annotation.properties())
                  .containsEntry("file", Words.legible(text).replace("##[", "## ["));
              assertThat(annotation.properties().get("title")).matches("nojunk [a-z-]+");
            });
  }

  private static void markdown(Results results, Results plain) {
    assertThat(outsideCode(results)).isEqualTo(outsideCode(plain)).doesNotContain(MARK);
  }

  /** By the rules of CommonMark: blocks first, then the cells of tables, then spans. */
  private static String outsideCode(Results results) {
    return Format.MARKDOWN
        .render(results, DEFAULT)
        .replaceAll("(?ms)^(`{3,})[a-z]*$.*?^ {0,3}\\1`* *$", "BLOCK")
        .replaceAll("<code>[^<\n]*</code>", "CODE")
        .replaceAll("(?m)(?<=^\\|.{0,999})(?<!\\\\)\\|", "\nCELL")
        .replaceAll("(?<!`)(`+)(?!`).*?(?<!`)\\1(?!`)", "CODE");
  }

  private static List<String> shape(Document document) {
    return document.getAllElements().stream().map(HostileTextTest::shape).toList();
  }

  private static String shape(Element element) {
    return element.tagName()
        + element.attributes().asList().stream().map(Map.Entry::getKey).toList();
  }

  /**
   * The reader may refuse a label. One that it takes changes only a script's comments and simple
   * symbols.
   */
  @ParameterizedTest(name = "{index}")
  @MethodSource("hostile")
  void addsNoCommandToAScript(String text) {
    String label = text.replaceAll("[\\[\\]\\n\\r\\u0085\\u2028]", "");
    SpecFile file = theory(label);
    if (file.errors().isEmpty()) {
      assertThat(scripts(file))
          .map(SmtScript::fileName)
          .allMatch(name -> name.matches("[a-z0-9.-]+"));
      assertThat(scripts(file))
          .map(HostileTextTest::commands)
          .isEqualTo(scripts(theory(PLAIN)).stream().map(HostileTextTest::commands).toList());
      assertThat(scripts(file))
          .allSatisfy(it -> assertThat(it.text()).doesNotContainPattern(STEERING));
    } else {
      assertThat(label).containsPattern(STEERING);
    }
  }

  private static SpecFile theory(String label) {
    return SpecFile.parse(
        "a.mlt",
        "spec S\n symbols a\n axiom [%s] a = a\n claim [%s again] a = a\nendspec\n"
            .formatted(label, label));
  }

  private static List<SmtScript> scripts(SpecFile file) {
    return file.specs().get(0).scripts(Options.defaults());
  }

  private static List<String> commands(SmtScript script) {
    return script
        .text()
        .lines()
        .filter(line -> !line.startsWith(";"))
        .map(line -> line.replaceAll(":named [A-Za-z][\\w.!-]*\\)", ":named SYMBOL)"))
        .toList();
  }
}
