package mortise.api.property;

import java.util.List;

/** An sRGB colour. Each part goes from 0 to 1, and an alpha of 1 is opaque. */
public record Rgba(double red, double green, double blue, double alpha) {
  /** An opaque colour. */
  public Rgba(double red, double green, double blue) {
    this(red, green, blue, 1);
  }

  /** The four parts in order. */
  public List<Double> parts() {
    return List.of(red, green, blue, alpha);
  }
}
