package nojunk.build;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.commons.Method;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * A record's implicit {@code equals} and {@code hashCode} as plain code. The hash is the one that
 * the JVM's {@code ObjectMethods} gives, so hash tables keep their order.
 */
final class RecordMethods {
  private static final Type OBJECTS = Type.getType(Objects.class);

  private final GeneratorAdapter code;
  private final Type self;
  private final List<Handle> fields;

  private RecordMethods(MethodNode method, Type self, List<Handle> fields) {
    method.instructions.clear();
    method.localVariables = null;
    this.code = new GeneratorAdapter(method, method.access, method.name, method.desc);
    this.self = self;
    this.fields = fields;
  }

  /** Replaces the body of the method, if the call site in it stands for one of the two. */
  static boolean rewrite(MethodNode method, InvokeDynamicInsnNode site) {
    if (!site.bsm.getOwner().equals("java/lang/runtime/ObjectMethods")
        || !List.of("equals", "hashCode").contains(site.name)) {
      return false;
    }
    List<Handle> fields = Arrays.stream(site.bsmArgs).skip(2).map(Handle.class::cast).toList();
    // Floating-point components have an equality of their own.
    if (fields.stream().anyMatch(field -> List.of("F", "D").contains(field.getDesc()))) {
      return false;
    }
    RecordMethods methods = new RecordMethods(method, (Type) site.bsmArgs[0], fields);
    if (site.name.equals("equals")) {
      methods.writeEquals();
    } else {
      methods.writeHashCode();
    }
    return true;
  }

  private void writeEquals() {
    Label same = new Label();
    Label different = new Label();
    code.loadThis();
    code.loadArg(0);
    code.ifCmp(self, GeneratorAdapter.EQ, same);
    code.loadArg(0);
    code.instanceOf(self);
    code.ifZCmp(GeneratorAdapter.EQ, different);
    for (Handle field : fields) {
      Type type = Type.getType(field.getDesc());
      code.loadThis();
      code.getField(self, field.getName(), type);
      code.loadArg(0);
      code.checkCast(self);
      code.getField(self, field.getName(), type);
      if (type.getSort() < Type.ARRAY) {
        code.ifCmp(type, GeneratorAdapter.NE, different);
      } else {
        code.invokeStatic(OBJECTS, Method.getMethod("boolean equals(Object, Object)"));
        code.ifZCmp(GeneratorAdapter.EQ, different);
      }
    }
    answer(same, true);
    answer(different, false);
  }

  private void answer(Label label, boolean value) {
    code.mark(label);
    code.visitFrame(Opcodes.F_NEW, 2, locals(), 0, new Object[0]);
    code.push(value);
    code.returnValue();
  }

  private Object[] locals() {
    return new Object[] {self.getInternalName(), Type.getInternalName(Object.class)};
  }

  private void writeHashCode() {
    code.push(0);
    for (Handle field : fields) {
      Type type = Type.getType(field.getDesc());
      code.push(31);
      code.math(GeneratorAdapter.MUL, Type.INT_TYPE);
      code.loadThis();
      code.getField(self, field.getName(), type);
      switch (type.getSort()) {
        case Type.BOOLEAN -> hash(Boolean.class, "boolean");
        case Type.LONG -> hash(Long.class, "long");
        case Type.ARRAY, Type.OBJECT -> hash(Objects.class, "Object");
        // The smaller integers are their own hashes.
        default -> {}
      }
      code.math(GeneratorAdapter.ADD, Type.INT_TYPE);
    }
    code.returnValue();
  }

  private void hash(Class<?> owner, String parameter) {
    code.invokeStatic(Type.getType(owner), Method.getMethod("int hashCode(" + parameter + ")"));
  }
}
