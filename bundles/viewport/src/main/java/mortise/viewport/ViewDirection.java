package mortise.viewport;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import mortise.api.viewport.View;
import org.joml.Vector3d;

/** The sides that the scene can be looked at from. */
enum ViewDirection {
  FRONT("Front", 0, 0),
  BACK("Back", 180, 0),
  RIGHT("Right", 90, 0),
  LEFT("Left", -90, 0),
  TOP("Top", 0, 90),
  BOTTOM("Bottom", 0, -90);

  private final String label;
  private final double yaw;
  private final double pitch;

  ViewDirection(String label, double yaw, double pitch) {
    this.label = label;
    this.yaw = Math.toRadians(yaw);
    this.pitch = Math.toRadians(pitch);
  }

  static List<ViewDirection> backToFront(View view) {
    return Stream.of(values())
        .sorted(Comparator.comparingDouble(side -> -side.direction().dot(view.forward())))
        .toList();
  }

  String label() {
    return label;
  }

  /** Returns the unit vector from the scene towards the eye. */
  Vector3d direction() {
    return new View(new Vector3d(), yaw, pitch, 1, true, 1, 1).eye();
  }

  View applyTo(View view) {
    return view.turned(yaw, pitch, true);
  }
}
