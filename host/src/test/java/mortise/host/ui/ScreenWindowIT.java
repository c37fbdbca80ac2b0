package mortise.host.ui;

import static mortise.host.support.SwingControls.onSwingThread;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.awt.Color;
import java.awt.Dimension;
import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.Transferable;
import java.awt.dnd.DnDConstants;
import java.awt.dnd.DragSource;
import java.awt.event.KeyEvent;
import java.awt.event.WindowEvent;
import java.awt.image.BufferedImage;
import java.lang.ref.WeakReference;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.swing.AbstractButton;
import javax.swing.JFrame;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextField;
import mortise.host.support.Checkout;
import mortise.host.support.Disk;
import mortise.host.support.Sources;
import mortise.host.support.TestHost;
import mortise.host.support.WindowTestBase;
import org.junit.jupiter.api.Test;

/** Areas, windows, canvases and where input goes, with the real mouse and keyboard. */
class ScreenWindowIT extends WindowTestBase {
  private static final String AREAS = "screen.windows[0].areas";

  @Test
  void areasAreSplitSwitchedResizedMaximisedAndJoinedAndTheLayoutIsRemembered() {
    driver.press("Editor and Area");
    driver.saveScreenshot("area-menu");
    driver.press("Split Left and Right");
    driver.find(JPanel.class, "3D Viewport, area 2");
    driver.click(driver.findAll(AbstractButton.class, "Editor and Area").get(1));
    driver.press("Undo History");
    awaitValue(AREAS + "[1].editor", "history");
    driver.drag(driver.find(JPanel.class, "Right edge of area 1"), 220, 0);
    driver.drag(driver.find(JPanel.class, "Edge of the sidebar"), 100, 0);
    awaitValue(AREAS + "[0].regions.sidebar.width", 200);
    assertThat((Integer) host.get(AREAS + "[0].width")).isBetween(765, 771);
    field("Location X");
    driver.press("Close Active Object");
    driver.awaitGone(JTextField.class, "Location X");
    Object layout = host.get("screen");
    restart();
    driver.find(AbstractButton.class, "Open Active Object");
    assertThat(host.get("screen")).isEqualTo(layout);
    driver.saveScreenshot("areas");
    driver.find(JPanel.class, "3D Viewport, area 1");
    driver.pointAt(driver.find(JPanel.class, "Undo History, area 2"));
    driver.keys(KeyEvent.VK_CONTROL, KeyEvent.VK_SPACE);
    driver.awaitGone(JPanel.class, "3D Viewport, area 1");
    driver.press("Show All Areas");
    driver.pointAt(driver.find(JPanel.class, "3D Viewport, area 1"));
    driver.type("n");
    driver.awaitGone(AbstractButton.class, "Open Active Object");
    driver.rightClick(driver.find(JPanel.class, "Header of area 1"));
    driver.press("Join With");
    driver.press("Right");
    awaitValue(AREAS + "[0].width", 1100);
  }

  @Test
  void aWindowOpensAtItsSizeAndLeavesNothingBehind() {
    host.run("wm.window_open editor=history width=50% height=300");
    var frame = new WeakReference<>(driver.find(JFrame.class, "Undo History"));
    assertThat(onSwingThread(() -> frame.get().getContentPane().getSize()))
        .isEqualTo(new Dimension(640, 300));
    onSwingThread(
        () -> {
          frame.get().dispatchEvent(new WindowEvent(frame.get(), WindowEvent.WINDOW_CLOSING));
          return true;
        });
    awaitValue("screen.windows.length", 1);
    driver.press("Add");
    driver.press("Empty");
    awaitSteps("Add Object");
    await()
        .until(
            () -> {
              System.gc();
              return frame.get() == null;
            });
  }

  @Test
  void aCanvasGetsItsEventsAndAStrokeIsOneStep() {
    openGallery("Fields");
    host.run("screen.area_split editor=gallery.sketch");
    JPanel canvas = driver.find(JPanel.class, "Canvas");
    driver.drag(canvas, 80, -40);
    awaitValue(
        "scene.gallery.dots[-1].at",
        List.of(canvas.getWidth() / 2 + 80, canvas.getHeight() / 2 - 40));
    driver.clickAt(canvas, 50, 60);
    awaitSteps("Sketch", "Sketch");
    await()
        .until(
            () ->
                driver.pixelsOf(canvas)[60 * canvas.getWidth() + 50]
                    == new Color(0.95f, 0.55f, 0.2f).getRGB());
  }

