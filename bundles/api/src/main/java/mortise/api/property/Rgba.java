package mortise.api.property;

import java.util.List;

/** An sRGB colour. Each part goes from 0 to 1, and an alpha of 1 is opaque. */
public record Rgba(double red, double green, double blue, double alpha) {
  /** Creates an opaque colour. */
  public Rgba(double red, double green, double blue) {
    this(red, green, blue, 1);
  }

  /** Returns red, green, blue and alpha, in that order. */
  public List<Double> parts() {
    return List.of(red, green, blue, alpha);
  }
}
