package mortise.meshio;

import java.util.List;
import java.util.Optional;
import mortise.api.property.Rgba;
import mortise.api.scene.Mesh;

/**
 * A named mesh with its materials, as it is read from a file or written to one.
 *
 * @param materials the material of each slot; empty for a slot that has none
 */
record MeshObject(String name, Mesh mesh, List<Optional<Material>> materials) {
  /** A material as an MTL file describes it. */
  record Material(String name, Rgba color) {}

  Optional<Material> materialOf(int face) {
    return materials.isEmpty()
        ? Optional.empty()
        : materials.get(Math.min(mesh.slot(face), materials.size() - 1));
  }
}
