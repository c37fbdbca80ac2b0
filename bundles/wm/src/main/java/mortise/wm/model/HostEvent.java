package mortise.wm.model;

import java.util.Optional;
import java.util.function.IntFunction;
import mortise.api.operator.Event;

/**
 * An input event from the window or from a command. If the event has no key, the chord's key is
 * empty.
 *
 * @param area the id of the area from whose main region the position is measured; 0 means whichever
 *     area receives the event
 */
public record HostEvent(Event.Type type, Chord chord, int area, int x, int y) implements Event {
  public static final HostEvent NONE = new HostEvent(Event.Type.NONE, Chord.NONE, 0, 0, 0);

  @Override
  public String key() {
    return chord.key();
  }

  @Override
  public boolean isPress(String keys) {
    Chord wanted = Chord.parse(keys);
    return (wanted.equals(chord) || wanted.equals(chord.pressed())) && isPress();
  }

  public boolean isPress() {
    return type == Event.Type.PRESS || type == Event.Type.WHEEL;
  }

  @Override
  public boolean holds(String modifier) {
    return chord.modifiers().contains(Chord.modifier(modifier));
  }

  /**
   * Returns this event with its position measured from the main region of another area.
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
