package nojunk.deploy;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** docker/compose.yaml, run by Compose. */
@Timeout(600)
class ComposeIT {
  @Test
  void twoShardsMergeIntoTheUnshardedReport(@TempDir Path folder) throws Exception {
    Needs.engine();
    List<String> compose = Needs.tool("docker compose", "docker-compose");
    Batch batch = Batch.in(folder);
    batch.writeMixed();
    Map<String, String> variables = new HashMap<>();
    variables.put("COMPOSE_FILE", Path.of("docker/compose.yaml").toAbsolutePath().toString());
    variables.put("COMPOSE_PROJECT_NAME", "nojunk-" + UUID.randomUUID());
    variables.put("NOJUNK_IMAGE", Image.name());
    variables.put("THEORIES", batch.theories().toString());
    variables.put("WORK", batch.work().toString());
    variables.put("RUN_AS", batch.user().orElse(""));
    try {
      Outcome merge = Outcome.of(folder, variables, with(compose, "run", "--rm", "merge"));
      assertThat(merge.out()).as(merge.err()).contains("5 specs");
      assertThat(merge.status()).isEqualTo(1);
    } finally {
      Outcome.of(folder, variables, with(compose, "down"));
    }
    assertThat(batch.read("report.json")).isEqualTo(batch.plainReport());
    for (String shard : List.of("shards/shard-0-of-2.json", "shards/shard-1-of-2.json")) {
      assertThat(batch.read(shard)).contains("\"verdict\"");
    }
  }

  private static List<String> with(List<String> program, String... arguments) {
    List<String> command = new ArrayList<>(program);
    command.addAll(List.of(arguments));
    return command;
  }
}
