package nojunk.solver;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Modifier;
import java.net.URL;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * Finds the solvers' native libraries in their jars and loads them. The bindings' own loaders are
 * kept out: they unpack 35 MB at each start, to a folder that stays when the process is killed.
 */
final class NativeLibraries {
  /** A class from the jar that holds the loader of Z3's bindings. */
  static final String TURNKEY_NEIGHBOUR = "tools.aqua.turnkey.support.TurnkeyException";

  private NativeLibraries() {}

  /** The engine's libraries for this platform in the order of loading; none if it has none. */
  static List<URL> of(Engine engine) {
    String name = System.getProperty("os.name").toLowerCase(Locale.ROOT);
    String system = name.startsWith("mac") ? "osx" : name.startsWith("windows") ? "windows" : name;
    String processor = System.getProperty("os.arch");
    String folder;
    List<String> files;
    if (engine == Engine.CVC5) {
      folder = "/cvc5-libs/" + system + "/" + processor.replace("amd64", "x86_64");
      files = List.of(System.mapLibraryName("cvc5jni"));
    } else {
      folder = "/com/microsoft/z3/" + system + "/" + processor.replace("x86_64", "amd64");
      files =
          system.equals("windows")
              ? List.of("vcruntime140.dll", "vcruntime140_1.dll", "libz3.dll", "libz3java.dll")
              : List.of(System.mapLibraryName("z3"), System.mapLibraryName("z3java"));
    }
    List<URL> found = new ArrayList<>();
    for (String file : files) {
      URL library = NativeLibraries.class.getResource(folder + "/" + file);
      if (library != null) {
        found.add(library);
      }
    }
    return found;
  }

  /** Call this only in a worker, before any class of the bindings is used. */
  static void load(Engine engine, NativeCache cache)
      throws IOException, ReflectiveOperationException {
    List<URL> libraries = of(engine);
    if (libraries.isEmpty()) {
      throw new IOException(
          "no library for " + System.getProperty("os.name") + " " + System.getProperty("os.arch"));
    }
    cache.load(engine.name().toLowerCase(Locale.ROOT), libraries);
    if (engine == Engine.CVC5) {
      System.setProperty("cvc5.skipLibraryLoad", "true");
    } else {
      MethodHandles.privateLookupIn(Class.forName(TURNKEY_NEIGHBOUR), MethodHandles.lookup())
          .defineClass(idleTurnKey());
    }
  }

  /**
   * The class file of a {@code TurnKey} whose {@code load} does nothing, as the real one has no
   * switch. Compiled into our jar, it would break other users of Z3 on the same class path.
   */
  private static byte[] idleTurnKey() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    DataOutputStream out = new DataOutputStream(bytes);
    out.writeInt(0xCAFEBABE);
    shorts(out, /* version */ 0, 52, /* constants, plus one */ 8);
    for (String text :
        List.of(
            /* #1 */ "tools/aqua/turnkey/support/TurnKey",
            /* #2 */ "java/lang/Object",
            /* #3 */ "load",
            /* #4 */ "(Ljava/lang/String;Ljava/util/function/Function;)V",
            /* #5 */ "Code")) {
      out.writeByte(1);
      out.writeUTF(text);
    }
    out.write(
        new byte[] {
          /* #6: class #1 */
          7, 0, 1, /* #7: class #2 */ 7, 0, 2
        });
    shorts(out, Modifier.PUBLIC, /* this, super */ 6, 7, /* interfaces, fields, methods */ 0, 0, 1);
    shorts(out, Modifier.PUBLIC | Modifier.STATIC, /* name, type */ 3, 4, /* attributes */ 1);
    shorts(out, /* Code of 13 bytes */ 5, 0, 13, /* stack, locals */ 0, 2, /* length */ 0, 1);
    out.writeByte(/* return */ 0xB1);
    shorts(out, /* handlers, attributes of the code, attributes of the class */ 0, 0, 0);
    return bytes.toByteArray();
  }

  private static void shorts(DataOutputStream out, int... values) throws IOException {
    for (int value : values) {
      out.writeShort(value);
    }
  }
}
