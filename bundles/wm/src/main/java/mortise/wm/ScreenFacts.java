package mortise.wm;

import java.util.LinkedHashMap;
import java.util.Map;
import mortise.wm.screen.Pane;
import mortise.wm.screen.Rect;
import mortise.wm.screen.WindowState;

/** What the path {@code screen} shows. */
final class ScreenFacts {
  private ScreenFacts() {}

  static Map<String, Object> of(WindowManager host) {
    return Map.of(
        "windows", host.screens().all().stream().map(window -> of(host, window)).toList());
  }

  private static Map<String, Object> of(WindowManager host, WindowState window) {
    Rect pixels = host.geometry().pixelsOf(window);
    var facts = new LinkedHashMap<String, Object>();
    facts.put("id", window.id());
    facts.put("width", pixels.width());
    facts.put("height", pixels.height());
    facts.put("maximized", window.maximized());
    facts.put(
        "areas", window.tiling().panes().stream().map(pane -> of(host, window, pane)).toList());
    return facts;
  }

  private static Map<String, Object> of(WindowManager host, WindowState window, Pane pane) {
    var facts = new LinkedHashMap<String, Object>();
    facts.put("id", pane.id());
    facts.put("editor", host.screens().editorOf(pane));
    facts.putAll(of(host.geometry().boundsOf(window, pane)));
    var regions = new LinkedHashMap<String, Object>();
    host.geometry()
        .regionsOf(window, pane)
        .forEach((name, bounds) -> regions.put(name, of(bounds)));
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
