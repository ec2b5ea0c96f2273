package nojunk.deploy;

import java.nio.file.Path;
import org.testcontainers.images.builder.ImageFromDockerfile;

/** The image, built once from docker/Dockerfile and the packaged program. */
final class Image {
  private static final ImageFromDockerfile BUILD = describe();

  private Image() {}

  private static ImageFromDockerfile describe() {
    ImageFromDockerfile image =
        new ImageFromDockerfile()
            .withDockerfilePath("docker/Dockerfile")
            .withBuildImageCmdModifier(build -> build.withNetworkMode("none"));
    for (String path : new String[] {"docker", "target/lib", "target/nojunk.jar"}) {
      image.withFileFromPath(path, Path.of(path));
    }
    for (String argument : new String[] {"BASE_IMAGE", "JDK_IMAGE"}) {
      String standIn = System.getenv("NOJUNK_" + argument);
      if (standIn != null) {
        image.withBuildArg(argument, standIn);
      }
    }
    return image;
  }

  static String name() {
    return BUILD.get();
  }
}
