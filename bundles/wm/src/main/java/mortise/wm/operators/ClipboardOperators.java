package mortise.wm.operators;

import java.util.Optional;
import mortise.api.context.Context;
import mortise.api.context.MortiseException;
import mortise.api.operator.Call;
import mortise.api.operator.Operator;
import mortise.api.operator.OperatorType;
import mortise.api.operator.Poll;
import mortise.api.operator.Result;
import mortise.api.property.PropertyInfo;
import mortise.api.property.Values;
import mortise.api.ui.Hovered;
import mortise.data.json.Json;
import mortise.data.property.Cursor;
import mortise.data.property.PathTarget;
import mortise.wm.WindowManager;
import mortise.wm.call.Calls;
import mortise.wm.model.CommandText;
import mortise.wm.state.PathResolver;
import mortise.wm.toolkit.Clipboard;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Copying from and pasting into the field or button under the pointer. */
public final class ClipboardOperators {
  private static final Poll NO_FIELD = Poll.require(false, "The pointer is over no field.");

  private ClipboardOperators() {}

  /** The value under the pointer as a command would give it, unless it is a password. */
  private static Optional<String> hoveredValue(PathResolver paths, Context context) {
    return context
        .get(Hovered.VALUE)
        .map(value -> paths.resolve(context, value.path()))
        .filter(place -> !PathEditOperator.holdsSecret(place))
        .map(PathTarget::read)
        .map(
            value ->
                value instanceof String text
                    ? text
                    : value instanceof Json.Null ? "" : Json.write(value));
  }

  @Component
  @OperatorType(id = "ui.copy_value", label = "Copy Value", icon = "content-copy", utility = true)
  public static final class CopyValue extends CopyOperator implements Operator {
    private final PathResolver paths;

    @Activate
    public CopyValue(@Reference WindowManager host) {
      super(host, "The pointer is over no field that can be copied.");
      this.paths = host.paths();
    }

    @Override
    protected Optional<String> text(Context context) {
      return hoveredValue(paths, context);
    }
  }

  @Component
  @OperatorType(
      id = "ui.copy_path",
      label = "Copy Path",
      description = "Copy the path by which commands know the value",
      utility = true)
  public static final class CopyPath extends CopyOperator implements Operator {
    @Activate
    public CopyPath(@Reference WindowManager host) {
      super(host, "The pointer is over no field.");
    }

    @Override
    protected Optional<String> text(Context context) {
      return context.get(Hovered.VALUE).map(Hovered.Value::path);
    }
  }

  @Component
  @OperatorType(
      id = "ui.copy_command",
      label = "Copy Command",
      description = "Copy the command that runs the button, or sets the value",
      icon = "console-line",
      utility = true)
  public static final class CopyCommand extends CopyOperator implements Operator {
    private final PathResolver paths;

    @Activate
    public CopyCommand(@Reference WindowManager host) {
      super(host, "The pointer is over no button, and no field that can be copied.");
      this.paths = host.paths();
    }

    @Override
    protected Optional<String> text(Context context) {
      return context
          .get(Hovered.CALL)
          .or(
              () ->
                  hoveredValue(paths, context)
                      .map(
                          value ->
                              Call.of("wm.context_set")
                                  .set("path", context.get(Hovered.VALUE).orElseThrow().path())
                                  .set("value", value)))
          .map(CommandText::format);
    }
  }

  @Component
  @OperatorType(
      id = "ui.paste_value",
      label = "Paste Value",
      icon = "content-paste",
      utility = true)
  public static final class Paste extends BuiltInOperator implements Operator {
    private final Clipboard clipboard;
    private final Calls calls;

    @Activate
    public Paste(@Reference WindowManager host) {
      super(host);
      this.clipboard = host.clipboard();
      this.calls = host.calls();
    }

    @Override
    public Poll poll(Context context, Values args) {
      return context
          .get(Hovered.VALUE)
          .map(
              value ->
                  Poll.require(
                      !((Cursor) value.owner()).cell(value.property()).isReadOnly(),
                      "The value is read-only."))
          .orElse(NO_FIELD);
    }

    @Override
    public Result execute(Context context, Values args) {
      Hovered.Value value = context.get(Hovered.VALUE).orElseThrow();
      String text = clipboard.text();
      if (text.isEmpty()) {
        throw new MortiseException("The clipboard holds no text.");
      }
      Call set =
          Call.of("wm.context_set")
              .set("path", value.path())
              .set(
                  "value",
                  value.property().has(PropertyInfo.Flag.MULTI_LINE)
                      ? text
                      : text.replaceFirst("\\R\\z", ""));
      return replaceWith(() -> calls.run(set));
    }
  }
}
