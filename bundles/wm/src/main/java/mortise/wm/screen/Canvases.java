package mortise.wm.screen;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiConsumer;
import mortise.api.context.Context;
import mortise.api.context.MortiseException;
import mortise.api.operator.Event;
import mortise.api.operator.Result;
import mortise.api.ui.Canvas;
import mortise.api.ui.CanvasEditor;
import mortise.api.ui.Editor;
import mortise.api.ui.Overlay;
import mortise.data.Change;
import mortise.wm.Display;
import mortise.wm.HostSettings;
import mortise.wm.WindowManager;
import mortise.wm.call.Outcome;
import mortise.wm.call.Transactions;
import mortise.wm.keymap.Chord;
import mortise.wm.registry.Contribution;
import mortise.wm.registry.Role;

/** Lets editors with a canvas paint it, and gives them its events. */
public final class Canvases {
  private final WindowManager host;

  /** Stays the same from a press to its release, which makes their changes one step. */
  private Object stroke = new Object();

  private boolean held;

  public Canvases(WindowManager host) {
    this.host = host;
  }

  /** Offers an event to the canvas of an area, if it has one. */
  public Outcome offer(Event event, Spot spot) {
    boolean button = Chord.MOUSE.contains(event.key());
    stroke = held && !(button && event.type() == Event.Type.PRESS) ? stroke : new Object();
    held = button && event.type() != Event.Type.WHEEL ? event.type() == Event.Type.PRESS : held;
    Optional<Contribution<Editor>> editor = withCanvas(spot.editor());
    if (editor.isEmpty() || !spot.region().equals(Pane.MAIN)) {
      return Outcome.of(Result.PASS_THROUGH);
    }
    var work =
        new Transactions.Work() {
          Result result = Result.CANCELLED;

          @Override
          public boolean run() {
            Context context = host.contexts().of(editor.get().owner(), host.contexts().at(spot));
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
              host.registry().reportOnce(editor.get(), fault);
            }
            return result != Result.CANCELLED;
          }

          @Override
          public void committed(Change change) {
            host.journal().push(editor.get().text("label"), stroke, change);
          }

          @Override
          public boolean redrawsAlways() {
            return result != Result.PASS_THROUGH;
          }
        };
    CompletableFuture<?> done = host.transactions().outermost(work);
    return new Outcome(work.result, done);
  }

  /**
   * What an editor paints; empty if it has no canvas.
   *
   * @throws MortiseException if painting fails, which has then been reported
   */
  Optional<List<Mark>> paint(String editor, Rect bounds) {
    return withCanvas(editor)
        .map(
            found -> {
              var marks =
                  new ArrayList<>(
                      marksOf(
                          found,
                          bounds,
                          (code, canvas) ->
                              ((CanvasEditor) code).paint(host.contexts().of(found), canvas)));
              for (Contribution<Overlay> overlay : host.registry().all(Role.OVERLAY)) {
                if (overlay.text("editor").equals(editor)) {
                  marks.addAll(marksOf(overlay, bounds));
                }
              }
              return marks;
            });
  }

  private List<Mark> marksOf(Contribution<Overlay> overlay, Rect bounds) {
    try {
      return marksOf(
          overlay, bounds, (code, canvas) -> code.paint(host.contexts().of(overlay), canvas));
    } catch (MortiseException reported) {
      return List.of();
    }
  }

  private <T> List<Mark> marksOf(
      Contribution<T> painter, Rect bounds, BiConsumer<T, Canvas> paint) {
    var canvas =
        new Recorder(
            bounds.width(),
            bounds.height(),
            host.geometry().scale() * host.display().map(Display::density).orElse(1.0),
            host.data().setting(HostSettings.THEME) == HostSettings.Theme.DARK);
    try {
      return host.data()
          .store()
          .reading(
              () ->
                  painter.draw(
                      code -> {
                        paint.accept(code, canvas);
                        return canvas.marks();
                      }));
    } catch (MortiseException fault) {
      host.registry().reportOnce(painter, fault);
      throw fault;
    }
  }

  private Optional<Contribution<Editor>> withCanvas(String editor) {
    return host.registry()
        .find(Role.EDITOR, editor)
        .filter(found -> found.offers(CanvasEditor.class));
  }
}
