package mortise.swing.widgets;

import static java.util.Objects.requireNonNull;

import java.awt.BorderLayout;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.SwingUtilities;
import mortise.api.context.MortiseException;
import mortise.api.operator.Call;
import mortise.swing.look.Palette;
import mortise.swing.look.TextLabel;
import mortise.wm.model.CustomSlot;
import org.jspecify.annotations.Nullable;

/**
 * The components that add-ons have made for one host's windows. They are kept here so that they
 * outlast the views, which come and go as a layout changes.
 */
public final class CustomComponents {
  /** Holds an add-on's component, or the reason why there is none. */
  static final class Holder extends JPanel {
    private @Nullable JComponent component;
    private boolean failed;

    /**
     * Whether the host is creating or updating the component. What its listeners ask for then does
     * not come from the user.
     */
    private boolean busy;

    Holder() {
      super(new BorderLayout());
      setOpaque(false);
    }

    int heightFor(int width) {
      return failed ? ((TextLabel) getComponent(0)).heightFor(width) : getPreferredSize().height;
    }

    private void update(CustomSlot.Code code, ViewContext context) {
      busy = true;
      try {
        if (component == null) {
          component = (JComponent) code.create().apply(call -> run(call, context));
          add(component);
        }
        code.update().accept(component);
      } catch (MortiseException fault) {
        // The component is given up on, since it would fail again at each redraw.
        failed = true;
        clear();
        var label = new TextLabel(3);
        label.show(fault.getMessage(), "alert-circle-outline", Palette.ERROR.get());
        add(label);
        context.host().reports().error(fault);
      } finally {
        busy = false;
      }
    }

    private void run(Call call, ViewContext context) {
      if (!(busy && SwingUtilities.isEventDispatchThread())) {
        context.host().loop().execute(() -> context.input().press(call, context.locationOf(this)));
      }
    }

    private void clear() {
      TextEditing.releaseFocus(this);
      component = null;
      removeAll();
      revalidate();
    }
  }

  private final Map<CustomSlot, Holder> holders = new HashMap<>();

  /** Whether a component is one of an add-on's own, or lies in one. */
  public static boolean contains(java.awt.Component inner) {
    return SwingUtilities.getAncestorOfClass(Holder.class, inner) != null;
  }

  /** Drops the components of add-ons that have stopped, also those on a tab that is not shown. */
  public void dropStopped() {
    for (CustomSlot slot : List.copyOf(holders.keySet())) {
      if (slot.code().isEmpty()) {
        requireNonNull(holders.remove(slot)).clear();
      }
    }
  }

  /** Drops all components, so that they are created again in a new look. */
  public void clear() {
    holders.values().forEach(Holder::clear);
    holders.clear();
  }

  /** Returns a slot's holder, whose component has been created and updated. */
  Holder update(CustomSlot slot, ViewContext context) {
    Holder holder = holders.computeIfAbsent(slot, first -> new Holder());
    slot.code().filter(code -> !holder.failed).ifPresent(code -> holder.update(code, context));
    return holder;
  }
}
