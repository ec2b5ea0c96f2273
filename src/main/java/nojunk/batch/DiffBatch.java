package nojunk.batch;

import com.google.common.base.Throwables;
import com.google.common.collect.ImmutableList;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import nojunk.batch.SpecPairs.Held;
import nojunk.batch.SpecPairs.Pair;
import nojunk.check.Comparison;
import nojunk.check.InputError;
import nojunk.check.ReadOptions;
import nojunk.check.SpecFile;
import nojunk.report.DiffReport;
import nojunk.report.Mentions;
import nojunk.report.Sources;

/** Compares two versions of files or folders, spec by spec. For one run. */
public final class DiffBatch {
  /** A file that could not be read whole, with the lines of all that it includes. */
  private record Broken(List<InputError> errors, Map<String, ? extends List<String>> sources) {}

  /** What one version holds, and its broken files by their places. */
  private record Side(List<Held> specs, Map<String, Broken> broken) {
    List<InputError> errors() {
      return broken.values().stream().flatMap(file -> file.errors().stream()).toList();
    }
  }

  private final Workshop workshop;
  private final Listener<Comparison> listener;
  private final List<InputError> faults = new ArrayList<>();

  public DiffBatch(Workshop workshop, Listener<Comparison> listener) {
    this.workshop = workshop;
    this.listener = listener;
  }

  /** Two files, or two folders. An error in either is an error of the run. */
  public DiffReport between(Path before, Path after) throws InterruptedException, BadInput {
    for (Path path : List.of(before, after)) {
      if (!Files.exists(path)) {
        return report(Optional.empty(), List.of(), List.of(Inputs.missing(path)), List.of());
      }
    }
    if (Files.isDirectory(before) != Files.isDirectory(after)) {
      throw new BadInput("give two files or two folders, and not one of each");
    }
    Inputs oldFiles = Inputs.of(List.of(before));
    Inputs newFiles = Inputs.of(List.of(after));
    Side old =
        read(oldFiles.files(), file -> before.relativize(file).toString(), workshop.reading());
    Side now =
        read(newFiles.files(), file -> after.relativize(file).toString(), workshop.reading());
    List<InputError> errors = new ArrayList<>(old.errors());
    errors.addAll(now.errors());
    errors.addAll(oldFiles.errors());
    errors.addAll(newFiles.errors());
    List<Pair> pairs = pairs(old, now);
    pairs.removeIf(
        pair -> pair.before().isEmpty() && old.broken().containsKey(pair.latest().place()));
    return report(Optional.empty(), pairs, errors, List.of());
  }

  /**
   * A commit and the work tree. The commit's errors fail nothing, or no later commit could mend
   * them; a spec that they kept from being read counts as added. A broken file of the work tree
   * passes only if it is untouched.
   */
  public DiffReport since(String base, boolean mergeBase, List<Path> paths)
      throws InterruptedException, BadInput {
    try (Revision revision = Revision.open(paths.get(0), base, mergeBase)) {
      Map<Path, Path> oldFiles = new LinkedHashMap<>();
      Map<Path, Path> newFiles = new LinkedHashMap<>();
      List<InputError> errors = new ArrayList<>();
      for (Path path : paths) {
        List<Path> olds = revision.theoriesAt(path);
        List<Path> news = revision.presentTheoriesAt(path);
        olds.forEach(file -> oldFiles.putIfAbsent(Inputs.identity(file), file));
        news.forEach(file -> newFiles.putIfAbsent(Inputs.identity(file), file));
        if (olds.isEmpty() && news.isEmpty()) {
          errors.add(
              Inputs.error(path, "there is no theory here, and " + base + " has none either"));
        }
      }
      Function<Path, String> place = file -> Inputs.identity(file).toString();
      ReadOptions atBase = workshop.reading().withLocator(revision::locate);
      Side old = read(List.copyOf(oldFiles.values()), place, atBase);
      Side now = read(List.copyOf(newFiles.values()), place, workshop.reading());
      now.broken()
          .forEach(
              (at, file) -> {
                if (!file.equals(old.broken().get(at))) {
                  errors.addAll(file.errors());
                }
              });
      List<Pair> pairs = pairs(old, now);
      if (pairs.stream().anyMatch(pair -> pair.before().isEmpty())) {
        List<Path> vanished = new ArrayList<>(revision.vanishedTheories());
        vanished.removeIf(file -> oldFiles.containsKey(Inputs.identity(file)));
        pairs = withOrigins(pairs, read(vanished, place, atBase).specs());
      }
      return report(Optional.of(base), pairs, errors, old.errors());
    } catch (IOException e) {
      throw new BadInput(String.valueOf(e.getMessage()), e);
    } catch (UncheckedIOException e) {
      throw unreadable(e);
    }
  }

