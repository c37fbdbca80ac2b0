package mortise.api.scene;

import org.joml.Vector3d;
import org.joml.Vector3dc;

/** The smallest box along the axes that holds some points. With no points, it is the origin. */
record BoundingBox(Vector3dc min, Vector3dc max) {
  /** Returns the box around points that are given by their x, y and z in turn. */
  static BoundingBox of(float[] positions) {
    var min = new Vector3d();
    var max = new Vector3d();
    for (int axis = 0; axis < 3 && positions.length > 0; axis++) {
      float least = positions[axis];
      float most = least;
      for (int at = axis; at < positions.length; at += 3) {
        least = positions[at] < least ? positions[at] : least;
        most = positions[at] > most ? positions[at] : most;
      }
      min.setComponent(axis, least);
      max.setComponent(axis, most);
    }
    return new BoundingBox(min, max);
  }
}
