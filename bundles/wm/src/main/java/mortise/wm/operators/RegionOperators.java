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
import mortise.wm.model.AreaState;
import mortise.wm.model.WindowState;
import mortise.wm.registry.Registry;
import mortise.wm.registry.Role;
import mortise.wm.state.PanelTabs;
import mortise.wm.window.Geometry;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Hiding and resizing an area's toolbar and sidebar, and choosing tabs. */
public final class RegionOperators {
  private static final Property<String> REGION =
      Property.ofString("region", AreaState.SIDEBAR).hidden();
  private static final Property<Integer> WIDTH =
      Property.ofInt("width", 300).range(40, 4000).required();
  private static final Property<String> TAB = Property.ofString("tab", "").required();

  private RegionOperators() {}

  /** The base class of operators that change one region, by default the sidebar. */
  abstract static class RegionOperator extends AreaOperators.AreaOperator {
    private final boolean takesAnyRegion;
    final Geometry geometry;

    RegionOperator(WindowManager host, boolean takesAnyRegion, Property<?>... properties) {
      super(host, properties);
      this.takesAnyRegion = takesAnyRegion;
      this.geometry = host.geometry();
    }

    @Override
    Poll poll(WindowState window, AreaState area, Values args) {
      String region = LocationArguments.region(args, takesAnyRegion);
      return Poll.require(
          geometry.hasRegion(screens.editorOf(area), region),
          "The editor has no " + region + " panels.");
    }

    @Override
    WindowState apply(WindowState window, AreaState area, Values args) {
      return window.with(
          window
              .tiling()
              .with(
                  area.withRegion(
                      LocationArguments.region(args, takesAnyRegion),
                      state -> apply(area, state, args))));
    }

    abstract AreaState.RegionState apply(AreaState area, AreaState.RegionState state, Values args);
  }

  @Component
  @OperatorType(id = "screen.region_toggle", label = "Show or Hide Sidebar", utility = true)
  public static final class Toggle extends RegionOperator implements Operator {
    @Activate
    public Toggle(@Reference WindowManager host) {
      super(host, false, REGION);
    }

    @Override
    AreaState.RegionState apply(AreaState area, AreaState.RegionState state, Values args) {
      return new AreaState.RegionState(state.width(), !state.hidden(), state.tab());
    }
  }

  @Component
  @OperatorType(id = "screen.region_resize", label = "Resize Sidebar", utility = true)
  public static final class Resize extends RegionOperator implements Operator {
    @Activate
    public Resize(@Reference WindowManager host) {
      super(host, false, REGION, WIDTH);
    }

    @Override
    AreaState.RegionState apply(AreaState area, AreaState.RegionState state, Values args) {
      return new AreaState.RegionState(args.get(WIDTH), false, state.tab());
    }
  }

  @Component
  @OperatorType(id = "screen.region_tab", label = "Show Tab", utility = true)
  public static final class Tab extends RegionOperator implements Operator {
    private final Registry registry;
    private final PanelTabs panelTabs;

    @Activate
    public Tab(@Reference WindowManager host) {
      super(host, true, REGION, TAB);
      this.registry = host.registry();
      this.panelTabs = host.panelTabs();
    }

    @Override
    AreaState.RegionState apply(AreaState area, AreaState.RegionState state, Values args) {
      List<String> tabs =
          registry.all(Role.PANEL).stream()
              .filter(
                  panel ->
                      Geometry.isIn(
                          panel, screens.editorOf(area), LocationArguments.region(args, true)))
              .map(panelTabs::tabOf)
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
      return new AreaState.RegionState(state.width(), false, args.get(TAB));
    }
  }
}
