package mortise.wm.call;

import mortise.api.operator.Event;
import mortise.wm.keymap.Chord;

/** An event as the window or a command gives it. The chord's key is empty if it has none. */
public record HostEvent(Event.Type type, Chord chord, int x, int y) implements Event {
  static final HostEvent NONE = new HostEvent(Event.Type.NONE, Chord.NONE, 0, 0);

  @Override
  public String key() {
    return chord.key();
  }

  @Override
  public boolean isPress(String keys) {
    return Chord.parse(keys).equals(chord)
        && (type == Event.Type.PRESS || type == Event.Type.WHEEL);
  }

  @Override
  public boolean holds(String modifier) {
    return chord.modifiers().contains(Chord.modifier(modifier));
  }
}
