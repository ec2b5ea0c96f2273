package nojunk.deploy;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The step of action.yml in scratch repositories, with this class in the place of the runner. */
@Timeout(180)
class ActionIT {
  private static final String NO_COMMIT = "0".repeat(40);

  @TempDir private Path folder;
  private final Map<String, String> context = new HashMap<>();
  private Repository origin;
  private String first;

  @BeforeEach
  void makeOrigin() throws Exception {
    Needs.tool("git");
    origin = Repository.create(folder.resolve("origin"));
    first = origin.commit("a.mlt", Theories.sound("A"));
    context.put("github.event.repository.default_branch", "main");
    push("main", first);
  }

  @Test
  void aPullRequestThatAddsAContradictionFailsOnItsLine() throws Exception {
    openPullRequest(Theories.contradictory("A"));
    context.put("inputs.sarif", "reports/nojunk.sarif");
    Repository checkout = checkOut("trial");
    Outcome step = run(Installation.real(folder.resolve("action")), checkout);
    assertThat(step.status()).as(step.err()).isEqualTo(1);
    assertThat(step.out()).containsPattern("(?m)^::error .*file=a\\.mlt,.*line=5\\b");
    assertThat(folder.resolve("summary")).content().contains("inconsistent");
    assertThat(checkout.root().resolve("reports/nojunk.sarif")).content().contains("Apart");
  }

  @Test
  void aPushPassesDespiteWhatWasWrongBefore() throws Exception {
    push("main", origin.commit("old.mlt", Theories.contradictory("Old")));
    origin.commit("a.mlt", Theories.sound("A").replace("a = b", "b = a"));
    Outcome step = run(Installation.real(folder.resolve("action")), checkOut("main"));
    assertThat(step.status()).as(step.out() + step.err()).isZero();
    assertThat(folder.resolve("summary")).content().contains("equivalent");
  }

  @Test
  void aTrialMergeIsComparedWithWhatItMergedInto() throws Exception {
    openPullRequest(Theories.weakened("A"));
    assertComparesWith(origin.git("rev-parse", "main"), checkOut("trial"));
  }

  @Test
  void aPullRequestsOwnHeadIsComparedWithWhereItLeft() throws Exception {
    openPullRequest(Theories.weakened("A"));
    context.put("github.event.pull_request.base.sha", origin.git("rev-parse", "main"));
    assertComparesWith(first, checkOut("topic"));
  }

  @Test
  void aCheckoutWithoutThePullRequestIsRefused() throws Exception {
    openPullRequest(Theories.weakened("A"));
    assertRefused("does not hold the pull request", checkOut("main"));
  }

  @Test
  void aMergeQueueIsComparedWithItsBase() throws Exception {
    branchOff(Theories.weakened("A"));
    context.put("event", "merge_group");
    context.put("github.event.merge_group.base_sha", first);
    assertComparesWith(first, checkOut("topic"));
  }

  @Test
  void aNewBranchIsComparedWithWhereItLeftTheDefaultBranch() throws Exception {
    branchOff(Theories.weakened("A"));
    push("topic", NO_COMMIT);
    assertComparesWith(first, checkOut("topic"));
  }

  @Test
  void aRewrittenBranchIsComparedAsANewOne() throws Exception {
    branchOff(Theories.weakened("A"));
    push("topic", "1".repeat(40));
    context.put("github.event.forced", "true");
    assertComparesWith(first, checkOut("topic"));
  }

  @Test
  void theFirstPushIsCheckedWhole() throws Exception {
    push("main", NO_COMMIT);
    context.put("inputs.allow-removed", "true");
    assertThat(echo(checkOut("main")).out())
        .startsWith("::notice")
        .endsWith("[check][--format=github][--timeout=10][--][.]");
  }

  @Test
  void aFullCloneStaysFull() throws Exception {
    origin.git("clone", ".", "../checkout");
    Repository checkout = new Repository(folder.resolve("checkout"));
    context.put("inputs.base", "main2");
    origin.git("checkout", "-b", "main2");
    assertComparesWith(origin.commit("b.mlt", Theories.sound("B")), checkout);
    assertThat(checkout.git("rev-parse", "--is-shallow-repository")).isEqualTo("false");
  }

