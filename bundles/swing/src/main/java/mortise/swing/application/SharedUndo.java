package mortise.swing.application;

import java.awt.EventQueue;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import javax.swing.event.UndoableEditEvent;
import javax.swing.event.UndoableEditListener;
import javax.swing.undo.UndoManager;
import javax.swing.undo.UndoableEdit;
import mortise.wm.toolkit.UndoSource;
import org.jspecify.annotations.Nullable;

/**
 * Gathers the application's undoable edits during a transaction, and hands them to its undo manager
 * as one edit together with the transaction's change to the document.
 */
final class SharedUndo {
  private record Pending(UndoManager manager, UndoableEdit edit) {}

  private final UndoSource source;
  private final List<Pending> pending = new ArrayList<>();
  private final List<UndoSource.Step> steps = new ArrayList<>();
  private String label = "";
  private boolean flushQueued;
  private boolean rollingBack;
  private volatile boolean running = true;

  /**
   * The manager that gets a change which only the document has. It is the one that was last made
   * known or edited.
   */
  private volatile WeakReference<@Nullable UndoManager> latest = new WeakReference<>(null);

  SharedUndo(UndoSource source) {
    this.source = source;
    source.onStep(
        step -> {
          steps.add(step);
          label = step.label();
          flushWhenIdle();
        });
  }

  UndoableEditListener listenerFor(UndoManager manager) {
    latest = new WeakReference<>(manager);
    return event -> {
      if (!manager.equals(latest.get())) {
        latest = new WeakReference<>(manager);
      }
      if (!running || !EventQueue.isDispatchThread() || !source.isInTransaction()) {
        manager.undoableEditHappened(event);
      } else if (!rollingBack && !source.isReplaying()) {
        hold(new Pending(manager, event.getEdit()));
      }
    };
  }

  /** From now on, edits only pass through. */
  void close() {
    running = false;
  }

  private void hold(Pending made) {
    pending.add(made);
    if (!source.label().isEmpty()) {
      label = source.label();
    }
    source.enlist(() -> rollBack(made));
    flushWhenIdle();
  }

  private void rollBack(Pending made) {
    pending.remove(made);
    rollingBack = true;
    try {
      if (made.edit.canUndo()) {
        made.edit.undo();
      }
      made.edit.die();
    } finally {
      rollingBack = false;
    }
  }

  private void flushWhenIdle() {
    if (!flushQueued) {
      flushQueued = true;
      source.whenIdle(this::flush);
    }
  }

  private void flush() {
    flushQueued = false;
    var edits = new LinkedHashMap<UndoManager, CallEdit>();
    pending.forEach(
        made ->
            edits
                .computeIfAbsent(made.manager, first -> new CallEdit(label, () -> running))
                .add(made.edit));
    UndoManager manager = latest.get();
    if (manager != null) {
      steps.forEach(
          step ->
              edits
                  .computeIfAbsent(manager, first -> new CallEdit(label, () -> running))
                  .add(step));
    }
    pending.clear();
    steps.clear();
    label = "";
    // A subclass of the manager may watch this method, to update its Undo button.
    edits.forEach((into, edit) -> into.undoableEditHappened(new UndoableEditEvent(this, edit)));
  }
}
