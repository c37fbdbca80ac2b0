package mortise.host.support;

import static mortise.host.support.SwingControls.onSwingThread;
import static mortise.host.support.SwingControls.showingControls;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.awt.Container;
import java.awt.Frame;
import java.awt.GraphicsEnvironment;
import java.awt.KeyboardFocusManager;
import java.awt.MouseInfo;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.Robot;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.swing.AbstractButton;
import javax.swing.JLabel;
import javax.swing.JTabbedPane;
import javax.swing.JTextField;
import javax.swing.SwingUtilities;
import javax.swing.text.JTextComponent;

/**
 * Uses the window as a person does: it finds controls by the names that they show, and sends real
 * mouse and key events.
 */
public final class WindowDriver {
  private final Robot robot = Disk.unchecked(Robot::new);

  private final List<Throwable> uncaught = new CopyOnWriteArrayList<>();

  private final Set<String> namesSeen = new HashSet<>();

  private volatile boolean skipsIdleWaits;

  public WindowDriver() {
    onSwingThread(
        () -> {
          Thread.currentThread()
              .setUncaughtExceptionHandler((thread, thrown) -> uncaught.add(thrown));
          return true;
        });
  }

  /** Waits for a control that is showing, by its text or accessible name. */
  public <T extends java.awt.Component> T find(Class<T> type, String name) {
    List<T> controls =
        await("the " + type.getSimpleName() + " " + name)
            .until(() -> findAll(type, name), found -> !found.isEmpty());
    namesSeen.add(name);
    return controls.get(0);
  }

  public <T extends java.awt.Component> List<T> findAll(Class<T> type, String name) {
    waitForIdle();
    return onSwingThread(
        () ->
            showingControls()
                .filter(type::isInstance)
                .map(type::cast)
                .filter(control -> name.equals(control.getAccessibleContext().getAccessibleName()))
                .toList());
  }

  public void press(String name) {
    click(find(AbstractButton.class, name));
  }

  public void click(java.awt.Component control) {
    click(control, () -> new Rectangle(control.getSize()));
  }

  public void rightClick(java.awt.Component control) {
    pointAt(control);
    button(InputEvent.BUTTON3_DOWN_MASK, true);
    button(InputEvent.BUTTON3_DOWN_MASK, false);
  }

  public void doubleClick(java.awt.Component control) {
    pointAt(control);
    for (int i = 0; i < 2; i++) {
      robot.mousePress(InputEvent.BUTTON1_DOWN_MASK);
      robot.mouseRelease(InputEvent.BUTTON1_DOWN_MASK);
    }
    waitForIdle();
  }

  /** Clicks at a point of a control. */
  public void clickAt(java.awt.Component control, int x, int y) {
    click(control, () -> new Rectangle(x, y, 0, 0));
  }

  /** Drags from the middle of a control, and lets go. */
  public void drag(java.awt.Component control, int across, int down) {
    hold(control, across, down);
    releaseMouse();
  }

