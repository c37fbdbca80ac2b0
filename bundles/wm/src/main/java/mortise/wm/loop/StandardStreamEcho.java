package mortise.wm.loop;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.function.Consumer;
import mortise.base.AddonLocations;
import mortise.wm.model.TextPage;
import org.osgi.framework.BundleReference;

/**
 * Shows in the window's console what add-ons write to {@code System.out} and {@code System.err}.
 * The text still goes where it went before.
 */
public final class StandardStreamEcho {
  private static final int MAX_LINE_BYTES = 8192;
  private static final StackWalker STACK =
      StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE);

  private final PrintStream out = System.out;
  private final PrintStream err = System.err;

  /** Replaces both streams until {@link #close}. */
  public StandardStreamEcho(Reports reports) {
    System.setOut(
        new PrintStream(
            new Copy(out, line -> reports.showInConsole(TextPage.Tone.PLAIN, line)), true, UTF_8));
    System.setErr(
        new PrintStream(
            new Copy(err, line -> reports.showInConsole(TextPage.Tone.WARNING, line)),
            true,
            UTF_8));
  }

  public void close() {
    System.setOut(out);
    System.setErr(err);
  }

  private static boolean isCalledByAnAddon() {
    return STACK.walk(
        frames ->
            frames.anyMatch(
                frame ->
                    frame.getDeclaringClass().getClassLoader() instanceof BundleReference loader
                        && AddonLocations.isAddon(loader.getBundle())));
  }

  /** The print stream around this lets only one thread write at a time. */
  private static final class Copy extends OutputStream {
    private final PrintStream target;
    private final Consumer<String> lines;
    private final ByteArrayOutputStream line = new ByteArrayOutputStream();

    Copy(PrintStream target, Consumer<String> lines) {
      this.target = target;
      this.lines = lines;
    }

    @Override
    public void write(int value) {
      write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) {
      target.write(bytes, offset, length);
      if (!isCalledByAnAddon()) {
        return;
      }
      for (int at = offset; at < offset + length; at++) {
        if (bytes[at] == '\n') {
          lines.accept(line.toString(UTF_8).stripTrailing());
          line.reset();
        } else if (line.size() < MAX_LINE_BYTES) {
          line.write(bytes[at]);
        }
      }
    }

    @Override
    public void flush() {
      target.flush();
    }
  }
}
