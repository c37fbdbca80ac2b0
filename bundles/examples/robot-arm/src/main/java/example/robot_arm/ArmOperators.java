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
import mortise.api.scene.Primitives;
import mortise.api.scene.Scene;
import mortise.api.scene.SceneObject;
import mortise.api.scene.Vectors;
import org.joml.Matrix4d;
import org.joml.Vector3d;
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
      description = "Make the parts a chain of parents, and turn each as its joint says")
  public static final class Place implements SimpleOperator {

    @Override
    public List<Condition> preconditions() {
      return List.of(IS_BUILT);
    }

    @Override
    public void run(Context context, Values args) {
      Values angles = RobotArm.of(context, RobotArm.JOINTS);
      SceneObject upper = RobotArm.part(context, RobotArm.UPPER_ARM);
      SceneObject fore = RobotArm.part(context, RobotArm.FOREARM);
      double upperLength = RobotArm.of(context, RobotArm.LENGTHS).get(RobotArm.UPPER);
      double foreLength = RobotArm.of(context, RobotArm.LENGTHS).get(RobotArm.FORE);
      attach(
          shape(upper, upperLength),
          Optional.empty(),
          0,
          angles.get(RobotArm.SHOULDER),
          angles.get(RobotArm.BASE));
      attach(
          shape(fore, foreLength), Optional.of(upper), upperLength, angles.get(RobotArm.ELBOW), 0);
      attach(RobotArm.part(context, RobotArm.HAND), Optional.of(fore), foreLength, 0, 0);
    }

    /**
     * Gives a link a box that starts at its joint. Scaling a cube would stretch the link's children
     * too.
     */
    private static SceneObject shape(SceneObject link, double length) {
      return link.mesh().min().x == 0 && link.mesh().max().x == (float) length
          ? link
          : link.setMesh(
              Primitives.cube(1)
                  .transformed(
                      new Matrix4d().translation(length / 2, 0, 0).scale(length, 0.3, 0.3)));
    }

    /** Puts a part's joint at a distance along its parent, and turns it there. */
    private static void attach(
        SceneObject part, Optional<SceneObject> parent, double distance, double rise, double turn) {
      Values values = part.setParent(parent).setLocation(new Vector3d(distance, 0, 0)).values();
      values.set(SceneObject.ROTATION, Vectors.list(new Vector3d(0, -rise, turn)));
      values.unset(SceneObject.SCALE);
      values.unset(SceneObject.SHEAR);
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
                  RobotArm.part(context, RobotArm.HAND)
                          .worldLocation()
                          .distance(Scene.cursor(context))
                      < 1e-6,
              "The hand missed the cursor."),
          Condition.that(
              context ->
                  RobotArm.part(context, RobotArm.FOREARM).worldLocation().z
                          + RobotArm.part(context, RobotArm.HAND).worldLocation().z
                      >= 0,
              "The forearm would go through the floor."));
    }

    private Optional<Kinematics.Pose> solve(Context context) {
      return kinematics.reach(RobotArm.arm(context), Scene.cursor(context));
    }
  }
}
