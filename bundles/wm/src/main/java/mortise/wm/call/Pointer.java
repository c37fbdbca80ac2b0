package mortise.wm.call;

import mortise.api.operator.Event;
import mortise.wm.model.Chord;
import mortise.wm.model.HostEvent;

/**
 * Remembers where the pointer was at the latest event, for events that bring no position of their
 * own.
 */
public final class Pointer {
  private HostEvent latest = HostEvent.NONE;

  public void moveTo(HostEvent event) {
    latest = event;
  }

  /** An event at the pointer's latest position. */
  public HostEvent event(Event.Type type, Chord chord) {
    return new HostEvent(type, chord, latest.area(), latest.x(), latest.y());
  }
}
