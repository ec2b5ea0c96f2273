package nojunk.build;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PrelinkerTest {
  private static final String LAMBDAS =
      """
      interface Named {
        private String secret() { return "secret"; }
        default Supplier<String> teller() { return () -> secret(); }
      }
      static final class Inner implements Named {
        private final long base;
        private Inner(long base) { this.base = base; }
        private long plus(long n) { return base + n; }
        LongUnaryOperator adder(double d, int i) { return n -> plus(n) + (long) d + i; }
      }
      static int code(int c) { return c; }
      static Runnable idle() { return () -> {}; }
      @SuppressWarnings("unchecked")
      static void observe(List<Object> seen) {
        Function<Integer, Inner> widening = Inner::new;
        Inner inner = widening.apply(5);
        seen.add(inner.adder(2.5, 3).applyAsLong(1L << 40));
        seen.add(inner.teller().get());
        seen.add(((BiFunction<Inner, Long, Object>) Inner::plus).apply(inner, 2L));
        seen.add(((ToLongFunction<String>) String::length).applyAsLong("abc"));
        seen.add(((ToIntFunction<Character>) Sample::code).applyAsInt('a'));
        seen.add(((LongSupplier) List.of(7).iterator()::next).getAsLong());
        seen.add(((BooleanSupplier) List.of(true).iterator()::next).getAsBoolean());
        seen.add(((IntFunction<String[]>) String[]::new).apply(2).length);
        seen.add(((IntPredicate) List.of(1, 2)::contains).test(2));
        ((Consumer<String>) seen::add).accept("result dropped");
        ((LongConsumer) inner::plus).accept(1);
        seen.add(idle() == idle());
        seen.add(((Supplier<String> & java.io.Serializable) () -> "left to the JVM").get());
        Function<String, String> typed = Objects::toString;
        try {
          seen.add(((Function<Object, ?>) (Object) typed).apply(1));
        } catch (ClassCastException e) {
          seen.add("refused");
        }
      }
      """;

  private static final String RECORDS =
      """
      record All(boolean z, byte b, char c, short s, int i, long l, String text) {}
      record None() {}
      record Real(double d) {}
      record Cells(int[] cells) {}
      static void observe(List<Object> seen) {
        List<Object> values = new ArrayList<>();
        for (int odd = -1; odd <= 7; odd++) {
          values.add(new All(odd == 0, (byte) (odd == 1 ? -1 : 1), odd == 2 ? 'x' : 'y',
              (short) (odd == 3 ? -3 : 3), odd == 4 ? 4 : 0, odd == 5 ? 1L << 40 : 0,
              odd == 6 ? null : new String("text")));
        }
        values.addAll(List.of(new None(), new None(), new Real(0.0), new Real(-0.0),
            new Real(Double.NaN), new Real(Double.NaN)));
        for (Object one : values) {
          seen.add(one + " " + one.hashCode() + " " + one.equals(null));
          for (Object other : values) {
            seen.add(one.equals(other));
          }
        }
        seen.add(new Cells(new int[0]).equals(new Cells(new int[0])));
      }
      """;

  @TempDir Path folder;

  @Test
  void lambdasDoWhatTheJvmMakesThemDo() throws Exception {
    compile(LAMBDAS);
    List<Object> expected = observed();
    link();
    assertThat(observed()).isEqualTo(expected).contains("secret", "refused", 97, 7L);
    assertThat(classes().values()).noneMatch(bytes -> bytes.contains("metafactory"));
  }

  @Test
  void recordsKeepTheirEqualityAndTheirHashes() throws Exception {
    compile(RECORDS);
    List<Object> expected = observed();
    link();
    assertThat(observed()).isEqualTo(expected).contains(true, false);
    assertThat(classes().get("Sample$All.class")).contains("java/util/Objects");
  }

  @Test
  void aSecondRunChangesNothing() throws IOException {
    compile(LAMBDAS);
    link();
    Map<String, String> once = classes();
    link();
    assertThat(classes()).isEqualTo(once);
  }

  @Test
  void theClassesOfLambdasThatAreGoneAreRemoved() throws IOException {
    compile("Runnable one = () -> {}; Runnable two = () -> {};");
    link();
    assertThat(classes()).hasSize(3);
    compile("Runnable one = () -> {};");
    link();
    assertThat(classes()).hasSize(2);
  }

  private void compile(String members) throws IOException {
    Path source = folder.resolve("Sample.java");
    Files.writeString(
        source, "import java.util.*; import java.util.function.*; class Sample {" + members + "}");
    assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, source.toString()))
        .isZero();
  }

  private void link() throws IOException {
    Prelinker.main(new String[] {folder.toString()});
  }

  private List<Object> observed() throws Exception {
    try (URLClassLoader loader = new URLClassLoader(new URL[] {folder.toUri().toURL()}, null)) {
      List<Object> seen = new ArrayList<>();
      var observe = loader.loadClass("Sample").getDeclaredMethod("observe", List.class);
      observe.setAccessible(true);
      observe.invoke(null, seen);
      return seen;
    }
  }

  private Map<String, String> classes() throws IOException {
    Map<String, String> classes = new TreeMap<>();
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.filter(it -> it.toString().endsWith(".class")).toList()) {
        classes.put(file.getFileName().toString(), Files.readString(file, ISO_8859_1));
      }
    }
    return classes;
  }
}
