package mortise.api.ui;

import static java.util.Objects.requireNonNull;

import mortise.api.context.Context;

/**
 * Describes a dialog for {@link Context#showDialog}. A dialog is immutable, so a method that sets
 * something returns a changed copy.
 */
public final class Dialog {
  private final String question;
  private final String title;
  private final String confirmText;
  private final int width;

  private Dialog(String question, String title, String confirmText, int width) {
    this.question = requireNonNull(question);
    this.title = requireNonNull(title);
    this.confirmText = requireNonNull(confirmText);
    this.width = width;
  }

  /**
   * Returns a dialog that shows what the operator's {@code draw} adds, which by default is a field
   * for each argument.
   */
  public static Dialog ofArguments() {
    return ofQuestion("");
  }

  /** Returns a dialog that only asks the user whether to go on. */
  public static Dialog ofQuestion(String question) {
    return new Dialog(question, "", "OK", 360);
  }

  /** Returns a copy that has this title in place of the operator's label. */
  public Dialog title(String text) {
    return new Dialog(question, text, confirmText, width);
  }

  /** Returns the title, or an empty string if the dialog shows the operator's label. */
  public String title() {
    return title;
  }

  /** Returns a copy that has this text on the button that confirms. */
  public Dialog confirmText(String text) {
    return new Dialog(question, title, text, width);
  }

  /** Returns the text of the button that confirms. */
  public String confirmText() {
    return confirmText;
  }

  /**
   * Returns a copy that has this width, in pixels at an interface scale of 1. A width below 200
   * counts as 200, and the dialog is narrower if the window has no room for it.
   */
  public Dialog width(int pixels) {
    return new Dialog(question, title, confirmText, Math.max(200, pixels));
  }

  /** Returns the width, in pixels at an interface scale of 1. */
  public int width() {
    return width;
  }

  /** Returns the question, or an empty string if the dialog shows the arguments. */
  public String question() {
    return question;
  }
}