  @Test
  void inputGoesToModalRunsThenTheRegionAreaAndWindowUnderThePointer() {
    install(
        Sources.operator(
            "test.say",
            "static final Property<String> WHAT = Property.ofString(\"what\", \"\");"
                + Sources.declaring("WHAT"),
            "context.info(args.get(WHAT) + \" in \" + context.get(Area.CURRENT).editor() + \".\" + context.get(Area.REGION));"),
        Sources.operator(
            "test.grab",
            """
            public Result invoke(Context context, Values args, Event event) {
              return context.startModal((c, e) -> { if (!e.isPress("K")) { return Result.PASS_THROUGH; } c.info("modal"); return Result.FINISHED; });
            }
            """,
            ""),
        "static KeymapItem say(String map, String keys) { return KeymapItem.of(map, keys, test_say.class).set(test_say.WHAT, map); }",
        Sources.keys(
            "say(\"window\", \"K\"), say(\"view3d\", \"K\"), say(\"view3d.sidebar\", \"K\"), say(\"history.main\", \"ctrl+LeftMouse\"), KeymapItem.of(\"window\", \"G\", test_grab.class)"));
    host.run(
        "screen.area_split share=0.3 editor=history",
        "screen.area_split area=2 side=BOTTOM share=0.3 editor=outliner");
    driver.pointAt(field("Location X"));
    driver.type("k");
    driver.awaitStatus("view3d.sidebar in view3d.sidebar");
    driver.pointAt(field("Frame"));
    driver.type("k");
    driver.awaitStatus("view3d in view3d.header");
    driver.pointAt(driver.find(JPanel.class, "Undo History, area 2"));
    driver.type("k");
    driver.awaitStatus("window in history.main");
    driver.holding(KeyEvent.VK_CONTROL, driver::clickHere);
    driver.awaitStatus("history.main in history.main");
    driver.type("g");
    driver.doubleClick(driver.fieldShowing("Cube"));
    driver.type("kg\n");
    awaitValue("active_object.name", "kg");
    driver.type("k");
    driver.awaitStatus("modal");
  }

  @Test
  void aDroppedDocumentOpensAndADroppedAddonIsOffered() {
    Path document = folder.resolve("dropped.mortise");
    host.run("wm.save path=" + TestHost.quote(document), "wm.new");
    drop(document);
    driver.find(JFrame.class, "dropped.mortise \u2013 Mortise");
    drop(Checkout.COUNTER_JAR);
    driver.press("Install");
    driver.awaitStatus("Installed and enabled Counter");
  }

  @Test
  void themeAndScaleChangeAtOnceAndAScreenshotShowsWhatTheScreenDoes() {
    openGallery("Fields");
    int height = field("Count").getHeight();
    host.set("preferences.theme", "LIGHT");
    host.set("preferences.ui_scale", 2);
    await().until(() -> field("Count").getHeight() == 2 * height);
    driver.fill("Count", "42\n");
    driver.press("File");
    driver.saveScreenshot("light-200");
    driver.keys(KeyEvent.VK_ESCAPE);
    driver.keys(KeyEvent.VK_ESCAPE);
    Path file = folder.resolve("shot.png");
    JPanel area = driver.find(JPanel.class, "Widget Gallery, area 1");
    driver.pointAt(driver.find(JLabel.class, "Status"));
    host.run("screen.screenshot area=1 path=" + TestHost.quote(file));
    BufferedImage shot = Disk.unchecked(() -> ImageIO.read(file.toFile()));
    int[] taken = shot.getRGB(0, 0, shot.getWidth(), shot.getHeight(), null, 0, shot.getWidth());
    int[] seen = driver.pixelsOf(area);
    assertThat(taken).hasSameSizeAs(seen);
    assertThat(IntStream.range(0, seen.length).filter(i -> taken[i] != seen[i]).count())
        .isLessThan(seen.length / 20);
    assertThat(new Color(taken[taken.length - 1]).getRed()).isGreaterThan(200);
  }

  /** Drags a file from a small window of the test's own, as from a file manager. */
  private void drop(Path file) {
    JFrame source =
        onSwingThread(
            () -> {
              var label = new JLabel("File");
              DragSource.getDefaultDragSource()
                  .createDefaultDragGestureRecognizer(
                      label,
                      DnDConstants.ACTION_COPY,
                      drag -> drag.startDrag(null, new OneFile(file)));
              var frame = new JFrame();
              frame.setUndecorated(true);
              frame.setFocusableWindowState(false);
              frame.add(label);
              frame.setBounds(0, 300, 60, 60);
              frame.setVisible(true);
              return frame;
            });
    driver.hold(source, 40, 0);
    driver.moveBy(300, 20);
    driver.releaseMouse();
    onSwingThread(
        () -> {
          source.dispose();
          return true;
        });
  }

  private record OneFile(Path file) implements Transferable {
    @Override
    public DataFlavor[] getTransferDataFlavors() {
      return new DataFlavor[] {DataFlavor.javaFileListFlavor};
    }

    @Override
    public boolean isDataFlavorSupported(DataFlavor flavor) {
      return flavor.equals(DataFlavor.javaFileListFlavor);
    }

    @Override
    public Object getTransferData(DataFlavor flavor) {
      return List.of(file.toFile());
    }
  }
}
