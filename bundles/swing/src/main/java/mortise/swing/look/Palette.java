package mortise.swing.look;

import com.formdev.flatlaf.util.ColorFunctions;
import java.awt.Color;
import java.util.List;
import java.util.function.IntFunction;
import mortise.wm.model.Look;

/** The colours of both themes. */
public enum Palette {
  TEXT(0xE3E5E9, 0x1D1F23),
  DIM(0xA4A8B0, 0x5F646D),
  DISABLED(0x868A92, 0x858A93),
  ON_ACCENT(0xFFFFFF, 0xFFFFFF),
  ACCENT(0x3A6FCB, 0x2F6BDF),
  FOCUS(0x7FB0FF, 0x174EB5),
  SELECTION(0x34507F, 0xCBDCFB),
  SLIDER(0x3A63A8, 0xA5C1F6),
  WARNING(0xF2C55C, 0x8A5A00),
  ERROR(0xFF9A92, 0xB8222B),
  ALERT(0x7A3432, 0xF8D0CE),
  GAP(0x141517, 0xBFC3CA),
  MAIN(0x232528, 0xECEEF1),
  SIDE(0x292B2F, 0xE6E8EC),
  BAR(0x2E3034, 0xF5F6F8),
  CARD(0x35383D, 0xFAFBFC),
  BOX(0x2D2F33, 0xF0F2F5),
  MENU(0x25272B, 0xFFFFFF),
  EDGE(0x5A5F68, 0xAEB3BC),
  LINE(0x484C53, 0xC8CCD3),
  BUTTON(0x4B4F56, 0xD6DAE1),
  FIELD(0x1D1F22, 0xFFFFFF);

  private final Color dark;
  private final Color light;

  Palette(int dark, int light) {
    this.dark = new Color(dark);
    this.light = new Color(light);
  }

  public Color get() {
    return Theme.ofApplication()
        .flatMap(look -> look.colorOf(this))
        .orElse(Theme.isDark() ? dark : light);
  }

  /** The colour of a widget's text. */
  public static Color textOf(Look look) {
    return (!look.enabled() ? DISABLED : look.alert() ? ERROR : look.active() ? TEXT : DIM).get();
  }

  /** Returns the variant of a colour that a control has while the pointer is over it. */
  public static Color hovered(Color color) {
    return ColorFunctions.mix(TEXT.get(), color, 0.1f);
  }

  public static Color translucent(Color color, double opacity) {
    return ColorFunctions.fade(color, (float) opacity);
  }

  /** Converts a list of red, green, blue and alpha values, each from 0 to 1, to a colour. */
  public static Color of(List<?> parts) {
    IntFunction<Float> part =
        index -> Math.max(0, Math.min(1, ((Number) parts.get(index)).floatValue()));
    return new Color(part.apply(0), part.apply(1), part.apply(2), part.apply(3));
  }

  String hex(boolean inDark) {
    return "#%06X".formatted((inDark ? dark : light).getRGB() & 0xFFFFFF);
  }
}