  @Test
  void inputsArriveAsTheyWereWritten() throws Exception {
    context.put("inputs.paths", "two words\n\n  $(echo code)\n--strict\n*\n");
    context.put("inputs.timeout", "30");
    context.put("inputs.allow-unknown", "true");
    context.put("inputs.allow-removed", "true");
    assertThat(echo(checkOut("main")).out())
        .endsWith(
            "[diff][--allow-removed][--base=%s][--format=github][--timeout=30][--allow-unknown]"
                    .formatted(first)
                + "[--][two words][$(echo code)][--strict][*]");
  }

  @Test
  void aBaseThatCannotBeFetchedIsRefused() throws Exception {
    context.put("inputs.base", "no-such-branch");
    assertRefused("Cannot fetch no-such-branch", checkOut("main"));
  }

  @Test
  void aSwitchThatIsNeitherTrueNorFalseIsRefused() throws Exception {
    context.put("inputs.allow-unknown", "yes\n::notice::more");
    assertRefused("true or false, not 'yes%0A::notice::more'", checkOut("main"));
  }

  private void push(String branch, String before) {
    context.put("event", "push");
    context.put("ref", "refs/heads/" + branch);
    context.put("github.event.before", before);
    context.put("github.event.forced", "false");
  }

  /** Changes the theory on the branch {@code topic}, while {@code main} moves on. */
  private void branchOff(String theory) throws Exception {
    origin.git("checkout", "-b", "topic");
    origin.commit("notes", "");
    origin.commit("a.mlt", theory);
    origin.git("checkout", "main");
    origin.commit("b.mlt", Theories.sound("B"));
  }

  /** The branch {@code trial} stands for GitHub's trial merge. The event's base is out of date. */
  private void openPullRequest(String theory) throws Exception {
    branchOff(theory);
    origin.git("checkout", "-b", "trial");
    origin.git("merge", "--no-edit", "topic");
    context.put("event", "pull_request");
    context.put("ref", "refs/pull/1/merge");
    context.put("github.event.pull_request.base.sha", first);
    context.put("github.event.pull_request.head.sha", origin.git("rev-parse", "topic"));
  }

  private Repository checkOut(String branch) throws Exception {
    return origin.checkOut(branch, folder.resolve("checkout"));
  }

  private void assertComparesWith(String base, Repository checkout) throws Exception {
    Outcome step = echo(checkout);
    assertThat(step.out()).as(step.err()).contains("[diff][--base=" + base + "]");
    assertThat(checkout.git("cat-file", "-t", base)).isEqualTo("commit");
  }

  private void assertRefused(String reason, Repository checkout) throws Exception {
    Outcome step = echo(checkout);
    assertThat(step.out().lines()).singleElement().asString().startsWith("::error");
    assertThat(step.out()).contains(reason);
    assertThat(step.status()).isEqualTo(2);
  }

  private Outcome echo(Repository checkout) throws Exception {
    return run(Installation.echoing(folder.resolve("action")), checkout);
  }

  private Outcome run(Installation installation, Repository checkout) throws Exception {
    JsonNode action = new YAMLMapper().readTree(new File("action.yml"));
    for (Map.Entry<String, JsonNode> input : action.get("inputs").properties()) {
      context.putIfAbsent("inputs." + input.getKey(), input.getValue().get("default").asText());
    }
    JsonNode step = action.at("/runs/steps/0");
    Map<String, String> variables = new HashMap<>();
    for (Map.Entry<String, JsonNode> variable : step.get("env").properties()) {
      String expression = variable.getValue().asText().replaceAll("^\\$\\{\\{ (.*) }}$", "$1");
      variables.put(variable.getKey(), context.getOrDefault(expression, ""));
    }
    variables.put("GITHUB_ACTION_PATH", installation.root().toString());
    variables.put("GITHUB_EVENT_NAME", context.get("event"));
    variables.put("GITHUB_REF", context.get("ref"));
    variables.put("GITHUB_STEP_SUMMARY", Files.createFile(folder.resolve("summary")).toString());
    String script = step.get("run").asText();
    return Outcome.of(checkout.root(), variables, List.of("bash", "-eo", "pipefail", "-c", script));
  }
}
