package nojunk.deploy;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The commands of the Jobs in docker/kubernetes, run in containers. No cluster takes part. */
@Timeout(600)
class KubernetesIT {
  private static final YAMLMapper YAML = new YAMLMapper();

  @Test
  void everyShardSucceedsAndTheMergeGivesTheVerdict(@TempDir Path folder) throws Exception {
    Needs.engine();
    Batch batch = Batch.in(folder);
    batch.writeMixed();
    JsonNode shards = job("shards.yaml");
    for (int index = 0; index < shards.get("completions").asInt(); index++) {
      Outcome shard = pod(shards, batch).withEnv("JOB_COMPLETION_INDEX", "" + index).run();
      assertThat(shard.status()).as(shard.err()).isZero();
    }

    Outcome merge = pod(job("merge.yaml"), batch).run();
    assertThat(merge.status()).as(merge.err()).isEqualTo(1);
    assertThat(batch.read("report.json")).isEqualTo(batch.plainReport());

    Files.delete(batch.work().resolve("shards/shard-1-of-4.json"));
    Outcome incomplete = pod(job("merge.yaml"), batch).run();
    assertThat(incomplete.err()).contains("1/4");
    assertThat(incomplete.status()).isEqualTo(2);
  }

  private static JsonNode job(String file) throws IOException {
    return YAML.readTree(new File("docker/kubernetes", file)).get("spec");
  }

  private static Confined pod(JsonNode job, Batch batch) throws IOException {
    JsonNode container = job.at("/template/spec/containers/0");
    assertThat(container.findValuesAsText("mountPath")).containsExactly("/theories", "/work");
    return Confined.of(batch, YAML.treeToValue(container.get("args"), String[].class))
        .entering(YAML.treeToValue(container.get("command"), String[].class));
  }
}
