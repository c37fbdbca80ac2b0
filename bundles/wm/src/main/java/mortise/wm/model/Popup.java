package mortise.wm.model;

/**
 * Something that opens at the pointer, or over the window.
 *
 * @param id that of the menu or panel; for a message, its title
 * @param text a message, or the start of a search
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
