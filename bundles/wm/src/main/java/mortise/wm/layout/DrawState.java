package mortise.wm.layout;

import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import mortise.api.context.MortiseException;
import mortise.api.property.LengthUnit;
import mortise.base.Messages;
import mortise.wm.model.CustomSlot;
import mortise.wm.registry.Owner;

/** What the layouts of one call of a draw function share. */
final class DrawState {
  private final Drawing drawing;
  private final Owner owner;
  private final String author;
  private final Set<String> customIds = new HashSet<>();
  private final Map<String, Integer> lists = new HashMap<>();

  DrawState(Drawing drawing, Owner owner, String author) {
    this.owner = owner;
    this.drawing = drawing;
    this.author = author;
  }

  /** The add-on that draws. */
  Owner owner() {
    return owner;
  }

  /** Translates a text that the host adds to what the add-on draws. */
  String hostText(String text) {
    return sources().registry().kernel().translate(text);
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

  ByteBuffer imageOf(String path) {
    return drawing.ownWidgets().imageOf(owner, path);
  }

  CustomSlot slotOf(String id, Function<Consumer<Object>, Object> create, Consumer<Object> update) {
    if (!customIds.add(id)) {
      throw new MortiseException(
          "Two components have the id " + Messages.quote(id) + ". Give each its own.");
    }
    return drawing.ownWidgets().slotOf(owner, drawing.place() + " " + author, id, create, update);
  }
}
