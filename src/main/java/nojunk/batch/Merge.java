package nojunk.batch;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.collect.ListMultimap;
import com.google.common.collect.MultimapBuilder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import nojunk.check.Findings;
import nojunk.report.MalformedReport;
import nojunk.report.Report;
import nojunk.report.ReportReader;
import nojunk.report.ShardMark;
import nojunk.report.Sources;

/** Joins the reports of shards into the one that the whole batch would have given. */
public final class Merge {
  private static final int NAMED_SHARDS = 10;

  private Merge() {}

  /** A report that is no shard's may stand alone, and comes back as it is. */
  public static Report of(List<Path> files) throws BadInput {
    List<Report> reports = new ArrayList<>();
    for (Path file : files) {
      reports.add(read(file));
    }
    if (reports.size() == 1 && reports.get(0).shard().isEmpty()) {
      return reports.get(0);
    }
    requireEachShardOnce(files, reports);
    requireSameIncludes(reports);
    ListMultimap<Integer, Findings> byPosition =
        MultimapBuilder.treeKeys().arrayListValues().build();
    for (Report report : reports) {
      List<Integer> positions = report.shard().orElseThrow().positions();
      for (int i = 0; i < positions.size(); i++) {
        byPosition.put(positions.get(i), report.specs().get(i));
      }
    }
    return new Report(
        byPosition.values().stream().collect(toImmutableList()),
        Inputs.inOrder(reports.stream().flatMap(report -> report.errors().stream()).toList()),
        Inputs.inOrder(reports.stream().flatMap(report -> report.faults().stream()).toList()),
        Sources.union(reports.stream().map(Report::sources).toList()),
        Optional.empty());
  }

  private static void requireSameIncludes(List<Report> reports) throws BadInput {
    Map<String, String> hashes = new HashMap<>();
    for (Report report : reports) {
      for (Map.Entry<String, String> read : report.shard().orElseThrow().read().entrySet()) {
        if (!hashes
            .computeIfAbsent(read.getKey(), file -> read.getValue())
            .equals(read.getValue())) {
          throw new BadInput(
              "the shards read different versions of " + read.getKey() + "; run them again");
        }
      }
    }
  }

  private static Report read(Path file) throws BadInput {
    try {
      return ReportReader.report(Files.readAllBytes(file));
    } catch (NoSuchFileException e) {
      throw new BadInput(file + " does not exist", e);
    } catch (IOException e) {
      throw new BadInput(file + " cannot be read: " + e.getMessage(), e);
    } catch (MalformedReport e) {
      throw new BadInput(file + " is not a JSON report of check: " + e.getMessage(), e);
    }
  }

  private static void requireEachShardOnce(List<Path> files, List<Report> reports) throws BadInput {
    Map<Integer, Path> seen = new HashMap<>();
    for (int i = 0; i < files.size(); i++) {
      Path file = files.get(i);
      ShardMark mark =
          reports
              .get(i)
              .shard()
              .orElseThrow(() -> new BadInput(file + " was made without --shard; leave it out"));
      ShardMark first = reports.get(0).shard().orElseThrow();
      String both = files.get(0) + " and " + file;
      if (mark.count() != first.count()) {
        throw new BadInput(
            both + " split the batch into " + first.count() + " and " + mark.count());
      } else if (!mark.batch().equals(first.batch())) {
        throw new BadInput(
            both
                + " come from different batches; give every shard the same paths, files and options");
      }
      Path earlier = seen.putIfAbsent(mark.index(), file);
      if (earlier != null) {
        throw new BadInput(
            String.format(
                "shard %s/%s is doubled: it is given twice, as %s and %s",
                mark.index(), mark.count(), earlier, file));
      }
    }
    int count = reports.get(0).shard().orElseThrow().count();
    int missing = count - seen.size();
    if (missing > 0) {
      String named =
          IntStream.range(0, count)
              .filter(index -> !seen.containsKey(index))
              .limit(NAMED_SHARDS)
              .mapToObj(index -> index + "/" + count)
              .collect(Collectors.joining(", ", "", missing > NAMED_SHARDS ? ", ..." : ""));
      throw new BadInput(
          missing == 1
              ? "shard " + named + " is missing"
              : missing + " shards are missing: " + named);
    }
  }
}
