package mortise.host;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.awt.Container;
import java.awt.EventQueue;
import java.awt.GraphicsEnvironment;
import java.awt.KeyboardFocusManager;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.Robot;
import java.awt.Window;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.swing.AbstractButton;
import javax.swing.JTabbedPane;
import javax.swing.JTextField;
import javax.swing.text.JTextComponent;

/** A person at the screen: finds controls by the names they show, and uses mouse and keyboard. */
final class Desk {
  private final Robot robot = Disk.attempt(Robot::new);

  /** Waits for a control that is showing, by its text or accessible name. */
  <T extends java.awt.Component> T find(Class<T> type, String name) {
    return await("the " + type.getSimpleName() + " " + name)
        .until(() -> look(type, name), found -> !found.isEmpty())
        .get(0);
  }

  <T extends java.awt.Component> List<T> look(Class<T> type, String name) {
    robot.waitForIdle();
    return read(
        () ->
            Stream.of(Window.getWindows())
                .flatMap(Desk::within)
                .filter(type::isInstance)
                .map(type::cast)
                .filter(control -> name.equals(control.getAccessibleContext().getAccessibleName()))
                .toList());
  }

  void press(String name) {
    click(find(AbstractButton.class, name));
  }

  void click(java.awt.Component control) {
    click(control, () -> new Rectangle(control.getSize()));
  }

  void pointAt(java.awt.Component control) {
    pointAt(control, () -> new Rectangle(control.getSize()));
  }

  /** Puts a path into the open file chooser. */
  void nameFile(Path file) {
    JTextField name = find(JTextField.class, "File Name:");
    read(
        () -> {
          name.setText(file.toString());
          return name;
        });
  }

  void chooseTab(String title) {
    JTabbedPane tabs =
        await()
            .until(
                () ->
                    read(
                        () ->
                            Stream.of(Window.getWindows())
                                .flatMap(Desk::within)
                                .filter(JTabbedPane.class::isInstance)
                                .map(JTabbedPane.class::cast)
                                .filter(pane -> pane.indexOfTab(title) >= 0)
                                .findFirst()),
                Optional::isPresent)
            .get();
    click(tabs, () -> tabs.getBoundsAt(tabs.indexOfTab(title)));
  }

  /** Clicks into a field and types over what it holds. */
  void fill(String name, String text) {
    JTextField field = find(JTextField.class, name);
    click(field);
    await().until(() -> read(field::isFocusOwner));
    keys(KeyEvent.VK_CONTROL, KeyEvent.VK_A);
    type(text);
  }

  /** Types lower-case text; a line break is Enter. */
  void type(String text) {
    text.chars().forEach(letter -> keys(KeyEvent.getExtendedKeyCodeForChar(letter)));
  }

  /** Holds keys down in this order, then lets them go. */
  void keys(int... codes) {
    await()
        .until(() -> KeyboardFocusManager.getCurrentKeyboardFocusManager().getFocusOwner() != null);
    IntStream.of(codes).forEach(robot::keyPress);
    IntStream.range(0, codes.length).forEach(i -> robot.keyRelease(codes[codes.length - 1 - i]));
    robot.waitForIdle();
  }

  void awaitText(String field, String text) {
    await().untilAsserted(() -> assertThat(textOf(field)).isEqualTo(text));
  }

  void awaitStatus(String part) {
    await().untilAsserted(() -> assertThat(textOf("Status")).contains(part));
  }

  /** Saves a picture of the screen in the build folder. */
  void photograph(String name) {
    robot.waitForIdle();
    Path file = Disk.write(Checkout.ROOT.resolve("host/target/screenshots/" + name + ".png"), "");
    Rectangle screen = GraphicsEnvironment.getLocalGraphicsEnvironment().getMaximumWindowBounds();
    Disk.attempt(() -> ImageIO.write(robot.createScreenCapture(screen), "png", file.toFile()));
  }

  /** Asks Swing something on its own thread. */
  static <T> T read(Callable<T> question) {
    var answer = new FutureTask<>(question);
    EventQueue.invokeLater(answer);
    return Disk.attempt(answer::get);
  }

  private String textOf(String field) {
    JTextComponent found = find(JTextComponent.class, field);
    return read(found::getText);
  }

  private void click(java.awt.Component control, Supplier<Rectangle> part) {
    pointAt(control, part);
    robot.mousePress(InputEvent.BUTTON1_DOWN_MASK);
    robot.mouseRelease(InputEvent.BUTTON1_DOWN_MASK);
    robot.waitForIdle();
  }

  private void pointAt(java.awt.Component control, Supplier<Rectangle> part) {
    robot.waitForIdle();
    // A window that has just opened may not be in its place yet.
    await()
        .until(
            () -> {
              Point at =
                  read(
                      () -> {
                        Point point = control.getLocationOnScreen();
                        point.translate(
                            (int) part.get().getCenterX(), (int) part.get().getCenterY());
                        return point;
                      });
              robot.mouseMove(at.x, at.y);
              robot.waitForIdle();
              return read(() -> control.getMousePosition() != null);
            });
  }

  private static Stream<java.awt.Component> within(java.awt.Component control) {
    if (!control.isShowing()) {
      return Stream.empty();
    }
    return control instanceof Container container
        ? Stream.concat(
            Stream.of(control), Stream.of(container.getComponents()).flatMap(Desk::within))
        : Stream.of(control);
  }
}
