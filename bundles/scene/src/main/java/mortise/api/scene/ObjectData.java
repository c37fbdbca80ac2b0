package mortise.api.scene;

import mortise.api.property.Property;
import mortise.api.property.Rgba;

/** The members of an object's groups {@link SceneObject#LIGHT} and {@link SceneObject#CAMERA}. */
public final class ObjectData {
  /** The shapes of a light. */
  public enum LightType {
    /** Light from a point, in all directions. */
    POINT,
    /** Parallel light from far away. */
    SUN,
    /** A cone of light. */
    SPOT,
    /** Light from a surface. */
    AREA
  }

  /** A light's shape. */
  public static final Property<LightType> LIGHT_TYPE = Property.ofEnum("type", LightType.POINT);

  /** A light's colour. */
  public static final Property<Rgba> LIGHT_COLOR = Property.ofColor("color", new Rgba(1, 1, 1));

  /** A light's power in watts. */
  public static final Property<Double> LIGHT_POWER =
      Property.ofFloat("power", 10).range(0, 1e9).step(1).description("In watts");

  /** A camera's focal length in millimetres, for a sensor that is 36 mm wide. */
  public static final Property<Double> FOCAL_LENGTH =
      Property.ofFloat("focal_length", 50)
          .range(1, 5000)
          .step(1)
          .description("In millimetres, for a sensor that is 36 wide");

  private ObjectData() {}
}
