package mortise.viewport.render;

import java.util.List;
import mortise.api.property.Rgba;

/** The viewport's colours, as ARGB. */
public record Colors(int background, int grid, int wire) {
  /**
   * The active object's colour. As a signed number it is lower than {@link #SELECTED}, which makes
   * it win where two outlines meet.
   */
  public static final int ACTIVE = 0xfffeb44c;

  public static final int SELECTED = 0xffff6a1a;

  private static final List<Integer> AXES = List.of(0xffe2485c, 0xff7cb72e, 0xff3f86e6);

  public static Colors of(boolean dark) {
    return dark
        ? new Colors(0xff35373b, 0xff5c5f66, 0xffb4b8c0)
        : new Colors(0xffd6d9de, 0xffa2a6ae, 0xff30333a);
  }

  public static int ofAxis(int axis) {
    return AXES.get(axis);
  }

  public static Rgba toRgba(int argb) {
    return new Rgba((argb >> 16 & 255) / 255.0, (argb >> 8 & 255) / 255.0, (argb & 255) / 255.0);
  }

  static int toArgb(Rgba color) {
    return 0xff000000
        | (int) Math.round(color.red() * 255) << 16
        | (int) Math.round(color.green() * 255) << 8
        | (int) Math.round(color.blue() * 255);
  }
}
