package mortise.meshio;

import java.util.List;
import java.util.Optional;
import mortise.api.property.Rgba;
import mortise.api.scene.Mesh;

/**
 * An object on its way into or out of a file.
 *
 * @param materials those of its slots; empty for a slot with none
 */
record MeshObject(String name, Mesh mesh, List<Optional<Material>> materials) {
  /** A material as MTL has it. */
  record Material(String name, Rgba color) {}

  Optional<Material> materialOf(int face) {
    return materials.isEmpty()
        ? Optional.empty()
        : materials.get(Math.min(mesh.slot(face), materials.size() - 1));
  }
}
