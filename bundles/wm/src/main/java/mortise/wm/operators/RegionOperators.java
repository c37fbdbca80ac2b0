package mortise.wm.operators;

import java.util.List;
import mortise.api.context.MortiseException;
import mortise.api.operator.Operator;
import mortise.api.operator.OperatorType;
import mortise.api.operator.Poll;
import mortise.api.property.Property;
import mortise.api.property.Values;
import mortise.base.Messages;
import mortise.wm.WindowManager;
import mortise.wm.registry.Role;
import mortise.wm.screen.Geometry;
import mortise.wm.screen.Pane;
import mortise.wm.screen.WindowState;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Hiding and resizing an area's toolbar and sidebar, and choosing tabs. */
public final class RegionOperators {
  private static final Property<String> REGION = Property.ofString("region", Pane.SIDEBAR).hidden();
  private static final Property<Integer> WIDTH =
      Property.ofInt("width", 300).range(40, 4000).required();
  private static final Property<String> TAB = Property.ofString("tab", "").required();

  private RegionOperators() {}

  /** An operator on one region, by default the sidebar. */
  abstract static class OnRegion extends AreaOperators.OnArea {
    private final boolean takesMain;

    OnRegion(WindowManager host, boolean takesMain, Property<?>... properties) {
      super(host, properties);
      this.takesMain = takesMain;
    }

    @Override
    Poll poll(WindowState window, Pane pane, Values args) {
      String region = Where.region(args, takesMain);
      return Poll.require(
          host.geometry().hasRegion(host.screens().editorOf(pane), region),
          "The editor has no " + region + " panels.");
    }

    @Override
    WindowState changed(WindowState window, Pane pane, Values args) {
      return window.with(
          window
              .tiling()
              .with(
                  pane.withRegion(
                      Where.region(args, takesMain), state -> changed(pane, state, args))));
    }

    abstract Pane.RegionState changed(Pane pane, Pane.RegionState state, Values args);
  }

  @Component
  @OperatorType(id = "screen.region_toggle", label = "Show or Hide Sidebar", utility = true)
  public static final class Toggle extends OnRegion implements Operator {
    @Activate
    public Toggle(@Reference WindowManager host) {
      super(host, false, REGION);
    }

    @Override
    Pane.RegionState changed(Pane pane, Pane.RegionState state, Values args) {
      return new Pane.RegionState(state.width(), !state.hidden(), state.tab());
    }
  }

  @Component
  @OperatorType(id = "screen.region_resize", label = "Resize Sidebar", utility = true)
  public static final class Resize extends OnRegion implements Operator {
    @Activate
    public Resize(@Reference WindowManager host) {
      super(host, false, REGION, WIDTH);
    }

    @Override
    Pane.RegionState changed(Pane pane, Pane.RegionState state, Values args) {
      return new Pane.RegionState(args.get(WIDTH), false, state.tab());
    }
  }

  @Component
  @OperatorType(id = "screen.region_tab", label = "Show Tab", utility = true)
  public static final class Tab extends OnRegion implements Operator {
    @Activate
    public Tab(@Reference WindowManager host) {
      super(host, true, REGION, TAB);
    }

    @Override
    Pane.RegionState changed(Pane pane, Pane.RegionState state, Values args) {
      List<String> tabs =
          host.registry().all(Role.PANEL).stream()
              .filter(
                  panel ->
                      Geometry.isIn(panel, host.screens().editorOf(pane), Where.region(args, true)))
              .map(panel -> panel.text("tab"))
              .filter(tab -> !tab.isEmpty())
              .distinct()
              .toList();
      if (!tabs.contains(args.get(TAB))) {
        throw new MortiseException(
            "There is no tab "
                + Messages.quote(args.get(TAB))
                + "."
                + Messages.suggest(args.get(TAB), tabs));
      }
      return new Pane.RegionState(state.width(), false, args.get(TAB));
    }
  }
}