  private static BadInput unreadable(UncheckedIOException cause) {
    return new BadInput(
        String.valueOf(Objects.requireNonNull(cause.getCause()).getMessage()), cause);
  }

  /** A spec that looks new may have come from a file outside the paths. */
  private static List<Pair> withOrigins(List<Pair> pairs, List<Held> elsewhere) {
    List<Held> added =
        pairs.stream().filter(pair -> pair.before().isEmpty()).map(Pair::latest).toList();
    Iterator<Pair> traced = SpecPairs.of(elsewhere, added).iterator();
    return pairs.stream().map(pair -> pair.before().isEmpty() ? traced.next() : pair).toList();
  }

  private Side read(List<Path> files, Function<Path, String> place, ReadOptions reading)
      throws InterruptedException, BadInput {
    List<Future<Attempt<SpecFile>>> tasks = new ArrayList<>();
    for (Path path : files) {
      tasks.add(
          workshop
              .pool()
              .submit(0, () -> Attempt.reading(path, () -> SpecFile.read(path, reading))));
    }
    Side side = new Side(new ArrayList<>(), new LinkedHashMap<>());
    for (int i = 0; i < files.size(); i++) {
      String at = place.apply(files.get(i));
      Attempt<SpecFile> attempt = Pool.await(tasks.get(i), () -> listener.progress(0, 0));
      if (attempt instanceof Attempt.Failed<SpecFile> failed) {
        // The locator could not get a file out of git, which is no fault of the program.
        for (Throwable cause : Throwables.getCausalChain(failed.cause())) {
          if (cause instanceof UncheckedIOException unreadable) {
            throw unreadable(unreadable);
          }
        }
      }
      Optional<SpecFile> read = attempt.orReport(faults, listener);
      if (read.filter(file -> file.errors().isEmpty() || Inputs.isEmpty(file)).isEmpty()) {
        side.broken()
            .put(
                at,
                read.map(file -> new Broken(file.errors(), file.sources()))
                    .orElse(new Broken(List.of(), Map.of())));
      }
      read.ifPresent(
          file -> file.specs().forEach(spec -> side.specs().add(new Held(at, spec, file))));
    }
    return side;
  }

  /** A spec that an error hides was not removed. */
  private static List<Pair> pairs(Side old, Side now) {
    List<Pair> pairs = new ArrayList<>(SpecPairs.of(old.specs(), now.specs()));
    pairs.removeIf(
        pair -> pair.after().isEmpty() && now.broken().containsKey(pair.latest().place()));
    return pairs;
  }

  private DiffReport report(
      Optional<String> base, List<Pair> pairs, List<InputError> errors, List<InputError> baseErrors)
      throws InterruptedException {
    AtomicInteger done = new AtomicInteger();
    List<Future<Attempt<Comparison>>> tasks = new ArrayList<>();
    for (Pair pair : pairs) {
      tasks.add(workshop.pool().submit(0, () -> compare(pair, done)));
    }
    Runnable tick = () -> listener.progress((double) done.get() / pairs.size(), done.get());
    List<Comparison> specs = new ArrayList<>();
    List<Sources> sources = new ArrayList<>();
    List<Sources> oldSources = new ArrayList<>();
    for (int i = 0; i < pairs.size(); i++) {
      Optional<Comparison> result = Pool.await(tasks.get(i), tick).orReport(faults, listener);
      if (result.isPresent()) {
        Comparison spec = result.get();
        specs.add(spec);
        pairs
            .get(i)
            .after()
            .ifPresent(
                it -> sources.add(Sources.around(Mentions.inNew(spec), it.file().sources())));
        pairs
            .get(i)
            .before()
            .ifPresent(
                it -> oldSources.add(Sources.around(Mentions.inOld(spec), it.file().sources())));
        listener.result(spec);
        tick.run();
      }
    }
    return new DiffReport(
        base,
        ImmutableList.copyOf(specs),
        Inputs.inOrder(errors),
        Inputs.inOrder(faults),
        Inputs.inOrder(baseErrors),
        Sources.union(sources),
        Sources.union(oldSources));
  }

  private Attempt<Comparison> compare(Pair pair, AtomicInteger done) {
    Attempt<Comparison> attempt =
        Attempt.of(
            pair.latest().spec().file(),
            pair.latest().spec().name(),
            () ->
                workshop
                    .pool()
                    .withChecker(
                        checker ->
                            checker.compare(
                                pair.before().map(Held::spec),
                                pair.after().map(Held::spec),
                                spec -> workshop.cache().findings(spec, checker::check))));
    done.incrementAndGet();
    return attempt;
  }
}
