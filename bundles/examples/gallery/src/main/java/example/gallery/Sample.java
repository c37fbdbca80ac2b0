package example.gallery;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import mortise.api.context.Context;
import mortise.api.property.Declared;
import mortise.api.property.EnumItem;
import mortise.api.property.GroupType;
import mortise.api.property.Items;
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

  @Declared
  static final Property<Integer> COUNT =
      Property.ofInt("count", 3)
          .range(0, 100)
          .description("Drag it, click its ends, or type a sum");

  @Declared
  static final Property<Double> LENGTH =
      Property.ofFloat("length", 0.25).unit(Unit.LENGTH).step(0.01);

  @Declared
  static final Property<Double> ANGLE =
      Property.ofFloat("angle", Math.PI / 4).unit(Unit.ANGLE).precision(1);

  @Declared
  static final Property<Double> OPACITY =
      Property.ofFloat("opacity", 65).range(0, 100).unit(Unit.PERCENTAGE).step(5).precision(0);

  @Declared
  static final Property<List<Double>> OFFSET =
      Property.ofFloatVector("offset", 0, 1.5, -2).unit(Unit.LENGTH);

  @Declared
  static final Property<List<Integer>> TILES = Property.ofIntVector("tiles", 4, 2).range(1, 64);

  @Declared static final Property<Boolean> SMOOTH = Property.ofBoolean("smooth", true);

  @Declared
  static final Property<List<Boolean>> MIRROR =
      Property.ofBooleanVector("mirror", true, false, false);

  @Declared static final Property<Quality> QUALITY = Property.ofEnum("quality", Quality.NORMAL);

  @Declared
  static final Property<Set<Edge>> EDGES =
      Property.ofFlags("edges", Edge.class, Set.of(Edge.TOP, Edge.RIGHT));

  @Declared
  static final Property<String> SHAPE =
      Property.ofEnum(
          "shape",
          "CUBE",
          List.of(
              new EnumItem("CUBE", "Cube", "cube-outline", "Six squares"),
              new EnumItem("SPHERE", "Sphere", "sphere", "Round every way"),
              new EnumItem("CONE", "Cone", "cone", "Round, with a point"),
              new EnumItem("CYLINDER", "Cylinder", "cylinder", "Round, with two ends")));

  @Declared static final Property<Rgba> TINT = Property.ofColor("tint", new Rgba(0.95, 0.55, 0.2));
  @Declared static final Property<String> TITLE = Property.ofString("title", "Garden shed");
  @Declared static final Property<String> SECRET = Property.ofString("secret", "sesame").password();

  @Declared
  static final Property<String> PICTURE = Property.ofString("picture", "").filePath("png", "jpg");

  @Declared
  static final Property<String> NOTES =
      Property.ofString("notes", "Enter starts a line.\nCtrl+Enter sets the value.").multiLine();

  @Declared
  static final Property<Optional<Values>> TARGET = Property.ofReference("target", "object");

  @Declared static final Property<String> NEXT_TASK = Property.ofString("next_task", "");

  @Declared static final Property<Items> TASKS = Lists.TASKS;
  @Declared static final Property<?> ACTIVE_TASK = Lists.ACTIVE;
  @Declared static final Property<?> DOTS = Sketch.DOTS;

  static Values of(Context context) {
    return context.group(Sample.class);
  }
}
