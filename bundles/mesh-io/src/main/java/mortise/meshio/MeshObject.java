package mortise.meshio;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import mortise.api.property.Rgba;
import mortise.api.property.Values;
import mortise.api.scene.Mesh;
import mortise.api.scene.Scene;

/**
 * A named mesh with its materials, as it is read from a file or written to one.
 *
 * @param materials the material of each slot; empty for a slot that has none
 */
record MeshObject(String name, Mesh mesh, List<Optional<Material>> materials) {
  /**
   * A material as an MTL file describes it.
   *
   * @param textures each texture's file with its options, by the keyword of its line
   */
  record Material(String name, Rgba color, Map<String, String> textures) {
    Material(String name, Rgba color) {
      this(name, color, Map.of());
    }

    static Material of(Values material) {
      var textures = new LinkedHashMap<String, String>();
      material
          .get(Scene.MATERIAL_TEXTURES)
          .forEach(
              texture ->
                  textures.put(texture.get(Scene.TEXTURE_NAME), texture.get(Scene.TEXTURE_FILE)));
      return new Material(
          material.get(Scene.MATERIAL_NAME), material.get(Scene.MATERIAL_COLOR), textures);
    }
  }

  Optional<Material> materialOf(int face) {
    return materials.isEmpty()
        ? Optional.empty()
        : materials.get(Math.min(mesh.slot(face), materials.size() - 1));
  }
}
