package mortise.host;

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
import org.junit.jupiter.api.Test;

/** Areas, windows, canvases and where input goes, with the real mouse and keyboard. */
class ScreenWindowIT extends AtDesk {
  private static final String AREAS = "screen.windows[0].areas";

  @Test
  void areasAreSplitSwitchedResizedMaximisedAndJoinedAndTheLayoutIsRemembered() {
    desk.press("Editor and Area");
    desk.photograph("area-menu");
    desk.press("Split Left and Right");
    desk.find(JPanel.class, "Area 2");
    desk.click(desk.look(AbstractButton.class, "Editor and Area").get(1));
    desk.press("Undo History");
    awaitValue(AREAS + "[1].editor", "history");
    desk.drag(desk.find(JPanel.class, "Right edge of area 1"), 220, 0);
    desk.drag(desk.find(JPanel.class, "Edge of the sidebar"), 100, 0);
    awaitValue(AREAS + "[0].regions.sidebar.width", 200);
    assertThat((Integer) host.get(AREAS + "[0].width")).isBetween(765, 771);
    desk.press("Close Active Object");
    desk.awaitGone(JTextField.class, "Location X");
    Object layout = host.get("screen");
    restart();
    desk.find(AbstractButton.class, "Open Active Object");
    assertThat(host.get("screen")).isEqualTo(layout);
    desk.photograph("areas");
    desk.pointAt(desk.find(JPanel.class, "Area 2"));
    desk.keys(KeyEvent.VK_CONTROL, KeyEvent.VK_SPACE);
    desk.awaitGone(JPanel.class, "Area 1");
    desk.press("Show All Areas");
    desk.pointAt(desk.find(JPanel.class, "Area 1"));
    desk.type("n");
    desk.awaitGone(AbstractButton.class, "Open Active Object");
    desk.rightClick(desk.find(JPanel.class, "Header of area 1"));
    desk.press("Join With");
    desk.press("Right");
    awaitValue(AREAS + "[0].width", 1100);
  }

  @Test
  void aWindowOpensAtItsSizeAndLeavesNothingBehind() {
    host.run("wm.window_open editor=history width=50% height=300");
    var frame = new WeakReference<>(desk.find(JFrame.class, "Undo History"));
    assertThat(Desk.read(() -> frame.get().getContentPane().getSize()))
        .isEqualTo(new Dimension(640, 300));
    Desk.read(
        () -> {
          frame.get().dispatchEvent(new WindowEvent(frame.get(), WindowEvent.WINDOW_CLOSING));
          return true;
        });
    awaitValue("screen.windows.length", 1);
    desk.press("Add");
    desk.press("Empty");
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
    JPanel canvas = desk.find(JPanel.class, "Canvas");
    desk.drag(canvas, 80, -40);
    awaitValue(
        "scene.gallery.dots[-1].at",
        List.of(canvas.getWidth() / 2 + 80, canvas.getHeight() / 2 - 40));
    desk.clickAt(canvas, 50, 60);
    awaitSteps("Sketch", "Sketch");
    await()
        .until(
            () ->
                desk.pixelsOf(canvas)[60 * canvas.getWidth() + 50]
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
    desk.pointAt(field("Location X"));
    desk.type("k");
    desk.awaitStatus("view3d.sidebar in view3d.sidebar");
    desk.pointAt(field("Frame"));
    desk.type("k");
    desk.awaitStatus("view3d in view3d.header");
    desk.pointAt(desk.find(JPanel.class, "Area 2"));
    desk.type("k");
    desk.awaitStatus("window in history.main");
    desk.holding(KeyEvent.VK_CONTROL, desk::clickHere);
    desk.awaitStatus("history.main in history.main");
    desk.type("g");
    desk.doubleClick(desk.showing("Cube"));
    desk.type("kg\n");
    awaitValue("active_object.name", "kg");
    desk.type("k");
    desk.awaitStatus("modal");
  }

  @Test
  void aDroppedDocumentOpensAndADroppedAddonIsOffered() {
    Path document = folder.resolve("dropped.mortise");
    host.run("wm.save path=" + TestHost.quote(document), "wm.new");
    drop(document);
    desk.find(JFrame.class, "dropped.mortise \u2013 Mortise");
    drop(Checkout.COUNTER_JAR);
    desk.press("Install");
    desk.awaitStatus("Installed and enabled Counter");
  }

  @Test
  void themeAndScaleChangeAtOnceAndAScreenshotShowsWhatTheScreenDoes() {
    openGallery("Fields");
    int height = field("Count").getHeight();
    host.set("preferences.theme", "LIGHT");
    host.set("preferences.ui_scale", 2);
    await().until(() -> field("Count").getHeight() == 2 * height);
    desk.fill("Count", "42\n");
    desk.press("File");
    desk.photograph("light-200");
    desk.keys(KeyEvent.VK_ESCAPE);
    desk.keys(KeyEvent.VK_ESCAPE);
    Path file = folder.resolve("shot.png");
    JPanel area = desk.find(JPanel.class, "Area 1");
    desk.pointAt(desk.find(JLabel.class, "Status"));
    host.run("screen.screenshot area=1 path=" + TestHost.quote(file));
    BufferedImage shot = Disk.attempt(() -> ImageIO.read(file.toFile()));
    int[] taken = shot.getRGB(0, 0, shot.getWidth(), shot.getHeight(), null, 0, shot.getWidth());
    int[] seen = desk.pixelsOf(area);
    assertThat(taken).hasSameSizeAs(seen);
    assertThat(IntStream.range(0, seen.length).filter(i -> taken[i] != seen[i]).count())
        .isLessThan(seen.length / 20);
    assertThat(new Color(taken[taken.length - 1]).getRed()).isGreaterThan(200);
  }

  /** Drags a file from a small window of the test's own, as from a file manager. */
  private void drop(Path file) {
    JFrame source =
        Desk.read(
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
    desk.hold(source, 40, 0);
    desk.moveBy(300, 20);
    desk.letGo();
    Desk.read(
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
