package mortise.wm.view;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import mortise.api.context.Context;
import mortise.api.context.MortiseException;
import mortise.api.operator.Event;
import mortise.api.operator.Result;
import mortise.api.ui.Canvas;
import mortise.api.ui.CanvasEditor;
import mortise.api.ui.Editor;
import mortise.api.ui.Overlay;
import mortise.data.tree.Change;
import mortise.data.tree.Store;
import mortise.wm.model.AreaState;
import mortise.wm.model.CanvasMark;
import mortise.wm.model.Chord;
import mortise.wm.model.Outcome;
import mortise.wm.model.Rect;
import mortise.wm.model.UiLocation;
import mortise.wm.registry.Contribution;
import mortise.wm.registry.Registry;
import mortise.wm.registry.Role;
import mortise.wm.state.Contexts;
import mortise.wm.state.HostSettings;
import mortise.wm.state.Preferences;
import mortise.wm.toolkit.Display;
import mortise.wm.toolkit.ScreenshotRenderer;
import mortise.wm.transaction.HistoryEvents;
import mortise.wm.transaction.Transactions;
import mortise.wm.window.Geometry;
import mortise.wm.window.UiLocations;

/** Lets editors paint their canvases, and delivers input events to those editors. */
public final class Canvases {
  private final Optional<Display> display;
  private final Registry registry;
  private final Store store;
  private final Contexts contexts;
  private final Preferences preferences;
  private final Transactions transactions;
  private final HistoryEvents historyEvents;
  private final Geometry geometry;
  private final UiLocations locations;
  private final Supplier<Optional<ScreenshotRenderer>> renderer;

  /**
   * Stays the same from the press of a mouse button to its release, so that all changes in between
   * merge into one undo step.
   */
  private Object undoStepKey = new Object();

  private boolean buttonDown;

  public Canvases(
      Optional<Display> display,
      Registry registry,
      Store store,
      Contexts contexts,
      Preferences preferences,
      Transactions transactions,
      HistoryEvents historyEvents,
      Geometry geometry,
      UiLocations locations,
      Supplier<Optional<ScreenshotRenderer>> renderer) {
    this.renderer = renderer;
    this.display = display;
    this.registry = registry;
    this.store = store;
    this.contexts = contexts;
    this.preferences = preferences;
    this.transactions = transactions;
    this.historyEvents = historyEvents;
    this.geometry = geometry;
    this.locations = locations;
  }

  /** Offers an event to the canvas of an area, if the area's editor has a canvas. */
  public Outcome offer(Event event, UiLocation location) {
    boolean button = Chord.MOUSE.contains(event.key());
    undoStepKey =
        buttonDown && !(button && event.type() == Event.Type.PRESS) ? undoStepKey : new Object();
    buttonDown =
        button && event.type() != Event.Type.WHEEL ? event.type() == Event.Type.PRESS : buttonDown;
    Optional<Contribution<Editor>> editor = withCanvas(location.editor());
    if (editor.isEmpty() || !location.region().equals(AreaState.MAIN)) {
      return Outcome.of(Result.PASS_THROUGH);
    }
    var work =
        new Transactions.Work() {
          Result result = Result.CANCELLED;

          @Override
          public boolean run() {
            Context context = contexts.of(editor.get().owner(), locations.overridesAt(location));
            try {
              result =
                  editor
                      .get()
                      .use(
                          code ->
                              requireNonNull(
                                  ((CanvasEditor) code).handle(context, event),
                                  "it returned null"));
            } catch (MortiseException fault) {
              registry.reportOnce(editor.get(), fault);
            }
            return result != Result.CANCELLED;
          }

          @Override
          public void committed(Change change) {
            historyEvents.pushWithoutCall(editor.get().text("label"), undoStepKey, change);
          }

          @Override
          public boolean redrawsAlways() {
            return result != Result.PASS_THROUGH;
          }
        };
    CompletableFuture<?> done = transactions.outermost(work);
    return new Outcome(work.result, done);
  }

  /**
   * Records what an editor and its overlays paint; empty if the editor has no canvas.
   *
   * @throws MortiseException if the editor fails to paint, which has then already been reported
   */
  Optional<List<CanvasMark>> paint(String editor, Rect bounds) {
    return withCanvas(editor)
        .map(
            found -> {
              var marks =
                  new ArrayList<>(
                      marksOf(
                          found,
                          bounds,
                          (code, canvas) ->
                              ((CanvasEditor) code).paint(contexts.of(found), canvas)));
              for (Contribution<Overlay> overlay :
                  registry.having(Role.OVERLAY, "editor", editor)) {
                marks.addAll(marksOf(overlay, bounds));
              }
              return marks;
            });
  }

  private List<CanvasMark> marksOf(Contribution<Overlay> overlay, Rect bounds) {
    try {
      return marksOf(overlay, bounds, (code, canvas) -> code.paint(contexts.of(overlay), canvas));
    } catch (MortiseException reported) {
      return List.of();
    }
  }

  private <T> List<CanvasMark> marksOf(
      Contribution<T> painter, Rect bounds, BiConsumer<T, Canvas> paint) {
    var canvas =
        new RecordingCanvas(
            bounds.width(),
            bounds.height(),
            geometry.scale() * display.map(Display::density).orElse(1.0),
            preferences.setting(HostSettings.THEME) == HostSettings.Theme.DARK,
            (text, size) -> renderer.get().orElseThrow().canvasTextWidth(text, size));
    try {
      return store.reading(
          () ->
              painter.draw(
                  code -> {
                    paint.accept(code, canvas);
                    return canvas.marks();
                  }));
    } catch (MortiseException fault) {
      registry.reportOnce(painter, fault);
      throw fault;
    }
  }

  private Optional<Contribution<Editor>> withCanvas(String editor) {
    return registry.find(Role.EDITOR, editor).filter(found -> found.offers(CanvasEditor.class));
  }
}
