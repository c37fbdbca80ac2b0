package mortise.wm.model;

/** A line for the user. */
public record Report(Level level, String text) {
  /** How serious a report is. */
  public enum Level {
    INFO,
    WARNING,
    ERROR
  }
}
