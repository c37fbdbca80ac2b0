package mortise.host.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.swing.JButton;
import javax.swing.JLabel;
import mortise.host.support.Disk;
import mortise.host.support.Sources;
import mortise.host.support.WindowTestBase;
import org.junit.jupiter.api.Test;

/** An add-on's own pictures and Swing components in a layout. */
class OwnWidgetsIT extends WindowTestBase {
  private static final String DATA =
      Sources.group("COUNT")
          + "static final Property<Integer> COUNT = Property.ofInt(\"count\", 0);";
  private static final String ADD = "mortise.api.swing.SwingWidgets.add";

  private static byte[] picture(int width, int height, Color color) {
    var image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
    IntStream.range(0, width * height)
        .forEach(at -> image.setRGB(at % width, at / width, color.getRGB()));
    var bytes = new ByteArrayOutputStream();
    Disk.unchecked(() -> ImageIO.write(image, "png", bytes));
    return bytes.toByteArray();
  }

  @Test
  void aComponentSurvivesRedrawsRunsOperatorsAndIsDroppedWithItsAddon() {
    install(
        DATA,
        Sources.panel(
            "test.panel",
            """
        int count = context.group(Data.class).get(COUNT);
        Layout place = count %% 2 == 0 ? layout : layout.box();
        %s(place, "own", run -> {
          var button = new javax.swing.JButton() {};
          button.addActionListener(event -> run.accept(Call.of("wm.context_set").set("path", "scene.data.count").set("value", 1).set("relative", true)));

          return button;
        }, button -> button.setText("Own " + count));
        """
                .formatted(ADD)),
        Sources.panel("test.other", "layout.label(\"Other\");").replace("\"Test\"", "\"Other\""));
    host.run("screen.region_tab tab=Test");
    int identity = System.identityHashCode(driver.find(JButton.class, "Own 0"));
    driver.press("Own 0");
    driver.press("Own 1");
    assertThat(System.identityHashCode(driver.find(JButton.class, "Own 2"))).isEqualTo(identity);
    assertThat(host.dump("test.panel").findValuesAsText("kind")).contains("custom");
    driver.chooseTab("Other");
    driver.find(JLabel.class, "Other");
    assertThat(host.run("addon.reload id=test", "addon.leaks")).isEmpty();
    driver.chooseTab("Test");
    assertThat(System.identityHashCode(driver.find(JButton.class, "Own 2"))).isNotEqualTo(identity);
    driver.press("Own 2");
    awaitValue("scene.data.count", 3);
    assertThat(host.run("addon.disable id=test", "addon.leaks")).isEmpty();
  }

  @Test
  void aComponentThatFailsIsOneErrorAndTheRestIsShown() {
    install(
        Sources.panel(
            "test.panel",
            ADD
                + "(layout, \"chart\", () -> { throw new IllegalStateException(\"oops\"); }); layout.label(\"After\");"));
    host.run("screen.region_tab tab=Test");
    driver.find(JLabel.class, "After");
    host.run("wm.context_set path=scene.frame_current value=2");
    assertThat(driver.findAll(JLabel.class, "After")).hasSize(1);
    assertThat(host.reports())
        .filteredOn(line -> line.contains("oops"))
        .singleElement()
        .asString()
        .contains("The component \"chart\" of test failed");
  }

  @Test
  void aPictureIsShownAtItsSizeOrSmallerAndABadOneIsNamed() {
    Disk.write(folder.resolve("test/pictures/wide.png"), picture(2000, 200, Color.RED));
    Disk.write(folder.resolve("test/small.png"), picture(40, 20, Color.BLUE));
    write(
        "test/Main.java",
        Sources.addon(
            "test",
            Sources.panel(
                    "test.panel",
                    """
        layout.image("pictures/wide.png").text("Wide");
        layout.image("small.png").text("Small");
        layout.image(new byte[] {1, 2}).text("Bad");
        """)
                + Sources.panel("test.absent", "layout.image(\"absent.png\");")));
    host.install(folder.resolve("test"));
    host.run("screen.region_tab tab=Test");
    JLabel wide = driver.find(JLabel.class, "Wide");
    await()
        .untilAsserted(
            () ->
                assertThat(
                        IntStream.of(driver.pixelsOf(wide))
                            .filter(pixel -> pixel == Color.RED.getRGB()))
                    .hasSize(wide.getWidth() * Math.round(wide.getWidth() / 10f)));
    assertThat(
            IntStream.of(driver.pixelsOf(driver.find(JLabel.class, "Small")))
                .filter(pixel -> pixel == Color.BLUE.getRGB()))
        .hasSize(40 * 20);
    assertThat(driver.find(JLabel.class, "Bad").getText()).contains("no PNG, JPEG or GIF");
    assertThat(host.texts("test.absent"))
        .singleElement()
        .asString()
        .contains("has no file \"absent.png\"");
  }
}
