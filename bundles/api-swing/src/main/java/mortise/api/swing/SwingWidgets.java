package mortise.api.swing;

import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import javax.swing.JComponent;
import mortise.api.operator.Call;
import mortise.api.ui.Element;
import mortise.api.ui.Layout;
import mortise.base.CustomLayout;

/**
 * Adds Swing components to layouts.
 *
 * <pre>{@code
 * List<String> names = readNames(context);
 * SwingWidgets.add(layout, "names", run -> new JList<String>(), list -> list.setListData(names.toArray(String[]::new)));
 * }</pre>
 *
 * <p>A component is created when it is first shown, once for each region or pop-up that shows it.
 * It survives redraws, and is dropped when its add-on stops. It gets the layout's width and its own
 * preferred height. A menu leaves it out.
 *
 * <p>The functions run on Swing's event thread, after the draw function has returned. So read what
 * they need from the context beforehand.
 */
public final class SwingWidgets {
  private SwingWidgets() {}

  /**
   * Adds a component that needs no updates.
   *
   * @param id distinguishes the component from the others that the same panel or draw function adds
   */
  public static Element<?> add(Layout layout, String id, Supplier<? extends JComponent> create) {
    return add(layout, id, run -> create.get(), component -> {});
  }

  /**
   * Adds a component that follows the data.
   *
   * @param id distinguishes the component from the others that the same panel or draw function adds
   * @param create makes the component. It is given a way for the component's listeners to run
   *     operators, as a button in its place would.
   * @param update is given the component after each redraw, including the first
   */
  @SuppressWarnings(
      "unchecked") // The host passes calls, and the component that "create" made for this id.
  public static <C extends JComponent> Element<?> add(
      Layout layout,
      String id,
      Function<Consumer<Call>, ? extends C> create,
      Consumer<? super C> update) {
    return (Element<?>)
        ((CustomLayout) layout)
            .custom(
                id, run -> create.apply(run::accept), component -> update.accept((C) component));
  }
}
