package mortise.wm.window;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import mortise.api.context.MortiseException;
import mortise.base.Messages;
import mortise.wm.model.AreaState;
import mortise.wm.model.Rect;
import mortise.wm.model.Tiling;
import mortise.wm.model.WindowState;
import org.jspecify.annotations.Nullable;

/** Converts the main window's state to and from the maps and lists of its JSON file. */
final class WindowJson {
  private static final int MAX_AREAS = 400;
  private static final int MAX_NUMBER = 100_000;

  private WindowJson() {}

  static Map<String, Object> write(WindowState window) {
    var plain = new LinkedHashMap<String, Object>();
    Rect bounds = window.bounds();
    if (bounds.x() != WindowState.ANYWHERE) {
      plain.put("position", List.of(bounds.x(), bounds.y()));
    }
    plain.put("size", List.of(bounds.width(), bounds.height()));
    plain.put("maximized", window.maximized());
    plain.put("areas", window.tiling().areas().stream().map(WindowJson::write).toList());
    return plain;
  }

  private static Map<String, Object> write(AreaState area) {
    var regions = new TreeMap<String, Object>();
    area.regions()
        .forEach(
            (name, state) ->
                regions.put(
                    name,
                    new TreeMap<>(
                        Map.of(
                            "width",
                            state.width(),
                            "hidden",
                            state.hidden(),
                            "tab",
                            state.tab()))));
    return new TreeMap<>(
        Map.of(
            "id",
            area.id(),
            "editor",
            area.editor(),
            "cell",
            area.cell().parts(),
            "regions",
            regions));
  }

  /**
   * Reads a window, or returns the default one for null.
   *
   * @throws MortiseException if the data is not a valid window
   */
  static WindowState read(@Nullable Object plain) {
    if (plain == null) {
      return WindowState.FIRST;
    }
    Map<?, ?> window = object(plain, "window");
    if (!(window.get("areas") instanceof List<?> areas) || areas.size() > MAX_AREAS) {
      throw new MortiseException("\"areas\" is no list of at most " + MAX_AREAS);
    }
    var tiling = new Tiling(areas.stream().map(area -> readArea(object(area, "areas"))).toList());
    if (!tiling.isValid()) {
      throw new MortiseException("its areas do not cover the window exactly once");
    }
    int[] position =
        window.containsKey("position")
            ? numbers(window, "position", 2)
            : new int[] {WindowState.ANYWHERE, 0};
    int[] size = window.containsKey("size") ? numbers(window, "size", 2) : new int[2];
    return new WindowState(
        WindowState.MAIN,
        new Rect(position[0], position[1], size[0], size[1]),
        tiling,
        number(Objects.requireNonNullElse(window.get("maximized"), 0), "maximized"));
  }

  private static AreaState readArea(Map<?, ?> area) {
    int[] cell = numbers(area, "cell", 4);
    var regions = new TreeMap<String, AreaState.RegionState>();
    object(Objects.requireNonNullElse(area.get("regions"), Map.of()), "regions")
        .forEach(
            (name, plain) -> {
              Map<?, ?> region = object(plain, name.toString());
              regions.put(
                  name.toString(),
                  new AreaState.RegionState(
                      Math.max(0, number(region.get("width"), "width")),
                      Boolean.parseBoolean(String.valueOf(region.get("hidden"))),
                      Objects.toString(region.get("tab"), "")));
            });
    return new AreaState(
        number(area.get("id"), "id"),
        Objects.toString(area.get("editor"), ""),
        new Rect(cell[0], cell[1], cell[2], cell[3]),
        regions);
  }

  private static Map<?, ?> object(Object plain, String name) {
    if (plain instanceof Map<?, ?> map) {
      return map;
    }
    throw new MortiseException(Messages.quote(name) + " holds no object");
  }

  private static int[] numbers(Map<?, ?> holder, String name, int count) {
    if (holder.get(name) instanceof List<?> parts && parts.size() == count) {
      return parts.stream().mapToInt(part -> number(part, name)).toArray();
    }
    throw new MortiseException(Messages.quote(name) + " is no list of " + count + " numbers");
  }

  private static int number(@Nullable Object plain, String name) {
    try {
      double value = Double.parseDouble(String.valueOf(plain));
      if (Math.abs(value) <= MAX_NUMBER) {
        return (int) Math.round(value);
      }
    } catch (NumberFormatException e) {
      throw new MortiseException(Messages.quote(name) + " holds no number", e);
    }
    throw new MortiseException(Messages.quote(name) + " holds a number past " + MAX_NUMBER);
  }
}
