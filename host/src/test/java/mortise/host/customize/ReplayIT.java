package mortise.host.customize;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import mortise.base.CommandFailure;
import mortise.host.support.Checkout;
import mortise.host.support.HostTestBase;
import mortise.host.support.TestHost;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Random work through buttons, keys, clicks and fields gives a log that makes the same document.
 */
class ReplayIT extends HostTestBase {
  private static final List<String> DRAWN =
      List.of("view3d.add", "view3d.object", "view3d.select", "counter.panel", "view3d.header");
  private static final List<String> KEYS =
      List.of(
          "ctrl+Z",
          "ctrl+Z",
          "ctrl+shift+Z",
          "shift+R",
          "ctrl+shift+B",
          "A",
          "alt+A",
          "ctrl+I",
          "X",
          "H",
          "alt+H",
          "alt+G",
          "4",
          "8",
          "Home",
          "Plus",
          "F6",
          "F7");
  private static final List<String> FIELDS =
      List.of(
          FRAME,
          COUNT,
          STEP,
          "active_object.location.x",
          "active_object.scale.z",
          "active_object.name",
          "scene.cursor.location.y",
          "last_operation.size",
          "last_operation.times",
          "last_operation.value.x");

  @Override
  protected boolean hasDefaults() {
    return true;
  }

  static IntStream seeds() {
    return IntStream.range(0, Integer.getInteger("replay.seeds", 3));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void randomWorkReplaysToAnEqualDocument(int seed) {
    host.install(Checkout.COUNTER_JAR);
    host.set(STEP, 2);
    host.run(
        "addon.enable id=example.cursor_array",
        "addon.enable id=example.move_x",
        "screen.area_split share=0.3",
        "shelf.add keys=F6 command=\"counter.bump\\nmesh.primitive_plane_add\"",
        "shelf.add keys=F7 command=counter.bump interactive=true");
    restart();
    var random = new Random(seed);
    for (int action = 0; action < 150; action++) {
      try {
        act(random);
      } catch (CommandFailure refused) {
        assertThat(refused).hasMessageNotContaining("failed");
      }
    }
    assertThat((Integer) host.get("document.history.length")).isGreaterThan(15);
    assertReplays();
  }

  private void act(Random random) {
    String area = " area=" + pick(random, List.of(1, 4));
    switch (random.nextInt(7)) {
      case 0, 1 -> pressButton(random, area);
      case 2 -> host.run("wm.press keys=" + pick(random, KEYS) + area);
      case 3 -> host.set(pick(random, FIELDS), 1 + random.nextInt(9));
      case 4 -> {
        String button =
            " keys="
                + pick(random, List.of("LeftMouse", "shift+LeftMouse", "shift+RightMouse"))
                + area;
        host.run("wm.event type=PRESS" + button + place(random));
        host.run(
            "wm.event type="
                + pick(random, List.of("MOVE", "RELEASE"))
                + button
                + (random.nextBoolean() ? place(random) : ""));
        host.run("wm.event type=RELEASE" + button);
      }
      case 5 -> host.run("wm.press keys=" + pick(random, List.of("G", "R", "S", "shift+D")) + area);
      default -> host.run("counter.bump times=" + (1 + random.nextInt(5)));
    }
    if (!host.get("document.modal.length").equals(0)) {
      host.run(
          "wm.event type=MOVE" + place(random),
          "wm.press keys=" + pick(random, List.of("Enter", "Enter", "Escape")));
    }
  }

  /**
   * Presses a random button. With no window, binding its call to a key is the only way to start it
   * as a click does.
   */
  private void pressButton(Random random, String area) {
    List<JsonNode> buttons =
        host.dump(pick(random, DRAWN)).findParents("operator").stream()
            .filter(button -> button.get("enabled").asBoolean())
            .toList();
    if (!buttons.isEmpty()) {
      JsonNode button = pick(random, buttons);
      String command =
          button.get("operator").asText()
              + button
                  .get("arguments")
                  .propertyStream()
                  .map(argument -> " " + argument.getKey() + "=" + argument.getValue())
                  .collect(joining());
      host.run(
          "keymap.add keys=F12 command=" + TestHost.quote(command), "wm.press keys=F12" + area);
    }
  }

  private static String place(Random random) {
    return " x=" + random.nextInt(420) + " y=" + (150 + random.nextInt(400));
  }

  private static <T> T pick(Random random, List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
