package mortise.api.scene;

import java.util.List;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Converts between vector properties and JOML's vectors. */
public final class Vectors {
  private Vectors() {}

  /** A new vector with the three numbers of a property. */
  public static Vector3d of(List<Double> parts) {
    return new Vector3d(parts.get(0), parts.get(1), parts.get(2));
  }

  /**
   * Converts a vector to the value of a property. Errors below 1e-12, such as a quarter turn
   * leaves, are rounded away.
   */
  public static List<Double> list(Vector3dc vector) {
    return List.of(roundNoise(vector.x()), roundNoise(vector.y()), roundNoise(vector.z()));
  }

  private static double roundNoise(double value) {
    double rounded = Math.rint(value * 1e9) / 1e9;
    return (Math.abs(value - rounded) < 1e-12 ? rounded : value) + 0.0;
  }
}
