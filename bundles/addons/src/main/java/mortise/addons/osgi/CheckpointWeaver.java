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

    MethodRewriter(MethodVisitor writer) {
      super(Opcodes.ASM9, writer);
    }

    @Override
    public void visitCode() {
      super.visitCode();
      addCheckpoint();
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
