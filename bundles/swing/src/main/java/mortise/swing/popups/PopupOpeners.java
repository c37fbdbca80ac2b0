package mortise.swing.popups;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.swing.JComponent;
import javax.swing.JMenu;
import mortise.swing.widgets.CustomComponents;
import mortise.swing.widgets.Openers;
import mortise.swing.widgets.SearchRow;
import mortise.swing.widgets.ViewContext;
import mortise.wm.model.UiLocation;
import mortise.wm.model.Widget;
import mortise.wm.toolkit.ToolkitHost;

/** Opens this package's pop-ups when a button or field asks for one. */
public final class PopupOpeners implements Openers {
  private final ViewContext context;

  private PopupOpeners(ToolkitHost host) {
    this.context = new ViewContext(host, this, new CustomComponents());
  }

  /** Creates the context for all views of a host. */
  public static ViewContext contextFor(ToolkitHost host) {
    return new PopupOpeners(host).context;
  }

  @Override
  public JMenu createMenu(Supplier<List<Widget>> entries) {
    return SwingMenus.createMenu(context, entries);
  }

  @Override
  public void openMenu(JComponent button, Supplier<List<Widget>> entries) {
    SwingMenus.openBelow(context, button, entries);
  }

  @Override
  public void openPanel(JComponent button, String id) {
    Popover.openBelow(context, id, button);
  }

  @Override
  public void openColorPicker(JComponent button, Supplier<Widget.Input> field) {
    ColorPicker.openBelow(context, button, field);
  }

  @Override
  public void openSearch(JComponent button, Function<String, Stream<SearchRow>> results) {
    SearchBox.openBelow(button, results);
  }

  @Override
  public void confirm(
      java.awt.Component source,
      UiLocation location,
      String title,
      String question,
      Runnable action) {
    Optional<PopupStack> popupStack = PopupStack.ofWindowContaining(source);
    if (popupStack.isEmpty()) {
      action.run();
      return;
    }
    CompletableFuture<Integer> answer =
        DialogPopup.ask(context, popupStack.get(), location, title, question, title, "Cancel");
    context
        .host()
        .reports()
        .ifItFails(
            answer.thenAccept(
                index -> {
                  if (index == 0) {
                    action.run();
                  }
                }));
  }
}
