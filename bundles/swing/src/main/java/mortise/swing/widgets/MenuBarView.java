package mortise.swing.widgets;

import java.awt.Graphics;
import java.awt.event.KeyEvent;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JMenu;
import javax.swing.JMenuBar;
import javax.swing.KeyStroke;
import javax.swing.MenuSelectionManager;
import mortise.swing.look.ComponentLocations;
import mortise.swing.look.MenuItemStyle;
import mortise.swing.look.NamedIcon;
import mortise.swing.look.Theme;
import mortise.wm.model.AreaState;
import mortise.wm.model.Chord;
import mortise.wm.model.Look;
import mortise.wm.model.UiLocation;
import mortise.wm.model.Widget;

/**
 * Shows adjacent menus of a header as a menu bar. If the header is too narrow, the menus collapse
 * into a single menu.
 */
final class MenuBarView implements WidgetView {
  /** Marks an opener that stands for a whole menu bar. No real menu can have this id. */
  private static final String MENU_BAR_ID = "*";

  private final ViewContext context;
  private final JMenuBar bar =
      new JMenuBar() {
        /**
         * The menu bar of an area's header ignores key bindings, so that F10 opens the top bar's
         * menus.
         */
        @Override
        protected boolean processKeyBinding(
            KeyStroke stroke, KeyEvent event, int condition, boolean pressed) {
          return !isInAreaHeader() && super.processKeyBinding(stroke, event, condition, pressed);
        }

        @Override
        protected void paintComponent(Graphics graphics) {
          super.paintComponent(graphics);
          if (!hasAppeared && isShowing()) {
            hasAppeared = true;
            revalidate();
          }
        }

        @Override
        public void doLayout() {
          assignMnemonics();
          int x = 0;
          for (JMenu menu : Stream.concat(menus.stream(), Stream.of(collapsedMenu)).toList()) {
            menu.setVisible(menu.equals(collapsedMenu) == collapsed);
            menu.setBounds(x, 0, menu.getPreferredSize().width, getHeight());
            x += menu.isVisible() ? menu.getWidth() : 0;
          }
        }
      };
  private final JMenu collapsedMenu;
  private final List<JMenu> menus = new ArrayList<>();
  private List<Widget> openers = List.of();
  private boolean collapsed;
  private boolean hasAppeared;

  MenuBarView(ViewContext context) {
    this.context = context;
    bar.setOpaque(false);
    bar.setBorder(BorderFactory.createEmptyBorder());
    collapsedMenu = context.openers().createMenu(() -> openers);
    collapsedMenu.setIcon(NamedIcon.named("menu"));
    collapsedMenu.getAccessibleContext().setAccessibleName("Menus");
    bar.add(collapsedMenu);
  }

  static boolean isMenuBar(Widget.Opener opener) {
    return opener.id().equals(MENU_BAR_ID);
  }

  /**
   * Returns the widgets of a header, with each sequence of adjacent menus replaced by one menu bar.
   */
  static List<Widget> groupAdjacentMenus(List<Widget> widgets) {
    var gathered = new ArrayList<Widget>();
    for (Widget widget : widgets) {
      if (widget instanceof Widget.Opener menu
          && menu.target() != Widget.Target.PANEL
          && !menu.text().isEmpty()) {
        var run = new ArrayList<Widget>();
        if (!gathered.isEmpty()
            && gathered.get(gathered.size() - 1) instanceof Widget.Opener before
            && isMenuBar(before)) {
          run.addAll(before.entries());
          gathered.remove(gathered.size() - 1);
        }
        run.add(menu);
        gathered.add(
            new Widget.Opener("", Look.PLAIN, "", Widget.Target.ENTRIES, MENU_BAR_ID, run));
      } else {
        gathered.add(widget);
      }
    }
    return gathered;
  }

  @Override
  public JComponent component() {
    return bar;
  }

  @Override
  public void update(Widget widget) {
    openers = ((Widget.Opener) widget).entries();
    while (menus.size() > openers.size()) {
      JMenu gone = menus.remove(menus.size() - 1);
      if (gone.isSelected()) {
        MenuSelectionManager.defaultManager().clearSelectedPath();
      }
      bar.remove(gone);
    }
    for (int i = 0; i < openers.size(); i++) {
      int index = i;
      if (i == menus.size()) {
        menus.add(
            context
                .openers()
                .createMenu(() -> context.popups().entriesOf((Widget.Opener) openers.get(index))));
        bar.add(menus.get(i), i);
      }
      MenuItemStyle.apply(menus.get(i), openers.get(i).text(), openers.get(i).look());
    }
  }

  @Override
  public void refresh(Widget unchanged) {}

  @Override
  public void collapse(boolean wanted) {
    collapsed = wanted;
  }

  @Override
  public int width() {
    return (collapsed ? Stream.of(collapsedMenu) : menus.stream())
        .mapToInt(menu -> menu.getPreferredSize().width)
        .sum();
  }

  @Override
  public int heightFor(int width) {
    return Theme.rowHeight(Look.PLAIN);
  }

  @Override
  public int growPriority() {
    return 0;
  }

  private boolean isInAreaHeader() {
    return ComponentLocations.enclosing(bar)
        .filter(location -> location.region().equals(AreaState.HEADER))
        .isPresent();
  }

  /**
   * Lets alt and a letter open each menu of the top bar. A menu gets its first letter that no other
   * menu and no keymap uses. A menu bar gets none until it has been on the screen, because a window
   * should not wait for the keymaps to be read, and a screenshot is not made on the main loop.
   */
  private void assignMnemonics() {
    UiLocation location =
        ComponentLocations.enclosing(bar)
            .filter(
                at ->
                    hasAppeared
                        && bar.isDisplayable()
                        && !isInAreaHeader()
                        && Theme.ofApplication().isEmpty())
            .orElse(null);
    var taken = new HashSet<Integer>();
    for (JMenu menu : menus) {
      menu.setMnemonic(
          menu.getText()
              .toUpperCase(Locale.ROOT)
              .chars()
              .filter(letter -> letter >= 'A' && letter <= 'Z' && !taken.contains(letter))
              .filter(
                  letter ->
                      location != null
                          && context
                              .input()
                              .callsFor(
                                  new Chord(Set.of(Chord.Modifier.ALT), Character.toString(letter)),
                                  location)
                              .isEmpty())
              .findFirst()
              .orElse(KeyEvent.VK_UNDEFINED));
      taken.add(menu.getMnemonic());
    }
  }
}
