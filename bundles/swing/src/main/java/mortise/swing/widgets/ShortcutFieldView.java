package mortise.swing.widgets;

import java.awt.BorderLayout;
import java.awt.event.InputEvent;
import java.awt.event.MouseEvent;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javax.swing.JComponent;
import javax.swing.JPanel;
import mortise.swing.look.ComponentLocations;
import mortise.swing.look.ControlPainter;
import mortise.swing.look.KeyStrokes;
import mortise.swing.look.PushButton;
import mortise.swing.look.Theme;
import mortise.wm.model.Chord;
import mortise.wm.model.Widget;
import org.jspecify.annotations.Nullable;

/**
 * A field that records a shortcut. The field starts listening for keys when it is clicked, or when
 * it is the first field of a dialog that opens. Escape stops the listening.
 */
public final class ShortcutFieldView implements WidgetView {
  private static @Nullable ShortcutFieldView listening;

  private final ViewContext context;
  private final JPanel panel = new JPanel(new BorderLayout(Math.max(1, Theme.px(1)), 0));
  private final PushButton button = new PushButton();
  private final PushButton clear = new PushButton();
  private Widget.Input input;

  ShortcutFieldView(ViewContext context, Widget.Input first) {
    this.context = context;
    this.input = first;
    panel.setOpaque(false);
    ControlPainter.joinControlsIn(panel);
    panel.add(button);
    panel.add(clear, BorderLayout.EAST);
    button.putClientProperty(ShortcutFieldView.class, this);
    button.addActionListener(event -> listen(this));
    clear.addActionListener(event -> ControlActions.set(context, input.set(""), clear));
  }

  /** Makes a control listen for keys if it is a shortcut field, and returns whether it is one. */
  public static boolean listenAt(java.awt.@Nullable Component control) {
    Optional<ShortcutFieldView> view =
        ComponentLocations.nearestProperty(control, ShortcutFieldView.class);
    view.ifPresent(ShortcutFieldView::listen);
    return view.isPresent();
  }

  /**
   * Offers a key or mouse event to the field that is listening, and returns whether the event was
   * consumed. A mouse event is recorded only if it is over the field and is not a plain left click.
   */
  public static boolean capture(InputEvent event, Optional<Chord> pressed) {
    ShortcutFieldView view = listening;
    if (view == null || !view.button.isShowing()) {
      listening = null;
      return false;
    }
    boolean mouse = event instanceof MouseEvent;
    if (pressed.isEmpty()) {
      return !mouse;
    }
    listen(null);
    Chord chord = pressed.get();
    boolean meant =
        !List.of("Escape", "LeftMouse").contains(chord.toString())
            && (!mouse || view.button.getMousePosition() != null);
    if (meant) {
      ControlActions.set(view.context, view.input.set(chord.toString()), view.button);
    }
    return meant || !mouse;
  }

  private static void listen(@Nullable ShortcutFieldView next) {
    ShortcutFieldView before = listening;
    listening = next;
    Stream.of(before, next).filter(Objects::nonNull).forEach(view -> view.update(view.input));
  }

  @Override
  public JComponent component() {
    return panel;
  }

  @Override
  public void update(Widget widget) {
    input = (Widget.Input) widget;
    boolean waits = equals(listening);
    String keys = input.value().toString();
    button.show(
        waits
            ? "Press the keys\u2026"
            : !keys.isBlank()
                ? KeyStrokes.displayText(keys)
                : input.text().isEmpty() ? input.name() : "None",
        input.look().orElse("keyboard-outline", ""),
        waits);
    ControlActions.describe(input, button);
    clear.show("", input.look().ofParts().orElse("close", ""), false);
    clear.setVisible(!keys.isBlank());
    clear.getAccessibleContext().setAccessibleName("Clear " + input.name());
  }

  @Override
  public int width() {
    return Theme.px(150);
  }

  @Override
  public int heightFor(int width) {
    return Theme.rowHeight(input.look());
  }
}
