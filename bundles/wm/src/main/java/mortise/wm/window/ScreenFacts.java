package mortise.wm.window;

import java.util.LinkedHashMap;
import java.util.Map;
import mortise.data.property.PathTarget;
import mortise.wm.model.AreaState;
import mortise.wm.model.Rect;
import mortise.wm.model.WindowState;

/** Describes the windows and their areas for the path "screen". */
public record ScreenFacts(Screens screens, Geometry geometry, Tools tools) {
  public PathTarget place() {
    return PathTarget.of(Map.of("windows", screens.all().stream().map(this::of).toList()));
  }

  private Map<String, Object> of(WindowState window) {
    Rect pixels = geometry.pixelsOf(window);
    var facts = new LinkedHashMap<String, Object>();
    facts.put("id", window.id());
    facts.put("width", pixels.width());
    facts.put("height", pixels.height());
    facts.put("maximized", window.maximized());
    facts.put("areas", window.tiling().areas().stream().map(area -> of(window, area)).toList());
    return facts;
  }

  private Map<String, Object> of(WindowState window, AreaState area) {
    var facts = new LinkedHashMap<String, Object>();
    facts.put("id", area.id());
    facts.put("editor", screens.editorOf(area));
    facts.put("tool", tools.activeIdIn(screens.editorOf(area)));
    facts.putAll(of(geometry.boundsOf(window, area)));
    var regions = new LinkedHashMap<String, Object>();
    geometry.regionsOf(window, area).forEach((name, bounds) -> regions.put(name, of(bounds)));
    facts.put("regions", regions);
    return facts;
  }

  private static Map<String, Object> of(Rect bounds) {
    var facts = new LinkedHashMap<String, Object>();
    facts.put("x", bounds.x());
    facts.put("y", bounds.y());
    facts.put("width", bounds.width());
    facts.put("height", bounds.height());
    return facts;
  }
}
