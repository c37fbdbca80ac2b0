package mortise.wm.model;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import mortise.api.context.ContextMember;
import mortise.api.ui.Area;
import mortise.api.ui.Window;
import mortise.data.property.Cursor;
import mortise.data.property.TypedStore;

/** The values that a caller has given to context members, by the member's name. */
public record Overrides(Map<String, Object> values) {
  public static final Overrides NONE = new Overrides(Map.of());

  public <T> Overrides with(ContextMember<T> member, T value) {
    var more = new HashMap<>(values);
    more.put(member.name(), requireNonNull(value));
    // An area belongs to one window. Setting the area sets the window, and setting the window
    // clears the area.
    if (member.equals(Area.CURRENT)) {
      more.put(Window.CURRENT.name(), ((Area) value).window());
    } else if (member.equals(Window.CURRENT)) {
      more.remove(Area.CURRENT.name());
    }
    return new Overrides(Map.copyOf(more));
  }

  /**
   * Returns only the overrides of region, area and window. These are the host's own objects, so
   * keeping them keeps no add-on's class alive.
   */
  public Overrides locationOnly() {
    var kept = new HashMap<>(values);
    kept.keySet().retainAll(Set.of(Area.CURRENT.name(), Window.CURRENT.name(), Area.REGION.name()));
    return new Overrides(kept);
  }

  /** Returns the id of the overriding area, or 0 if there is none. */
  public int area() {
    return values.get(Area.CURRENT.name()) instanceof Area area ? area.id() : 0;
  }

  /**
   * Returns these overrides with each group or item replaced by its counterpart in another store.
   */
  public Overrides in(TypedStore tree) {
    var moved = new HashMap<String, Object>();
    values.forEach((name, value) -> moved.put(name, move(value, tree)));
    return new Overrides(moved);
  }

  private static Object move(Object value, TypedStore tree) {
    if (value instanceof Optional<?> optional) {
      return optional.map(inner -> move(inner, tree));
    }
    if (value instanceof List<?> list) {
      return list.stream().map(inner -> move(inner, tree)).toList();
    }
    return value instanceof Cursor group && group.exists() ? tree.current(group) : value;
  }
}
