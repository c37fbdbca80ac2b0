package mortise.viewport.render;

import static mortise.viewport.render.RandomScenes.HEIGHT;
import static mortise.viewport.render.RandomScenes.WIDTH;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import java.util.Random;
import java.util.stream.IntStream;
import mortise.api.scene.Mesh;
import mortise.api.scene.MeshBuilder;
import mortise.api.scene.Primitives;
import mortise.api.viewport.View;
import org.joml.Matrix4d;
import org.junit.jupiter.api.Test;

/** Filling the triangles that face away last, and skipping covered ones, loses nothing. */
class FaceOrderTest {
  private static final int RED = 0xffff0000;
  private static final int BLUE = 0xff0000ff;

  private final Random random = new Random(1);
  private final RandomScenes scenes = new RandomScenes(random);

  @Test
  void eachPixelHasTheDepthOfTheNearestFace() {
    MeshBuilder tangle = Primitives.torus(12, 6, 1, 0.4).toBuilder();
    for (int face = 0; face < 10; face++) {
      tangle.face(random.ints(0, tangle.vertexCount()).distinct().limit(3).toArray());
    }
    Mesh mesh = tangle.build();
    for (int round = 0; round < 10; round++) {
      View view = scenes.view(0.5, 5);
      float[] nearest = fill(Mesh.EMPTY, view, RED).depths;
      for (int face = 0; face < mesh.faceCount(); face++) {
        MeshBuilder alone = Mesh.builder();
        alone.face(
            IntStream.of(mesh.face(face)).mapToObj(mesh::vertex).mapToInt(alone::vertex).toArray());
        float[] depths = fill(alone.build(), view, RED).depths;
        IntStream.range(0, depths.length)
            .forEach(at -> nearest[at] = Math.max(nearest[at], depths[at]));
      }
      float[] together = fill(mesh, view, RED).depths;

      assertThat(IntStream.range(0, nearest.length).filter(at -> Float.isFinite(nearest[at])))
          .isNotEmpty()
          .allMatch(at -> Math.abs(together[at] / nearest[at] - 1) < 1e-3);
    }
  }

  @Test
  void theLaterOfTwoFacesInOnePlaneShowsFromBothSides() {
    MeshBuilder mesh = Primitives.circle(4, 1, true).toBuilder().slot(1).face(3, 2, 1, 0);
    for (double pitch : new double[] {1, -1}) {
      Raster raster = fill(mesh.build(), scenes.view(3, 4).turned(0, pitch, false), RED, BLUE);

      assertThat(IntStream.of(raster.colors).filter(color -> color != 0))
          .isNotEmpty()
          .allMatch(color -> (color & 0xff0000) == 0);
    }
  }

  private static Raster fill(Mesh mesh, View view, int... colors) {
    var raster = new Raster(WIDTH, HEIGHT);
    raster.clear(0);
    var projector = new Projector(view, raster);
    projector.faces(mesh, MeshParts.ALL, new Matrix4d(), colors, new BitSet(), 1);
    return raster;
  }
}
