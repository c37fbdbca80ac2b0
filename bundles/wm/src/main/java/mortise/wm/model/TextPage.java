package mortise.wm.model;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/**
 * A main region that is text. Only the host's own editors have one, so a window may keep its
 * callbacks.
 */
public sealed interface TextPage {
  /** An editor whose main region is a page. Its component offers {@link Editor} too. */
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

  /** One line, with a number that no other has. */
  record Row(int number, String text, Tone tone) {}

  /**
   * Lines to select and drag.
   *
   * @param version differs whenever the rows do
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
   * What has been said, over a line to type in.
   *
   * @param history what has been entered, oldest first
   * @param complete gives the text before the caret with as much added as is certain
   */
  record Prompt(
      List<Row> rows,
      Supplier<List<String>> history,
      Consumer<String> enter,
      UnaryOperator<String> complete,
      String hint)
      implements TextPage {}

  /**
   * A text to edit, over what running it has said.
   *
   * @param id tells it from other texts
   * @param language the ending of its file
   * @param errors the messages for lines, counted from 1
   */
  record Code(
      String id,
      String language,
      Supplier<String> text,
      Consumer<String> typed,
      Map<Integer, String> errors,
      List<Row> output)
      implements TextPage {}
}
