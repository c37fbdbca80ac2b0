package mortise.wm.model;

/** A one-line message for the user. */
public record Report(Level level, String text) {
  /** How serious a report is. */
  public enum Level {
    INFO,
    WARNING,
    ERROR
  }
}
