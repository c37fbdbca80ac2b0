package mortise.benchmark.support;

import java.awt.AWTException;
import java.awt.Rectangle;
import java.awt.Robot;
import java.awt.Toolkit;
import java.io.IOException;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;

/** Starts a program on an empty screen, several times, and watches for its window's content. */
public final class FirstPaint {
  /** A window that is still blank has one or two colours across it. */
  private static final int COLOURS = 12;

  private static final int TIMEOUT_SECONDS = 60;

  private final Robot robot = new Robot();
  private final Rectangle line = new Rectangle(Toolkit.getDefaultToolkit().getScreenSize());

  private FirstPaint() throws AWTException {
    line.setBounds(0, line.height / 2, line.width, 1);
  }

  /** The arguments are the command line of the program to time. */
  public static void main(String[] command) throws AWTException, IOException {
    var watcher = new FirstPaint();
    System.out.println("RESULT paint " + Samples.of(2, 3, round -> watcher.time(command)).median());
  }

  private double time(String[] command) throws IOException {
    awaitPainted(false);
    long start = System.nanoTime();
    Process process = new ProcessBuilder(command).inheritIO().start();
    try {
      awaitPainted(true);
      return (System.nanoTime() - start) / 1e9;
    } finally {
      // A program that is stopped while it is still starting may not have written its caches yet.
      robot.delay(500);
      process.destroy();
      Program.awaitEnd(process);
    }
  }

  private void awaitPainted(boolean wanted) throws IOException {
    long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(TIMEOUT_SECONDS);
    while (isPainted() != wanted) {
      if (System.nanoTime() - deadline > 0) {
        throw new IOException(wanted ? "No window was painted." : "The screen is not empty.");
      }
      robot.delay(10);
    }
  }

  private boolean isPainted() {
    int[] pixels = robot.createScreenCapture(line).getRGB(0, 0, line.width, 1, null, 0, line.width);
    return IntStream.of(pixels).distinct().count() >= COLOURS;
  }
}
