package example.precision_tools;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import mortise.api.context.Context;
import mortise.api.context.MortiseException;
import mortise.api.operator.Call;
import mortise.api.operator.OperatorType;
import mortise.api.operator.SimpleOperator;
import mortise.api.property.Declared;
import mortise.api.property.Property;
import mortise.api.property.Unit;
import mortise.api.property.Values;
import mortise.api.scene.SceneObject;
import mortise.api.scene.Vectors;
import org.joml.Vector3d;
import org.osgi.service.component.annotations.Component;

/**
 * Runs {@code to X,Y,Z}, {@code by X,Y,Z} or {@code = SUM}. Lengths are read as a field reads them:
 * in the scene's unit, unless they name another.
 */
@Component
@OperatorType(id = "precision.command", label = "Run Command")
public final class Command implements SimpleOperator {
  @Declared static final Property<String> TEXT = Property.ofString("text", "").required();
  private static final Pattern FORM = Pattern.compile("(?is)\\s*(to|by|=)(.*)");

  @Override
  public void run(Context context, Values args) {
    run(context, args.get(TEXT));
  }

  static void run(Context context, String text) {
    Matcher command = FORM.matcher(text);
    if (text.isBlank()) {
      return;
    }
    if (!command.matches()) {
      throw new MortiseException("A command is \"to X,Y,Z\", \"by X,Y,Z\" or \"= SUM\".");
    }
    if (command.group(1).equals("=")) {
      context
          .group(PrecisionTools.Tools.class)
          .set(PrecisionTools.OUTPUT, context.evaluate(command.group(2), Unit.NONE));
      return;
    }
    // Commas inside brackets belong to a function.
    List<Double> parts =
        Stream.of(command.group(2).split(",(?![^(]*\\))", -1))
            .map(part -> context.evaluate(part, Unit.LENGTH))
            .toList();
    if (parts.size() != 3) {
      throw new MortiseException("Give three lengths, with commas between them.");
    }
    Vector3d offset = Vectors.of(parts);
    if (command.group(1).equalsIgnoreCase("to")) {
      SceneObject.active(context).ifPresent(active -> offset.sub(active.worldLocation()));
    }
    context.call(Call.of("transform.translate").set("value", Vectors.list(offset)));
  }
}
