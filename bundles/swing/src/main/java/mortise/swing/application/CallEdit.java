package mortise.swing.application;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import javax.swing.undo.AbstractUndoableEdit;
import javax.swing.undo.UndoableEdit;
import mortise.swing.look.PlainText;
import mortise.wm.toolkit.UndoSource;

/**
 * All that one operator call has changed, as one edit: the application's own edits, and steps of
 * the document.
 */
final class CallEdit extends AbstractUndoableEdit {
  private final String label;
  private final BooleanSupplier isHostRunning;
  private final List<UndoableEdit> edits = new ArrayList<>();
  private final List<UndoSource.Step> steps = new ArrayList<>();

  /** Creates an edit. Its steps do nothing once the host is no longer running. */
  CallEdit(String label, BooleanSupplier isHostRunning) {
    this.label = PlainText.line(label);
    this.isHostRunning = isHostRunning;
  }

  void add(UndoableEdit edit) {
    edits.add(edit);
  }

  void add(UndoSource.Step step) {
    steps.add(step);
  }

  /** Takes in a step that continues this edit's last one, as a timer's next step does. */
  @Override
  public boolean addEdit(UndoableEdit next) {
    if (next instanceof CallEdit other
        && other.edits.isEmpty()
        && !steps.isEmpty()
        && other.steps.stream().allMatch(UndoSource.Step::joinsLast)) {
      steps.addAll(other.steps);
      return true;
    }
    return false;
  }

  @Override
  public void undo() {
    super.undo();
    for (int at = steps.size() - 1; at >= 0 && isHostRunning.getAsBoolean(); at--) {
      steps.get(at).undo();
    }
    for (int at = edits.size() - 1; at >= 0; at--) {
      edits.get(at).undo();
    }
  }

  @Override
  public void redo() {
    super.redo();
    // An edit may outlive its bundle, which can then link no more lambdas.
    for (UndoableEdit edit : edits) {
      edit.redo();
    }
    if (isHostRunning.getAsBoolean()) {
      steps.forEach(UndoSource.Step::redo);
    }
  }

  @Override
  public void die() {
    super.die();
    for (UndoableEdit edit : edits) {
      edit.die();
    }
  }

  @Override
  public String getPresentationName() {
    return label;
  }
}
