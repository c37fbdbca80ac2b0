package mortise.wm.layout;

import java.util.HashMap;
import java.util.Map;
import mortise.api.property.LengthUnit;
import mortise.wm.WindowManager;

/** What the layouts of one call of a draw function share. */
final class Sheet {
  private final WindowManager host;
  private final String author;
  private final Map<String, Integer> lists = new HashMap<>();

  Sheet(WindowManager host, String author) {
    this.host = host;
    this.author = author;
  }

  WindowManager host() {
    return host;
  }

  /** An id for a list that is the same each time the function draws it. */
  String idOfList(String collection) {
    int number = lists.merge(collection, 1, Integer::sum);
    return author + "." + collection + (number > 1 ? "." + number : "");
  }

  LengthUnit lengthUnit() {
    return host.contexts().lengthUnit();
  }
}
