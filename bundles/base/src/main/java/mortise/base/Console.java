package mortise.base;

import java.io.PrintStream;

/** Where a host's text goes. Any thread may call it. */
public interface Console {
  /** The SLF4J marker of a log line that the console has already been given as a report. */
  String LOG_MARKER = "REPORTED";

  /** A line that a command prints. */
  void print(String line);

  /** A line for the person watching: progress, a warning or an error. */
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