  /**
   * Drags from a point of one control and drops on another. It polls for the drop to be accepted,
   * because the toolkit is never idle during a drag.
   */
  public void dragAndDrop(java.awt.Component from, Point at, java.awt.Component onto) {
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
    Point end = onSwingThread(onto::getLocationOnScreen);
    button(InputEvent.BUTTON1_DOWN_MASK, true);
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
  public void hold(java.awt.Component control, int across, int down) {
    pointAt(control);
    button(InputEvent.BUTTON1_DOWN_MASK, true);
    moveBy(across, down);
  }

  public void clickHere() {
    button(InputEvent.BUTTON1_DOWN_MASK, true);
    releaseMouse();
  }

  /**
   * Returns the exceptions that nothing has caught on Swing's thread since this driver was made.
   */
  public List<Throwable> uncaught() {
    return List.copyOf(uncaught);
  }

  public void releaseMouse() {
    button(InputEvent.BUTTON1_DOWN_MASK, false);
  }

  /** Moves the pointer in a few steps. */
  public void moveBy(int across, int down) {
    Point start = MouseInfo.getPointerInfo().getLocation();
    for (int step = 1; step <= 4; step++) {
      robot.mouseMove(start.x + across * step / 4, start.y + down * step / 4);
      waitForIdle();
    }
  }

  public void wheel(java.awt.Component control, int notches) {
    pointAt(control);
    robot.mouseWheel(notches);
    waitForIdle();
  }

  /** Presses or releases a mouse button, given by its mask, where the pointer is. */
  public void button(int mask, boolean down) {
    if (down) {
      robot.mousePress(mask);
    } else {
      robot.mouseRelease(mask);
    }
    waitForIdle();
  }

  /** Presses or releases a key. */
  public void key(int code, boolean down) {
    if (down) {
      robot.keyPress(code);
    } else {
      robot.keyRelease(code);
    }
    waitForIdle();
  }

  /** Does something while a key is down. */
  public void holding(int key, Runnable meanwhile) {
    robot.keyPress(key);
    try {
      waitForIdle();
      meanwhile.run();
    } finally {
      robot.keyRelease(key);
      waitForIdle();
    }
  }

  /**
   * Runs actions without waiting for the toolkit to be idle, which never happens while a script
   * runs.
   */
  public void withoutWaitingForIdle(Runnable actions) {
    skipsIdleWaits = true;
    try {
      actions.run();
    } finally {
      skipsIdleWaits = false;
    }
  }

  /**
   * Waits until no control has this name. The test must have found one before, or else a wrong name
   * would pass.
   */
  public void awaitGone(Class<? extends java.awt.Component> type, String name) {
    assertThat(namesSeen).as("the controls that the test has found").contains(name);
    await(name + " to go").until(() -> findAll(type, name).isEmpty());
  }

  /** The text field that shows a text. */
  public JTextField fieldShowing(String text) {
    return await(text)
        .until(
            () ->
                onSwingThread(
                    () ->
                        showingControls()
                            .filter(JTextField.class::isInstance)
                            .map(JTextField.class::cast)
                            .filter(field -> field.getText().equals(text))
                            .findFirst()),
            Optional::isPresent)
        .get();
  }

  /** What a control looks like on the screen. */
  public int[] pixelsOf(java.awt.Component control) {
    waitForIdle();
    BufferedImage image =
        robot.createScreenCapture(
            onSwingThread(() -> new Rectangle(control.getLocationOnScreen(), control.getSize())));
    return image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
  }

  /** The colour of a pixel on the screen. This works while Swing's thread is busy. */
  public java.awt.Color colorAt(int x, int y) {
    return robot.getPixelColor(x, y);
  }

  public void pointAt(java.awt.Component control) {
    pointAt(control, () -> new Rectangle(control.getSize()));
  }

  /** Puts a path into the open file chooser. */
  public void nameFile(Path file) {
    JTextField name = find(JTextField.class, "File Name:");
    onSwingThread(
        () -> {
          name.setText(file.toString());
          return name;
        });
  }

  public void chooseTab(String title) {
    JTabbedPane tabs =
        await()
            .until(
                () ->
                    onSwingThread(
                        () ->
                            showingControls()
                                .filter(JTabbedPane.class::isInstance)
                                .map(JTabbedPane.class::cast)
                                .filter(pane -> pane.indexOfTab(title) >= 0)
                                .findFirst()),
                Optional::isPresent)
            .get();
    click(tabs, () -> tabs.getBoundsAt(tabs.indexOfTab(title)));
  }

  /** Clicks into a field and types over what it holds. */
  public void fill(String name, String text) {
    JTextField field = find(JTextField.class, name);
    click(field);
    await().until(() -> onSwingThread(field::isFocusOwner));
    keys(KeyEvent.VK_CONTROL, KeyEvent.VK_A);
    type(text);
  }

  /** Types lower-case text; a line break is Enter. */
  public void type(String text) {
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
  public void keys(int... codes) {
    await()
        .until(() -> KeyboardFocusManager.getCurrentKeyboardFocusManager().getFocusOwner() != null);
    IntStream.of(codes).forEach(robot::keyPress);
    IntStream.range(0, codes.length).forEach(i -> robot.keyRelease(codes[codes.length - 1 - i]));
    waitForIdle();
  }

  public void awaitText(String field, String text) {
    await().untilAsserted(() -> assertThat(textOf(field)).isEqualTo(text));
  }

  public void awaitStatus(String part) {
    await()
        .untilAsserted(
            () -> assertThat(onSwingThread(find(JLabel.class, "Status")::getText)).contains(part));
  }

  /** Saves a picture of the screen in the build folder. */
  public void saveScreenshot(String name) {
    waitForIdle();
    Path file = Disk.write(Checkout.ROOT.resolve("host/target/screenshots/" + name + ".png"), "");
    Rectangle screen = GraphicsEnvironment.getLocalGraphicsEnvironment().getMaximumWindowBounds();
    Disk.unchecked(() -> ImageIO.write(robot.createScreenCapture(screen), "png", file.toFile()));
  }

  private void waitForIdle() {
    if (!skipsIdleWaits) {
      robot.waitForIdle();
    }
  }

  private String textOf(String field) {
    JTextComponent found = find(JTextComponent.class, field);
    return onSwingThread(found::getText);
  }

  private void click(java.awt.Component control, Supplier<Rectangle> part) {
    pointAt(control, part);
    clickHere();
  }

  private void pointAt(java.awt.Component control, Supplier<Rectangle> part) {
    waitForIdle();
    // A window that has just opened may not be in its place yet.
    await()
        .until(
            () -> {
              Point at =
                  onSwingThread(
                      () -> {
                        moveOffTheOrigin(SwingUtilities.getRoot(control));
                        Point point = control.getLocationOnScreen();
                        point.translate(
                            (int) part.get().getCenterX(), (int) part.get().getCenterY());
                        return point;
                      });
              robot.mouseMove(at.x, at.y);
              waitForIdle();
              return onSwingThread(
                  () ->
                      (control instanceof Container outer
                              ? outer.getMousePosition(true)
                              : control.getMousePosition())
                          != null);
            });
  }

  /**
   * Works around a race in AWT on a screen with no window manager. AWT sometimes keeps the origin
   * as the location of a frame that has moved away from it, and then every click misses. Moving the
   * frame makes AWT and the screen agree again.
   */
  private static void moveOffTheOrigin(java.awt.Component root) {
    if (root instanceof Frame && root.getX() == 0 && root.getY() == 0) {
      root.setLocation(1, 1);
    }
  }
}
