package mortise.swing.widgets;

import com.formdev.flatlaf.FlatClientProperties;
import java.awt.KeyboardFocusManager;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import javax.swing.JComponent;
import javax.swing.JPanel;
import mortise.wm.WindowManager;
import mortise.wm.layout.Widget;
import net.miginfocom.swing.MigLayout;

/** A row or column of widgets. It keeps the components of those that are still there. */
public final class Strip implements View {
  /** How the children share the space. */
  public enum Arrangement {
    /** Stacked, each at full width. */
    COLUMN,
    /** Side by side, filling the width. */
    ROW,
    /** Side by side, each at its own width. */
    HEADER
  }

  private final WindowManager host;
  private final Arrangement arrangement;
  private final MigLayout layout;
  private final JPanel panel;
  private Map<String, View> views = Map.of();

  public Strip(WindowManager host, Arrangement arrangement) {
    this.host = host;
    this.arrangement = arrangement;
    this.layout =
        arrangement == Arrangement.COLUMN
            ? new MigLayout("insets 0, wrap 1, gapy 6, novisualpadding", "[0:pref,grow,fill]")
            : new MigLayout("insets 0, nogrid, fillx, gapx 6, aligny center, novisualpadding");
    this.panel = new JPanel(layout);
    panel.setOpaque(false);
  }

  static Strip forGroup(WindowManager host, Widget.Flow flow) {
    var strip = new Strip(host, flow == Widget.Flow.ROW ? Arrangement.ROW : Arrangement.COLUMN);
    if (flow == Widget.Flow.BOX) {
      strip.panel.putClientProperty(
          FlatClientProperties.STYLE, "border: 8,8,8,8,$Component.borderColor,1,8");
    }
    return strip;
  }

  @Override
  public JComponent component() {
    return panel;
  }

  @Override
  public void update(Widget widget) {
    show(widget.children());
  }

  public void show(List<Widget> widgets) {
    var next = new LinkedHashMap<String, View>();
    var seen = new HashMap<String, Integer>();
    for (Widget widget : widgets) {
      String kind = View.kindOf(widget);
      String key = seen.merge(kind, 1, Integer::sum) + " " + kind;
      View view =
          Objects.requireNonNullElseGet(
              views.get(key), () -> View.create(host, widget, arrangement));
      view.update(widget);
      next.put(key, view);
    }
    if (!List.copyOf(next.keySet()).equals(List.copyOf(views.keySet()))) {
      rearrange(widgets, List.copyOf(next.values()));
    }
    views = next;
  }

  private void rearrange(List<Widget> widgets, List<View> next) {
    Set<View> kept = Set.copyOf(next);
    for (View old : views.values()) {
      if (!kept.contains(old)) {
        // Else Swing would hand the focus to the next control, which may be a text field.
        if (old.component()
                .isAncestorOf(KeyboardFocusManager.getCurrentKeyboardFocusManager().getFocusOwner())
            || old.component().isFocusOwner()) {
          panel.getRootPane().requestFocusInWindow();
        }
        panel.remove(old.component());
      }
    }
    Predicate<Widget> grows = growing(widgets);
    for (int i = 0; i < next.size(); i++) {
      JComponent child = next.get(i).component();
      if (child.getParent() == null) {
        panel.add(child, i);
      } else {
        // Unlike adding it again, this keeps its focus.
        panel.setComponentZOrder(child, i);
      }
      Widget widget = widgets.get(i);
      layout.setComponentConstraints(
          child,
          arrangement == Arrangement.COLUMN
              ? "wmin 0"
              : widget instanceof Widget.Separator
                  ? "growy"
                  : grows.test(widget) ? "wmin 0, growx" : "wmin 0");
    }
    panel.revalidate();
    panel.repaint();
  }

  /** A row's spare width goes to its spacers, else to its fields, else to everything. */
  private Predicate<Widget> growing(List<Widget> widgets) {
    if (arrangement == Arrangement.HEADER
        || widgets.stream().anyMatch(Widget.Spacer.class::isInstance)) {
      return Widget.Spacer.class::isInstance;
    }
    return widgets.stream().anyMatch(Widget.Input.class::isInstance)
        ? Widget.Input.class::isInstance
        : widget -> true;
  }
}
