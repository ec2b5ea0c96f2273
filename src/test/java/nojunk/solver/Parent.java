package nojunk.solver;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** A program that prints the answer to an easy query, and then asks an endless one. */
final class Parent {
  private Parent() {}

  /** Runs it with those entries of the tests' class path that the filter keeps. */
  static Process start(Engine engine, Predicate<String> kept) throws IOException {
    String classPath =
        Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator, -1))
            .filter(kept)
            .collect(Collectors.joining(File.pathSeparator));
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    return new ProcessBuilder(java, "-cp", classPath, Parent.class.getName(), engine.name())
        .redirectError(ProcessBuilder.Redirect.DISCARD)
        .start();
  }

  public static void main(String[] arguments) {
    Engine engine = Engine.valueOf(arguments[0]);
    try (Workers workers = Workers.start()) {
      System.out.println(workers.solve(Queries.contradiction(engine)));
      System.out.println(workers.process(engine).map(Process::pid).orElse(0L));
      System.out.println(workers.solve(Queries.endless(engine)));
    }
  }
}
