package mortise.host.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import mortise.host.support.Checkout;
import mortise.host.support.Disk;
import mortise.host.support.HostTestBase;
import mortise.host.support.Sources;
import mortise.host.support.TestHost;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Areas, windows and screenshots, with no window. */
class ScreenIT extends HostTestBase {
  private static final String AREAS = "screen.windows[0].areas";

  @Test
  void theLayoutAndFoldsAreRememberedAndOtherWindowsAreNot() {
    host.run(
        "screen.area_split side=BOTTOM share=0.25 editor=history",
        "screen.region_resize width=200",
        "ui.fold id=last_operation open=false",
        "wm.window_open editor=preferences");
    Object areas = host.get(AREAS);
    restart();
    host.run("object.add");
    assertThat(host.get(AREAS)).isEqualTo(areas);
    assertThat(host.each(AREAS, "editor")).containsExactly("view3d", "history");
    assertThat(host.get("screen.windows.length")).isEqualTo(1);
    assertThat(host.dump("view3d.adjust").findValuesAsText("open")).containsExactly("false");
    assertThat(host.get("document.step")).isEqualTo(1);
  }

  @Test
  void anOperatorThatFailsTakesBackWhatItDidToTheScreen() {
    install(
        Sources.operator(
            "test.spread",
            "context.call(Call.of(\"screen.area_split\")); context.call(Call.of(\"wm.window_open\")); throw new MortiseException(\"no\");"));
    Object before = host.get("screen");
    host.refusal("test.spread");
    assertThat(host.get("screen")).isEqualTo(before);
  }

