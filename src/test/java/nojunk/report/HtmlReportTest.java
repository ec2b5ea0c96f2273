package nojunk.report;

import static nojunk.report.Samples.CHAIN;
import static nojunk.report.Samples.CONSISTENT;
import static nojunk.report.Samples.DEFAULT;
import static nojunk.report.Samples.findings;
import static nojunk.report.Samples.report;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import nojunk.check.Drawing;
import nojunk.check.Entailment;
import nojunk.check.Findings;
import nojunk.check.Options;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HtmlReportTest {
  private static final String THEORIES =
      """
      spec Lights
        data Colour = red | green
        // Someone's shortcut.
        axiom [Same]
          red = green
      endspec
      spec Streams
        sorts E
        codata Colist = nil | cons(head: E, tail: Colist)
        claim [No Cycle] forall e : E. forall l : Colist. cons e l != l
      endspec
      spec Preorder
        symbols le
        sorts T
        axiom [Predicate] forall x, y : T. le x y = top \\/ le x y = bottom
        claim [Transitive] forall x, y, z : T. le x y /\\ le y z -> le x z
      endspec
      """;

  private static Report checked;

  @BeforeAll
  static void check() {
    checked = Samples.checked("all.mlt", THEORIES);
  }

  private static Document page(Results results) {
    return Jsoup.parse(Format.HTML.render(results, DEFAULT));
  }

  private static Element spec(String name) {
    return page(checked).expectFirst(".spec:has(summary > strong:containsOwn(" + name + "))");
  }

  private static Document drawn(List<Drawing.Node> value, Drawing.Row... rows) {
    Drawing drawing =
        new Drawing(ImmutableMap.of("x", ImmutableList.copyOf(value)), ImmutableList.copyOf(rows));
    Entailment refuted = new Entailment.Refuted(Samples.model(drawing));
    return page(report(findings(CONSISTENT, Samples.claim(CHAIN, refuted))));
  }

  private static Drawing.Row row(String symbol, String arguments, String results) {
    return new Drawing.Row(
        symbol,
        ImmutableList.copyOf(arguments.split(" ")),
        ImmutableList.copyOf(results.split(" ")));
  }

  @Test
  void highlightsACoreInItsSource() {
    Element lights = spec("Lights");
    assertThat(lights.select(".blamed .number").eachText()).containsExactly("4", "5");
    assertThat(lights.select(".hit").text()).contains("data Colour = red | green");
    assertThat(lights.select(".made").text())
        .contains("[Colour.No Confusion.red.green] red != green");
    assertThat(lights.select(".context").text()).contains("// Someone's shortcut.");
  }

  @Test
  void showsAStatementsTextWhereItsSourceIsMissing() {
    Findings spec =
        findings(Samples.inconsistent(Samples.core(Samples.PRELUDE, Samples.REFLEXIVE)));
    assertThat(page(report(spec)).select(".hit").eachText())
        .containsExactly("4 [Reflexive] text of Reflexive", "[Definedness] text of Definedness");
  }

  @Test
  void showsARedundantAxiomInItsSource() {
    String text = "spec Twice\n  symbols a, b\n  axiom a = b // Why.\n  axiom b = a\nendspec\n";
    Report report = Samples.checked("twice.mlt", text, Options.defaults().withRedundant(true));
    assertThat(page(report).select(".card:contains(redundant) .hit").text()).contains("// Why.");
  }

  @Test
  void drawsACyclicValueWithAnEdgeBack() {
    Element picture = spec("Streams").expectFirst("svg[aria-label=l]");
    assertThat(picture.select("text").eachText()).containsExactlyInAnyOrder("cons", "e0");
    assertThat(picture.select(".head.back")).hasSize(1);
  }

  @Test
  void drawsARelationAndMarksTheCounterexampleInIt() {
    Element picture = spec("Preorder").expectFirst("svg[aria-label*=le a b]");
    assertThat(picture.select(".marked text").text()).contains("x", "y", "z");
    assertThat(picture.select(".head")).hasSizeGreaterThanOrEqualTo(2);
  }

  @Test
  void drawsAFunctionOnItsWholeSortAndNoOperation() {
    Document page =
        drawn(
            List.of(),
            row("inh", "T", "a b c"),
            row("f", "a", "b"),
            row("f", "b", "b"),
            row("op", "a a", "a"));
    assertThat(page.select("figcaption").eachText()).containsExactly("a → b where f a matches b");
    assertThat(page.select("svg text").eachText()).containsExactly("a", "b", "c");
    assertThat(page.select("svg .head")).hasSize(2);
  }

  @Test
  void boundsWhatItDraws() {
    List<Drawing.Node> doubling = new ArrayList<>();
    List<Drawing.Row> chain = new ArrayList<>();
    for (int i = 0; i < 5_000; i++) {
      doubling.add(new Drawing.Node("node", ImmutableList.of(i + 1, i + 1)));
      chain.add(row("next", "n" + i, "n" + (i + 1)));
    }
    doubling.add(new Drawing.Node("leaf", ImmutableList.of()));
    List<String> labels =
        drawn(doubling, chain.toArray(Drawing.Row[]::new)).select("svg text").eachText();
    assertThat(labels).contains("…").hasSizeLessThan(150);
  }

  @Test
  void aFailureAmongHundredsComesFirstAndIsLinked() {
    List<Findings> specs = new ArrayList<>(Collections.nCopies(300, findings(CONSISTENT)));
    specs.add(findings(CONSISTENT, Samples.refuted(CHAIN)));
    Document page = page(report(specs.toArray(Findings[]::new)));

    assertThat(page.select(".spec")).hasSize(301);
    assertThat(page.select(".spec[open]")).containsExactly(page.expectFirst(".spec"));
    assertThat(page.select(page.expectFirst(".overview a").attr("href")).text())
        .contains("[Chain]");
  }

  @Test
  void aDiffShowsWhatWasLostAndWhy() {
    Document page = page(Samples.lostClaim(CHAIN));
    assertThat(page.select(".overview a").eachText())
        .containsExactly("Order: [Chain] no longer follows");
    assertThat(page.select(".removed").text()).contains("[Transitive]");
    assertThat(page.select(".file").eachText()).contains("main:theories/order.mlt");
    assertThat(page.select(".badge").eachText()).contains("weaker", "not entailed");
  }

  @Test
  void everyPageStandsAloneAndShowsTheEnding() {
    for (Results results : Samples.everyKind()) {
      Document page = page(results);
      assertThat(page.select("script, link, [src], [style], [href]:not([href^=#])")).isEmpty();
      assertThat(page.select("h1").text()).isEqualTo(Tally.ending(DEFAULT.judge(results)));
      assertThat(page.select(".badge.bad").isEmpty())
          .isEqualTo(DEFAULT.judge(results) == Gate.Ending.PASSED);
    }
  }

  @Test
  void chromiumAppliesTheStyleAndFitsThePageToAPhone(@TempDir Path folder)
      throws IOException, InterruptedException {
    String html = Format.HTML.render(checked, DEFAULT);
    String injected = html.replace("</main>", "<script>document.title = 'ran'</script></main>");
    String measures =
        """
        [page.title,
         page.defaultView.getComputedStyle(page.querySelector('.row')).display,
         page.documentElement.scrollWidth <= page.documentElement.clientWidth,
         [...page.querySelectorAll('svg')].every(svg => {
           const box = svg.getBBox(), view = svg.viewBox.baseVal;
           return box.width > 0 && box.x >= 0 && box.y >= 0
             && box.x + box.width <= view.width && box.y + box.height <= view.height;
         }),
         [...page.querySelectorAll('.node')].every(node =>
           node.querySelector('text').getBBox().width < node.querySelector('rect').getBBox().width)
        ].join('; ')
        """;
    assertThat(Chromium.evaluate(folder, injected, 360, measures))
        .isEqualTo("nojunk check: Failed.; flex; true; true; true");
  }
}
