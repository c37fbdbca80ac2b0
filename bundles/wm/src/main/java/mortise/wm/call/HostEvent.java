package mortise.wm.call;

import mortise.api.operator.Event;
import mortise.wm.keymap.Chord;
import mortise.wm.screen.Geometry;

/**
 * An event as the window or a command gives it. The chord's key is empty if it has none.
 *
 * @param area the one from whose main region the position is measured; 0 for whichever takes it
 */
public record HostEvent(Event.Type type, Chord chord, int area, int x, int y) implements Event {
  static final HostEvent NONE = new HostEvent(Event.Type.NONE, Chord.NONE, 0, 0, 0);

  @Override
  public String key() {
    return chord.key();
  }

  @Override
  public boolean isPress(String keys) {
    return Chord.parse(keys).equals(chord) && isPress();
  }

  boolean isPress() {
    return type == Event.Type.PRESS || type == Event.Type.WHEEL;
  }

  @Override
  public boolean holds(String modifier) {
    return chord.modifiers().contains(Chord.modifier(modifier));
  }

  /** The same event, measured from another area. */
  HostEvent in(int other, Geometry geometry) {
    if (area == 0 || area == other) {
      return this;
    }
    return geometry
        .mainRegionOf(area)
        .flatMap(
            from ->
                geometry
                    .mainRegionOf(other)
                    .map(
                        to ->
                            new HostEvent(
                                type, chord, other, x + from.x() - to.x(), y + from.y() - to.y())))
        .orElse(this);
  }
}
