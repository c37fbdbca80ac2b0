package mortise.viewport.render;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mortise.api.scene.Mesh;
import mortise.api.scene.MeshBuilder;
import mortise.api.scene.ObjectData;
import mortise.api.scene.Primitives;
import mortise.api.scene.SceneObject;
import org.joml.Matrix4d;

/**
 * The wire symbols that are drawn for objects with no mesh. Lights and cameras point down their Z
 * axis.
 */
final class Symbols {
  static final Mesh EMPTY =
      lines(Mesh.builder(), -1, 0, 0, 1, 0, 0, 0, -1, 0, 0, 1, 0, 0, 0, -1, 0, 0, 1).build();

  private static final double SENSOR = 36;
  private static final Map<ObjectData.LightType, Mesh> LIGHTS =
      Stream.of(ObjectData.LightType.values()).collect(toMap(type -> type, Symbols::light));

  private Symbols() {}

  static Mesh of(SceneObject object) {
    return switch (object.type()) {
      case LIGHT ->
          requireNonNull(
              LIGHTS.get(object.values().get(SceneObject.LIGHT).get(ObjectData.LIGHT_TYPE)));
      case CAMERA ->
          camera(-object.values().get(SceneObject.CAMERA).get(ObjectData.FOCAL_LENGTH) / SENSOR);
      case MESH, EMPTY -> EMPTY;
    };
  }

  private static Mesh light(ObjectData.LightType type) {
    Mesh ring = Primitives.circle(24, 0.2, false);
    MeshBuilder mesh =
        Mesh.builder()
            .add(ring, new Matrix4d())
            .add(ring, new Matrix4d().rotationX(Math.PI / 2))
            .add(ring, new Matrix4d().rotationY(Math.PI / 2));
    return (switch (type) {
          case POINT -> mesh;
          case SUN -> lines(mesh, 0, 0, 0, 0, 0, -3);
          case SPOT ->
              lines(
                  mesh.add(ring, new Matrix4d().translation(0, 0, -2).scale(4)),
                  0.8,
                  0,
                  -2,
                  0,
                  0,
                  0,
                  -0.8,
                  0,
                  -2,
                  0,
                  0,
                  0,
                  0,
                  0.8,
                  -2,
                  0,
                  0,
                  0,
                  0,
                  -0.8,
                  -2,
                  0,
                  0,
                  0);
          case AREA ->
              lines(
                  mesh.add(Primitives.circle(4, 0.7, false), new Matrix4d().rotationZ(Math.PI / 4)),
                  0,
                  0,
                  0,
                  0,
                  0,
                  -2);
        })
        .build();
  }

  private static Mesh camera(double z) {
    MeshBuilder mesh = Mesh.builder();
    int eye = mesh.vertex(0, 0, 0);
    int[] frame = {
      mesh.vertex(-0.5, -0.28, z),
      mesh.vertex(0.5, -0.28, z),
      mesh.vertex(0.5, 0.28, z),
      mesh.vertex(-0.5, 0.28, z)
    };
    IntStream.range(0, 4)
        .forEach(at -> mesh.edge(eye, frame[at]).edge(frame[at], frame[(at + 1) % 4]));
    return lines(
            mesh, -0.3, 0.34, z, 0, 0.62, z, 0, 0.62, z, 0.3, 0.34, z, 0.3, 0.34, z, -0.3, 0.34, z)
        .build();
  }

  /** Adds an edge for every six numbers, which are the x, y and z of its two ends. */
  private static MeshBuilder lines(MeshBuilder mesh, double... ends) {
    for (int at = 0; at < ends.length; at += 6) {
      mesh.edge(
          mesh.vertex(ends[at], ends[at + 1], ends[at + 2]),
          mesh.vertex(ends[at + 3], ends[at + 4], ends[at + 5]));
    }
    return mesh;
  }
}
