package mortise.api.scene;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import mortise.api.property.Bytes;
import mortise.api.property.Property;
import mortise.api.property.Unit;
import mortise.api.property.Values;

/**
 * The group {@code mesh} of an object: the stored mesh, its selection, and the figures that
 * commands can read.
 */
final class MeshValues {
  static final Property<Bytes> GEOMETRY = Property.ofBytes("geometry");

  static final Property<Values> GROUP =
      Property.ofGroup(
          "mesh",
          List.of(
              GEOMETRY,
              count("vertices", Mesh::vertexCount),
              count("edges", Mesh::edgeCount),
              count("faces", Mesh::faceCount),
              count("triangles", Mesh::triangleCount),
              measure("area", Unit.AREA, Mesh::area),
              measure("volume", Unit.VOLUME, Mesh::volume),
              MeshSelection.TYPE,
              MeshSelection.BITS,
              selectedCount("selected_vertices", MeshSelection.Type.VERT),
              selectedCount("selected_edges", MeshSelection.Type.EDGE),
              selectedCount("selected_faces", MeshSelection.Type.FACE)));

  private MeshValues() {}

  private static Property<Integer> count(String name, ToIntFunction<Mesh> count) {
    return Property.ofInt(name, 0)
        .computed((context, mesh) -> count.applyAsInt(Mesh.of(mesh.get(GEOMETRY))));
  }

  private static Property<Double> measure(String name, Unit unit, ToDoubleFunction<Mesh> measure) {
    return Property.ofFloat(name, 0)
        .unit(unit)
        .computed((context, mesh) -> measure.applyAsDouble(Mesh.of(mesh.get(GEOMETRY))));
  }

  private static Property<Integer> selectedCount(String name, MeshSelection.Type type) {
    return Property.ofInt(name, 0)
        .computed(
            (context, mesh) ->
                MeshSelection.bitsOf(mesh, Mesh.of(mesh.get(GEOMETRY)), type).cardinality());
  }
}
