package mortise.swing.pages;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.Set;
import java.util.stream.IntStream;
import javax.swing.SwingUtilities;
import mortise.api.operator.Call;
import mortise.swing.look.ComponentLocations;
import mortise.swing.popups.PopupStack;
import mortise.swing.popups.SwingMenus;
import mortise.swing.widgets.ViewContext;
import mortise.wm.model.TextPage;
import org.jspecify.annotations.Nullable;

/** Shows the lines of the Info log. The host keeps track of which lines are selected. */
final class LogView extends PageView {
  private final TextRowList rows;
  private TextPage.@Nullable Log log;
  private boolean updating;

  LogView(ViewContext context) {
    rows =
        new TextRowList(context, "Log", false) {
          @Override
          String textToDrag() {
            return requireNonNull(log).dragged().get();
          }

          @Override
          void copy(java.awt.datatransfer.Clipboard to) {
            context.input().execute(Call.of("info.copy"));
          }
        };
    rows.addListSelectionListener(
        event -> {
          if (!updating) {
            requireNonNull(log).select().accept(selectedNumbers());
          }
        });
    rows.addMouseListener(
        new MouseAdapter() {
          @Override
          public void mousePressed(MouseEvent event) {
            int index = rows.locationToIndex(event.getPoint());
            if (SwingUtilities.isRightMouseButton(event) && index >= 0) {
              if (!rows.isSelectedIndex(index)) {
                rows.setSelectedIndex(index);
              }
              PopupStack.ofWindowContaining(rows)
                  .ifPresent(
                      popupStack ->
                          SwingMenus.openAtPointer(
                              context,
                              popupStack,
                              ComponentLocations.enclosing(rows).orElseThrow(),
                              () -> context.popups().menu(requireNonNull(log).menu())));
            }
          }
        });
    add(rows.scroll);
  }

  @Override
  public void show(TextPage page) {
    var next = (TextPage.Log) page;
    boolean fresh = log == null || log.version() != next.version();
    log = next;
    updating = true;
    if (fresh) {
      rows.show(next.rows().get(), next.hint());
    }
    if (!selectedNumbers().equals(next.selected())) {
      rows.setSelectedIndices(
          IntStream.range(0, rows.getModel().getSize())
              .filter(
                  index -> next.selected().contains(rows.getModel().getElementAt(index).number()))
              .toArray());
    }
    updating = false;
  }

  private Set<Integer> selectedNumbers() {
    return rows.getSelectedValuesList().stream().map(TextPage.Row::number).collect(toSet());
  }
}
