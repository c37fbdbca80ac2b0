package example.robot_arm;

import example.kinematics.Kinematics;
import java.util.List;
import java.util.Optional;
import mortise.api.context.Context;
import mortise.api.operator.Call;
import mortise.api.operator.Condition;
import mortise.api.operator.OperatorType;
import mortise.api.operator.SimpleOperator;
import mortise.api.property.Property;
import mortise.api.property.Values;
import mortise.api.scene.Scene;
import mortise.api.scene.SceneObject;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Operators that call each other, and say what must hold before and after them. */
public final class ArmOperators {
  static final Condition IS_BUILT = Condition.that(RobotArm::isBuilt, "Build the arm first.");

  private ArmOperators() {}

  @Component
  @OperatorType(id = "robot_arm.build", label = "Build Arm", icon = "robot-industrial")
  public static final class Build implements SimpleOperator {
    @Override
    public List<Condition> preconditions() {
      return List.of(Condition.that(context -> !RobotArm.isBuilt(context), "The arm is built."));
    }

    @Override
    public void run(Context context, Values args) {
      for (Property<Optional<Values>> part :
          List.of(RobotArm.UPPER_ARM, RobotArm.FOREARM, RobotArm.HAND)) {
        if (RobotArm.of(context, RobotArm.PARTS).get(part).isEmpty()) {
          context.call(
              part.equals(RobotArm.HAND)
                  ? Call.of("mesh.primitive_uv_sphere_add").set("radius", 0.3)
                  : Call.of("mesh.primitive_cube_add").set("size", 1));
          context.call(Call.of("object.rename").set("name", part.label()));
          RobotArm.of(context, RobotArm.PARTS).set(part, context.get(Scene.ACTIVE_OBJECT));
        }
      }
      context.call(Call.of(Place.class));
    }
  }

  @Component
  @OperatorType(
      id = "robot_arm.place",
      label = "Place Arm",
      description = "Put the parts where the joints say")
  public static final class Place implements SimpleOperator {
    private final Kinematics kinematics;

    @Activate
    public Place(@Reference Kinematics kinematics) {
      this.kinematics = kinematics;
    }

    @Override
    public List<Condition> preconditions() {
      return List.of(IS_BUILT);
    }

    @Override
    public void run(Context context, Values args) {
      Values angles = RobotArm.of(context, RobotArm.JOINTS);
      var pose =
          new Kinematics.Pose(
              angles.get(RobotArm.BASE), angles.get(RobotArm.SHOULDER), angles.get(RobotArm.ELBOW));
      List<Vector3dc> joints = kinematics.joints(RobotArm.arm(context), pose);
      span(
          RobotArm.part(context, RobotArm.UPPER_ARM),
          new Vector3d(),
          joints.get(0),
          pose.shoulder(),
          pose.base());
      span(
          RobotArm.part(context, RobotArm.FOREARM),
          joints.get(0),
          joints.get(1),
          pose.shoulder() + pose.elbow(),
          pose.base());
      RobotArm.part(context, RobotArm.HAND).setLocation(joints.get(1));
    }

    private static void span(
        SceneObject link, Vector3dc from, Vector3dc to, double rise, double turn) {
      link.setLocation(new Vector3d(from).lerp(to, 0.5));
      link.values().set(SceneObject.ROTATION, List.of(0.0, -rise, turn));
      link.values().set(SceneObject.SCALE, List.of(from.distance(to), 0.3, 0.3));
    }
  }

  @Component
  @OperatorType(id = "robot_arm.reach", label = "Reach for Cursor", icon = "crosshairs")
  public static final class Reach implements SimpleOperator {
    private final Kinematics kinematics;

    @Activate
    public Reach(@Reference Kinematics kinematics) {
      this.kinematics = kinematics;
    }

    @Override
    public List<Condition> preconditions() {
      return List.of(
          IS_BUILT,
          Condition.that(
              context -> solve(context).isPresent(), "The cursor is out of the arm's reach."));
    }

    @Override
    public void run(Context context, Values args) {
      Kinematics.Pose pose = solve(context).orElseThrow();
      Values angles = RobotArm.of(context, RobotArm.JOINTS);
      angles.set(RobotArm.BASE, pose.base());
      angles.set(RobotArm.SHOULDER, pose.shoulder());
      angles.set(RobotArm.ELBOW, pose.elbow());
      context.call(Call.of(Place.class));
    }

    @Override
    public List<Condition> postconditions() {
      return List.of(
          Condition.that(
              context ->
                  RobotArm.part(context, RobotArm.HAND).location().distance(Scene.cursor(context))
                      < 1e-6,
              "The hand missed the cursor."),
          Condition.that(
              context -> RobotArm.part(context, RobotArm.FOREARM).location().z >= 0,
              "The forearm would go through the floor."));
    }

    private Optional<Kinematics.Pose> solve(Context context) {
      return kinematics.reach(RobotArm.arm(context), Scene.cursor(context));
    }
  }
}
