package nojunk.deploy;

import static org.junit.jupiter.api.Assertions.fail;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.SocketChannel;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** What tests need from the machine. Without it they are skipped aloud, or fail under CI. */
final class Needs {
  private static final String SCHEME = "unix://";
  private static final Set<String> SAID = ConcurrentHashMap.newKeySet();

  private Needs() {}

  /** An engine is never searched for: the tests build images, and mount this machine's folders. */
  static void engine() {
    String host = System.getenv().getOrDefault("DOCKER_HOST", "");
    if (!host.startsWith(SCHEME)) {
      lack("the container tests: DOCKER_HOST names no engine's Unix socket (see docs/docker.md)");
    }
    try {
      SocketChannel.open(UnixDomainSocketAddress.of(host.substring(SCHEME.length()))).close();
    } catch (IOException silent) {
      lack("the container tests: no engine answers at " + host);
    }
  }

  /** The first of the commands that is installed and can tell its version. */
  static List<String> tool(String... commands) throws IOException, InterruptedException {
    for (String command : commands) {
      if (Outcome.of(Path.of("."), Map.of(), List.of("sh", "-c", command + " version")).status()
          == 0) {
        return List.of(command.split(" "));
      }
    }
    return lack("the tests that need " + commands[0] + ": it is not installed");
  }

  static <T> T lack(String reason) {
    if (System.getenv("CI") != null) {
      fail("Cannot run " + reason);
    }
    if (SAID.add(reason)) {
      System.err.println("Skipping " + reason);
    }
    return abort(reason);
  }
}
