package mortise.scripting.groovy;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import mortise.api.context.Context;
import mortise.api.context.MortiseException;
import mortise.api.operator.Call;
import mortise.api.operator.Result;
import mortise.api.property.PropertyInfo;
import mortise.data.file.Json;
import mortise.data.path.Place;
import mortise.wm.WindowManager;
import org.jspecify.annotations.Nullable;

/** What a script may ask of the host. It runs on the main loop. */
record Access(WindowManager host, Context context) {
  Set<String> roots() {
    return Set.copyOf(host.paths().root(context).members().keySet());
  }

  String path(Address address) {
    return address.item().map(item -> host.typedStore().follow(item).path()).orElse("")
        + address.steps();
  }

  /** A single value, or a handle on several. */
  @Nullable Object get(Address address) {
    return wrap(place(address), address);
  }

  /** The items, each as it would be got. */
  List<@Nullable Object> items(Address address) {
    Place.Sequence sequence = sequence(address);
    var items = new ArrayList<@Nullable Object>();
    IntStream.range(0, sequence.size())
        .forEach(index -> items.add(wrap(sequence.at().apply(index), address.at(index))));
    return items;
  }

  int size(Address address) {
    return sequence(address).size();
  }

  String show(Address address) {
    return Json.write(place(address).read());
  }

  boolean set(Address address, Object value) {
    String path = path(address);
    host.paths().resolve(context, path).assign(path, value);
    return true;
  }

  /** Whether it finished. The result of a job that it starts is in when this returns. */
  boolean call(Call call) {
    return host.jobs().finishing(() -> context.call(call)) == Result.FINISHED;
  }

  boolean print(String line) {
    context.print(line);
    return true;
  }

  private Place place(Address address) {
    return host.paths().resolve(context, path(address));
  }

  private Place.Sequence sequence(Address address) {
    if (place(address).inside() instanceof Place.Sequence sequence) {
      return sequence;
    }
    throw new MortiseException(path(address) + " has no items now.");
  }

  private @Nullable Object wrap(Place place, Address address) {
    if (place instanceof Place.Group group) {
      return new Item(
          host.typedStore()
              .handleOf(group.cursor())
              .map(handle -> new Address(Optional.of(handle), ""))
              .orElse(address));
    }
    PropertyInfo.Kind kind =
        place instanceof Place.Setting setting ? setting.cell().property().kind() : null;
    if (kind == PropertyInfo.Kind.REFERENCE) {
      return place
          .cell("")
          .target()
          .map(target -> wrap(new Place.Group(target), address))
          .orElse(null);
    }
    Place inside = place.inside();
    if (inside instanceof Place.Sequence) {
      return new Several(
          address,
          kind == null || kind == PropertyInfo.Kind.COLLECTION ? null : (List<?>) place.read());
    }
    if (inside instanceof Place.Struct) {
      return new Item(address);
    }
    Object value = place.read();
    return value instanceof Json.Null ? null : value;
  }
}
