package mortise.swing.widgets;

import com.formdev.flatlaf.ui.FlatEmptyBorder;
import java.awt.Color;
import javax.swing.UIManager;
import javax.swing.border.Border;

/** The colours and spacing that the look and feel does not supply. */
public final class Palette {
  public static final Color CANVAS = new Color(0x2B2D30);
  public static final Color CHROME = new Color(0x34373A);
  public static final Color LINE = new Color(0x242628);
  public static final Color WARNING = new Color(0xF2C55C);
  public static final Color ERROR = new Color(0xFF8F87);

  static final String CARD = "arc: 8; background: #3F4346";

  private Palette() {}

  public static Color text() {
    return UIManager.getColor("Label.foreground");
  }

  /** Empty space that scales with the font. */
  public static Border padding(int vertical, int horizontal) {
    return new FlatEmptyBorder(vertical, horizontal, vertical, horizontal);
  }
}
