package mortise.api.scene;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.joml.Matrix3d;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RayTest {
  private final SceneObject cube = ObjectValues.withMesh(Primitives.cube(2));

  private static Ray downFrom(double x, double y, double z) {
    return new Ray(new Vector3d(x, y, z), new Vector3d(0, 0, -4));
  }

  private static void assertNear(Vector3dc vector, double x, double y, double z) {
    assertThat(vector.distance(x, y, z)).as("%s", vector).isLessThan(1e-6);
  }

  @Test
  void distancesDoNotDependOnTheLengthOfTheDirection() {
    assertNear(downFrom(1, 2, 3).at(5), 1, 2, -2);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, Double.NaN, Double.POSITIVE_INFINITY})
  void aRayNeedsADirection(double x) {
    assertThatThrownBy(() -> new Ray(new Vector3d(), new Vector3d(x, 0, 0)))
        .hasMessage("A ray needs an origin and a direction.");
  }

  @Test
  void aRayKeepsItsOwnCopyOfTheOrigin() {
    var origin = new Vector3d(1, 2, 3);
    var ray = new Ray(origin, origin);
    origin.zero();

    assertNear(ray.origin(), 1, 2, 3);
  }

  @Test
  void theNearestFaceIsHit() {
    Ray.Hit hit = downFrom(0.5, 0.25, 5).cast(cube).orElseThrow();

    assertNear(hit.point(), 0.5, 0.25, 1);
    assertNear(hit.normal(), 0, 0, 1);
    assertNear(cube.mesh().normal(hit.face()), 0, 0, 1);
    assertThat(hit.distance()).isCloseTo(4, within(1e-9));
  }

  @Test
  void aFaceIsHitFromBehindToo() {
    assertNear(downFrom(0.5, 0.25, 0).cast(cube).orElseThrow().normal(), 0, 0, -1);
  }

  @ParameterizedTest
  @CsvSource({"1.1, 5", "50, 5", "0.5, -2"})
  void anObjectBesideOrBehindTheRayIsMissed(double x, double z) {
    assertThat(downFrom(x, 0.25, z).cast(cube)).isEmpty();
  }

  @Test
  void aHitIsGivenInTheScenesCoordinates() {
    cube.setLocation(new Vector3d(10, 0, 1)).setRotation(new Matrix3d().rotationX(Math.PI / 2));
    cube.values().set(SceneObject.SCALE, List.of(1.0, 3.0, 1.0));
    Ray.Hit hit = downFrom(10.5, 0.25, 9).cast(cube).orElseThrow();

    assertNear(hit.point(), 10.5, 0.25, 4);
    assertNear(hit.normal(), 0, 0, 1);
    assertThat(hit.distance()).isCloseTo(5, within(1e-6));
  }

  @Test
  void theNormalStaysPerpendicularToAStretchedFace() {
    SceneObject slope =
        ObjectValues.withMesh(
            Primitives.grid(1, 1, 2).transformed(new Matrix4d().rotationY(Math.PI / 4)));
    slope.values().set(SceneObject.SCALE, List.of(4.0, 1.0, 3.0));

    assertNear(downFrom(0.5, 0.25, 9).cast(slope).orElseThrow().normal(), 0.6, 0, 0.8);
  }

  @Test
  void anObjectThatIsScaledFlatIsStillHit() {
    cube.values().set(SceneObject.SCALE, List.of(1.0, 1.0, 0.0));

    assertNear(downFrom(0.5, 0.25, 5).cast(cube).orElseThrow().point(), 0.5, 0.25, 0);
  }

  @Test
  void theNotchOfAConcaveFaceIsMissed() {
    SceneObject arrow = ObjectValues.withMesh(Meshes.polygon(0, 0, 2, 3, 4, 0, 2, 4));

    assertThat(downFrom(2, 1, 5).cast(arrow)).isEmpty();
    assertThat(downFrom(2.1, 3.3, 5).cast(arrow)).isPresent();
  }
}
