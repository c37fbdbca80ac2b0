package mortise.api.scene;

import java.util.List;
import mortise.api.property.GroupType;
import mortise.api.property.Items;
import mortise.api.property.Property;
import mortise.api.property.PropertyGroup;
import org.osgi.service.component.annotations.Component;

/** The scene, at the path {@code scene}. Reach it with {@code context.group(Scene.class)}. */
@Component
@GroupType(id = "scene", owner = GroupType.DOCUMENT)
public final class Scene implements PropertyGroup {
  private static final int MAX_FRAME = 1_000_000;

  /** The first frame. */
  public static final Property<Integer> FRAME_START =
      Property.ofInt("frame_start", 1).range(0, MAX_FRAME).label("Start");

  /** The last frame. */
  public static final Property<Integer> FRAME_END =
      Property.ofInt("frame_end", 250).range(0, MAX_FRAME).label("End");

  /** The frame that is shown. It may lie outside the range. */
  public static final Property<Integer> FRAME_CURRENT =
      Property.ofInt("frame_current", 1).range(-MAX_FRAME, MAX_FRAME).label("Frame");

  /** Frames a second. */
  public static final Property<Integer> FPS =
      Property.ofInt("fps", 24).range(1, 1000).label("Frame Rate");

  /** An object's name, which no other object has. */
  public static final Property<String> OBJECT_NAME = Property.ofString("name", "Object").unique();

  /** The objects. Groups attach to each with {@code owner = "object"}. */
  public static final Property<Items> OBJECTS =
      Property.ofCollection("objects", "object", List.of(OBJECT_NAME));

  @Override
  public List<Property<?>> properties() {
    return List.of(FRAME_START, FRAME_END, FRAME_CURRENT, FPS, OBJECTS);
  }
}
