package nojunk.batch;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Suppliers;
import com.google.common.hash.Hashing;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import nojunk.check.Findings;
import nojunk.check.Options;
import nojunk.check.Spec;
import nojunk.report.JsonReport;
import nojunk.report.MalformedReport;
import nojunk.report.ReportReader;
import nojunk.solver.UserCache;

/**
 * Keeps settled findings on disk, one file for each spec. Any of its files may be lost or damaged
 * at any time, and many runs may share it. No failure of it changes a result.
 */
public final class ResultCache {
  private static final Duration KEPT_UNUSED = Duration.ofDays(30);
  private static final Duration BETWEEN_SWEEPS = Duration.ofDays(1);

  /** Entries, and the drafts that a killed run leaves. Nothing else is ever deleted. */
  private static final Pattern OWN_FILE = Pattern.compile("\\.?[0-9a-f]{64}\\.json(\\..+)?");

  private final Optional<Path> folder;
  private final Supplier<String> context;
  private final AtomicInteger asked = new AtomicInteger();
  private final AtomicInteger reused = new AtomicInteger();
  private final AtomicReference<Optional<String>> trouble = new AtomicReference<>(Optional.empty());

  /** Without a folder it keeps nothing. The program gives a hash of its code and solvers. */
  ResultCache(Optional<Path> folder, Options options, Supplier<String> program) {
    this.folder = folder;
    context = Suppliers.memoize(() -> program.get() + "\n" + options);
  }

  static ResultCache open(Optional<Path> folder, Options options) {
    return new ResultCache(folder, options, Build::digest);
  }

  /** The folder that is used unless the caller names one. */
  public static Path usualFolder() {
    String named = System.getenv("NOJUNK_CACHE_DIR");
    return named == null || named.isEmpty()
        ? UserCache.folder().resolve("results")
        : Path.of(named);
  }

  /** The kept findings of the spec, or else what the check gives. */
  Findings findings(Spec spec, Function<Spec, Findings> check) {
    asked.incrementAndGet();
    Optional<Path> entry = folder.flatMap(place -> entry(place, spec));
    Optional<Findings> kept = entry.flatMap(ResultCache::read);
    if (kept.isPresent()) {
      reused.incrementAndGet();
      return kept.get();
    }
    Findings findings = check.apply(spec);
    if (entry.isPresent() && findings.settled()) {
      write(entry.get(), findings);
    }
    return findings;
  }

  private Optional<Path> entry(Path place, Spec spec) {
    try {
      return Optional.of(place.resolve(hash(context.get() + "\n" + spec.digest()) + ".json"));
    } catch (UncheckedIOException e) {
      trouble.set(Optional.of("nojunk: cannot use the cache: " + e.getMessage()));
      return Optional.empty();
    }
  }

  private static Optional<Findings> read(Path entry) {
    try {
      String text = Files.isRegularFile(entry) ? Files.readString(entry) : "";
      // Every entry has as much before its findings.
      int head = head("", "").length();
      String body = text.length() > head ? text.substring(head, text.length() - 1) : "";
      if (!text.equals(whole(entry, body))) {
        return Optional.empty();
      }
      entry.toFile().setLastModified(System.currentTimeMillis());
      return Optional.of(ReportReader.findings(body.getBytes(UTF_8)));
    } catch (IOException | MalformedReport damaged) {
      return Optional.empty();
    }
  }

  private void write(Path entry, Findings findings) {
    try {
      OutputFiles.replace(entry, whole(entry, JsonReport.of(findings)));
    } catch (IOException e) {
      trouble.set(
          Optional.of(OutputFiles.complaint(folder.orElse(entry), e) + "; results are not cached"));
    }
  }

  private static String whole(Path entry, String body) {
    return head(String.valueOf(entry.getFileName()), body) + body + "}";
  }

  /** The checksum covers the name, so an entry is worth nothing under another. */
  private static String head(String name, String body) {
    return "{\"checksum\": \"" + hash(name + body) + "\", \"findings\": ";
  }

  private static String hash(String text) {
    return Hashing.sha256().hashString(text, UTF_8).toString();
  }

  /** Lines for standard error on what it did since the last call. */
  public Stream<String> takeNotes() {
    int all = asked.getAndSet(0);
    int kept = reused.getAndSet(0);
    return Stream.concat(
        trouble.getAndSet(Optional.empty()).stream(),
        Stream.of("nojunk: reused " + kept + " of " + all + " results from the cache")
            .filter(note -> kept > 0));
  }

  /** Deletes the entries that have long been unused, unless that was done lately. */
  void sweep(Instant now) {
    Optional<Path> mark = folder.filter(Files::isDirectory).map(it -> it.resolve(".swept"));
    if (mark.isEmpty() || !isOlder(mark.get(), now.minus(BETWEEN_SWEEPS))) {
      return;
    }
    try (Stream<Path> files = Files.list(folder.orElseThrow())) {
      OutputFiles.replace(mark.get(), "");
      Files.setLastModifiedTime(mark.get(), FileTime.from(now));
      files
          .filter(file -> OWN_FILE.matcher(String.valueOf(file.getFileName())).matches())
          .filter(file -> isOlder(file, now.minus(KEPT_UNUSED)))
          .forEach(file -> file.toFile().delete());
    } catch (IOException | UncheckedIOException e) {
      // A cache that can only be read is still of use.
      return;
    }
  }

  /** A missing file counts as old. */
  private static boolean isOlder(Path file, Instant limit) {
    return file.toFile().lastModified() < limit.toEpochMilli();
  }
}
