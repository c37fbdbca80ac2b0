package mortise.addons.weave;

import org.jspecify.annotations.Nullable;
import org.objectweb.asm.AnnotationVisitor;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * Wraps a method that the component runtime or the framework calls, so that it runs with its own
 * class's loader as the context class loader. The result is like a {@code try} block with a {@code
 * finally}, around calls of {@link mortise.woven.ContextLoader}.
 */
final class ContextLoaderSetter extends MethodVisitor {
  static final String COMPONENT_ANNOTATIONS = "Lorg/osgi/service/component/annotations/";
  private static final String CONTEXT_LOADER = "mortise/woven/ContextLoader";

  private final String className;
  private final boolean isConstructor;
  private final boolean hasStackMaps;
  private boolean wanted;
  private @Nullable Label start;

  /** How many objects a constructor has made with {@code new} and not initialised yet. */
  private int uninitialized;

  /**
   * Creates the visitor for one method.
   *
   * @param wanted whether to wrap the method even if it has no annotation of the component runtime
   */
  ContextLoaderSetter(
      MethodVisitor next,
      String className,
      boolean isConstructor,
      boolean wanted,
      boolean hasStackMaps) {
    super(Opcodes.ASM9, next);
    this.className = className;
    this.isConstructor = isConstructor;
    this.wanted = wanted;
    this.hasStackMaps = hasStackMaps;
  }

  @Override
  public AnnotationVisitor visitAnnotation(String descriptor, boolean visible) {
    wanted |= descriptor.startsWith(COMPONENT_ANNOTATIONS);
    return super.visitAnnotation(descriptor, visible);
  }

  @Override
  public void visitTypeInsn(int opcode, String type) {
    if (opcode == Opcodes.NEW) {
      uninitialized++;
    }
    super.visitTypeInsn(opcode, type);
  }

  @Override
  public void visitMethodInsn(
      int opcode, String owner, String name, String descriptor, boolean isInterface) {
    super.visitMethodInsn(opcode, owner, name, descriptor, isInterface);
    // The JVM allows no handler around a constructor's call of the superclass's constructor. Any
    // other method is entered after its first checkpoint, which is its first call.
    if (wanted
        && start == null
        && (!isConstructor || (name.equals("<init>") && uninitialized-- == 0))) {
      super.visitLdcInsn(Type.getObjectType(className));
      super.visitMethodInsn(
          Opcodes.INVOKESTATIC, CONTEXT_LOADER, "enter", "(Ljava/lang/Class;)V", false);
      start = new Label();
      super.visitLabel(start);
    }
  }

  @Override
  public void visitInsn(int opcode) {
    if (start != null && opcode >= Opcodes.IRETURN && opcode <= Opcodes.RETURN) {
      leave();
    }
    super.visitInsn(opcode);
  }

  @Override
  public void visitMaxs(int stack, int locals) {
    if (start != null) {
      // This handler comes last in the table, so the method's own handlers are tried first.
      var handler = new Label();
      super.visitTryCatchBlock(start, handler, handler, null);
      super.visitLabel(handler);
      if (hasStackMaps) {
        super.visitFrame(Opcodes.F_FULL, 0, new Object[0], 1, new Object[] {"java/lang/Throwable"});
      }
      leave();
      super.visitInsn(Opcodes.ATHROW);
    }
    super.visitMaxs(start == null ? stack : stack + 1, locals);
  }

  private void leave() {
    super.visitMethodInsn(Opcodes.INVOKESTATIC, CONTEXT_LOADER, "leave", "()V", false);
  }
}
