package mortise.api.viewport;

import java.util.List;
import java.util.Optional;
import mortise.api.context.Context;
import mortise.api.property.GroupType;
import mortise.api.property.Items;
import mortise.api.property.Property;
import mortise.api.property.PropertyGroup;
import mortise.api.property.Unit;
import mortise.api.property.Values;
import mortise.api.scene.Vectors;
import mortise.api.ui.Area;
import org.osgi.service.component.annotations.Component;

/**
 * The settings of the areas that show {@code view3d}, at {@code viewport.areas["ID"]}. They are
 * saved with the document and never undone. Each method acts on the context's {@link Area#CURRENT}.
 */
@Component
@GroupType(id = "viewport", owner = GroupType.DOCUMENT)
public final class Viewport implements PropertyGroup {
  /** The editor's id. */
  public static final String EDITOR = "view3d";

  /** Whether only edges are drawn. */
  public static final Property<Boolean> WIREFRAME = Property.ofBoolean("wireframe", false);

  /** Whether faces can be seen through. */
  public static final Property<Boolean> XRAY = Property.ofBoolean("xray", false).label("X-Ray");

  /** Whether the grid, the cursor, the selection's outline and the like are drawn. */
  public static final Property<Boolean> GUIDES = Property.ofBoolean("guides", true);

  private static final Property<String> NAME = Property.ofString("name", "");
  private static final Property<List<Double>> TARGET =
      Property.ofFloatVector("target", 0, 0, 0).unit(Unit.LENGTH);
  private static final Property<Double> YAW =
      Property.ofFloat("yaw", Math.toRadians(58)).unit(Unit.ANGLE);
  private static final Property<Double> PITCH =
      Property.ofFloat("pitch", Math.toRadians(26)).unit(Unit.ANGLE);
  private static final Property<Double> DISTANCE =
      Property.ofFloat("distance", 12).unit(Unit.LENGTH);
  private static final Property<Boolean> ORTHOGRAPHIC = Property.ofBoolean("orthographic", false);
  private static final Property<Items> AREAS =
      Property.ofCollection(
              "areas",
              "viewport_area",
              List.of(NAME, TARGET, YAW, PITCH, DISTANCE, ORTHOGRAPHIC, WIREFRAME, XRAY, GUIDES))
          .interfaceState();

  /** The area's view. */
  public static View view(Context context) {
    Area area = context.get(Area.CURRENT);
    Optional<Values> settings = settingsOf(context);
    return new View(
        Vectors.of(valueIn(settings, TARGET)),
        valueIn(settings, YAW),
        valueIn(settings, PITCH),
        valueIn(settings, DISTANCE),
        valueIn(settings, ORTHOGRAPHIC),
        area.width(),
        area.height());
  }

  /** Changes the area's view, apart from its size. */
  public static void setView(Context context, View view) {
    Values settings = settingsToChange(context);
    settings.set(TARGET, Vectors.list(view.target()));
    settings.set(YAW, view.yaw());
    settings.set(PITCH, view.pitch());
    settings.set(DISTANCE, view.distance());
    settings.set(ORTHOGRAPHIC, view.orthographic());
  }

  /** One of the area's settings. */
  public static <T> T get(Context context, Property<T> setting) {
    return valueIn(settingsOf(context), setting);
  }

  /** Changes one of the area's settings. */
  public static <T> void set(Context context, Property<T> setting, T value) {
    settingsToChange(context).set(setting, value);
  }

  @Override
  public List<Property<?>> properties() {
    return List.of(AREAS);
  }

  /** Returns the area's settings; empty if none of them has been changed yet. */
  private static Optional<Values> settingsOf(Context context) {
    return context.group(Viewport.class).get(AREAS).find(nameOf(context));
  }

  private static Values settingsToChange(Context context) {
    Items areas = context.group(Viewport.class).get(AREAS);
    String name = nameOf(context);
    Values settings = areas.find(name).orElseGet(areas::add);
    settings.set(NAME, name);
    return settings;
  }

  private static <T> T valueIn(Optional<Values> settings, Property<T> setting) {
    return settings.map(area -> area.get(setting)).orElse(setting.defaultValue());
  }

  private static String nameOf(Context context) {
    return String.valueOf(context.get(Area.CURRENT).id());
  }
}
