package mortise.host.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.awt.event.KeyEvent;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.swing.AbstractButton;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.JTextField;
import mortise.host.support.Slow;
import mortise.host.support.Sources;
import mortise.host.support.TestHost;
import mortise.host.support.WindowTestBase;
import org.junit.jupiter.api.Test;

/** The file chooser's options, tools, searches and previews, with the real mouse and keyboard. */
@Slow
class FacilitiesWindowIT extends WindowTestBase {
  @Override
  protected boolean hasDefaults() {
    return true;
  }

  private void openPlyChooser() {
    host.run(
        "addon.enable id=example.ply",
        "wm.ply_export path=" + TestHost.quote(folder.resolve("a.ply")),
        "wm.ply_export path=" + TestHost.quote(folder.resolve("b.ply")));
    driver.press("File");
    driver.press("Import");
    driver.press("Import PLY");
  }

  @Test
  void theChooserTakesOptionsAndSeveralFiles() {
    openPlyChooser();
    driver.nameFile(folder);
    driver.press("Import PLY");
    driver.nameFile(Path.of("\"a.ply\" \"b.ply\""));
    driver.fill("Scale", "3");
    driver.saveScreenshot("chooser");
    driver.press("Import PLY");
    awaitSteps("Import PLY");
    assertThat(host.each("selected_objects", "name")).containsExactly("a", "b");
    assertVector("active_object.dimensions", 6, 6, 6);
  }

  @Test
  void theChoosersOptionsOutlastAReloadOfTheirAddon() {
    openPlyChooser();
    driver.fill("Scale", "2\n");
    awaitValue("chooser.scale", 2.0);
    host.run("addon.disable id=example.ply", "addon.enable id=example.ply");
    driver.nameFile(folder.resolve("a.ply"));
    driver.press("Import PLY");
    awaitSteps("Import PLY");
    assertVector("active_object.dimensions", 4, 4, 4);
  }

  @Test
  void aFieldsChooserCanKeepThePathRelative() {
    openGallery("Fields");
    host.run("wm.save path=" + TestHost.quote(folder.resolve("shed.mortise")));
    driver.press("Browse for Picture");
    driver.find(AbstractButton.class, "New Folder");
    driver.nameFile(write("maps/wall.png", ""));
    driver.press("Relative to the Document");
    driver.press("Choose");
    awaitValue("scene.gallery.picture", "{document}/maps/wall.png");
  }

  @Test
  void aToolDrawsOnADragAndLeavesAClickToSelect() {
    host.run("addon.enable id=example.surface_draw", "object.select_all action=DESELECT");
    driver.press("Surface Draw");
    driver.fill("Offset", "0.5\n");
    JPanel canvas = driver.find(JPanel.class, "Canvas");
    driver.click(canvas);
    awaitValue("selected_objects.length", 1);
    driver.hold(canvas, 40, 10);
    driver.awaitStatus("Escape cancels");
    assertThat(canvas.getCursor().getType()).isEqualTo(java.awt.Cursor.CROSSHAIR_CURSOR);
    driver.saveScreenshot("tool");
    driver.releaseMouse();
    awaitValue("active_object.name", "Stroke");
    assertThat(host.get("last_operation.offset")).isEqualTo(0.5);
    await().until(() -> canvas.getCursor().getType() == java.awt.Cursor.DEFAULT_CURSOR);
    assertThat(driver.find(JLabel.class, "Status").getText()).isEmpty();
  }

  @Test
  void aDoubleClickAndAReleaseRunTheirItems() {
    host.run(
        "keymap.add keymap=view3d.main keys=double+LeftMouse command=\"object.add name=Twice\"",
        "keymap.add keymap=view3d keys=release+K command=\"object.add name=Released\"");
    driver.doubleClick(driver.find(JPanel.class, "Canvas"));
    awaitValue("active_object.name", "Twice");
    driver.holding(
        KeyEvent.VK_K, () -> assertThat(host.get("active_object.name")).isEqualTo("Twice"));
    awaitValue("active_object.name", "Released");
  }

  @Test
  void aSearchSetsTheArgumentAndEscapeCancelsIt() {
    host.run(
        "addon.enable id=example.copy_properties",
        "object.add location=[4,0,0]",
        "object.select_all action=SELECT");
    driver.pointAt(driver.find(JPanel.class, "Canvas"));
    driver.keys(KeyEvent.VK_CONTROL, KeyEvent.VK_ALT, KeyEvent.VK_C);
    driver.find(JTextField.class, "Search For");
    driver.keys(KeyEvent.VK_ESCAPE);
    awaitValue("document.modal", List.of());
    driver.keys(KeyEvent.VK_CONTROL, KeyEvent.VK_ALT, KeyEvent.VK_C);
    driver.fill("Search For", "loca\n");
    awaitValue("scene.objects[0].location.x", 4.0);
    assertThat(host.get("document.last_command"))
        .isEqualTo("object.copy_property property=location");
  }

  @Test
  void previewsShowPictureFilesAndAClickChoosesOne() throws IOException {
    var red = new BufferedImage(900, 900, BufferedImage.TYPE_INT_RGB);
    red.setRGB(
        0, 0, 900, 900, IntStream.generate(() -> 0xFF0000).limit(900 * 900).toArray(), 0, 900);
    Path file = folder.resolve("red wall.png");
    ImageIO.write(red, "png", file.toFile());
    install(
        Sources.group(
            "Property.ofEnum(\"wall\", \"NONE\", List.of(new EnumItem(\"NONE\", \"Bare\", \"file:/absent.png\", \"\"), new EnumItem(\"RED\", \"Red\", \""
                + file.toUri()
                + "\", \"\")))"),
        Sources.panel(
            "test.panel",
            "Values data = context.group(Data.class); layout.prop(data, data.properties().get(0)).previews();"));
    driver.chooseTab("Test");
    AbstractButton tile = driver.find(AbstractButton.class, "Red");
    await()
        .until(
            () ->
                IntStream.of(driver.pixelsOf(tile)).filter(pixel -> pixel == 0xFFFF0000).count()
                    > 3000);
    driver.click(tile);
    awaitValue("scene.data.wall", "RED");
  }

  @Test
  void aReferencesSearchOffersOnlyWhatItsFilterPasses() {
    install(
        Sources.group(
            "Property.ofReference(\"lamp\", \"object\").required().offering((context, owner, item) -> item.get(SceneObject.TYPE) == SceneObject.Type.LIGHT)"),
        Sources.panel(
            "test.panel",
            "Values data = context.group(Data.class); layout.props(data, data.properties());"));
    host.run("object.light_add");
    driver.chooseTab("Test");
    driver.press("Lamp");
    assertThat(driver.find(JList.class, "Found").getModel().getSize()).isEqualTo(1);
    driver.type("\n");
    awaitValue("scene.data.lamp.name", "Point");
  }
}
