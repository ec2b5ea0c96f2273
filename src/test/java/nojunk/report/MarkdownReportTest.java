package nojunk.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static nojunk.report.Samples.DEFAULT;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import nojunk.check.Findings;
import nojunk.check.Statement;
import org.junit.jupiter.api.Test;

class MarkdownReportTest {
  @Test
  void aDiffGivesTheRelationTheChangesAndTheLostClaim() {
    assertThat(Format.MARKDOWN.render(Samples.lostClaim(Samples.CHAIN), DEFAULT))
        .startsWith("## nojunk diff against `main`\n\n**Failed.** 1 spec: 1 weaker. 1 regression.")
        .contains(
            "[Chain] no longer follows",
            "  x = t0",
            "| `Order` | `theories/order.mlt:1` | weaker | 1 | 0 | 1 |",
            "```diff\n- axiom [Transitive] text of Transitive\n```",
            "The new version does not entail the old `[Transitive]`.",
            "- `bad.mlt:7: zro is not declared`")
        .doesNotContain("Never");
  }

  @Test
  void aHugeRunStaysWithinTheLimitOfASummary() {
    Statement claim = Samples.statement("名".repeat(2_000), Samples.FILE, 3);
    Findings spec = Samples.findings(Samples.CONSISTENT, Samples.refuted(claim));
    Report report = Samples.report(Collections.nCopies(5_000, spec).toArray(Findings[]::new));
    String summary = Format.MARKDOWN.render(report, DEFAULT);

    assertThat(summary.getBytes(UTF_8).length).isLessThan(1 << 20);
    assertThat(summary).contains("5000 specs", "more, which the other formats list.");
  }

  @Test
  void fencesAreLongerThanAnyBackticksInside() {
    assertThat(Markdown.code("`a``")).isEqualTo("``` `a`` ```");
    assertThat(Markdown.block("text", Collections.singletonList("```")))
        .isEqualTo("````text\n```\n````\n");
  }
}
