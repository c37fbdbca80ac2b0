package mortise.viewport.render;

import static mortise.viewport.render.RandomScenes.HEIGHT;
import static mortise.viewport.render.RandomScenes.WIDTH;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import mortise.api.viewport.View;
import org.junit.jupiter.api.Test;

/** An image is the same however many threads paint it. */
class BandsTest {
  private final RandomScenes scenes = new RandomScenes(new Random(1));

  @Test
  void anImagePaintedInBandsEqualsOnePaintedWhole() {
    List<Drawable> drawables =
        IntStream.range(0, 60).mapToObj(RandomScenes::object).map(scenes::drawable).toList();
    for (int round = 0; round < 64; round++) {
      View view = scenes.view(1, 20);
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
}
