package mortise.base;

import java.io.PrintStream;

/** Where a host's text goes. Any thread may call it. */
public interface Console {
  /**
   * The SLF4J marker for a log line that has also been reported, so that the terminal does not show
   * it twice.
   */
  String LOG_MARKER = "REPORTED";

  /** Writes a line of a command's output. */
  void print(String line);

  /** Writes a line for the user: progress, a warning or an error. */
  void report(String line);

  /** A console on the two streams that flushes every line. */
  static Console of(PrintStream out, PrintStream err) {
    return new Console() {
      @Override
      public void print(String line) {
        out.println(line);
        out.flush();
      }

      @Override
      public void report(String line) {
        err.println(line);
        err.flush();
      }
    };
  }
}
