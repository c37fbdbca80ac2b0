package mortise.wm.model;

import java.util.Optional;
import java.util.function.IntFunction;
import mortise.api.operator.Event;

/**
 * An event as the window or a command gives it. The chord's key is empty if it has none.
 *
 * @param area the one from whose main region the position is measured; 0 for whichever takes it
 */
public record HostEvent(Event.Type type, Chord chord, int area, int x, int y) implements Event {
  public static final HostEvent NONE = new HostEvent(Event.Type.NONE, Chord.NONE, 0, 0, 0);

  @Override
  public String key() {
    return chord.key();
  }

  @Override
  public boolean isPress(String keys) {
    return Chord.parse(keys).equals(chord) && isPress();
  }

  public boolean isPress() {
    return type == Event.Type.PRESS || type == Event.Type.WHEEL;
  }

  @Override
  public boolean holds(String modifier) {
    return chord.modifiers().contains(Chord.modifier(modifier));
  }

  /**
   * The same event, with its position measured from another area.
   *
   * @param mainRegionOf gives the place of an area's main region in its window, by the area's id
   */
  public HostEvent in(int other, IntFunction<Optional<Rect>> mainRegionOf) {
    if (area == 0 || area == other) {
      return this;
    }
    return mainRegionOf
        .apply(area)
        .flatMap(
            from ->
                mainRegionOf
                    .apply(other)
                    .map(
                        to ->
                            new HostEvent(
                                type, chord, other, x + from.x() - to.x(), y + from.y() - to.y())))
        .orElse(this);
  }
}
