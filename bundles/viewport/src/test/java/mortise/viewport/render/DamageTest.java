package mortise.viewport.render;

import static mortise.viewport.render.RandomScenes.HEIGHT;
import static mortise.viewport.render.RandomScenes.WIDTH;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import mortise.api.property.Values;
import mortise.api.scene.Mesh;
import mortise.api.scene.Primitives;
import mortise.api.viewport.View;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;

/** Painting only what has changed gives the same image as painting everything. */
class DamageTest {
  private final Random random = new Random(1);
  private final RandomScenes scenes = new RandomScenes(random);
  private final List<Drawable> drawables =
      new ArrayList<>(
          IntStream.range(0, 40).mapToObj(RandomScenes::object).map(scenes::drawable).toList());
  private final List<Values> selected = new ArrayList<>();
  private Optional<Values> active = Optional.empty();
  private View view = scenes.view(12, 30);
  private int firstToChange;
  private boolean wireframe;
  private boolean xray;
  private boolean guides = true;

  @Test
  void anImageThatFollowsChangesEqualsANewOne() {
    assertEachStepEqualsANewImage(1, 300);
  }

  @Test
  void anImageWithWideOutlinesThatFollowsChangesEqualsANewOne() {
    assertEachStepEqualsANewImage(2, 150);
  }

  @Test
  void skippingPartsOfALargeMeshChangesNoPixel() {
    Mesh torus = Primitives.torus(MeshParts.LARGE_MESH / 32 + 1, 32, 5, 1);
    drawables.add(
        0,
        new Drawable(
            RandomScenes.object(-1),
            torus,
            new Matrix4d(),
            new int[] {0xffc08040},
            true,
            false,
            "",
            false,
            new Vector3d(),
            6));
    firstToChange = 1;

    assertEachStepEqualsANewImage(1, 80);
  }

  @Test
  void pixelsFarFromAChangeAreLeftAlone() {
    view = scenes.view(40, 41);
    var painter = new FramePainter(WIDTH, HEIGHT, 1, 1);
    var screen = new ScreenBounds(view, painter.picture().clip, painter.reach());
    var first = new Frame(inputs(0), List.copyOf(drawables), screen, null);
    painter.paint(first);
    painter.picture().colors[0] = 0;
    drawables.set(0, scenes.drawable(drawables.get(0).object()));

    painter.paint(new Frame(inputs(1), drawables, screen, first));

    assertThat(painter.picture().colors[0]).isZero();
  }

  private void assertEachStepEqualsANewImage(int density, int steps) {
    var painter = new FramePainter(density * WIDTH, density * HEIGHT, density, 2);
    Raster kept = painter.picture();
    Frame frame = null;
    int partial = 0;
    for (int step = 0; step < steps; step++) {
      changeSomething(step);
      var screen = new ScreenBounds(view, kept.clip, painter.reach());
      frame = new Frame(inputs(step), List.copyOf(drawables), screen, frame);
      painter.paint(frame);
      partial += frame.damage().isEmpty() || frame.damage().equals(kept.clip) ? 0 : 1;

      var fresh = new FramePainter(kept.width, kept.height, density, 1);
      // With this margin every drawable counts as covering the whole image, so none is skipped.
      fresh.paint(new Frame(inputs(step), drawables, new ScreenBounds(view, kept.clip, 1e6), null));
      Raster wanted = fresh.picture();
      assertThat(Arrays.mismatch(kept.colors, wanted.colors)).as("step %d", step).isEqualTo(-1);
      assertThat(Arrays.mismatch(kept.objectIds, wanted.objectIds)).isEqualTo(-1);
      assertThat(Arrays.mismatch(kept.depths, wanted.depths)).isEqualTo(-1);
    }
    assertThat(partial).isGreaterThan(steps / 3);
  }

  private void changeSomething(int step) {
    int index = random.nextInt(firstToChange, drawables.size());
    Values object = drawables.get(index).object();
    switch (random.nextInt(12)) {
      case 0, 1 -> selected.add(object);
      case 2 -> selected.removeIf(other -> random.nextInt(4) == 0);
      case 3 -> active = selected.stream().skip(random.nextInt(3)).findFirst();
      case 4 -> drawables.remove(random.nextBoolean() ? index : drawables.size() - 1);
      case 5 -> drawables.add(scenes.drawable(RandomScenes.object(step)));
      case 6 -> {
        view = random.nextBoolean() ? view : scenes.view(4, 30);
        wireframe = random.nextInt(5) == 0;
        xray = random.nextInt(4) == 0;
        guides = random.nextInt(5) != 0;
      }
      default -> drawables.set(index, scenes.drawable(object));
    }
  }

  private ViewportImage.Inputs inputs(int stamp) {
    return new ViewportImage.Inputs(
        stamp,
        "",
        List.copyOf(selected),
        active,
        Optional.empty(),
        view,
        Colors.of(true),
        wireframe,
        xray,
        guides);
  }
}
