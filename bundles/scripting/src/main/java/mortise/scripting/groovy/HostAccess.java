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
import mortise.data.json.Json;
import mortise.data.property.PathTarget;
import mortise.data.property.TypedStore;
import mortise.wm.state.PathResolver;
import mortise.wm.time.Jobs;
import org.jspecify.annotations.Nullable;

/** The requests that a script can make of the host. Every method runs on the main loop. */
record HostAccess(PathResolver paths, TypedStore typedStore, Jobs jobs, Context context) {
  Set<String> roots() {
    return Set.copyOf(paths.root(context).members().keySet());
  }

  String path(ValueAddress address) {
    return address.item().map(item -> typedStore.follow(item).path()).orElse("") + address.steps();
  }

  /**
   * Returns a plain value, or a {@link ScriptItem} or {@link ScriptList} for a value that has
   * parts.
   */
  @Nullable Object get(ValueAddress address) {
    return wrap(place(address), address);
  }

  /** Returns the items of a sequence, each in the form that {@link #get} gives. */
  List<@Nullable Object> items(ValueAddress address) {
    PathTarget.Sequence sequence = sequence(address);
    var items = new ArrayList<@Nullable Object>();
    IntStream.range(0, sequence.size())
        .forEach(index -> items.add(wrap(sequence.at().apply(index), address.at(index))));
    return items;
  }

  int size(ValueAddress address) {
    return sequence(address).size();
  }

  String toJson(ValueAddress address) {
    return Json.write(place(address).read());
  }

  boolean set(ValueAddress address, Object value) {
    String path = path(address);
    paths.resolve(context, path).assign(path, value);
    return true;
  }

  /**
   * Calls an operator, waits for the jobs that it starts, and returns whether the call finished.
   */
  boolean call(Call call) {
    return jobs.runAndAwaitJobs(() -> context.call(call)) == Result.FINISHED;
  }

  boolean print(String line) {
    context.print(line);
    return true;
  }

  private PathTarget place(ValueAddress address) {
    return paths.resolve(context, path(address));
  }

  private PathTarget.Sequence sequence(ValueAddress address) {
    if (place(address).inside() instanceof PathTarget.Sequence sequence) {
      return sequence;
    }
    throw new MortiseException(path(address) + " has no items now.");
  }

  private @Nullable Object wrap(PathTarget place, ValueAddress address) {
    if (place instanceof PathTarget.Group group) {
      return new ScriptItem(
          typedStore
              .handleOf(group.cursor())
              .map(handle -> new ValueAddress(Optional.of(handle), ""))
              .orElse(address));
    }
    PropertyInfo.Kind kind =
        place instanceof PathTarget.Setting setting ? setting.cell().property().kind() : null;
    if (kind == PropertyInfo.Kind.REFERENCE) {
      return place
          .cell("")
          .target()
          .map(target -> wrap(new PathTarget.Group(target), address))
          .orElse(null);
    }
    PathTarget inside = place.inside();
    if (inside instanceof PathTarget.Sequence) {
      return new ScriptList(
          address,
          kind == null || kind == PropertyInfo.Kind.COLLECTION ? null : (List<?>) place.read());
    }
    if (inside instanceof PathTarget.Struct) {
      return new ScriptItem(address);
    }
    Object value = place.read();
    return value instanceof Json.Null ? null : value;
  }
}
