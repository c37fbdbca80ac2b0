package example.kinematics;

import java.util.List;
import java.util.Optional;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.osgi.service.component.annotations.Component;

/** Solves the arm with the law of cosines. */
@Component
public final class TwoLinks implements Kinematics {
  @Override
  public List<Vector3dc> joints(Arm arm, Pose pose) {
    Vector3d elbow = new Vector3d(arm.upper(), 0, 0).rotateY(-pose.shoulder()).rotateZ(pose.base());
    return List.of(
        elbow,
        new Vector3d(arm.fore(), 0, 0)
            .rotateY(-pose.shoulder() - pose.elbow())
            .rotateZ(pose.base())
            .add(elbow));
  }

  @Override
  public Optional<Pose> reach(Arm arm, Vector3dc target) {
    double cosine =
        (target.lengthSquared() - arm.upper() * arm.upper() - arm.fore() * arm.fore())
            / (2 * arm.upper() * arm.fore());
    if (Math.abs(cosine) > 1) {
      return Optional.empty();
    }
    double elbow = -Math.acos(cosine);
    double shoulder =
        Math.atan2(target.z(), Math.hypot(target.x(), target.y()))
            - Math.atan2(arm.fore() * Math.sin(elbow), arm.upper() + arm.fore() * cosine);
    return Optional.of(new Pose(Math.atan2(target.y(), target.x()), shoulder, elbow));
  }
}
