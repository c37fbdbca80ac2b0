package mortise.api.scene;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.joml.Matrix3d;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EulerAnglesTest {
  private static Vector3d degrees(double x, double y, double z) {
    return new Vector3d(x, y, z).mul(Math.PI / 180);
  }

  private static Matrix3d rotationOf(Vector3dc angles) {
    return new Matrix3d().rotationZYX(angles.z(), angles.y(), angles.x());
  }

  @Test
  void theAnglesGiveTheRotationBack() {
    var random = new Random(1);
    for (int round = 0; round < 500; round++) {
      Matrix3d rotation = rotationOf(new Vector3d(random.doubles(3, -7, 7).toArray()));
      Vector3d angles = EulerAngles.of(rotation, new Vector3d(random.doubles(3, -7, 7).toArray()));

      assertThat(rotationOf(angles)).matches(found -> found.equals(rotation, 1e-6));
    }
  }

  @ParameterizedTest
  @CsvSource({"10, 20, 30", "0, 0, 270", "0, 120, 0", "-400, 10, 725"})
  void theAnglesNearestToThePreviousOnesAreChosen(double x, double y, double z) {
    Vector3d angles = EulerAngles.of(rotationOf(degrees(x, y, z)), degrees(x + 5, y - 5, z + 5));

    assertThat(angles.distance(degrees(x, y, z))).isLessThan(1e-9);
  }

  @ParameterizedTest
  @CsvSource({"90, -10", "-90, 50"})
  void inGimbalLockTheAngleAroundZStays(double y, double expectedX) {
    Vector3d angles = EulerAngles.of(rotationOf(degrees(20, y, 70)), degrees(0, y, 40));

    assertThat(angles.distance(degrees(expectedX, y, 40))).isLessThan(1e-6);
  }
}
