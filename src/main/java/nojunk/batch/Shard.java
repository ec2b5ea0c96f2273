package nojunk.batch;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.hash.Hasher;
import com.google.common.hash.Hashing;
import com.google.common.io.MoreFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import nojunk.check.SpecFile;

/** One of several parts of a batch, which machines that see the same files agree on unasked. */
public record Shard(int index, int count) {
  static final Shard WHOLE = new Shard(0, 1);

  private static final Pattern WRITTEN = Pattern.compile("([0-9]{1,6})/([0-9]{1,6})");

  /** What a file costs however short it is, as a length. */
  private static final long BYTES_OF_OVERHEAD = 2000;

  private record Load(int index, long bytes) {}

  /** Reads {@code I/N}, or throws {@link IllegalArgumentException}. */
  public static Shard parse(String text) {
    Matcher parts = WRITTEN.matcher(text);
    checkArgument(
        parts.matches() && Integer.parseInt(parts.group(1)) < Integer.parseInt(parts.group(2)),
        "--shard must be I/N with I from 0 to N - 1, such as 0/4");
    return new Shard(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)));
  }

  /** Its files, in their order. The longest file goes to the lightest shard, and so on down. */
  List<Integer> positionsIn(List<Path> files) {
    long[] weights =
        files.stream().mapToLong(it -> it.toFile().length() + BYTES_OF_OVERHEAD).toArray();
    PriorityQueue<Load> loads =
        new PriorityQueue<>(Comparator.comparingLong(Load::bytes).thenComparingInt(Load::index));
    IntStream.range(0, Math.min(count, files.size())).forEach(i -> loads.add(new Load(i, 0)));
    List<Integer> mine = new ArrayList<>();
    List<Integer> longestFirst =
        IntStream.range(0, files.size())
            .boxed()
            .sorted(Comparator.comparingLong(position -> -weights[position]))
            .toList();
    for (int position : longestFirst) {
      Load lightest = loads.remove();
      loads.add(new Load(lightest.index(), lightest.bytes() + weights[position]));
      if (lightest.index() == index) {
        mine.add(position);
      }
    }
    return mine.stream().sorted().toList();
  }

  /** Covers all that the split depends on, so shards that agree on it leave no file out. */
  static String batchDigest(List<Path> files, Workshop workshop) {
    Hasher hasher = Hashing.sha256().newHasher();
    hasher.putUnencodedChars(Build.codeDigest() + workshop.options() + workshop.reading());
    for (Path file : files) {
      hasher.putUnencodedChars("\0" + file + "\0" + file.toFile().length() + "\0" + content(file));
    }
    return hasher.hash().toString();
  }

  /** Of the file and of each that it includes, by name. */
  static Map<String, String> hashes(SpecFile file) {
    Map<String, String> hashes = new HashMap<>();
    file.sources()
        .forEach(
            (name, lines) -> {
              Hasher hasher = Hashing.sha256().newHasher();
              lines.forEach(line -> hasher.putUnencodedChars(line).putChar('\n'));
              hashes.put(name, hasher.hash().toString());
            });
    return hashes;
  }

  /** A pipe can be read only once, and the shard that has a bad file reports it. */
  private static String content(Path file) {
    try {
      return Files.isRegularFile(file)
          ? MoreFiles.asByteSource(file).hash(Hashing.sha256()).toString()
          : "";
    } catch (IOException e) {
      return "";
    }
  }
}
