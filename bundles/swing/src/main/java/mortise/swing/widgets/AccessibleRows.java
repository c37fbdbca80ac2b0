package mortise.swing.widgets;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.accessibility.Accessible;
import javax.accessibility.AccessibleSelection;
import javax.swing.JComponent;
import javax.swing.JLabel;
import mortise.api.operator.Call;
import mortise.wm.model.Widget;
import org.jspecify.annotations.Nullable;

/** Tells screen readers which of a list's rows in view are selected, and lets them select rows. */
final class AccessibleRows implements AccessibleSelection {
  private final JComponent list;
  private final Supplier<List<Widget.Item>> rows;
  private final Consumer<Call> calls;

  AccessibleRows(JComponent list, Supplier<List<Widget.Item>> rows, Consumer<Call> calls) {
    this.list = list;
    this.rows = rows;
    this.calls = calls;
  }

  @Override
  public int getAccessibleSelectionCount() {
    return (int) selected().count();
  }

  @Override
  public @Nullable Accessible getAccessibleSelection(int position) {
    return selected().skip(position).findFirst().map(this::describe).orElse(null);
  }

  @Override
  public boolean isAccessibleChildSelected(int row) {
    return rowAt(row).filter(Widget.Item::isSelected).isPresent();
  }

  @Override
  public void addAccessibleSelection(int row) {
    rowAt(row)
        .filter(item -> !item.isSelected())
        .map(item -> item.selection().map(Widget.Selection::toggle).orElse(item.select()))
        .ifPresent(calls);
  }

  @Override
  public void removeAccessibleSelection(int row) {
    rowAt(row)
        .filter(Widget.Item::isSelected)
        .flatMap(Widget.Item::selection)
        .map(Widget.Selection::toggle)
        .ifPresent(calls);
  }

  @Override
  public void clearAccessibleSelection() {
    IntStream.range(0, rows.get().size()).forEach(this::removeAccessibleSelection);
  }

  @Override
  public void selectAllAccessibleSelection() {
    IntStream.range(0, rows.get().size())
        .filter(row -> rowAt(row).flatMap(Widget.Item::selection).isPresent())
        .forEach(this::addAccessibleSelection);
  }

  private Stream<Widget.Item> selected() {
    return rows.get().stream().filter(Widget.Item::isSelected);
  }

  private Optional<Widget.Item> rowAt(int row) {
    return row >= 0 && row < rows.get().size()
        ? Optional.of(rows.get().get(row))
        : Optional.empty();
  }

  /** A row is spoken by its item's name, whatever controls it shows. */
  private Accessible describe(Widget.Item item) {
    var name = new JLabel();
    name.getAccessibleContext().setAccessibleName(item.text());
    name.getAccessibleContext().setAccessibleParent((Accessible) list);
    return name;
  }
}
