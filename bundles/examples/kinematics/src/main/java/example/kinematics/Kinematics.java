package example.kinematics;

import java.util.List;
import java.util.Optional;
import mortise.api.addon.Addon;
import org.joml.Vector3dc;

/**
 * The geometry of an arm that stands at the origin and has two links. It knows nothing of the host.
 */
@Addon(
    id = "example.kinematics",
    name = "Arm Kinematics",
    version = "1.0.0",
    category = "Examples",
    description = "A service that works out an arm's joints. Robot Arm uses it.",
    exports = "example.kinematics")
public interface Kinematics {
  /** The lengths of the links. */
  record Arm(double upper, double fore) {}

  /**
   * The joint angles in radians: the base's around Z, the shoulder's above the ground, and the
   * elbow's away from a straight arm.
   */
  record Pose(double base, double shoulder, double elbow) {}

  /** Returns the position of the elbow, followed by that of the hand. */
  List<Vector3dc> joints(Arm arm, Pose pose);

  /** The pose, with the elbow up, that puts the hand at a point; empty if that is out of reach. */
  Optional<Pose> reach(Arm arm, Vector3dc target);
}
