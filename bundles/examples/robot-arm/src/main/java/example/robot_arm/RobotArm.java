package example.robot_arm;

import example.kinematics.Kinematics;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import mortise.api.addon.Addon;
import mortise.api.context.Context;
import mortise.api.operator.Call;
import mortise.api.property.Declared;
import mortise.api.property.GroupType;
import mortise.api.property.Property;
import mortise.api.property.PropertyGroup;
import mortise.api.property.Unit;
import mortise.api.property.Values;
import mortise.api.scene.SceneObject;
import mortise.api.ui.Layout;
import mortise.api.ui.Panel;
import mortise.api.ui.PanelType;
import org.osgi.service.component.annotations.Component;

/**
 * The arm's data in nested groups, and a panel with tabs. The geometry is computed by another
 * add-on, Arm Kinematics.
 */
@Addon(
    id = "example.robot_arm",
    name = "Robot Arm",
    version = "1.0.0",
    category = "Examples",
    location = "Sidebar, Robot tab",
    description = "Builds an arm, and makes it reach for the cursor.")
@Component
@GroupType(id = "robot_arm", owner = "scene")
public final class RobotArm implements PropertyGroup {
  enum Tab {
    BUILD,
    MOVE
  }

  @Declared static final Property<Tab> TAB = Property.ofEnum("tab", Tab.BUILD).interfaceState();

  static final Property<Double> UPPER = length("upper", 3);
  static final Property<Double> FORE = length("fore", 2.5);

  @Declared
  static final Property<Values> LENGTHS = Property.ofGroup("lengths", List.of(UPPER, FORE));

  static final Property<Double> BASE = angle("base", 90);
  static final Property<Double> SHOULDER = angle("shoulder", 60);
  static final Property<Double> ELBOW = angle("elbow", -80);

  @Declared
  static final Property<Values> JOINTS = Property.ofGroup("joints", List.of(BASE, SHOULDER, ELBOW));

  static final Property<Optional<Values>> UPPER_ARM = Property.ofReference("upper_arm", "object");
  static final Property<Optional<Values>> FOREARM = Property.ofReference("forearm", "object");
  static final Property<Optional<Values>> HAND = Property.ofReference("hand", "object");

  @Declared
  static final Property<Values> PARTS =
      Property.ofGroup("parts", List.of(UPPER_ARM, FOREARM, HAND));

  static Values of(Context context, Property<Values> group) {
    return context.group(RobotArm.class).get(group);
  }

  static Kinematics.Arm arm(Context context) {
    return new Kinematics.Arm(of(context, LENGTHS).get(UPPER), of(context, LENGTHS).get(FORE));
  }

  static boolean isBuilt(Context context) {
    return Stream.of(UPPER_ARM, FOREARM, HAND)
        .allMatch(part -> of(context, PARTS).get(part).isPresent());
  }

  static SceneObject part(Context context, Property<Optional<Values>> part) {
    return new SceneObject(of(context, PARTS).get(part).orElseThrow());
  }

  private static Property<Double> length(String name, double usual) {
    return Property.ofFloat(name, usual)
        .range(0.1, 100)
        .unit(Unit.LENGTH)
        .onUpdate(RobotArm::follow);
  }

  private static Property<Double> angle(String name, double degrees) {
    return Property.ofFloat(name, Math.toRadians(degrees))
        .unit(Unit.ANGLE)
        .step(Math.toRadians(1))
        .onUpdate(RobotArm::follow);
  }

  private static void follow(Context context, Values changed) {
    if (isBuilt(context)) {
      context.call(Call.of(ArmOperators.Place.class));
    }
  }

  @Component
  @PanelType(id = "robot_arm.panel", label = "Robot Arm", editor = "view3d", tab = "Robot")
  public static final class ArmPanel implements Panel {
    @Override
    public void draw(Context context, Layout layout) {
      Values robot = context.group(RobotArm.class);
      boolean building = robot.get(TAB) == Tab.BUILD;
      Property<Values> group = building ? LENGTHS : JOINTS;
      layout.row().prop(robot, TAB).text("").expand();
      layout.column().aligned().props(robot.get(group), group.members());
      layout.operator(building ? ArmOperators.Build.class : ArmOperators.Reach.class);
      layout.reasons();
    }
  }
}
