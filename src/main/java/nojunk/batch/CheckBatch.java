package nojunk.batch;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.util.concurrent.AtomicDouble;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import nojunk.check.Findings;
import nojunk.check.InputError;
import nojunk.check.Spec;
import nojunk.check.SpecFile;
import nojunk.report.Mentions;
import nojunk.report.Report;
import nojunk.report.ShardMark;
import nojunk.report.Sources;

/**
 * Checks files and folders. Specs are checked side by side and reported in the order of their
 * files. A second run redoes only the files that changed, or whose includes did.
 */
public final class CheckBatch {
  private static final Duration POLL = Duration.ofMillis(200);

  private record Checked(Findings findings, Sources sources) {}

  private record Read(
      List<InputError> errors, List<Future<Attempt<Checked>>> specs, Map<String, String> hashes) {}

  private record FileJob(Stamps stamps, Future<Attempt<Read>> read) {}

  private final Workshop workshop;
  private final List<Path> paths;
  private final Optional<Shard> shard;
  private final Map<Path, FileJob> jobs = new HashMap<>();
  private final AtomicDouble filesDone = new AtomicDouble();
  private final AtomicInteger specsDone = new AtomicInteger();
  private Inputs inputs = Inputs.of(List.of());

  public CheckBatch(Workshop workshop, List<Path> paths, Optional<Shard> shard) {
    this.workshop = workshop;
    this.paths = ImmutableList.copyOf(paths);
    this.shard = shard;
  }

  public Report run(Listener<Findings> listener) throws InterruptedException {
    inputs = Inputs.of(paths);
    List<Path> files = inputs.files();
    List<Integer> mine = shard.orElse(Shard.WHOLE).positionsIn(files);
    Optional<String> batch = shard.map(it -> Shard.batchDigest(files, workshop));
    int started = start(mine);
    Runnable tick = () -> listener.progress(filesDone.get() / started, specsDone.get());
    List<Findings> specs = new ArrayList<>();
    List<Integer> positions = new ArrayList<>();
    List<Sources> sources = new ArrayList<>();
    Map<String, String> hashes = new TreeMap<>();
    List<InputError> errors = new ArrayList<>(inputs.errors());
    List<InputError> faults = new ArrayList<>();
    for (int position : mine) {
      FileJob job = Objects.requireNonNull(jobs.get(files.get(position)));
      Optional<Read> read = Pool.await(job.read(), tick).orReport(faults, listener);
      read.ifPresent(file -> errors.addAll(file.errors()));
      read.ifPresent(file -> hashes.putAll(file.hashes()));
      for (Future<Attempt<Checked>> spec : read.map(Read::specs).orElse(List.of())) {
        Optional<Checked> checked = Pool.await(spec, tick).orReport(faults, listener);
        if (checked.isPresent()) {
          specs.add(checked.get().findings());
          sources.add(checked.get().sources());
          positions.add(position);
          listener.result(checked.get().findings());
          tick.run();
        }
      }
    }
    return new Report(
        ImmutableList.copyOf(specs),
        Inputs.inOrder(errors),
        Inputs.inOrder(faults),
        Sources.union(sources),
        shard.map(
            it ->
                new ShardMark(
                    it.index(),
                    it.count(),
                    batch.orElseThrow(),
                    ImmutableList.copyOf(positions),
                    ImmutableMap.copyOf(hashes))));
  }

  /** Returns how many files there are to read, or 1 if none. */
  private int start(List<Integer> positions) {
    filesDone.set(0);
    specsDone.set(0);
    jobs.keySet().retainAll(new HashSet<>(inputs.files()));
    jobs.values().removeIf(job -> !job.stamps().areCurrent());
    int known = jobs.size();
    for (int position : positions) {
      jobs.computeIfAbsent(
          inputs.files().get(position),
          file -> {
            Stamps stamps = new Stamps();
            return new FileJob(
                stamps,
                workshop
                    .pool()
                    .submit(
                        position, () -> Attempt.reading(file, () -> read(file, position, stamps))));
          });
    }
    return Math.max(1, jobs.size() - known);
  }

  /** Its specs go before the reading of later files, so few theories are in memory at a time. */
  private Read read(Path path, int position, Stamps stamps) {
    SpecFile file = SpecFile.read(path, workshop.reading().withLocator(stamps::note));
    List<Spec> wanted = Inputs.specsToCheck(file);
    filesDone.addAndGet(wanted.isEmpty() ? 1 : 0);
    List<Future<Attempt<Checked>>> specs = new ArrayList<>();
    for (Spec spec : wanted) {
      specs.add(workshop.pool().submit(position, () -> check(spec, file)));
    }
    return new Read(file.errors(), specs, shard.isPresent() ? Shard.hashes(file) : Map.of());
  }

  private Attempt<Checked> check(Spec spec, SpecFile file) {
    Attempt<Checked> attempt =
        Attempt.of(
            spec.file(),
            spec.name(),
            () -> {
              Findings findings = workshop.findings(spec);
              return new Checked(findings, Sources.around(Mentions.in(findings), file.sources()));
            });
    filesDone.addAndGet(1.0 / file.specs().size());
    specsDone.incrementAndGet();
    return attempt;
  }

  /**
   * Waits until a file of the last run is saved, made or deleted. It polls, since file events do
   * not cross every mount, and editors save in many ways.
   */
  public void awaitChange() throws InterruptedException {
    do {
      Thread.sleep(POLL.toMillis());
    } while (jobs.values().stream().allMatch(job -> job.stamps().areCurrent())
        && Inputs.of(paths).equals(inputs));
    // The rest of the save, and the other files of a checkout.
    Thread.sleep(POLL.toMillis() / 2);
  }
}
