package mortise.wm.model;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import mortise.api.operator.Call;

/**
 * The content of a main region that consists of text. Only built-in editors have one, so a window
 * can keep the callbacks without keeping an add-on's classes alive.
 */
public sealed interface TextPage {
  /** An editor whose main region is a text page. Its component must also offer {@link Editor}. */
  interface Source {
    TextPage page();
  }

  /** How a line stands out. */
  enum Tone {
    PLAIN,
    DIM,
    TYPED,
    WARNING,
    ERROR
  }

  /**
   * One line of text. Its number is unique within the page.
   *
   * @param link the call that a click on the line makes
   */
  record Row(int number, String text, Tone tone, Optional<Call> link) {
    public Row(int number, String text, Tone tone) {
      this(number, text, tone, Optional.empty());
    }

    public Row withText(String other) {
      return new Row(number, other, tone, link);
    }
  }

  /**
   * Lines that are only read.
   *
   * @param hint what to show while there are no rows
   */
  record Lines(List<Row> rows, String hint) implements TextPage {}

  /**
   * A wish that the text editor takes the keyboard.
   *
   * @param serial differs for each wish, and is 0 if there has been none
   * @param line the line to go to, counted from 1; 0 leaves the caret where it is
   * @param find whether to open the search
   */
  record Focus(int serial, int line, boolean find) {}

  /**
   * Read-only lines that the user can select and drag.
   *
   * @param version changes whenever the rows change
   * @param dragged gives the text that a drag of the selection carries
   * @param menu the id of the right-click menu
   * @param hint what to show while there are no rows
   */
  record Log(
      int version,
      Supplier<List<Row>> rows,
      Set<Integer> selected,
      Consumer<Set<Integer>> select,
      Supplier<String> dragged,
      String menu,
      String hint)
      implements TextPage {}

  /**
   * A console: earlier input and output above a line to type in.
   *
   * @param history gives the lines that have been entered, oldest first
   * @param complete takes the text before the caret, and extends it as far as the completion is
   *     unambiguous
   */
  record Prompt(
      List<Row> rows,
      Supplier<List<String>> history,
      Consumer<String> enter,
      UnaryOperator<String> complete,
      String hint)
      implements TextPage {}

  /**
   * An editable text above the output from running it.
   *
   * @param id identifies the text among all open texts
   * @param language the file name extension, which selects the language
   * @param errors error messages by line number, counted from 1
   */
  record Code(
      String id,
      String language,
      Supplier<String> text,
      Consumer<String> typed,
      Map<Integer, String> errors,
      Focus focus,
      List<Row> output)
      implements TextPage {}
}
