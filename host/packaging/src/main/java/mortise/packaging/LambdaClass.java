package mortise.packaging;

import java.util.ArrayList;
import java.util.List;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.commons.Method;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/**
 * The class that {@link java.lang.invoke.LambdaMetafactory} would make for a lambda or a method
 * reference at run time.
 *
 * @param name the class's internal name
 * @param site the instruction that creates the lambda from the values that it captures
 */
record LambdaClass(String name, InvokeDynamicInsnNode site) {
  private static final String FACTORY = "create";
  private static final String INSTANCE = "INSTANCE";
  private static final String CONSTRUCTOR = "<init>";
  private static final Type OBJECT = Type.getType(Object.class);

  /**
   * Lambdas that are serializable or need bridge methods use another bootstrap method, and stay.
   */
  static boolean canReplace(InvokeDynamicInsnNode site) {
    return site.bsm.getOwner().equals("java/lang/invoke/LambdaMetafactory")
        && site.bsm.getName().equals("metafactory");
  }

  /** The instruction that takes the place of {@link #site}. It has the same effect on the stack. */
  MethodInsnNode factoryCall() {
    return new MethodInsnNode(Opcodes.INVOKESTATIC, name, FACTORY, site.desc);
  }

  byte[] toBytes(int version, String nestHost) {
    var type = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    type.visit(
        version,
        Opcodes.ACC_FINAL | Opcodes.ACC_SUPER | Opcodes.ACC_SYNTHETIC,
        name,
        null,
        OBJECT.getInternalName(),
        new String[] {Type.getReturnType(site.desc).getInternalName()});
    type.visitNestHost(nestHost);
    addConstructor(type);
    addFactory(type);
    addInterfaceMethod(type);
    return type.toByteArray();
  }

  private void addConstructor(ClassVisitor type) {
    var code = new GeneratorAdapter(Opcodes.ACC_PRIVATE, constructor(), null, null, type);
    code.loadThis();
    code.invokeConstructor(OBJECT, new Method(CONSTRUCTOR, "()V"));
    Type[] captured = captured();
    for (int at = 0; at < captured.length; at++) {
      type.visitField(
          Opcodes.ACC_PRIVATE | Opcodes.ACC_FINAL,
          fieldName(at),
          captured[at].getDescriptor(),
          null,
          null);
      code.loadThis();
      code.loadArg(at);
      code.putField(self(), fieldName(at), captured[at]);
    }
    end(code);
  }

  /**
   * A lambda that captures nothing keeps its instance, as it does without desugaring. No static
   * initializer makes that instance, because a stack overflow in there would break the class for
   * good.
   */
  private void addFactory(ClassVisitor type) {
    var code =
        new GeneratorAdapter(Opcodes.ACC_STATIC, new Method(FACTORY, site.desc), null, null, type);
    if (captured().length == 0) {
      type.visitField(
          Opcodes.ACC_PRIVATE | Opcodes.ACC_STATIC, INSTANCE, self().getDescriptor(), null, null);
      Label exists = code.newLabel();
      code.getStatic(self(), INSTANCE, self());
      code.dup();
      code.ifNonNull(exists);
      code.pop();
      construct(code);
      code.dup();
      code.putStatic(self(), INSTANCE, self());
      code.mark(exists);
      code.visitFrame(Opcodes.F_NEW, 0, new Object[0], 1, new Object[] {name});
    } else {
      construct(code);
    }
    end(code);
  }

  private void construct(GeneratorAdapter code) {
    code.newInstance(self());
    code.dup();
    code.loadArgs();
    code.invokeConstructor(self(), constructor());
  }

  /**
   * Adds the method that passes the captured values and its own arguments on to the lambda's
   * target.
   */
  private void addInterfaceMethod(ClassVisitor type) {
    Type erased = (Type) site.bsmArgs[0];
    Handle target = (Handle) site.bsmArgs[1];
    Type declared = (Type) site.bsmArgs[2];
    Type owner = Type.getObjectType(target.getOwner());
    boolean constructs = target.getTag() == Opcodes.H_NEWINVOKESPECIAL;
    var parameters = new ArrayList<>(List.of(Type.getArgumentTypes(target.getDesc())));
    var code =
        new GeneratorAdapter(
            Opcodes.ACC_PUBLIC, new Method(site.name, erased.getDescriptor()), null, null, type);
    if (constructs) {
      code.newInstance(owner);
      code.dup();
    } else if (target.getTag() != Opcodes.H_INVOKESTATIC) {
      parameters.add(0, owner);
    }
    Type[] captured = captured();
    for (int at = 0; at < captured.length; at++) {
      code.loadThis();
      code.getField(self(), fieldName(at), captured[at]);
    }
    for (int at = 0; at < erased.getArgumentTypes().length; at++) {
      code.loadArg(at);
      convert(code, erased.getArgumentTypes()[at], declared.getArgumentTypes()[at]);
      convert(code, declared.getArgumentTypes()[at], parameters.get(captured.length + at));
    }
    code.visitMethodInsn(
        opcodeOf(target),
        target.getOwner(),
        target.getName(),
        target.getDesc(),
        target.isInterface());
    // A method that returns nothing may leave a result on the stack.
    if (erased.getReturnType().getSort() != Type.VOID) {
      convert(
          code, constructs ? owner : Type.getReturnType(target.getDesc()), erased.getReturnType());
    }
    end(code);
  }

  private static int opcodeOf(Handle target) {
    return switch (target.getTag()) {
      case Opcodes.H_INVOKESTATIC -> Opcodes.INVOKESTATIC;
      case Opcodes.H_INVOKEVIRTUAL -> Opcodes.INVOKEVIRTUAL;
      case Opcodes.H_INVOKEINTERFACE -> Opcodes.INVOKEINTERFACE;
      case Opcodes.H_NEWINVOKESPECIAL -> Opcodes.INVOKESPECIAL;
      default -> throw new IllegalArgumentException("Cannot desugar a call of " + target + ".");
    };
  }

  /** Casts, widens, boxes or unboxes the value on the stack. */
  private static void convert(GeneratorAdapter code, Type from, Type to) {
    if (isPrimitive(from) && isPrimitive(to)) {
      code.cast(from, to);
    } else if (isPrimitive(from)) {
      code.valueOf(from);
    } else if (isPrimitive(to) && from.equals(Type.getType(Character.class))) {
      code.unbox(Type.CHAR_TYPE);
      code.cast(Type.CHAR_TYPE, to);
    } else if (isPrimitive(to)) {
      code.unbox(to);
    } else if (!from.equals(to)) {
      code.checkCast(to);
    }
  }

  private static boolean isPrimitive(Type type) {
    return type.getSort() != Type.OBJECT && type.getSort() != Type.ARRAY;
  }

  private static void end(GeneratorAdapter code) {
    code.returnValue();
    code.endMethod();
  }

  private static String fieldName(int index) {
    return "captured" + index;
  }

  private Type self() {
    return Type.getObjectType(name);
  }

  private Type[] captured() {
    return Type.getArgumentTypes(site.desc);
  }

  private Method constructor() {
    return new Method(CONSTRUCTOR, Type.VOID_TYPE, captured());
  }
}
