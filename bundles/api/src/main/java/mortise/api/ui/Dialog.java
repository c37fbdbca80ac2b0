package mortise.api.ui;

import static java.util.Objects.requireNonNull;

import mortise.api.context.Context;
import mortise.api.property.Property;

/**
 * Describes a dialog for {@link Context#showDialog}. A dialog is immutable, so a method that sets
 * something returns a changed copy.
 */
public final class Dialog {
  private final String question;
  private final String title;
  private final String confirmText;
  private final int width;
  private final String searchedArgument;

  private Dialog(
      String question, String title, String confirmText, int width, String searchedArgument) {
    this.searchedArgument = searchedArgument;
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
    return new Dialog(question, "", "OK", 360, "");
  }

  /**
   * Returns a dialog that lets the user search among the items of one enum argument. Choosing an
   * item sets the argument and confirms.
   */
  public static Dialog ofSearch(Property<?> argument) {
    return new Dialog("", "", "OK", 360, argument.name());
  }

  /** Returns a copy that has this title in place of the operator's label. */
  public Dialog title(String text) {
    return new Dialog(question, text, confirmText, width, searchedArgument);
  }

  /** Returns the title, or an empty string if the dialog shows the operator's label. */
  public String title() {
    return title;
  }

  /** Returns a copy that has this text on the button that confirms. */
  public Dialog confirmText(String text) {
    return new Dialog(question, title, text, width, searchedArgument);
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
    return new Dialog(question, title, confirmText, Math.max(200, pixels), searchedArgument);
  }

  /** Returns the width, in pixels at an interface scale of 1. */
  public int width() {
    return width;
  }

  /** Returns the question, or an empty string if the dialog shows the arguments. */
  public String question() {
    return question;
  }

  /**
   * Returns the name of the argument that the dialog searches, or an empty string if it is no
   * search.
   */
  public String searchedArgument() {
    return searchedArgument;
  }
}
