package mortise.viewport;

import java.util.List;
import mortise.api.context.Context;
import mortise.api.operator.Event;
import mortise.api.operator.Modal;
import mortise.api.operator.Operator;
import mortise.api.operator.Result;
import mortise.api.property.Values;
import mortise.viewport.transform.ModalFeedback;

/**
 * Waits for a click to end or to become a box, and then executes a picking operator with the
 * pixels.
 */
record PickModal(Operator operator, Values args, Event first) implements Modal {
  static Result start(Context context, Operator operator, Values args, Event first) {
    args.set(PointerOperators.Pick.FROM, List.of(first.x(), first.y()));
    return context.startModal(new PickModal(operator, args, first));
  }

  @Override
  public Result modal(Context context, Event event) throws Exception {
    if (args.isSet(PointerOperators.Pick.TO) || Navigation.isDrag(first, event)) {
      args.set(PointerOperators.Pick.TO, List.of(event.x(), event.y()));
      ModalFeedback.showBox(context, List.of(first.x(), first.y(), event.x(), event.y()));
    }
    if (Navigation.endsDrag(first, event)) {
      ModalFeedback.clear(context);
      return operator.execute(context, args);
    }
    return event.isPress("Escape") || event.isPress("RightMouse")
        ? Result.CANCELLED
        : Result.RUNNING;
  }

  @Override
  public void cancel(Context context) {
    ModalFeedback.clear(context);
  }
}
