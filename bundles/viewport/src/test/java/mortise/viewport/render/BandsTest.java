package mortise.viewport.render;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import mortise.api.property.Values;
import mortise.api.scene.Primitives;
import mortise.api.viewport.View;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;

/** An image is the same however many threads paint it. */
class BandsTest {
  private static final int WIDTH = 160;
  private static final int HEIGHT = 121;

  private final Random random = new Random(1);

  @Test
  void anImagePaintedInBandsEqualsOnePaintedWhole() {
    List<Drawable> drawables = IntStream.range(0, 60).mapToObj(this::drawable).toList();
    for (int round = 0; round < 64; round++) {
      var view =
          new View(
              new Vector3d(),
              random.nextDouble(6),
              random.nextDouble(-1, 1),
              random.nextDouble(1, 20),
              round % 2 == 0,
              WIDTH,
              HEIGHT);
      var inputs =
          new ViewportImage.Inputs(
              "",
              "",
              drawables.stream().limit(20).map(Drawable::object).toList(),
              Optional.of(drawables.get(0).object()),
              Optional.empty(),
              view,
              Colors.of(true),
              (round & 2) > 0,
              (round & 4) > 0,
              true);
      var whole = new ViewportImage(WIDTH, HEIGHT, 1, 1);
      var banded = new ViewportImage(WIDTH, HEIGHT, 1, 2 + round % 7);
      whole.render(inputs, drawables);
      banded.render(inputs, drawables);
      assertThat(IntStream.of(whole.pixels()).distinct().count()).isGreaterThan(10);
      assertThat(Arrays.mismatch(banded.pixels(), whole.pixels())).as("%s", view).isEqualTo(-1);
      for (int y = 0; y < HEIGHT; y++) {
        assertThat(banded.objectNear(WIDTH / 2, y)).isEqualTo(whole.objectNear(WIDTH / 2, y));
      }
    }
  }

  private Drawable drawable(int number) {
    var place =
        new Vector3d(random.nextGaussian(), random.nextGaussian(), random.nextGaussian()).mul(3);
    double radius = random.nextDouble(0.05, 1.5);
    var object =
        (Values)
            Proxy.newProxyInstance(
                Values.class.getClassLoader(),
                new Class<?>[] {Values.class},
                (self, method, arguments) ->
                    switch (method.getName()) {
                      case "equals" -> self == arguments[0];
                      case "hashCode" -> number;
                      default -> "object " + number;
                    });
    return new Drawable(
        object,
        Primitives.uvSphere(12, 8, radius),
        new Matrix4d().translation(place),
        new int[] {0xffc08040},
        number % 5 != 0,
        number % 3 == 0,
        "",
        false,
        place,
        radius);
  }
}
