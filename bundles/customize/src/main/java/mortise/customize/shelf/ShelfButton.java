package mortise.customize.shelf;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import mortise.api.operator.Call;
import mortise.api.ui.Button;
import mortise.api.ui.Layout;
import mortise.data.file.CheckedJsonObject;
import mortise.wm.model.Batch;

/**
 * One of the user's buttons. It holds commands or a script.
 *
 * @param tab empty for a macro, which is in the Edit menu
 * @param interactive whether a press starts its one command as a menu would, with dialogs and the
 *     pointer
 * @param needs the add-on that had each operator or group when the button was made
 */
public record ShelfButton(
    String label,
    String tab,
    String icon,
    String tooltip,
    String commands,
    String script,
    boolean interactive,
    Map<String, String> needs) {
  /** The operator that presses one. */
  public static final String RUN = "shelf.run";

  /** The call that presses the button with a label. */
  public static Call press(String label) {
    return Call.of(RUN).set("label", label);
  }

  /**
   * The one call that does what it holds. It does not depend on the shelf, so any profile can
   * replay it.
   */
  public Call toCall() {
    return script.isEmpty()
        ? Batch.parse(commands).toCall(label)
        : Call.of("script.run").set("name", label).set("code", script);
  }

  /** Adds this button to a layout. */
  Button drawIn(Layout layout) {
    return layout.operator(press(label)).text(label).icon(icon);
  }

  public ShelfButton on(String other) {
    return new ShelfButton(label, other, icon, tooltip, commands, script, interactive, needs);
  }

  /** Whether the other would do the same. */
  boolean holdsTheSameAs(ShelfButton other) {
    return commands.equals(other.commands) && script.equals(other.script);
  }

  ShelfButton called(String other) {
    return new ShelfButton(other, tab, icon, tooltip, commands, script, interactive, needs);
  }

  static ShelfButton read(CheckedJsonObject entry) {
    entry.allowOnly(
        "label", "tab", "icon", "tooltip", "commands", "script", "interactive", "needs");
    if (entry.text("commands").isBlank() == entry.text("script").isBlank()) {
      throw entry.error("a button needs either \"commands\" or \"script\"");
    }
    var needs = new TreeMap<String, String>();
    entry
        .object("needs")
        .ifPresent(
            all ->
                all.all()
                    .keySet()
                    .forEach(
                        part -> needs.put(part.toString(), all.text(part.toString()).strip())));
    return new ShelfButton(
        Shelf.tidy(entry.requireText("label")),
        Shelf.tidy(entry.text("tab")),
        entry.text("icon").strip(),
        entry.text("tooltip"),
        entry.text("commands").strip(),
        entry.text("script").stripTrailing(),
        entry.flag("interactive"),
        needs);
  }

  Map<String, Object> write() {
    return CheckedJsonObject.of(
        "label",
        label,
        "tab",
        tab,
        "icon",
        icon,
        "tooltip",
        tooltip,
        "commands",
        linesOf(commands),
        "script",
        linesOf(script),
        "interactive",
        interactive,
        "needs",
        needs);
  }

  private static Object linesOf(String text) {
    return text.contains("\n") ? List.of(text.split("\n", -1)) : text;
  }
}
