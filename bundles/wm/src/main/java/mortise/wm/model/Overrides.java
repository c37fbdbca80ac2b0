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

/** The context members that a caller has given values, by name. */
public record Overrides(Map<String, Object> values) {
  public static final Overrides NONE = new Overrides(Map.of());

  public <T> Overrides with(ContextMember<T> member, T value) {
    var more = new HashMap<>(values);
    more.put(member.name(), requireNonNull(value));
    // An area lies in one window, so neither can stay as it was when the other changes.
    if (member.equals(Area.CURRENT)) {
      more.put(Window.CURRENT.name(), ((Area) value).window());
    } else if (member.equals(Window.CURRENT)) {
      more.remove(Area.CURRENT.name());
    }
    return new Overrides(Map.copyOf(more));
  }

  /** With only the region, area and window, which are the host's own objects. */
  public Overrides areaAlone() {
    var kept = new HashMap<>(values);
    kept.keySet().retainAll(Set.of(Area.CURRENT.name(), Window.CURRENT.name(), Area.REGION.name()));
    return new Overrides(kept);
  }

  /** The id of the area; 0 if none is given. */
  public int area() {
    return values.get(Area.CURRENT.name()) instanceof Area area ? area.id() : 0;
  }

  /** With their groups and items as another tree has them. */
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
