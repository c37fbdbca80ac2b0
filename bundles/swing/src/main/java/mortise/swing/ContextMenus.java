package mortise.swing;

import java.awt.Point;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import javax.swing.MenuSelectionManager;
import javax.swing.SwingUtilities;
import mortise.api.operator.Call;
import mortise.api.operator.Event;
import mortise.swing.look.ComponentLocations;
import mortise.swing.look.Theme;
import mortise.swing.popups.PopupStack;
import mortise.swing.popups.SwingMenus;
import mortise.swing.widgets.ContextMenuOwner;
import mortise.swing.widgets.ScrollingColumn;
import mortise.swing.widgets.ViewContext;
import mortise.wm.model.AreaState;
import mortise.wm.model.Chord;
import mortise.wm.model.Outcome;
import mortise.wm.model.UiLocation;
import mortise.wm.model.Widget;
import mortise.wm.toolkit.PopupSource;
import org.jspecify.annotations.Nullable;

/** Opens the context menu of a list, an area's border, a button, a field or a header. */
final class ContextMenus {
  private static final String BUTTON_MENU = "ui.button_context";

  private ContextMenus() {}

  /** Opens the menu of the component under the pointer, and returns whether it has one. */
  static boolean openAtPointer(ViewContext context, java.awt.@Nullable Component under) {
    return under != null && open(context, under, true);
  }

  /**
   * Opens the menu of the focused control. Without one, does what a right click would do where the
   * pointer is.
   */
  static boolean openFromKeyboard(ViewContext context, HostFrame frame) {
    java.awt.Component focus = frame.getFocusOwner();
    java.awt.Component under = frame.componentUnderPointer().orElse(null);
    if ((focus != null && open(context, focus, false)) || openAtPointer(context, under)) {
      return true;
    }
    UiLocation location = ComponentLocations.enclosing(under).orElse(frame.uiLocation());
    var click = new Chord(Set.of(), "RightMouse");
    List<Call> calls =
        frame.popupStack().top().isEmpty() ? context.input().callsFor(click, location) : List.of();
    Outcome outcome =
        context
            .input()
            .offerToCalls(
                frame.eventAt(
                    Event.Type.PRESS, click, location, frame.popupStack().pointerPosition()),
                calls,
                location);
    context.host().reports().ifItFails(outcome.done());
    return outcome.isUsed();
  }

  /**
   * Whether a component is the empty background of a region or header, which means that neither the
   * component nor a parent inside that region listens to the mouse.
   */
  static boolean isBackground(java.awt.@Nullable Component under) {
    java.awt.Component up = under;
    while (up != null && !(up instanceof ScrollingColumn || up instanceof AreaView)) {
      if (up.getMouseListeners().length > 0) {
        return false;
      }
      up = up.getParent();
    }
    return up != null;
  }

  private static boolean open(ViewContext context, java.awt.Component target, boolean atPointer) {
    PopupStack popupStack = PopupStack.ofWindowContaining(target).orElse(null);
    UiLocation location = ComponentLocations.withControl(target).orElse(null);
    if (popupStack == null || location == null) {
      return false;
    }
    Point at =
        atPointer
            ? popupStack.pointerPosition()
            : SwingUtilities.convertPoint(
                target, 0, Math.min(target.getHeight(), Theme.px(26)), popupStack.pane());
    java.awt.Component owner =
        target instanceof ContextMenuOwner
            ? target
            : SwingUtilities.getAncestorOfClass(ContextMenuOwner.class, target);
    Optional<Supplier<List<Widget>>> entries =
        Optional.ofNullable((ContextMenuOwner) owner)
            .flatMap(
                own ->
                    own.prepareMenu(
                        Optional.of(SwingUtilities.convertPoint(popupStack.pane(), at, owner))
                            .filter(point -> atPointer)))
            .or(() -> standardMenuOf(target, location).map(id -> () -> context.popups().menu(id)));
    entries.ifPresent(
        drawing -> {
          MenuSelectionManager.defaultManager().clearSelectedPath();
          SwingMenus.openAt(context, popupStack, location, at, drawing);
        });
    return entries.isPresent();
  }

  private static Optional<String> standardMenuOf(java.awt.Component target, UiLocation location) {
    return location.isOverControl()
        ? Optional.of(BUTTON_MENU)
        : Optional.of(PopupSource.AREA_MENU)
            .filter(id -> location.region().equals(AreaState.HEADER) && isBackground(target));
  }
}
