package mortise.swing.widgets;

import java.awt.event.KeyEvent;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javax.swing.JCheckBoxMenuItem;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JMenu;
import javax.swing.JMenuItem;
import javax.swing.JOptionPane;
import javax.swing.JPopupMenu;
import javax.swing.JRadioButtonMenuItem;
import javax.swing.KeyStroke;
import javax.swing.MenuElement;
import javax.swing.MenuSelectionManager;
import javax.swing.UIManager;
import mortise.api.property.EnumItem;
import mortise.api.property.PropertyInfo;
import mortise.wm.WindowManager;
import mortise.wm.keymap.Chord;
import mortise.wm.layout.Widget;
import org.jspecify.annotations.Nullable;

/** Swing menus that are drawn when they open, and again if the host changes while they are open. */
public final class Menus {
  private final WindowManager host;
  private final String id;
  private final JPopupMenu popup;
  private final JComponent anchor;
  private @Nullable List<Widget> shown;

  private Menus(WindowManager host, String id, JPopupMenu popup, JComponent anchor) {
    this.host = host;
    this.id = id;
    this.popup = popup;
    this.anchor = anchor;
  }

  /** A menu for a menu bar or another menu. Dialogs appear over the anchor's window. */
  public static JMenu menu(WindowManager host, Widget.MenuLink link, JComponent anchor) {
    var menu = new JMenu(PlainText.line(link.text()));
    Menus content = attach(host, link, menu.getPopupMenu(), anchor);
    // Selecting comes before the menu is measured for its place on the screen.
    menu.addItemListener(
        event -> {
          if (menu.isSelected()) {
            content.opening();
          }
        });
    return menu;
  }

  /** Draws the menus that are open again. */
  public static void refreshOpen() {
    for (MenuElement element : MenuSelectionManager.defaultManager().getSelectedPath()) {
      if (element instanceof JPopupMenu open
          && open.isShowing()
          && open.getClientProperty(Menus.class) instanceof Menus content
          && content.fill()) {
        MenuElement[] path = MenuSelectionManager.defaultManager().getSelectedPath();
        MenuSelectionManager.defaultManager()
            .setSelectedPath(Arrays.copyOf(path, List.of(path).indexOf(open) + 1));
        open.pack();
      }
    }
  }

  /** Opens a menu below a button. */
  static void openBelow(WindowManager host, Widget.MenuLink link, JComponent opener) {
    var popup = new JPopupMenu();
    attach(host, link, popup, opener).opening();
    popup.show(opener, 0, opener.getHeight());
  }

  private static Menus attach(
      WindowManager host, Widget.MenuLink link, JPopupMenu popup, JComponent anchor) {
    var content = new Menus(host, link.id(), popup, anchor);
    popup.putClientProperty(Menus.class, content);
    return content;
  }

  private void opening() {
    TextInputView.commitFocused();
    fill();
  }

  /** Whether the entries changed. */
  private boolean fill() {
    List<Widget> entries =
        host.drawing()
            .inArea(Invocation.editorOf(anchor).orElse(""), () -> host.drawing().menu(id));
    if (entries.equals(shown)) {
      return false;
    }
    shown = entries;
    popup.removeAll();
    (entries.isEmpty() ? List.<Widget>of(new Widget.Label("Empty", false)) : entries)
        .forEach(this::add);
    return true;
  }

  private void add(Widget widget) {
    if (widget instanceof Widget.Action action) {
      JMenuItem item =
          action.checked().isPresent()
              ? new JCheckBoxMenuItem(PlainText.line(action.text()))
              : new Entry(action);
      ButtonView.present(action, item);
      popup.add(onChoice(item, () -> Invocation.run(host, action, anchor)));
    } else if (widget instanceof Widget.MenuLink link) {
      popup.add(menu(host, link, anchor));
    } else if (widget instanceof Widget.Input input) {
      popup.add(entryFor(input)).setEnabled(input.enabled());
    } else if (widget instanceof Widget.Label label) {
      var text = new JLabel(PlainText.line(label.text()));
      text.setBorder(Palette.padding(3, 12));
      text.setForeground(
          label.alert() ? Palette.ERROR : UIManager.getColor("Label.disabledForeground"));
      popup.add(text);
    } else if (widget instanceof Widget.Separator) {
      popup.addSeparator();
    } else if (widget instanceof Widget.Section section) {
      section.header().forEach(this::add);
    }
    widget.children().forEach(this::add);
  }

  private JMenuItem entryFor(Widget.Input input) {
    String text = PlainText.line(input.caption());
    Consumer<Object> set = value -> host.calls().runAndReport(input.set(value));
    if (input.value() instanceof Boolean on) {
      return onChoice(new JCheckBoxMenuItem(text, on), () -> set.accept(!on));
    }
    if (input.kind() == PropertyInfo.Kind.ENUM) {
      var choices = new JMenu(text);
      for (EnumItem item : input.items()) {
        choices.add(
            onChoice(
                new JRadioButtonMenuItem(
                    PlainText.line(item.label()), item.id().equals(input.value())),
                () -> set.accept(item.id())));
      }
      return choices;
    }
    String value = input.masked() ? "" : FieldText.of(input);
    return onChoice(
        new JMenuItem(text + ": " + PlainText.line(value)),
        () ->
            Optional.ofNullable(JOptionPane.showInputDialog(anchor.getRootPane(), text, value))
                .ifPresent(typed -> host.calls().runAndReport(FieldText.set(input, typed))));
  }

  private JMenuItem onChoice(JMenuItem item, Runnable action) {
    item.addActionListener(
        event -> {
          // A ticked entry has changed its own look, so it cannot be shown again as it is.
          shown = null;
          action.run();
        });
    return item;
  }

  /** An entry that shows its shortcut and leaves the key itself to the keymaps. */
  private static final class Entry extends JMenuItem {
    Entry(Widget.Action action) {
      super(PlainText.line(action.text()));
      if (!action.shortcut().isEmpty()
          && !Chord.MOUSE.contains(Chord.parse(action.shortcut()).key())) {
        setAccelerator(KeyStrokes.strokeOf(Chord.parse(action.shortcut())));
      }
    }

    @Override
    protected boolean processKeyBinding(
        KeyStroke stroke, KeyEvent event, int condition, boolean pressed) {
      return false;
    }
  }
}
