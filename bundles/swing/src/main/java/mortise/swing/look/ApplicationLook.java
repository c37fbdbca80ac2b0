package mortise.swing.look;

import com.formdev.flatlaf.util.ColorFunctions;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javax.swing.AbstractButton;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextField;
import javax.swing.JToggleButton;
import javax.swing.LookAndFeel;
import javax.swing.UIDefaults;
import javax.swing.UIManager;
import org.jspecify.annotations.Nullable;

/**
 * The colours, sizes and controls of an application's look and feel. They are taken from ordinary
 * components, since each look and feel has keys of its own for them. Those components also paint
 * the backgrounds of the host's controls.
 */
public final class ApplicationLook {
  private static final float USUAL_FONT_SIZE = 13;

  private final LookAndFeel source = UIManager.getLookAndFeel();
  private final @Nullable Font font = UIManager.getFont("Label.font");
  private final AbstractButton button = new JButton(" ");
  private final AbstractButton toggle = new JToggleButton(" ");
  private final JTextField field = new JTextField();
  private final Map<Palette, Color> colors = new EnumMap<>(Palette.class);
  private final int rowHeight = button.getPreferredSize().height;
  private final boolean dark;

  ApplicationLook() {
    loadDelegates();
    Color background = plain(new JPanel().getBackground());
    Color text = plain(new JLabel().getForeground());
    Color paper = plain(field.getBackground());
    Color accent = plain(field.getSelectionColor());
    dark = ColorFunctions.luma(background) < 0.5;
    put(text, Palette.TEXT);
    put(ColorFunctions.mix(text, background, 0.7f), Palette.DIM);
    put(ColorFunctions.mix(text, background, 0.5f), Palette.DISABLED, Palette.EDGE);
    put(ColorFunctions.mix(text, background, 0.25f), Palette.LINE, Palette.GAP);
    put(accent, Palette.ACCENT);
    put(plain(field.getSelectedTextColor()), Palette.ON_ACCENT);
    put(ColorFunctions.mix(text, accent, 0.2f), Palette.FOCUS);
    put(ColorFunctions.mix(accent, paper, 0.4f), Palette.SELECTION, Palette.SLIDER);
    put(background, Palette.MAIN, Palette.SIDE, Palette.BAR, Palette.BOX);
    put(ColorFunctions.mix(paper, background, 0.45f), Palette.CARD);
    put(paper, Palette.FIELD, Palette.MENU, Palette.BUTTON);
    Stream.of(button, toggle).forEach(stamp -> stamp.setOpaque(false));
  }

  /** Paints an empty button over the whole of a control. */
  public void paintButton(AbstractButton control, Graphics g, boolean on) {
    AbstractButton stamp = on ? toggle : button;
    stamp.setSelected(on);
    stamp.setEnabled(control.isEnabled());
    stamp.getModel().setRollover(control.getModel().isRollover());
    // Arming comes after pressing, so that letting go fires no action.
    stamp.getModel().setArmed(false);
    stamp.getModel().setPressed(control.getModel().isPressed());
    stamp.getModel().setArmed(control.getModel().isArmed());
    paint(stamp, control, g);
  }

  /** Paints an empty text field over the whole of a control. */
  public void paintField(JComponent control, Graphics g, boolean enabled) {
    field.setEnabled(enabled);
    paint(field, control, g);
  }

  /** Whether the application still has this look. */
  boolean isCurrent() {
    return source.equals(UIManager.getLookAndFeel())
        && Objects.equals(font, UIManager.getFont("Label.font"));
  }

  boolean isDark() {
    return dark;
  }

  float scale() {
    return font == null ? 1 : Math.max(1, font.getSize2D() / USUAL_FONT_SIZE);
  }

  int rowHeight() {
    return rowHeight;
  }

  /** The colour for a role; empty where the look and feel has none, as for a warning. */
  Optional<Color> colorOf(Palette role) {
    return Optional.ofNullable(colors.get(role));
  }

  /**
   * Swing looks for a component's delegate class with the component's own class loader, unless it
   * knows the class already. A bundle's loader would find none, or the host's copy of FlatLaf in
   * place of the application's.
   */
  private void loadDelegates() {
    UIDefaults defaults = UIManager.getDefaults();
    ClassLoader loader = source.getClass().getClassLoader();
    if (loader != null && defaults.get("ClassLoader") == null) {
      for (Object key : List.copyOf(UIManager.getLookAndFeelDefaults().keySet())) {
        if (key instanceof String id && id.endsWith("UI") && defaults.get(id) instanceof String) {
          var unused = defaults.getUIClass(id, loader);
        }
      }
    }
  }

  private void put(Color color, Palette... roles) {
    Stream.of(roles).forEach(role -> colors.put(role, color));
  }

  /** A look and feel ignores a colour that is marked as its own. */
  private static Color plain(Color color) {
    return new Color(color.getRGB());
  }

  private static void paint(JComponent stamp, JComponent control, Graphics g) {
    stamp.setSize(control.getSize());
    stamp.paint(g);
  }
}
