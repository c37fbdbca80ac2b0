package mortise.wm.model;

import mortise.api.operator.Call;

/** A one-line message for the user. */
public record Report(Level level, String text) {
  /** The id of the editor that lists all reports. */
  public static final String EDITOR = "messages";

  /** The call that shows that editor. */
  public static final Call SHOW_ALL = Call.of("screen.area_show").set("editor", EDITOR);

  /** How serious a report is. */
  public enum Level {
    INFO,
    WARNING,
    ERROR
  }
}
