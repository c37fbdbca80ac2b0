package mortise.benchmark.probe;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.function.DoubleSupplier;
import mortise.api.context.Context;
import mortise.api.operator.OperatorType;
import mortise.api.operator.SimpleOperator;
import mortise.api.property.Property;
import mortise.api.property.Values;
import org.osgi.service.component.annotations.Component;

/**
 * Times {@link NumericLoop} with the host's checkpoints, or as its class file has it, and prints
 * the seconds.
 */
@Component
@OperatorType(id = "probe.loop")
public final class LoopTimer implements SimpleOperator {
  private static final Property<Boolean> PLAIN = Property.ofBoolean("plain", false);

  private final float[] from = new float[4096];
  private final float[] to = new float[4096];
  private final DoubleSupplier woven = new NumericLoop(from, to);
  private final DoubleSupplier plain = new PlainLoader().newLoop(from, to);

  @Override
  public List<Property<?>> properties() {
    return List.of(PLAIN);
  }

  @Override
  public void run(Context context, Values args) {
    context.print(String.valueOf((args.get(PLAIN) ? plain : woven).getAsDouble()));
  }

  /** The host rewrites only the classes that a bundle's own loader defines. */
  private static final class PlainLoader extends ClassLoader {
    DoubleSupplier newLoop(float[] from, float[] to) {
      try (InputStream in =
          requireNonNull(NumericLoop.class.getResourceAsStream("NumericLoop.class"))) {
        byte[] file = in.readAllBytes();
        return defineClass(null, file, 0, file.length)
            .asSubclass(DoubleSupplier.class)
            .getConstructor(float[].class, float[].class)
            .newInstance(from, to);
      } catch (IOException | ReflectiveOperationException e) {
        throw new IllegalStateException(e);
      }
    }
  }
}
