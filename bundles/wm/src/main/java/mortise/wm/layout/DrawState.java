package mortise.wm.layout;

import java.util.HashMap;
import java.util.Map;
import mortise.api.property.LengthUnit;

/** What the layouts of one call of a draw function share. */
final class DrawState {
  private final Drawing drawing;
  private final String author;
  private final Map<String, Integer> lists = new HashMap<>();

  DrawState(Drawing drawing, String author) {
    this.drawing = drawing;
    this.author = author;
  }

  Drawing drawing() {
    return drawing;
  }

  DrawingSources sources() {
    return drawing.sources();
  }

  /** Returns an id for a list that stays the same each time the draw function runs. */
  String idOfList(String collection) {
    int number = lists.merge(collection, 1, Integer::sum);
    return author + "." + collection + (number > 1 ? "." + number : "");
  }

  LengthUnit lengthUnit() {
    return sources().contexts().lengthUnit();
  }
}
