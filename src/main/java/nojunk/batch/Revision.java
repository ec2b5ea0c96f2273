package nojunk.batch;

import com.google.common.base.Joiner;
import com.google.common.base.Splitter;
import com.google.common.collect.Lists;
import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/**
 * The files of one commit, as if it were checked out in place of the work tree. Those that are
 * asked for are copied to a temporary folder; neither the work tree nor the repository is written
 * to.
 */
final class Revision implements AutoCloseable {
  private static final String LINK = "120000";
  private static final String SUBMODULE = "160000";
  private static final int MOST_LINKS = 40;

  private record Entry(Git repository, String mode, String object) {}

  private final Git git;
  private final Map<String, Entry> entries = new TreeMap<>();
  private final Set<String> sparse = new HashSet<>();
  private final Map<Entry, Path> links = new HashMap<>();
  private final Map<Path, Path> copies = new HashMap<>();
  private final Thread cleaner;

  private Revision(Git git) {
    this.git = git;
    cleaner = new Thread(() -> delete(git.scratch()));
    Runtime.getRuntime().addShutdownHook(cleaner);
  }

  /** Opens the named commit, or its merge base with HEAD, in the repository that holds the path. */
  static Revision open(Path within, String name, boolean mergeBase) throws BadInput {
    Path folder = within.toAbsolutePath();
    while (!Files.isDirectory(folder)) {
      folder = Objects.requireNonNull(folder.getParent());
    }
    Path scratch;
    try {
      scratch = Files.createTempDirectory("nojunk-base-");
    } catch (IOException e) {
      throw new BadInput("--base needs a temporary folder, and cannot make " + e.getMessage(), e);
    }
    String step = "cannot find the git repository of " + within;
    Optional<Revision> revision = Optional.empty();
    try {
      Git git = new Git(folder, scratch);
      git = git.in(Path.of(git.text("rev-parse", "--show-toplevel")).toRealPath());
      step = "cannot find the commit '" + name + "'; if the clone is shallow, fetch it first";
      String commit = git.text("rev-parse", "--verify", "--end-of-options", name + "^{commit}");
      if (mergeBase) {
        step = "cannot find where HEAD left '" + name + "'; if the clone is shallow, fetch more";
        commit = git.text("merge-base", commit, "HEAD");
      }
      step = "cannot read the commit '" + name + "'";
      revision = Optional.of(new Revision(git));
      revision.get().list(git, commit, "");
      revision.get().noteSparse();
      return revision.get();
    } catch (IOException e) {
      revision.ifPresentOrElse(Revision::close, () -> delete(scratch));
      throw new BadInput(step + " (" + e.getMessage() + ")", e);
    }
  }

  /** What a sparse checkout leaves out has not been removed. */
  private void noteSparse() throws IOException {
    for (String line : git.entries("ls-files", "-z", "-t")) {
      if (line.startsWith("S ")
          && Inputs.isTheory(line)
          && !Files.exists(under(git.folder(), line.substring(2)))) {
        sparse.add(line.substring(2));
      }
    }
  }

  private void list(Git repository, String commit, String prefix) throws IOException {
    for (String line : repository.entries("ls-tree", "-r", "-z", "--full-tree", commit)) {
      List<String> fields = Splitter.onPattern("[ \t]").limit(4).splitToList(line);
      entries.put(prefix + fields.get(3), new Entry(repository, fields.get(0), fields.get(2)));
    }
  }

  /**
   * The theories that the commit has at the path or under it, named as the work tree's would be.
   */
  synchronized List<Path> theoriesAt(Path path) throws IOException {
    Path real = resolve(path);
    if (!real.startsWith(git.folder())) {
      throw new IOException(path + " is outside the repository " + git.folder());
    }
    enterSubmodule(real);
    String key = key(real);
    if (entries.containsKey(key)) {
      return List.of(path);
    }
    String prefix = key.isEmpty() ? "" : key + "/";
    return entries.keySet().stream()
        .filter(name -> name.startsWith(prefix) && Inputs.isTheory(name))
        .filter(name -> !sparse.contains(name))
        .map(name -> under(path, name.substring(prefix.length())))
        .sorted()
        .toList();
  }

  /** The commit's theories that the work tree lacks, wherever they were. One may have moved. */
  synchronized List<Path> vanishedTheories() throws IOException {
    Path here = Path.of("").toRealPath();
    return theoriesAt(git.folder()).stream()
        .filter(file -> !Files.exists(file))
        .map(file -> here.startsWith(git.folder()) ? here.relativize(file) : file)
        .toList();
  }

