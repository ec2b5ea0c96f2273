package nojunk.batch;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ShardTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 7})
  void shardsSplitTheFilesEvenlyByLength(int count) throws IOException {
    Random random = new Random(count);
    List<Path> files = new ArrayList<>();
    for (int i = 0; i < 100; i++) {
      // Dealing in turn would give the first shard every long file.
      int length = i % count == 0 && i < 10 * count ? 50_000 : 5_000 + random.nextInt(5_000);
      files.add(Files.write(folder.resolve(i + ".mlt"), new byte[length]));
    }
    List<Integer> all = new ArrayList<>();
    LongSummaryStatistics loads = new LongSummaryStatistics();
    for (int index = 0; index < count; index++) {
      List<Integer> mine = new Shard(index, count).positionsIn(files);
      assertThat(mine).isSorted();
      all.addAll(mine);
      loads.accept(mine.stream().mapToLong(i -> files.get(i).toFile().length()).sum());
    }
    assertThat(all).containsExactlyInAnyOrderElementsOf(IntStream.range(0, 100).boxed().toList());
    assertThat(loads.getMax()).isLessThan(loads.getMin() * 5 / 4);
  }
}
