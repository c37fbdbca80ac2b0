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
import mortise.data.Cursor;
import mortise.data.file.Json;
import mortise.data.path.Place;
import mortise.wm.WindowManager;
import mortise.wm.call.CommandText;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Copying and pasting what the pointer is over. */
public final class ClipboardOperators {
  private static final Poll NO_FIELD = Poll.require(false, "The pointer is over no field.");

  private ClipboardOperators() {}

  private static Optional<Place> hovered(WindowManager host, Context context) {
    return context.get(Hovered.VALUE).map(value -> host.data().resolve(context, value.path()));
  }

  /** An operator that puts a text on the clipboard. */
  abstract static class Copying extends BuiltIn {
    private final String otherwise;

    Copying(WindowManager host, String otherwise) {
      super(host);
      this.otherwise = otherwise;
    }

    abstract Optional<String> text(Context context);

    @Override
    public Poll poll(Context context, Values args) {
      return Poll.require(text(context).isPresent(), otherwise);
    }

    @Override
    public Result execute(Context context, Values args) {
      String text = text(context).orElseThrow();
      host.performer().keepOutOfLog();
      return then(() -> host.clipboard().set(text));
    }

    /** The value under the pointer as a command would give it, unless it is a secret. */
    Optional<String> value(Context context) {
      return hovered(host, context)
          .filter(place -> !PathOperators.holdsSecret(place))
          .map(Place::read)
          .map(
              value ->
                  value instanceof String text
                      ? text
                      : value instanceof Json.Null ? "" : Json.write(value));
    }
  }

  @Component
  @OperatorType(id = "ui.copy_value", label = "Copy Value", icon = "content-copy", utility = true)
  public static final class CopyValue extends Copying implements Operator {
    @Activate
    public CopyValue(@Reference WindowManager host) {
      super(host, "The pointer is over no field that can be copied.");
    }

    @Override
    Optional<String> text(Context context) {
      return value(context);
    }
  }

  @Component
  @OperatorType(
      id = "ui.copy_path",
      label = "Copy Path",
      description = "Copy the path by which commands know the value",
      utility = true)
  public static final class CopyPath extends Copying implements Operator {
    @Activate
    public CopyPath(@Reference WindowManager host) {
      super(host, "The pointer is over no field.");
    }

    @Override
    Optional<String> text(Context context) {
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
  public static final class CopyCommand extends Copying implements Operator {
    @Activate
    public CopyCommand(@Reference WindowManager host) {
      super(host, "The pointer is over no button, and no field that can be copied.");
    }

    @Override
    Optional<String> text(Context context) {
      return context
          .get(Hovered.CALL)
          .or(
              () ->
                  value(context)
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
  public static final class Paste extends BuiltIn implements Operator {
    @Activate
    public Paste(@Reference WindowManager host) {
      super(host);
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
      String text = host.clipboard().text();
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
      return handOver(() -> host.calls().run(set));
    }
  }
}
