package mortise.wm.context;

import java.util.List;
import mortise.api.ui.Area;
import mortise.api.ui.Window;

/** An area, which is the whole of its window. */
record HostArea(String editor, boolean main) implements Area {
  @Override
  public Window window() {
    return new HostWindow(this);
  }

  private record HostWindow(Area area) implements Window {
    @Override
    public List<Area> areas() {
      return List.of(area);
    }
  }
}
