package mortise.wm.operators;

import java.util.List;
import java.util.Optional;
import mortise.api.context.Context;
import mortise.api.context.MortiseException;
import mortise.api.operator.Call;
import mortise.api.operator.Operator;
import mortise.api.operator.OperatorType;
import mortise.api.operator.Result;
import mortise.api.property.Property;
import mortise.api.property.Values;
import mortise.base.Messages;
import mortise.wm.WindowManager;
import mortise.wm.layout.Drawing;
import mortise.wm.layout.LayoutDump;
import mortise.wm.model.UiLocation;
import mortise.wm.model.Widget;
import mortise.wm.view.InputRouter;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Clicks a widget from a command, as the pointer would. */
@Component
@OperatorType(
    id = "ui.click",
    label = "Click",
    description = "Click a button, check box, fold or list row of a menu, panel or header",
    utility = true)
public final class Click extends BuiltInOperator implements Operator {
  private static final Property<String> ID = Property.ofString("id", "").required().hidden();
  private static final Property<String> TEXT = Property.ofString("text", "").required();
  private static final Property<Integer> POSITION =
      Property.ofInt("position", 0).range(0, Integer.MAX_VALUE);

  private final Drawing drawing;
  private final InputRouter input;
  private final LocationArguments locationArguments;

  @Activate
  public Click(@Reference WindowManager host) {
    super(
        host,
        ID,
        TEXT,
        POSITION,
        LocationArguments.AREA,
        LocationArguments.EDITOR,
        LocationArguments.REGION,
        LocationArguments.FIELD);
    this.drawing = host.drawing();
    this.input = host.input();
    this.locationArguments = new LocationArguments(host);
  }

  @Override
  public Result execute(Context context, Values args) {
    UiLocation location = locationArguments.locationOverField(context, args);
    List<Widget> drawn =
        drawing.at(
            location, Drawing.USUAL_WIDTH, () -> LayoutDump.widgetsOf(drawing, args.get(ID)));
    List<Widget> clickable =
        (args.isSet(POSITION) ? drawn.stream().skip(args.get(POSITION)).limit(1) : drawn.stream())
            .filter(widget -> callOf(widget).isPresent())
            .toList();
    String text = args.get(TEXT);
    Widget target =
        clickable.stream()
            .filter(widget -> widget.text().equals(text) || nameOf(widget).equals(text))
            .findFirst()
            .orElseThrow(
                () ->
                    new MortiseException(
                        args.get(ID)
                            + " has nothing to click that says "
                            + Messages.quote(text)
                            + "."
                            + Messages.suggest(
                                text, clickable.stream().map(Click::nameOf).toList())));
    if (!target.look().enabled()) {
      throw new MortiseException(
          Messages.quote(nameOf(target))
              + " is greyed out."
              + (target instanceof Widget.Action button
                  ? button.refusal().map(refusal -> " " + refusal.reason()).orElse("")
                  : ""));
    }
    Call call = callOf(target).orElseThrow();
    return replaceWith(() -> input.activate(call, location));
  }

  private static String nameOf(Widget widget) {
    return widget instanceof Widget.Action button ? button.name() : widget.text();
  }

  private static Optional<Call> callOf(Widget widget) {
    if (widget instanceof Widget.Action button) {
      return Optional.of(button.call());
    }
    if (widget instanceof Widget.Section fold) {
      return Optional.of(fold.toggle());
    }
    if (widget instanceof Widget.Item row) {
      return Optional.of(row.select());
    }
    return widget instanceof Widget.Input field && field.value() instanceof Boolean on
        ? Optional.of(field.set(!on))
        : Optional.empty();
  }
}