  @Test
  void anAreaWaitsForTheEditorOfAnAddonThatIsAway() {
    host.install(Checkout.GALLERY_JAR);
    host.run("screen.area_editor editor=gallery.sketch");
    int[] painted = pixels(shot(""));
    host.run("addon.disable id=example.gallery");
    assertThat(pixels(shot(""))).isNotEqualTo(painted);
    restart();
    host.run("addon.enable id=example.gallery");
    assertThat(host.each(AREAS, "editor")).containsExactly("gallery.sketch");
    assertThat(pixels(shot(""))).isEqualTo(painted);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {"window": {"areas": [{"id": 1, "cell": [0, 0, 5000, 10000]}]}} | do not cover the window
          {"window": [1                                                   | line 2
          """)
  void aBrokenLayoutIsSetAside(String text, String cause) {
    restartAfter(() -> Disk.write(profile.resolve("interface.json"), text));
    assertThat(host.reports()).singleElement().asString().contains(cause, "set aside");
    assertThat(profile.resolve("interface.json.broken")).hasContent(text);
    assertThat(host.get(AREAS + ".length")).isEqualTo(1);
  }

  @Test
  void aScreenshotTakesTheWindowAnAreaARegionAPanelOrAMenu() {
    host.run(
        "screen.area_split editor=history",
        "wm.window_open editor=preferences width=640 height=50%");
    assertThat(
            Stream.of("", "editor=history", "region=sidebar", "area=2 region=header", "window=2")
                .map(this::shot)
                .map(image -> image.getWidth() + "x" + image.getHeight()))
        .containsExactly("1100x700", "548x644", "300x610", "548x34", "640x540");
    assertThat(pixels(shot("editor=history")))
        .isEqualTo(pixels(shot("").getSubimage(552, 30, 548, 644)));
    assertThat(shot("id=view3d.item width=180").getWidth()).isEqualTo(180);
    assertThat(IntStream.of(pixels(shot("id=topbar.file"))).distinct().count()).isGreaterThan(20);
    host.run("wm.window_close window=2");
    assertThat(shot("editor=preferences").getWidth()).isEqualTo(820);
    assertThat(host.get("screen.windows.length")).isEqualTo(1);
    host.run(
        "wm.context_set path=preferences.ui_scale value=2",
        "wm.context_set path=preferences.theme value=light");
    BufferedImage large = shot("region=sidebar");
    assertThat(large.getWidth()).isEqualTo(600);
    assertThat(new Color(large.getRGB(1, large.getHeight() - 1)).getGreen()).isGreaterThan(200);
  }

  @Test
  void anOperatorWritesANumberedFrameForEachStateThatItPasses() {
    install(
        Sources.operator(
            "test.film",
            """
            for (int frame : List.of(7, 8, 7)) {
              context.group(Scene.class).set(Scene.FRAME_CURRENT, frame);
              context.call(Call.of("screen.redraw"));
              context.call(Call.of("screen.screenshot").set("path", %s).set("region", "header"));
            }
            """
                .formatted(TestHost.quote(folder.resolve("film/f###.png")))));
    host.run(
        "test.film",
        "screen.screenshot number=40 path=" + TestHost.quote(folder.resolve("film/f###.png")));
    assertThat(Disk.filesIn(folder.resolve("film")))
        .containsExactlyInAnyOrder("f001.png", "f002.png", "f003.png", "f040.png");
    assertThat(Disk.bytes(folder.resolve("film/f001.png")))
        .isEqualTo(Disk.bytes(folder.resolve("film/f003.png")))
        .isNotEqualTo(Disk.bytes(folder.resolve("film/f002.png")));
  }

  @Test
  void aCanvasPaintsImagesAndOneThatThrowsIsReportedOnce() {
    install(
        """
        @Component @EditorType(id = "test.canvas", label = "Test") public static class Pad implements CanvasEditor {
          public void paint(Context context, Canvas canvas) {
            if (context.group(Scene.class).get(Scene.FRAME_CURRENT) == 2) { canvas.line(1, 2, 3); }
            canvas.image(new int[] {0xFFFF0000, 0xFF0000FF}, 2, 0, 0, canvas.width(), canvas.height());
          }
          public Result handle(Context context, Event event) {
            context.group(Scene.class).set(Scene.FRAME_CURRENT, event.x());
            return Result.FINISHED;
          }
        }
        """);
    BufferedImage image = shot("editor=test.canvas region=main");
    assertThat(List.of(image.getRGB(0, 0), image.getRGB(image.getWidth() - 1, 9)))
        .containsExactly(0xFFFF0000, 0xFF0000FF);
    host.run("wm.event type=MOVE x=2 editor=test.canvas");
    shot("editor=test.canvas");
    assertThat(shot("editor=test.canvas region=main").getRGB(0, 300)).isNotEqualTo(0xFFFF0000);
    assertThat(host.reports()).filteredOn(line -> line.contains("needs an x and a y")).hasSize(1);
  }

  @Test
  void aWrongCallSaysWhatIsWrong() {
    Map.of(
            "screen.area_split area=9", "There is no area 9. The areas are [1].",
            "screen.area_join", "No area shares the whole of a side.",
            "screen.area_resize side=LEFT position=0.5", "an edge of the window",
            "screen.area_editor editor=veiw3d", "Did you mean \"view3d\"?",
            "screen.region_tab tab=Itm", "Did you mean \"Item\"?",
            "screen.screenshot path=a.png region=toolbar", "The area shows no toolbar.",
            "screen.screenshot path=a.png number=1", "needs a run of #",
            "wm.window_open width=99999", "between 100 and 8192",
            "wm.window_close", "closes when Mortise quits",
            "wm.drop path=pom.xml", "No operator opens a file like")
        .forEach((command, cause) -> assertThat(host.refusal(command)).contains(cause));
  }

  /**
   * The layout file is validated when it is read, so the restart shows that the areas still tile
   * the window.
   */
  @Test
  void anyChangesLeaveAreasThatCoverTheWindow() {
    var random = new Random(4);
    int most = 0;
    for (int step = 0; step < 400; step++) {
      List<String> ids = host.each(AREAS, "id");
      String where = " area=" + ids.get(random.nextInt(ids.size()));
      String side = " side=" + List.of("LEFT", "TOP", "RIGHT", "BOTTOM").get(random.nextInt(4));
      String command =
          List.of(
                  "split" + side + " share=" + random.nextDouble(),
                  "split" + side,
                  "join" + side,
                  "close",
                  "resize" + side + " position=" + random.nextDouble())
              .get(random.nextInt(5));
      Throwable refused = catchThrowable(() -> host.run("screen.area_" + command + where));
      assertThat(refused == null || refused.getMessage().startsWith("Cannot run"))
          .as(command)
          .isTrue();
      most = Math.max(most, ids.size());
      if (step % 100 == 99) {
        Object areas = host.get(AREAS);
        restart();
        assertThat(host.reports()).isEmpty();
        assertThat(host.get(AREAS)).isEqualTo(areas);
      }
    }
    assertThat(most).isGreaterThan(10);
  }

  private BufferedImage shot(String arguments) {
    Path file = folder.resolve("shot.png");
    host.run("screen.screenshot " + arguments + " path=" + TestHost.quote(file));
    return Disk.unchecked(() -> ImageIO.read(file.toFile()));
  }

  private static int[] pixels(BufferedImage image) {
    return image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
  }
}
