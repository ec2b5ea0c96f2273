package nojunk.deploy;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** A scratch git repository. */
record Repository(Path root) {
  static Repository create(Path root) throws IOException, InterruptedException {
    Repository repository = new Repository(Files.createDirectories(root));
    repository.git("init", "--initial-branch=main");
    return repository;
  }

  String git(String... arguments) throws IOException, InterruptedException {
    List<String> command =
        new ArrayList<>(List.of("git", "-c", "user.name=test", "-c", "user.email=test@invalid"));
    command.addAll(List.of(arguments));
    Outcome git = Outcome.of(root, Map.of(), command);
    assertThat(git.status()).as(git.err()).isZero();
    return git.out().strip();
  }

  void stage(String file, String text) throws IOException, InterruptedException {
    Files.writeString(root.resolve(file), text);
    git("add", "--", file);
  }

  /** Returns the new commit. */
  String commit(String file, String text) throws IOException, InterruptedException {
    stage(file, text);
    git("commit", "--message", "Change " + file);
    return git("rev-parse", "HEAD");
  }

  /** A clone with one commit and no history, as pipelines make. */
  Repository checkOut(String revision, Path target) throws IOException, InterruptedException {
    Repository clone = create(target);
    clone.git("remote", "add", "origin", "file://" + root);
    clone.git("fetch", "--depth=1", "origin", git("rev-parse", revision));
    clone.git("checkout", "--detach", "FETCH_HEAD");
    return clone;
  }
}
