package mortise.swing.application;

import java.util.Optional;
import java.util.function.Supplier;
import javax.swing.JRootPane;
import mortise.api.operator.PointerShape;
import mortise.swing.look.Pointers;
import mortise.wm.model.ModalHints;
import mortise.wm.model.Report;

/**
 * Shows the status text and the pointer shape of a modal run in one of the application's windows.
 */
final class ModalNotice {
  private final ReportNotice notice = new ReportNotice();
  private ModalHints shown = ModalHints.NONE;
  private Runnable restorePointer = () -> {};

  void show(ModalHints hints, Supplier<Optional<JRootPane>> window) {
    if (hints.equals(shown)) {
      return;
    }
    shown = hints;
    notice.hide();
    restorePointer.run();
    restorePointer = () -> {};
    window
        .get()
        .ifPresent(
            root -> {
              if (!hints.status().isEmpty()) {
                notice.showUntilHidden(root, new Report(Report.Level.INFO, hints.status()));
              }
              if (hints.pointer() != PointerShape.DEFAULT) {
                java.awt.Cursor own = root.isCursorSet() ? root.getCursor() : null;
                restorePointer = () -> root.setCursor(own);
                root.setCursor(Pointers.of(hints.pointer()));
              }
            });
  }
}
