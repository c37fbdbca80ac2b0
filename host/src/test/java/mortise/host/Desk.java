package mortise.host;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.awt.Container;
import java.awt.EventQueue;
import java.awt.GraphicsEnvironment;
import java.awt.KeyboardFocusManager;
import java.awt.MouseInfo;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.Robot;
import java.awt.Window;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.swing.AbstractButton;
import javax.swing.JLabel;
import javax.swing.JTabbedPane;
import javax.swing.JTextField;
import javax.swing.text.JTextComponent;

/** A person at the screen: finds controls by the names they show, and uses mouse and keyboard. */
final class Desk {
  private final Robot robot = Disk.attempt(Robot::new);

  private final List<Throwable> uncaught = new CopyOnWriteArrayList<>();

  private volatile boolean hurried;

  Desk() {
    read(
        () -> {
          Thread.currentThread()
              .setUncaughtExceptionHandler((thread, thrown) -> uncaught.add(thrown));
          return true;
        });
  }

  /** Waits for a control that is showing, by its text or accessible name. */
  <T extends java.awt.Component> T find(Class<T> type, String name) {
    return await("the " + type.getSimpleName() + " " + name)
        .until(() -> look(type, name), found -> !found.isEmpty())
        .get(0);
  }

  <T extends java.awt.Component> List<T> look(Class<T> type, String name) {
    settle();
    return read(
        () ->
            all()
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

  void rightClick(java.awt.Component control) {
    pointAt(control);
    down(InputEvent.BUTTON3_DOWN_MASK);
    up(InputEvent.BUTTON3_DOWN_MASK);
  }

  void doubleClick(java.awt.Component control) {
    pointAt(control);
    for (int i = 0; i < 2; i++) {
      robot.mousePress(InputEvent.BUTTON1_DOWN_MASK);
      robot.mouseRelease(InputEvent.BUTTON1_DOWN_MASK);
    }
    settle();
  }

  /** Clicks at a point of a control. */
  void clickAt(java.awt.Component control, int x, int y) {
    click(control, () -> new Rectangle(x, y, 0, 0));
  }

  /** Drags from the middle of a control, and lets go. */
  void drag(java.awt.Component control, int across, int down) {
    hold(control, across, down);
    letGo();
  }

  /**
   * Drags from a point of one control and drops on another. Waiting for idle is no use while the
   * toolkit drags.
   */
  void dragAndDrop(java.awt.Component from, Point at, java.awt.Component onto) {
    var accepted = new AtomicBoolean();
    var watcher =
        new java.awt.dnd.DragSourceAdapter() {
          @Override
          public void dragOver(java.awt.dnd.DragSourceDragEvent event) {
            accepted.set(
                event.getDropAction() != 0
                    && Math.abs(event.getY() - onto.getLocationOnScreen().y - 8) < 2);
          }
        };
    java.awt.dnd.DragSource.getDefaultDragSource().addDragSourceListener(watcher);
    pointAt(from, () -> new Rectangle(at));
    Point start = MouseInfo.getPointerInfo().getLocation();
    Point end = read(onto::getLocationOnScreen);
    down(InputEvent.BUTTON1_DOWN_MASK);
    var step = new AtomicInteger();
    await("the drop to be accepted")
        .until(
            () -> {
              int part = Math.min(step.incrementAndGet(), 10);
              robot.mouseMove(
                  start.x + (end.x + 5 - start.x) * part / 10 + step.get() % 2,
                  start.y + (end.y + 8 - start.y) * part / 10);
              return step.get() > 10 && accepted.get();
            });
    robot.mouseRelease(InputEvent.BUTTON1_DOWN_MASK);
    java.awt.dnd.DragSource.getDefaultDragSource().removeDragSourceListener(watcher);
  }

  /** Drags from the middle of a control, and keeps the button down. */
  void hold(java.awt.Component control, int across, int down) {
    pointAt(control);
    down(InputEvent.BUTTON1_DOWN_MASK);
    moveBy(across, down);
  }

  void clickHere() {
    down(InputEvent.BUTTON1_DOWN_MASK);
    letGo();
  }

  /** What has been thrown, and caught by nothing, since the person sat down. */
  List<Throwable> uncaught() {
    return List.copyOf(uncaught);
  }

  void letGo() {
    up(InputEvent.BUTTON1_DOWN_MASK);
  }

  /** Moves the pointer in a few steps. */
  void moveBy(int across, int down) {
    Point start = MouseInfo.getPointerInfo().getLocation();
    for (int step = 1; step <= 4; step++) {
      robot.mouseMove(start.x + across * step / 4, start.y + down * step / 4);
      settle();
    }
  }

  void wheel(java.awt.Component control, int notches) {
    pointAt(control);
    robot.mouseWheel(notches);
    settle();
  }

  /** Does something while a key is down. */
  void holding(int key, Runnable meanwhile) {
    robot.keyPress(key);
    try {
      settle();
      meanwhile.run();
    } finally {
      robot.keyRelease(key);
      settle();
    }
  }

  /** Acts without waiting for the toolkit to be idle, which it is not while a script runs. */
  void hurrying(Runnable actions) {
    hurried = true;
    try {
      actions.run();
    } finally {
      hurried = false;
    }
  }

  /** Waits until no control has this name. */
  void awaitGone(Class<? extends java.awt.Component> type, String name) {
    await(name + " to go").until(() -> look(type, name).isEmpty());
  }

  /** The text field that shows a text. */
  JTextField showing(String text) {
    return await(text)
        .until(
            () ->
                read(
                    () ->
                        all()
                            .filter(JTextField.class::isInstance)
                            .map(JTextField.class::cast)
                            .filter(field -> field.getText().equals(text))
                            .findFirst()),
            Optional::isPresent)
        .get();
  }

  /** Everything that is on the screen. Call it on Swing's thread. */
  static Stream<java.awt.Component> all() {
    return Stream.of(Window.getWindows()).flatMap(Desk::within);
  }

  /** What a control looks like on the screen. */
  int[] pixelsOf(java.awt.Component control) {
    settle();
    BufferedImage image =
        robot.createScreenCapture(
            read(() -> new Rectangle(control.getLocationOnScreen(), control.getSize())));
    return image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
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
                            all()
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
    for (char letter : text.toCharArray()) {
      int shifted = "()*+".indexOf(letter);
      if (shifted >= 0) {
        keys(KeyEvent.VK_SHIFT, KeyEvent.getExtendedKeyCodeForChar("908=".charAt(shifted)));
      } else {
        keys(KeyEvent.getExtendedKeyCodeForChar(letter));
      }
    }
  }

  /** Holds keys down in this order, then lets them go. */
  void keys(int... codes) {
    await()
        .until(() -> KeyboardFocusManager.getCurrentKeyboardFocusManager().getFocusOwner() != null);
    IntStream.of(codes).forEach(robot::keyPress);
    IntStream.range(0, codes.length).forEach(i -> robot.keyRelease(codes[codes.length - 1 - i]));
    settle();
  }

  void awaitText(String field, String text) {
    await().untilAsserted(() -> assertThat(textOf(field)).isEqualTo(text));
  }

  void awaitStatus(String part) {
    await()
        .untilAsserted(
            () -> assertThat(read(find(JLabel.class, "Status")::getText)).contains(part));
  }

  /** Saves a picture of the screen in the build folder. */
  void photograph(String name) {
    settle();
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

  private void settle() {
    if (!hurried) {
      robot.waitForIdle();
    }
  }

  private String textOf(String field) {
    JTextComponent found = find(JTextComponent.class, field);
    return read(found::getText);
  }

  private void click(java.awt.Component control, Supplier<Rectangle> part) {
    pointAt(control, part);
    clickHere();
  }

  private void down(int button) {
    robot.mousePress(button);
    settle();
  }

  private void up(int button) {
    robot.mouseRelease(button);
    settle();
  }

  private void pointAt(java.awt.Component control, Supplier<Rectangle> part) {
    settle();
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
              settle();
              return read(
                  () ->
                      (control instanceof Container outer
                              ? outer.getMousePosition(true)
                              : control.getMousePosition())
                          != null);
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
