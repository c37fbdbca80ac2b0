package mortise.packaging;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.commons.Method;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Writes the {@code equals} and {@code hashCode} of a record, with the results that {@link
 * java.lang.runtime.ObjectMethods} would give.
 */
final class RecordMethods {
  private static final Type OBJECTS = Type.getType(Objects.class);

  private RecordMethods() {}

  /** Gives a method a new body, if the instruction is the one that javac generates for either. */
  static void replace(String record, MethodNode method, InvokeDynamicInsnNode site) {
    if (site.bsm.getOwner().equals("java/lang/runtime/ObjectMethods")
        && !site.name.equals("toString")) {
      // The first two arguments are the record's class and the names of its components.
      List<Handle> fields = Stream.of(site.bsmArgs).skip(2).map(Handle.class::cast).toList();
      method.instructions.clear();
      method.localVariables = null;
      var code = new GeneratorAdapter(method, method.access, method.name, method.desc);
      if (site.name.equals("equals")) {
        writeEquals(code, Type.getObjectType(record), fields);
      } else {
        writeHashCode(code, Type.getObjectType(record), fields);
      }
    }
  }

  private static void writeEquals(GeneratorAdapter code, Type record, List<Handle> fields) {
    Label same = code.newLabel();
    Label different = code.newLabel();
    code.loadThis();
    code.loadArg(0);
    code.ifCmp(record, GeneratorAdapter.EQ, same);
    code.loadArg(0);
    code.instanceOf(record);
    code.ifZCmp(GeneratorAdapter.EQ, different);
    for (Handle field : fields) {
      Type type = Type.getType(field.getDesc());
      code.loadThis();
      code.getField(record, field.getName(), type);
      code.loadArg(0);
      code.checkCast(record);
      code.getField(record, field.getName(), type);
      switch (type.getSort()) {
        case Type.OBJECT, Type.ARRAY -> {
          code.invokeStatic(OBJECTS, Method.getMethod("boolean equals(Object, Object)"));
          code.ifZCmp(GeneratorAdapter.EQ, different);
        }
        case Type.FLOAT, Type.DOUBLE -> {
          code.invokeStatic(
              wrapperOf(type), new Method("compare", Type.INT_TYPE, new Type[] {type, type}));
          code.ifZCmp(GeneratorAdapter.NE, different);
        }
        default -> code.ifCmp(type, GeneratorAdapter.NE, different);
      }
    }
    returnAt(code, same, true);
    returnAt(code, different, false);
  }

  private static void returnAt(GeneratorAdapter code, Label label, boolean result) {
    code.mark(label);
    code.visitFrame(Opcodes.F_NEW, 0, new Object[0], 0, new Object[0]);
    code.push(result);
    code.returnValue();
  }

  private static void writeHashCode(GeneratorAdapter code, Type record, List<Handle> fields) {
    code.push(0);
    for (Handle field : fields) {
      Type type = Type.getType(field.getDesc());
      code.push(31);
      code.math(GeneratorAdapter.MUL, Type.INT_TYPE);
      code.loadThis();
      code.getField(record, field.getName(), type);
      switch (type.getSort()) {
        case Type.OBJECT, Type.ARRAY ->
            code.invokeStatic(OBJECTS, Method.getMethod("int hashCode(Object)"));
        case Type.BOOLEAN, Type.LONG, Type.FLOAT, Type.DOUBLE ->
            code.invokeStatic(
                wrapperOf(type), new Method("hashCode", Type.INT_TYPE, new Type[] {type}));
        default -> {
          // An int, a short, a byte or a char is its own hash code.
        }
      }
      code.math(GeneratorAdapter.ADD, Type.INT_TYPE);
    }
    code.returnValue();
  }

  private static Type wrapperOf(Type primitive) {
    return Type.getType(
        switch (primitive.getSort()) {
          case Type.BOOLEAN -> Boolean.class;
          case Type.LONG -> Long.class;
          case Type.FLOAT -> Float.class;
          default -> Double.class;
        });
  }
}
