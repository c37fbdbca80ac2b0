package mortise.addons.check;

import java.util.Locale;
import java.util.stream.Stream;
import mortise.api.context.MortiseException;
import mortise.base.Messages;
import mortise.wm.loop.CommandHints;

/** The kinds of mistakes, each with what to do about it. */
public enum FindingKind {
  COMPILE("Correct that line."),
  MISSING_COMPONENT("Put @Component (org.osgi.service.component.annotations) on the class."),
  INTERNAL_IMPORT(
      "Use mortise.api in its place, or carry your own copy of the library inside the add-on."),
  ID_CLASH("Give it another id, with the add-on's own prefix."),
  LOAD("Correct that, since the add-on cannot be enabled as it is."),
  WAITING("Name what provides it with --with, or carry that inside the add-on."),
  UNKNOWN_OPERATOR(
      "Use the id of an operator that exists, or name the add-on that has it with --with."
          + CommandHints.of("%s lists them.", "ops")),
  UNKNOWN_MENU(
      "Use the id of a menu or panel that exists, or name the add-on that has it with --with."),
  UNKNOWN_EDITOR(
      "Use the id of an editor that exists, or name the add-on that has it with --with."),
  UNKNOWN_OWNER(
      "Attach it to document, window_manager, preferences, another group such as scene, or an item type such as object."),
  UNKNOWN_ICON(
      "Use the name of a Material Design icon, or ADDON_ID:NAME for the add-on's own icons/NAME.png."),
  BAD_CALL(
      "Give only that operator's arguments, with values of their types."
          + CommandHints.of("%s lists them.", "ops")),
  KEY_CLASH("Choose other keys or a narrower keymap. If it is meant, say --allow key_clash."),
  FAULT("Correct the code at that place. The log has the trace."),
  LEAK(
      "Stop its threads, and remove its listeners and thread locals, in a @Deactivate method. Or use the host's timers and jobs.");

  private final String remedy;

  FindingKind(String remedy) {
    this.remedy = remedy;
  }

  /**
   * The kind with this name, as {@link #toString} spells it. Case is ignored, and a hyphen may
   * stand for an underscore.
   */
  public static FindingKind named(String name) {
    return Stream.of(values())
        .filter(kind -> kind.toString().equalsIgnoreCase(name.strip().replace('-', '_')))
        .findFirst()
        .orElseThrow(
            () ->
                new MortiseException(
                    "There is no kind of finding "
                        + Messages.quote(name)
                        + "."
                        + Messages.suggest(
                            name, Stream.of(values()).map(FindingKind::toString).toList())));
  }

  /**
   * The kind of mistake that one of the host's messages describes, or {@code otherwise} if the
   * message is not recognized.
   */
  public static FindingKind inferredFrom(String message, FindingKind otherwise) {
    if (message.contains(" needs @Component")) {
      return MISSING_COMPONENT;
    }
    if (message.contains(" is taken by ")) {
      return ID_CLASH;
    }
    if (message.contains("There is no operator ")) {
      return UNKNOWN_OPERATOR;
    }
    return message.contains("There is no menu ") || message.contains("There is no panel ")
        ? UNKNOWN_MENU
        : otherwise;
  }

  public String remedy() {
    return remedy;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
