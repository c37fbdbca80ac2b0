package mortise.api.viewport;

import java.util.Optional;
import java.util.OptionalInt;
import mortise.api.scene.Ray;
import org.joml.Matrix3d;
import org.joml.Matrix4d;
import org.joml.Vector2d;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * The viewpoint from which one area shows the scene. Pixel coordinates are the same as those of
 * events and of the canvas.
 *
 * @param target the point that the view orbits, which appears in the middle of the area
 * @param yaw the angle around Z in radians; at 0 the view looks along Y
 * @param pitch the angle of the eye above the ground, in radians
 * @param distance the distance from the eye to the target
 */
public record View(
    Vector3dc target,
    double yaw,
    double pitch,
    double distance,
    boolean orthographic,
    int width,
    int height) {
  private static final double RELATIVE_FOCAL_LENGTH = 1.2;

  /** Wraps the angles to at most half a turn either way, and clamps the distance and the size. */
  public View {
    target = new Vector3d(target);
    yaw = Math.IEEEremainder(yaw, 2 * Math.PI);
    pitch = Math.IEEEremainder(pitch, 2 * Math.PI);
    distance = Math.max(1e-6, Math.min(1e12, distance));
    width = Math.max(1, width);
    height = Math.max(1, height);
  }

  /** The unit vector to the right on the screen. */
  public Vector3d right() {
    return new Vector3d(Math.cos(yaw), Math.sin(yaw), 0);
  }

  /** The unit vector up the screen. */
  public Vector3d up() {
    return right().cross(forward());
  }

  /** The unit vector into the screen. */
  public Vector3d forward() {
    return new Vector3d(
        -Math.sin(yaw) * Math.cos(pitch), Math.cos(yaw) * Math.cos(pitch), -Math.sin(pitch));
  }

  /** Where the eye is. */
  public Vector3d eye() {
    return forward().mul(-distance).add(target);
  }

  /**
   * The matrix that converts from the scene's coordinates to the eye's, in which X points right, Y
   * points up and Z is the distance in front of the eye.
   */
  public Matrix4d matrix() {
    return new Matrix4d(new Matrix3d(right(), up(), forward()).transpose())
        .translate(eye().negate());
  }

  /** How many pixels a metre covers at a distance in front of the eye. */
  public double pixelsPerMeter(double depth) {
    return RELATIVE_FOCAL_LENGTH * Math.min(width, height) / (orthographic ? distance : depth);
  }

  /**
   * The pixel at which a point appears; empty if a perspective view has the point behind its eye.
   */
  public Optional<Vector2d> project(Vector3dc point) {
    Vector3d seen = matrix().transformPosition(new Vector3d(point));
    double scale = pixelsPerMeter(seen.z);
    return orthographic || seen.z > distance * 1e-6
        ? Optional.of(new Vector2d(width / 2.0 + seen.x * scale, height / 2.0 - seen.y * scale))
        : Optional.empty();
  }

  /**
   * The ray through a pixel. An orthographic view also shows what is behind the eye, so its ray
   * starts far back.
   */
  public Ray ray(double x, double y) {
    Vector3d through = pointAt(x, y, target);
    return orthographic
        ? new Ray(forward().mul(-1000 * distance).add(through), forward())
        : new Ray(eye(), through.sub(eye()));
  }

  /** The point under a pixel that lies at the same depth as {@code other}. */
  public Vector3d pointAt(double x, double y, Vector3dc other) {
    double depth = new Vector3d(other).sub(eye()).dot(forward());
    double scale = pixelsPerMeter(depth);
    return eye()
        .fma(depth, forward())
        .fma((x - width / 2.0) / scale, right())
        .fma((height / 2.0 - y) / scale, up());
  }

  /** A copy of this view with other angles. The copy is orthographic if {@code flat} is true. */
  public View turned(double otherYaw, double otherPitch, boolean flat) {
    return new View(target, otherYaw, otherPitch, distance, flat, width, height);
  }

  /** A copy of this view with another target, and with the eye at the distance {@code from}. */
  public View aimedAt(Vector3dc point, double from) {
    return new View(point, yaw, pitch, from, orthographic, width, height);
  }

  /** The axis along which the view looks, from 0 for X to 2 for Z; empty if the view is oblique. */
  public OptionalInt axis() {
    Vector3d forward = forward();
    return Math.abs(forward.get(forward.maxComponent())) > 1 - 1e-9
        ? OptionalInt.of(forward.maxComponent())
        : OptionalInt.empty();
  }
}
