package mortise.addons.osgi;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import mortise.wm.registry.Owner;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.osgi.framework.hooks.weaving.WeavingHook;
import org.osgi.framework.hooks.weaving.WovenClass;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Makes the code of add-ons stoppable, by adding a call of {@link mortise.checkpoint.Checkpoint} to
 * the start of each method and to each jump backwards. Classes are rewritten as they load, so JARs
 * stay as they are. The call takes and leaves nothing on the stack, so no stack map changes.
 */
final class CheckpointWeaver implements WeavingHook {
  private static final Logger LOG = LoggerFactory.getLogger(CheckpointWeaver.class);

  @Override
  public void weave(WovenClass woven) {
    if (Owner.isAddon(woven.getBundleWiring().getBundle())) {
      try {
        woven.setBytes(ClassRewriter.rewrite(woven.getBytes()));
      } catch (RuntimeException e) {
        // A method may be too large, or the class newer than ASM. It then runs as it is.
        LOG.info("The code of {} cannot be stopped: {}", woven.getClassName(), e.toString());
      }
    }
  }

  private static final class ClassRewriter extends ClassVisitor {
    private ClassRewriter(ClassWriter writer) {
      super(Opcodes.ASM9, writer);
    }

    static byte[] rewrite(byte[] classFile) {
      var reader = new ClassReader(classFile);
      var writer = new ClassWriter(reader, 0);
      reader.accept(new ClassRewriter(writer), 0);
      return writer.toByteArray();
    }

    @Override
    public MethodVisitor visitMethod(
        int access,
        String name,
        String descriptor,
        @Nullable String signature,
        String @Nullable [] exceptions) {
      return new MethodRewriter(super.visitMethod(access, name, descriptor, signature, exceptions));
    }
  }

  private static final class MethodRewriter extends MethodVisitor {
    private final Set<Label> passed = new HashSet<>();
    private final Label start = new Label();
    private int firstLine;

    MethodRewriter(MethodVisitor writer) {
      super(Opcodes.ASM9, writer);
    }

    @Override
    public void visitCode() {
      super.visitCode();
      super.visitLabel(start);
      addCheckpoint();
    }

    /** The first checkpoint counts as part of the first line, so that stack traces name a line. */
    @Override
    public void visitLineNumber(int line, Label label) {
      boolean first = firstLine == 0;
      if (first) {
        firstLine = line;
      }
      super.visitLineNumber(line, first ? start : label);
    }

    /** When a loop begins on the first line, a breakpoint there must be hit on every round. */
    @Override
    public void visitFrame(
        int type, int locals, Object @Nullable [] local, int depth, Object @Nullable [] stack) {
      if (firstLine != 0 && passed.size() == 1) {
        super.visitLineNumber(firstLine, passed.iterator().next());
      }
      super.visitFrame(type, locals, local, depth, stack);
    }

    @Override
    public void visitLabel(Label label) {
      passed.add(label);
      super.visitLabel(label);
    }

    @Override
    public void visitJumpInsn(int opcode, Label target) {
      if (passed.contains(target)) {
        addCheckpoint();
      }
      super.visitJumpInsn(opcode, target);
    }

    @Override
    public void visitTableSwitchInsn(int min, int max, Label otherwise, Label... targets) {
      beforeSwitch(otherwise, targets);
      super.visitTableSwitchInsn(min, max, otherwise, targets);
    }

    @Override
    public void visitLookupSwitchInsn(Label otherwise, int[] keys, Label[] targets) {
      beforeSwitch(otherwise, targets);
      super.visitLookupSwitchInsn(otherwise, keys, targets);
    }

    @Override
    public void visitMethodInsn(
        int opcode, String owner, String name, String descriptor, boolean isInterface) {
      boolean exits = owner.equals("java/lang/System") && name.equals("exit");
      super.visitMethodInsn(
          opcode, exits ? "mortise/checkpoint/ExitCall" : owner, name, descriptor, isInterface);
    }

    /** A switch at the end of a loop may jump straight back to the loop's start. */
    private void beforeSwitch(Label otherwise, Label[] targets) {
      if (passed.contains(otherwise) || !Collections.disjoint(passed, List.of(targets))) {
        addCheckpoint();
      }
    }

    private void addCheckpoint() {
      super.visitMethodInsn(
          Opcodes.INVOKESTATIC, "mortise/checkpoint/Checkpoint", "check", "()V", false);
    }
  }
}
