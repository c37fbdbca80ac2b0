package mortise.wm.operators;

import java.util.List;
import mortise.api.context.Context;
import mortise.api.context.MortiseException;
import mortise.api.operator.Operator;
import mortise.api.operator.OperatorType;
import mortise.api.operator.Result;
import mortise.api.property.Property;
import mortise.api.property.Values;
import mortise.data.Conversion;
import mortise.data.file.Json;
import mortise.data.path.Place;
import mortise.wm.WindowManager;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Reading and setting any value by its path. */
public final class PathOperators {
  private static final Property<String> PATH = Property.ofString("path", "").required();
  private static final Property<String> VALUE = Property.ofString("value", "").required();
  private static final Property<Boolean> RELATIVE = Property.ofBoolean("relative", false);

  private PathOperators() {}

  /** Prints a value as one line of JSON. */
  @Component
  @OperatorType(id = "wm.print", label = "Print Value")
  public record Print(WindowManager host) implements Operator {
    @Activate
    public Print(@Reference WindowManager host) {
      this.host = host;
    }

    @Override
    public List<Property<?>> properties() {
      return List.of(PATH);
    }

    @Override
    public Result execute(Context context, Values args) {
      context.print(Json.write(host.data().resolve(args.get(PATH)).read()));
      return Result.FINISHED;
    }
  }

  /** Sets a property, or adds to a number. */
  @Component
  @OperatorType(id = "wm.context_set", label = "Set Value")
  public record Assign(WindowManager host) implements Operator {
    @Activate
    public Assign(@Reference WindowManager host) {
      this.host = host;
    }

    @Override
    public List<Property<?>> properties() {
      return List.of(PATH, VALUE, RELATIVE);
    }

    @Override
    public Result execute(Context context, Values args) {
      String path = args.get(PATH);
      Place place = host.data().resolve(path);
      if (!(place instanceof Place.Setting setting)) {
        throw new MortiseException(
            "Cannot set "
                + path
                + (place instanceof Place.Constant
                    ? ": it is read-only."
                    : ": it holds several values. Name one of them."));
      }
      Object value =
          args.get(RELATIVE)
              ? Conversion.add(setting.property(), setting.read(), args.get(VALUE), path)
              : args.get(VALUE);
      setting.owner().assign(setting.property(), value);
      return Result.FINISHED;
    }
  }
}
