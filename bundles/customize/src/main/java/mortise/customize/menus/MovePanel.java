package mortise.customize.menus;

import java.util.HashSet;
import java.util.List;
import mortise.api.context.Context;
import mortise.api.context.MortiseException;
import mortise.api.operator.Call;
import mortise.api.operator.Operator;
import mortise.api.operator.OperatorType;
import mortise.api.operator.Result;
import mortise.api.property.Property;
import mortise.api.property.Values;
import mortise.api.ui.Append;
import mortise.api.ui.Area;
import mortise.api.ui.DrawFunction;
import mortise.api.ui.Hovered;
import mortise.api.ui.Layout;
import mortise.api.ui.Panel;
import mortise.base.Messages;
import mortise.wm.WindowManager;
import mortise.wm.operators.BuiltInOperator;
import mortise.wm.registry.Contribution;
import mortise.wm.registry.Registry;
import mortise.wm.registry.Role;
import mortise.wm.state.PanelTabs;
import mortise.wm.window.Geometry;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Moves a panel to another tab of its region. */
@Component
@OperatorType(
    id = MovePanel.OPERATOR,
    label = "Move Panel to Tab",
    description =
        "Put a panel on another tab, which may be a new one. With an empty name it goes back to its own",
    icon = "tab",
    utility = true)
public final class MovePanel extends BuiltInOperator implements Operator {
  static final String OPERATOR = "ui.panel_move";

  private static final Property<String> ID = Property.ofString("id", "").required().hidden();
  private static final Property<String> TAB =
      Property.ofString("tab", "").required().maxLength(100);

  private final Registry registry;
  private final PanelTabs panelTabs;

  @Activate
  public MovePanel(@Reference WindowManager host) {
    super(host, ID, TAB);
    this.registry = host.registry();
    this.panelTabs = host.panelTabs();
  }

  private static boolean isMovable(Contribution<Panel> panel) {
    return Geometry.isIn(panel, panel.text("editor"), panel.text("region"));
  }

  @Override
  public Result execute(Context context, Values args) {
    Contribution<Panel> panel = registry.require(Role.PANEL, args.get(ID));
    if (!isMovable(panel)) {
      throw new MortiseException(
          "The panel " + panel.id() + " lies in another panel or in a popover, so it has no tab.");
    }
    panelTabs.move(panel, Messages.oneLine(args.get(TAB)));
    Call show =
        Call.of("screen.region_tab")
            .set("region", panel.text("region"))
            .set("tab", panelTabs.tabOf(panel));
    if (!panelTabs.tabOf(panel).isEmpty()
        && context.get(Area.CURRENT).editor().equals(panel.text("editor"))
        && context.poll(show).refusal().isEmpty()) {
      context.call(show);
    }
    return Result.FINISHED;
  }

  /** Adds the tabs to the right-click menu of a panel's header. */
  @Component
  @Append(value = "ui.button_context", order = -1)
  public static final class TabEntries implements DrawFunction {
    private final Registry registry;
    private final PanelTabs panelTabs;

    @Activate
    public TabEntries(@Reference WindowManager host) {
      this.registry = host.registry();
      this.panelTabs = host.panelTabs();
    }

    @Override
    public void draw(Context context, Layout layout) {
      context
          .get(Hovered.CALL)
          .filter(call -> call.operator().equals("ui.fold"))
          .flatMap(call -> registry.find(Role.PANEL, String.valueOf(call.arguments().get("id"))))
          .filter(MovePanel::isMovable)
          .ifPresent(panel -> drawTabs(layout.submenu("Move to Tab"), panel));
    }

    private void drawTabs(Layout menu, Contribution<Panel> panel) {
      Call move = Call.of(OPERATOR).set(ID, panel.id());
      String present = panelTabs.tabOf(panel);
      var listed = new HashSet<>(List.of("", present));
      for (Contribution<Panel> other : registry.all(Role.PANEL)) {
        String tab = panelTabs.tabOf(other);
        if (Geometry.isIn(other, panel.text("editor"), panel.text("region")) && listed.add(tab)) {
          menu.operator(move.set(TAB, tab))
              .text(other.owner().translateDeclared(tab))
              .untranslated();
        }
      }
      menu.separator();
      menu.operator(move).text("New Tab\u2026").icon("tab-plus");
      if (!present.equals(panel.text("tab"))) {
        menu.operator(move.set(TAB, "")).text("Back to Its Own Tab").icon("backup-restore");
      }
    }
  }
}
