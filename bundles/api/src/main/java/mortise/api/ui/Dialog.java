package mortise.api.ui;

import static java.util.Objects.requireNonNull;

import mortise.api.context.Context;

/**
 * What {@link Context#showDialog} asks. It is immutable: a method that refines it returns a copy.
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

  /** A dialog with what the operator's {@code draw} adds: by default, a field for each argument. */
  public static Dialog ofArguments() {
    return ofQuestion("");
  }

  /** A dialog that only asks whether to go on. */
  public static Dialog ofQuestion(String question) {
    return new Dialog(question, "", "OK", 360);
  }

  /** With this title in place of the operator's label. */
  public Dialog title(String text) {
    return new Dialog(question, text, confirmText, width);
  }

  /** The title; empty for the operator's label. */
  public String title() {
    return title;
  }

  /** With this text on the button that confirms. */
  public Dialog confirmText(String text) {
    return new Dialog(question, title, text, width);
  }

  /** The text of the button that confirms. */
  public String confirmText() {
    return confirmText;
  }

  /** With this width, in pixels at a scale of 1, as far as the window has room. */
  public Dialog width(int pixels) {
    return new Dialog(question, title, confirmText, Math.max(200, pixels));
  }

  /** The width. */
  public int width() {
    return width;
  }

  /** The question; empty if it shows the arguments. */
  public String question() {
    return question;
  }
}
