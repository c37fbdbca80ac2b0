package pinned;

import java.util.*;
import mortise.api.addon.*;
import mortise.api.context.*;
import mortise.api.keymap.*;
import mortise.api.operator.*;
import mortise.api.property.*;
import mortise.api.scene.*;
import mortise.api.ui.*;
import org.osgi.service.component.annotations.Component;

/** An add-on with a property of every kind and one contribution of each basic kind. */
@Addon(id = "pinned", name = "Pinned", version = "1.2.3")
public final class Pinned {
  enum Axis { X, Y, Z }

  static final List<EnumItem> SIZES = List.of(new EnumItem("SMALL", "Small"), new EnumItem("LARGE", "Large"));
  static final Property<Integer> STEP = Property.ofInt("step", 1);
  static final Property<Integer> TIMES = Property.ofInt("times", 1);
  static final Property<Integer> COUNT = Property.ofInt("count", 0);
  static final Property<Bytes> BLOB = Property.ofBytes("blob");
  static final Property<String> NAME = Property.ofString("name", "Row");

  @Component
  public static final class Settings implements AddonPreferences {
    public List<Property<?>> properties() {
      return List.of(STEP, Property.ofCollection("servers", "pinned_server", List.of(NAME)));
    }
  }

  @Component
  @GroupType(id = "pinned", owner = "scene")
  public static final class Data implements PropertyGroup {
    public List<Property<?>> properties() {
      return List.of(
          COUNT,
          Property.ofBoolean("on", false),
          Property.ofFloat("ratio", 0),
          Property.ofString("line", ""),
          Property.ofString("text", "").multiLine(),
          Property.ofEnum("axis", Axis.X),
          Property.ofEnum("size", "SMALL", SIZES),
          Property.ofEnumFrom("computed_size", (context, data) -> SIZES),
          Property.ofFlags("axes", Axis.class, Set.of(Axis.X)),
          Property.ofFlags("sizes", Set.of("SMALL"), SIZES),
          Property.ofBooleanVector("mirror", false, false),
          Property.ofIntVector("cell", 0, 0),
          Property.ofFloatVector("offset", 0, 0, 0),
          Property.ofColor("tint", new Rgba(0, 0, 0)),
          BLOB,
          Property.ofGroup("inner", List.of(Property.ofInt("depth", 0))),
          Property.ofCollection("rows", "pinned_row", List.of(NAME, Property.ofBoolean("open", false).interfaceState())),
          Property.ofReference("row", "pinned_row"),
          Property.ofReference("target", "object"),
          Property.ofReference("nothing", "object"),
          Property.ofString("search", "").interfaceState(),
          Property.ofInt("first_frame", 0).defaultFrom((context, data) -> context.group(Scene.class).get(Scene.FRAME_CURRENT)));
    }

    public int version() {
      return 2;
    }

    public void migrate(int from, Values data) {
      data.set(COUNT, -1);
    }
  }

  @Component
  @GroupType(id = "pinned", owner = "object")
  public static final class ObjectData implements PropertyGroup {
    public List<Property<?>> properties() {
      return List.of(Property.ofFloat("mass", 0));
    }
  }

  @Component
  @OperatorType(id = "pinned.bump", label = "Bump Pinned")
  public static final class Bump implements Operator {
    public List<Property<?>> properties() {
      return List.of(TIMES);
    }

    public Result execute(Context context, Values args) {
      Values data = context.group(Data.class);
      data.set(COUNT, data.get(COUNT) + context.preferences(Settings.class).get(STEP) * args.get(TIMES));
      return Result.FINISHED;
    }
  }

  @Component
  @OperatorType(id = "pinned.fill", label = "Fill Bytes")
  public static final class Fill implements Operator {
    public Result execute(Context context, Values args) {
      context.group(Data.class).set(BLOB, Bytes.of(new byte[] {0, 1, 127, -128, -1}));
      return Result.FINISHED;
    }
  }

  @Component
  @OperatorType(id = "pinned.bytes", label = "Print Bytes")
  public static final class PrintBytes implements Operator {
    public Result execute(Context context, Values args) {
      Bytes blob = context.group(Data.class).get(BLOB);
      byte[] content = new byte[blob.size()];
      blob.buffer().get(content);
      context.print(Arrays.toString(content));
      return Result.FINISHED;
    }
  }

  @Component
  @PanelType(id = "pinned.panel", label = "Pinned", editor = "view3d", tab = "Pinned")
  public static final class Sidebar implements Panel {
    public void draw(Context context, Layout layout) {
      layout.prop(context.group(Data.class), COUNT);
      layout.operator(Bump.class).text("Bump Twice").set(TIMES, 2);
    }
  }

  @Component
  @Append("topbar.edit")
  public static final class MenuEntry implements DrawFunction {
    public void draw(Context context, Layout layout) {
      layout.operator(Bump.class);
    }
  }

  @Component
  public static final class Keys implements KeymapItems {
    public List<KeymapItem> items() {
      return List.of(KeymapItem.of("window", "F13", Bump.class).set(TIMES, 5));
    }
  }
}
