package mortise.wm.layout;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import mortise.api.context.MortiseException;
import mortise.api.operator.Call;
import mortise.base.Messages;
import mortise.wm.model.CustomSlot;
import mortise.wm.registry.Owner;
import mortise.wm.registry.Registry;

/**
 * Keeps the pictures and the slots for components that add-ons have put into layouts, until the
 * add-on stops.
 */
public final class OwnWidgets {
  private static final int MAX_IMAGE_BYTES = 32 << 20;

  private record Place(Owner owner, String name) {}

  private final Registry registry;
  private final Map<Place, ByteBuffer> images = new HashMap<>();
  private final Map<Place, CustomSlot> slots = new HashMap<>();
  private long serial;

  OwnWidgets(Registry registry) {
    this.registry = registry;
  }

  /** Lets go of all that an owner has drawn. */
  public void dropThoseOf(Owner owner) {
    slots.forEach(
        (place, slot) -> {
          if (place.owner.equals(owner)) {
            slot.setCode(Optional.empty());
          }
        });
    slots.keySet().removeIf(place -> place.owner.equals(owner));
    images.keySet().removeIf(place -> place.owner.equals(owner));
  }

  static ByteBuffer imageOf(byte[] content) {
    if (content.length > MAX_IMAGE_BYTES) {
      throw new MortiseException("A picture may take at most " + (MAX_IMAGE_BYTES >> 20) + " MiB.");
    }
    return ByteBuffer.wrap(content.clone()).asReadOnlyBuffer();
  }

  ByteBuffer imageOf(Owner owner, String path) {
    return images.computeIfAbsent(
        new Place(owner, path),
        place -> {
          URL file =
              registry
                  .resource(owner, path)
                  .orElseThrow(
                      () ->
                          new MortiseException(
                              owner + " has no file " + Messages.quote(path) + "."));
          try (InputStream in = file.openStream()) {
            return imageOf(in.readNBytes(MAX_IMAGE_BYTES + 1));
          } catch (IOException e) {
            throw new MortiseException(
                "Cannot read " + Messages.quote(path) + ": " + Messages.cause(e) + ".", e);
          }
        });
  }

  /**
   * Returns the slot for a component, with the functions of this redraw.
   *
   * @param place what has drawn the component, and where
   */
  CustomSlot slotOf(
      Owner owner,
      String place,
      String id,
      Function<Consumer<Object>, Object> create,
      Consumer<Object> update) {
    CustomSlot slot =
        slots.computeIfAbsent(
            new Place(owner, place + " " + id), first -> new CustomSlot(String.valueOf(++serial)));
    String part = "The component " + Messages.quote(id);
    slot.setCode(
        Optional.of(
            new CustomSlot.Code(
                run -> {
                  var made = new AtomicReference<Object>();
                  owner.run(
                      part,
                      () ->
                          made.set(
                              requireNonNull(
                                  create.apply(call -> run.accept((Call) call)),
                                  "it was not created")));
                  return requireNonNull(made.get());
                },
                component -> owner.run(part, () -> update.accept(component)))));
    return slot;
  }
}
