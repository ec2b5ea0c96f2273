package nojunk.deploy;

import com.github.dockerjava.api.DockerClient;
import com.github.dockerjava.api.model.Capability;
import java.io.IOException;
import java.util.List;
import org.testcontainers.containers.BindMode;
import org.testcontainers.containers.GenericContainer;
import org.testcontainers.containers.output.OutputFrame.OutputType;
import org.testcontainers.containers.startupcheck.StartupCheckStrategy;
import org.testcontainers.containers.wait.strategy.AbstractWaitStrategy;
import org.testcontainers.utility.DockerImageName;

/** A container of the image, with the restrictions that docs/docker.md recommends. */
final class Confined extends GenericContainer<Confined> {
  /** Runs as the image's own user. */
  Confined(Batch batch) {
    super(DockerImageName.parse(Image.name()));
    withImagePullPolicy(image -> false);
    withNetworkMode("none");
    withFileSystemBind(batch.theories().toString(), "/theories", BindMode.READ_ONLY);
    withFileSystemBind(batch.work().toString(), "/work", BindMode.READ_WRITE);
    withCreateContainerCmdModifier(
        create ->
            create
                .getHostConfig()
                .withReadonlyRootfs(true)
                .withCapDrop(Capability.ALL)
                .withSecurityOpts(List.of("no-new-privileges")));
    // A batch is not a service: it may well have ended before anyone looks.
    withStartupCheckStrategy(
        new StartupCheckStrategy() {
          @Override
          public StartupStatus checkStartupState(DockerClient client, String id) {
            return StartupStatus.SUCCESSFUL;
          }
        });
    waitingFor(
        new AbstractWaitStrategy() {
          @Override
          protected void waitUntilReady() {}
        });
  }

  /** Gives the arguments to the image's entry point. */
  static Confined of(Batch batch, String... arguments) throws IOException {
    Confined container = new Confined(batch).withCommand(arguments);
    batch.user().ifPresent(user -> container.withCreateContainerCmdModifier(c -> c.withUser(user)));
    return container;
  }

  Confined entering(String... entryPoint) {
    return withCreateContainerCmdModifier(create -> create.withEntrypoint(entryPoint));
  }

  /** Starts the container, awaits its end and removes it. */
  Outcome run() {
    try (Confined container = this) {
      container.start();
      return container.await();
    }
  }

  Outcome signal(String name) {
    getDockerClient().killContainerCmd(getContainerId()).withSignal(name).exec();
    return await();
  }

  private Outcome await() {
    int status = getDockerClient().waitContainerCmd(getContainerId()).start().awaitStatusCode();
    return new Outcome(status, getLogs(OutputType.STDOUT), getLogs(OutputType.STDERR));
  }
}
