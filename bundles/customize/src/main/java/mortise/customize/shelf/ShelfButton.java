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
 * @param interactive whether a press invokes the button's single command as a menu would, with
 *     dialogs and the pointer
 * @param requiredAddons for each operator or property group that the button uses, the add-on that
 *     contributed it when the button was made
 */
public record ShelfButton(
    String label,
    String tab,
    String icon,
    String tooltip,
    String commands,
    String script,
    boolean interactive,
    Map<String, String> requiredAddons) {
  /** The id of the operator that presses a button. */
  static final String RUN = "shelf.run";

  /** The call that presses the button with a label. */
  static Call press(String label) {
    return Call.of(RUN).set("label", label);
  }

  /**
   * Returns a single call that runs the button's commands or script. The call does not refer to the
   * shelf, so any profile can replay it.
   */
  Call toCall() {
    return script.isEmpty()
        ? Batch.parse(commands).toCall(label)
        : Call.of("script.run").set("name", label).set("code", script);
  }

  /** Adds this button to a layout. */
  Button drawIn(Layout layout) {
    return layout.operator(press(label)).text(label).untranslated().icon(icon);
  }

  ShelfButton withTab(String other) {
    return new ShelfButton(
        label, other, icon, tooltip, commands, script, interactive, requiredAddons);
  }

  /** Whether another button has the same commands and script. */
  boolean hasSameAction(ShelfButton other) {
    return commands.equals(other.commands) && script.equals(other.script);
  }

  ShelfButton withLabel(String other) {
    return new ShelfButton(
        other, tab, icon, tooltip, commands, script, interactive, requiredAddons);
  }

  static ShelfButton read(CheckedJsonObject entry) {
    entry.allowOnly(
        "label", "tab", "icon", "tooltip", "commands", "script", "interactive", "needs");
    if (entry.text("commands").isBlank() == entry.text("script").isBlank()) {
      throw entry.error("a button needs either \"commands\" or \"script\"");
    }
    var requiredAddons = new TreeMap<String, String>();
    entry
        .object("needs")
        .ifPresent(
            all ->
                all.all()
                    .keySet()
                    .forEach(
                        part ->
                            requiredAddons.put(
                                part.toString(), all.text(part.toString()).strip())));
    return new ShelfButton(
        Shelf.normalize(entry.requireText("label")),
        Shelf.normalize(entry.text("tab")),
        entry.text("icon").strip(),
        entry.text("tooltip"),
        entry.text("commands").strip(),
        entry.text("script").stripTrailing(),
        entry.flag("interactive"),
        requiredAddons);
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
        requiredAddons);
  }

  private static Object linesOf(String text) {
    return text.contains("\n") ? List.of(text.split("\n", -1)) : text;
  }
}
