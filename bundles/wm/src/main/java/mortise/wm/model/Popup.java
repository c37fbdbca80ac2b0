package mortise.wm.model;

/**
 * A request to open a menu, panel, search or message, at the pointer or over the window.
 *
 * @param id the id of the menu or panel, or the title of a message
 * @param text the text of a message, or the initial text of a search
 */
public record Popup(Kind kind, String id, String text) {
  /** What opens. */
  public enum Kind {
    MENU,
    PIE,
    PANEL,
    SEARCH,
    LAST_OPERATION,
    MESSAGE
  }
}
