package mortise.addons.weave;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/**
 * Makes a method stoppable, by adding a call of {@link mortise.checkpoint.Checkpoint} to its start
 * and to each jump backwards. The call takes and leaves nothing on the stack, so no stack map
 * changes.
 */
final class CheckpointAdder extends MethodVisitor {
  private final Set<Label> passed = new HashSet<>();
  private final Label start = new Label();
  private int firstLine;

  CheckpointAdder(MethodVisitor writer) {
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