  /** The same of the work tree, without what git ignores. */
  List<Path> presentTheoriesAt(Path path) throws IOException {
    if (!Files.isDirectory(path)) {
      return Files.exists(path) ? List.of(path) : List.of();
    }
    return git
        .in(path)
        .entries("ls-files", "-z", "--cached", "--others", "--exclude-standard")
        .stream()
        .filter(Inputs::isTheory)
        .map(name -> under(path, name))
        .filter(Files::isRegularFile)
        .sorted()
        .distinct()
        .toList();
  }

  private static Path under(Path folder, String name) {
    if (name.indexOf(0xFFFD) >= 0) {
      throw new UncheckedIOException(
          new IOException("the name " + name + " is not UTF-8; rename the file"));
    }
    return folder.equals(Path.of(".")) ? Path.of(name) : folder.resolve(name);
  }

  /**
   * Where to read the commit's version of a file. One outside the repository, or ignored by git,
   * has no other version, and one that the commit lacks is at a path that does not exist.
   */
  synchronized Path locate(Path path) {
    try {
      Path real = resolve(path);
      if (!real.startsWith(git.folder())) {
        return real;
      }
      Entry entry = entries.get(key(real));
      if (entry == null && Files.exists(real) && isIgnored(real)) {
        return real;
      } else if (entry == null || entry.mode().equals(LINK)) {
        return git.scratch().resolve("missing");
      }
      Path copy = copies.get(real);
      if (copy == null) {
        copy = entry.repository().save("cat-file", "blob", entry.object());
        copies.put(real, copy);
      }
      return copy;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private boolean isIgnored(Path file) throws IOException {
    Git there = git.in(Objects.requireNonNull(file.getParent()));
    return !there
        .entries(
            "--literal-pathspecs",
            "ls-files",
            "-z",
            "--others",
            "--ignored",
            "--exclude-standard",
            "--",
            file.toString())
        .isEmpty();
  }

  /** Follows links as the system would, with those of the commit for those of the work tree. */
  private Path resolve(Path path) throws IOException {
    Path whole = path.toAbsolutePath();
    Path current = Objects.requireNonNull(whole.getRoot());
    Deque<Path> rest = new ArrayDeque<>(Lists.newArrayList(whole));
    for (int followed = 0; !rest.isEmpty(); ) {
      Path next = current.resolve(rest.removeFirst()).normalize();
      Optional<Path> target = followed < MOST_LINKS ? linkAt(next) : Optional.empty();
      if (target.isEmpty()) {
        current = next;
        if (!rest.isEmpty()) {
          enterSubmodule(next);
        }
      } else {
        followed++;
        Lists.reverse(Lists.newArrayList(target.get())).forEach(rest::addFirst);
        current = Objects.requireNonNullElse(target.get().getRoot(), current);
      }
    }
    return current;
  }

  private Optional<Path> linkAt(Path path) throws IOException {
    if (!path.startsWith(git.folder())) {
      return Files.isSymbolicLink(path)
          ? Optional.of(Files.readSymbolicLink(path))
          : Optional.empty();
    }
    Entry entry = entries.get(key(path));
    if (entry != null && entry.mode().equals(LINK) && !links.containsKey(entry)) {
      links.put(entry, Path.of(entry.repository().text("cat-file", "blob", entry.object())));
    }
    return Optional.ofNullable(links.get(entry));
  }

  private void enterSubmodule(Path path) throws IOException {
    Entry entry = path.startsWith(git.folder()) ? entries.get(key(path)) : null;
    if (entry != null && entry.mode().equals(SUBMODULE)) {
      try {
        // git keeps a submodule's commits after its folder is gone.
        Path kept =
            git.folder().resolve(git.text("rev-parse", "--git-path", "modules/" + key(path)));
        boolean present = Files.exists(path.resolve(".git"));
        list(git.in(present ? path : kept), entry.object(), key(path) + "/");
      } catch (IOException e) {
        throw new IOException(
            "the submodule " + key(path) + " lacks the commit " + entry.object() + "; fetch it", e);
      }
      entries.remove(key(path));
    }
  }

  private String key(Path real) {
    return Joiner.on('/').join(git.folder().relativize(real));
  }

  @Override
  public void close() {
    delete(git.scratch());
    try {
      Runtime.getRuntime().removeShutdownHook(cleaner);
    } catch (IllegalStateException alreadyEnding) {
      return;
    }
  }

  private static void delete(Path scratch) {
    try {
      MoreFiles.deleteRecursively(scratch, RecursiveDeleteOption.ALLOW_INSECURE);
    } catch (IOException e) {
      // What is left in the temporary folder harms no result.
      return;
    }
  }
}
