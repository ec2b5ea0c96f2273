package nojunk.build;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Links the lambdas and the record methods of compiled classes. The JVM would do that on their
 * first use, in every process, and run them through method handles, which its fast compiler serves
 * badly. A call site that is not understood is left to the JVM.
 */
public final class Prelinker {
  private static final String LAMBDA = "$$Linked";

  private final Path folder;
  private final Map<String, ClassNode> classes = new TreeMap<>();
  private final Set<ClassNode> changed = new LinkedHashSet<>();

  private Prelinker(Path folder) {
    this.folder = folder;
  }

  /** Rewrites the folder of classes that is its argument. A second run changes nothing. */
  public static void main(String[] arguments) throws IOException {
    Prelinker linker = new Prelinker(Path.of(arguments[0]));
    linker.read();
    linker.classes.values().forEach(linker::link);
    linker.write();
  }

  private void read() throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.filter(it -> it.toString().endsWith(".class")).toList()) {
        ClassNode type = new ClassNode();
        new ClassReader(Files.readAllBytes(file)).accept(type, 0);
        classes.put(type.name, type);
      }
    }
    // The compiler replaces its own classes only.
    for (ClassNode type : List.copyOf(classes.values())) {
      if (type.name.contains(LAMBDA) && !isInItsNest(type)) {
        classes.remove(type.name);
        Files.delete(fileOf(type));
      }
    }
  }

  private boolean isInItsNest(ClassNode type) {
    ClassNode host = classes.get(type.nestHostClass);
    return host != null && host.nestMembers != null && host.nestMembers.contains(type.name);
  }

  private void link(ClassNode type) {
    // These are running, and may not be loaded yet.
    if (type.name.startsWith(Prelinker.class.getPackageName().replace('.', '/') + "/")) {
      return;
    }
    int lambdas = 0;
    for (MethodNode method : type.methods) {
      for (AbstractInsnNode instruction : method.instructions.toArray()) {
        if (instruction instanceof InvokeDynamicInsnNode site) {
          if (LambdaClass.fits(site)) {
            LambdaClass lambda = new LambdaClass(type.name + LAMBDA + lambdas++, site);
            method.instructions.set(site, lambda.creation());
            admit(lambda.define(type.version), type);
            changed.add(type);
          } else if (RecordMethods.rewrite(method, site)) {
            changed.add(type);
          }
        }
      }
    }
  }

  /** As a nestmate the lambda's class may call the private method that holds its body. */
  private void admit(ClassNode lambda, ClassNode owner) {
    ClassNode host =
        owner.nestHostClass == null
            ? owner
            : Objects.requireNonNull(classes.get(owner.nestHostClass), owner.nestHostClass);
    if (host.nestMembers == null) {
      host.nestMembers = new ArrayList<>();
    }
    host.nestMembers.add(lambda.name);
    lambda.nestHostClass = host.name;
    changed.add(lambda);
    changed.add(host);
  }

  private void write() throws IOException {
    for (ClassNode type : changed) {
      ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
      type.accept(writer);
      Files.write(fileOf(type), writer.toByteArray());
    }
  }

  private Path fileOf(ClassNode type) {
    return folder.resolve(type.name + ".class");
  }
}
