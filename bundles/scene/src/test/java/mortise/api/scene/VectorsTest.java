package mortise.api.scene;

import static org.assertj.core.api.Assertions.assertThat;

import org.joml.Vector3d;
import org.junit.jupiter.api.Test;

class VectorsTest {
  @Test
  void theNoiseOfAQuarterTurnIsRoundedAway() {
    assertThat(Vectors.list(new Vector3d(Math.cos(Math.PI / 2), 1 + 1e-15, -1e-14)))
        .containsExactly(0.0, 1.0, 0.0);
  }

  @Test
  void smallValuesThatAreNotNoiseAreKept() {
    assertThat(Vectors.list(new Vector3d(1e-10, Math.PI, 1e20)))
        .containsExactly(1e-10, Math.PI, 1e20);
  }
}
