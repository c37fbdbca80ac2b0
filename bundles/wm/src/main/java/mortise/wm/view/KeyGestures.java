package mortise.wm.view;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import mortise.api.operator.Call;
import mortise.api.operator.Event;
import mortise.api.operator.Result;
import mortise.wm.keymap.Keymaps;
import mortise.wm.keymap.Shortcut;
import mortise.wm.model.Chord;
import mortise.wm.model.HostEvent;
import mortise.wm.model.Outcome;
import mortise.wm.model.UiLocation;
import mortise.wm.window.Geometry;

/**
 * Follows a key or mouse button from its press to its release, and tries the keymap items for each
 * gesture.
 */
final class KeyGestures {
  /** How far the pointer must move, in pixels, for a press to become a drag. */
  private static final int DRAG_DISTANCE = 4;

  /** Runs the calls of keymap items. */
  interface Invoker {
    boolean canRun(Call call, UiLocation location);

    /** Invokes the calls that can run, until one of them uses the event. */
    Outcome invoke(HostEvent event, List<Call> calls, UiLocation location);
  }

  /**
   * A press that has reached the keymaps.
   *
   * @param waiting the items that are not tried until it is known whether the press begins a drag
   */
  private record Press(HostEvent event, UiLocation location, List<Shortcut> waiting) {}

  private final Keymaps keymaps;
  private final Geometry geometry;
  private final Invoker invoker;
  private final Map<String, Press> down = new HashMap<>();

  KeyGestures(Keymaps keymaps, Geometry geometry, Invoker invoker) {
    this.keymaps = keymaps;
    this.geometry = geometry;
    this.invoker = invoker;
  }

  /**
   * Tries the items for a press. A double click is also a press, if no item takes it as a double
   * click.
   */
  Outcome press(HostEvent event, UiLocation location) {
    Chord chord = event.chord();
    down.put(chord.key(), new Press(event, location, List.of()));
    var items = new ArrayList<Shortcut>();
    if (chord.gesture() != Chord.Gesture.PRESS) {
      items.addAll(keymaps.itemsAt(location, chord::equals));
    }
    if (chord.gesture() == Chord.Gesture.PRESS || chord.gesture() == Chord.Gesture.DOUBLE) {
      items.addAll(
          keymaps.itemsAt(
              location, List.of(chord.pressed(), chord.with(Chord.Gesture.DRAG))::contains));
    }
    for (int at = 0; at < items.size(); at++) {
      Shortcut item = items.get(at);
      if (!isDrag(item) || item.chord().equals(chord)) {
        Outcome outcome = invoker.invoke(event, List.of(keymaps.callOf(item)), location);
        if (outcome.isUsed()) {
          return outcome;
        }
      } else if (invoker.canRun(keymaps.callOf(item), location)) {
        down.put(
            chord.key(), new Press(event, location, List.copyOf(items.subList(at, items.size()))));
        return Outcome.of(Result.RUNNING);
      }
    }
    return Outcome.of(Result.PASS_THROUGH);
  }

  /**
   * Tries the items that have waited for this event. They get the press, so that a modal run which
   * one starts knows where the drag began. Call this before the modal runs get the event.
   */
  CompletableFuture<?> beforeModalRuns(HostEvent event) {
    if (event.isPress()) {
      down.remove(event.key());
    }
    for (Press press : List.copyOf(down.values())) {
      HostEvent now =
          press.waiting().isEmpty()
              ? press.event()
              : event.in(press.event().area(), geometry::mainRegionOf);
      boolean dragged =
          now.type() == Event.Type.MOVE
              && Math.hypot(now.x() - press.event().x(), now.y() - press.event().y())
                  > DRAG_DISTANCE;
      if (dragged || (now.type() == Event.Type.RELEASE && now.key().equals(press.event().key()))) {
        down.put(press.event().key(), new Press(press.event(), press.location(), List.of()));
        return invoker
            .invoke(
                press.event(),
                press.waiting().stream()
                    .filter(item -> dragged || !isDrag(item))
                    .map(keymaps::callOf)
                    .toList(),
                press.location())
            .done();
      }
    }
    return CompletableFuture.completedFuture(true);
  }

  /**
   * Tries the items for a release, if its press has reached the keymaps. They are tried even if a
   * modal run that the press began has taken the release.
   */
  CompletableFuture<?> afterModalRuns(HostEvent event) {
    Press press = event.type() == Event.Type.RELEASE ? down.remove(event.key()) : null;
    return press == null || press.event().chord().gesture() == Chord.Gesture.RELEASE
        ? CompletableFuture.completedFuture(true)
        : invoker
            .invoke(
                event.in(press.location().area(), geometry::mainRegionOf),
                keymaps.callsFor(
                    press.event().chord().with(Chord.Gesture.RELEASE), press.location()),
                press.location())
            .done();
  }

  private static boolean isDrag(Shortcut item) {
    return item.chord().gesture() == Chord.Gesture.DRAG;
  }
}
