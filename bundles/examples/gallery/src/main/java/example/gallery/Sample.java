package example.gallery;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import mortise.api.context.Context;
import mortise.api.property.EnumItem;
import mortise.api.property.GroupType;
import mortise.api.property.Property;
import mortise.api.property.PropertyGroup;
import mortise.api.property.Rgba;
import mortise.api.property.Unit;
import mortise.api.property.Values;
import org.osgi.service.component.annotations.Component;

/** One property of each kind, at {@code scene.gallery}. */
@Component
@GroupType(id = "gallery", owner = "scene")
public final class Sample implements PropertyGroup {
  enum Quality {
    DRAFT,
    NORMAL,
    BEST
  }

  enum Edge {
    TOP,
    LEFT,
    RIGHT
  }

  static final Property<Integer> COUNT =
      Property.ofInt("count", 3)
          .range(0, 100)
          .description("Drag it, click its ends, or type a sum");
  static final Property<Double> LENGTH =
      Property.ofFloat("length", 0.25).unit(Unit.LENGTH).step(0.01);
  static final Property<Double> ANGLE =
      Property.ofFloat("angle", Math.PI / 4).unit(Unit.ANGLE).precision(1);
  static final Property<Double> OPACITY =
      Property.ofFloat("opacity", 65).range(0, 100).unit(Unit.PERCENTAGE).step(5).precision(0);
  static final Property<List<Double>> OFFSET =
      Property.ofFloatVector("offset", 0, 1.5, -2).unit(Unit.LENGTH);
  static final Property<List<Integer>> TILES = Property.ofIntVector("tiles", 4, 2).range(1, 64);
  static final Property<Boolean> SMOOTH = Property.ofBoolean("smooth", true);
  static final Property<List<Boolean>> MIRROR =
      Property.ofBooleanVector("mirror", true, false, false);
  static final Property<Quality> QUALITY = Property.ofEnum("quality", Quality.NORMAL);
  static final Property<Set<Edge>> EDGES =
      Property.ofFlags("edges", Edge.class, Set.of(Edge.TOP, Edge.RIGHT));
  static final Property<String> SHAPE =
      Property.ofEnum(
          "shape",
          "CUBE",
          List.of(
              new EnumItem("CUBE", "Cube", "cube-outline", "Six squares"),
              new EnumItem("SPHERE", "Sphere", "sphere", "Round every way"),
              new EnumItem("CONE", "Cone", "cone", "Round, with a point"),
              new EnumItem("CYLINDER", "Cylinder", "cylinder", "Round, with two ends")));
  static final Property<Rgba> TINT = Property.ofColor("tint", new Rgba(0.95, 0.55, 0.2));
  static final Property<String> TITLE = Property.ofString("title", "Garden shed");
  static final Property<String> SECRET = Property.ofString("secret", "sesame").password();
  static final Property<String> PICTURE = Property.ofString("picture", "").filePath("png", "jpg");
  static final Property<String> NOTES =
      Property.ofString("notes", "Enter starts a line.\nCtrl+Enter sets the value.").multiLine();
  static final Property<Optional<Values>> TARGET = Property.ofReference("target", "object");
  static final Property<String> NEXT_TASK = Property.ofString("next_task", "");

  static Values of(Context context) {
    return context.group(Sample.class);
  }

  @Override
  public List<Property<?>> properties() {
    return List.of(
        COUNT,
        LENGTH,
        ANGLE,
        OPACITY,
        OFFSET,
        TILES,
        SMOOTH,
        MIRROR,
        QUALITY,
        EDGES,
        SHAPE,
        TINT,
        TITLE,
        SECRET,
        PICTURE,
        NOTES,
        TARGET,
        NEXT_TASK,
        Lists.TASKS,
        Lists.ACTIVE,
        Sketch.DOTS);
  }
}
