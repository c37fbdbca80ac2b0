package mortise.wm.operators;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import mortise.api.context.Context;
import mortise.api.context.MortiseException;
import mortise.api.operator.Call;
import mortise.api.operator.Operator;
import mortise.api.operator.OperatorType;
import mortise.api.operator.Poll;
import mortise.api.operator.Result;
import mortise.api.property.EnumItem;
import mortise.api.property.Property;
import mortise.api.property.Values;
import mortise.api.ui.Editor;
import mortise.api.ui.EditorType;
import mortise.wm.WindowManager;
import mortise.wm.model.AreaState;
import mortise.wm.model.Edge;
import mortise.wm.model.Tiling;
import mortise.wm.model.WindowState;
import mortise.wm.registry.Contribution;
import mortise.wm.registry.Registry;
import mortise.wm.registry.Role;
import mortise.wm.toolkit.Display;
import mortise.wm.window.Screens;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Splitting, joining, resizing and maximising areas, and choosing their editors. */
public final class AreaOperators {
  private static final Property<Edge> SIDE = Property.ofEnum("side", Edge.RIGHT);
  private static final Property<Double> SHARE = Property.ofFloat("share", 0.5).range(0, 1);
  private static final Property<Double> POSITION =
      Property.ofFloat("position", 0.5).range(0, 1).required().hidden();

  private AreaOperators() {}

  /**
   * The base class of operators that change the area that their arguments name, or else the area
   * under the pointer.
   */
  abstract static class AreaOperator extends BuiltInOperator {
    final Screens screens;
    final LocationArguments locationArguments;

    AreaOperator(WindowManager host, Property<?>... properties) {
      super(
          host,
          Stream.concat(Stream.of(properties), Stream.of(LocationArguments.AREA))
              .toArray(Property<?>[]::new));
      this.screens = host.screens();
      this.locationArguments = new LocationArguments(host);
    }

    @Override
    public Poll poll(Context context, Values args) {
      try {
        AreaState area = locationArguments.area(context, args);
        return poll(screens.windowOf(area.id()).orElseThrow(), area, args);
      } catch (MortiseException wrong) {
        return Poll.require(false, wrong.getMessage());
      }
    }

    Poll poll(WindowState window, AreaState area, Values args) {
      return Poll.OK;
    }

    @Override
    public Result execute(Context context, Values args) {
      AreaState area = locationArguments.area(context, args);
      screens.put(apply(screens.windowOf(area.id()).orElseThrow(), area, args));
      return Result.FINISHED;
    }

    abstract WindowState apply(WindowState window, AreaState area, Values args);
  }

  @Component
  @OperatorType(
      id = "screen.area_split",
      label = "Split Area",
      description = "Give one side of the area to a new one",
      utility = true)
  public static final class Split extends AreaOperator implements Operator {
    private final Registry registry;

    @Activate
    public Split(@Reference WindowManager host) {
      super(host, SIDE, SHARE, LocationArguments.EDITOR);
      this.registry = host.registry();
    }

    @Override
    Poll poll(WindowState window, AreaState area, Values args) {
      return Poll.require(Tiling.canSplit(area, args.get(SIDE)), "The area is too small to split.");
    }

    @Override
    WindowState apply(WindowState window, AreaState area, Values args) {
      String editor =
          args.isSet(LocationArguments.EDITOR)
              ? registry.require(Role.EDITOR, args.get(LocationArguments.EDITOR)).id()
              : area.editor();
      return window.with(
          window
              .tiling()
              .split(area, args.get(SIDE), args.get(SHARE), screens.freeAreaId(), editor));
    }
  }

  @Component
  @OperatorType(
      id = "screen.area_show",
      label = "Show Editor",
      description = "Show an editor at a side of the largest area, unless it is in view",
      utility = true)
  public static final class Show extends BuiltInOperator implements Operator {
    private static final Property<Edge> SHOW_SIDE = Property.ofEnum("side", Edge.BOTTOM).hidden();

    private final Registry registry;
    private final Optional<Display> display;
    private final Screens screens;

    @Activate
    public Show(@Reference WindowManager host) {
      super(host, LocationArguments.EDITOR.required(), SHOW_SIDE);
      this.display = host.display();
      this.registry = host.registry();
      this.screens = host.screens();
    }

    @Override
    public Result execute(Context context, Values args) {
      String editor = registry.require(Role.EDITOR, args.get(LocationArguments.EDITOR)).id();
      if (screens.showing(editor).isPresent()) {
        return context.call(Call.of("wm.window_open").set("editor", editor).set("reuse", true));
      }
      WindowState window = screens.all().get(0).maximizing(0);
      screens.put(window);
      transactions.onCommit(() -> display.ifPresent(shown -> shown.raise(window.id())));
      AreaState largest =
          Collections.max(
              window.tiling().areas(),
              Comparator.comparingInt(area -> area.cell().width() * area.cell().height()));
      // Editors at the bottom share one row, so that the largest area keeps its height.
      Optional<AreaState> strip =
          window
              .tiling()
              .neighbourAlong(largest, args.get(SHOW_SIDE))
              .filter(area -> args.get(SHOW_SIDE) == Edge.BOTTOM);
      Call split =
          Call.of("screen.area_split")
              .set("editor", editor)
              .set("area", strip.orElse(largest).id());
      return screens.showing(editor).isPresent()
          ? Result.FINISHED
          : context.call(
              strip.isPresent()
                  ? split
                  : split
                      .set("side", args.get(SHOW_SIDE))
                      .set("share", args.get(SHOW_SIDE).isVertical() ? 0.55 : 0.3));
    }
  }

  @Component
  @OperatorType(
      id = "screen.area_join",
      label = "Join Areas",
      description = "Let the area take the place of the one at its side",
      utility = true)
  public static final class Join extends AreaOperator implements Operator {
    @Activate
    public Join(@Reference WindowManager host) {
      super(host, SIDE);
    }

    @Override
    Poll poll(WindowState window, AreaState area, Values args) {
      return Poll.require(
          sideOf(window, area, args).isPresent(),
          "No area shares the whole of " + (args.isSet(SIDE) ? "that" : "a") + " side.");
    }

    @Override
    WindowState apply(WindowState window, AreaState area, Values args) {
      return window.with(window.tiling().join(area, sideOf(window, area, args).orElseThrow()));
    }

    private static Optional<Edge> sideOf(WindowState window, AreaState area, Values args) {
      return (args.isSet(SIDE) ? Stream.of(args.get(SIDE)) : Stream.of(Edge.values()))
          .filter(side -> window.tiling().neighbourAlong(area, side).isPresent())
          .findFirst();
    }
  }

  @Component
  @OperatorType(
      id = "screen.area_close",
      label = "Close Area",
      description = "Give the area's place to its neighbours",
      icon = "close",
      utility = true)
  public static final class Close extends AreaOperator implements Operator {
    @Activate
    public Close(@Reference WindowManager host) {
      super(host);
    }

    @Override
    Poll poll(WindowState window, AreaState area, Values args) {
      return Poll.require(
          window.tiling().close(area).isPresent(),
          window.tiling().areas().size() == 1
              ? "It is the window's only area."
              : "No neighbours could fill exactly its place.");
    }

    @Override
    WindowState apply(WindowState window, AreaState area, Values args) {
      return window.with(window.tiling().close(area).orElseThrow());
    }
  }

  @Component
  @OperatorType(
      id = "screen.area_resize",
      label = "Resize Area",
      description = "Move one edge of the area to a share of the window",
      utility = true)
  public static final class Resize extends AreaOperator implements Operator {
    @Activate
    public Resize(@Reference WindowManager host) {
      super(host, SIDE, POSITION);
    }

    @Override
    Poll poll(WindowState window, AreaState area, Values args) {
      return Poll.require(
          Tiling.isInner(area, args.get(SIDE)), "That side is an edge of the window.");
    }

    @Override
    WindowState apply(WindowState window, AreaState area, Values args) {
      return window.with(window.tiling().moveEdge(area, args.get(SIDE), args.get(POSITION)));
    }
  }

  @Component
  @OperatorType(
      id = "screen.area_maximize",
      label = "Maximise Area",
      description = "Let the area fill the window, or show all areas again",
      icon = "arrow-expand",
      utility = true)
  public static final class Maximize extends AreaOperator implements Operator {
    @Activate
    public Maximize(@Reference WindowManager host) {
      super(host);
    }

    @Override
    Poll poll(WindowState window, AreaState area, Values args) {
      return Poll.require(window.tiling().areas().size() > 1, "It is the window's only area.");
    }

    @Override
    WindowState apply(WindowState window, AreaState area, Values args) {
      return window.maximizing(window.maximized() == area.id() ? 0 : area.id());
    }
  }

  @Component
  @OperatorType(
      id = "screen.area_editor",
      label = "Switch Editor",
      description = "Show another editor in the area",
      utility = true)
  public static final class Switch extends AreaOperator implements Operator {
    @Activate
    public Switch(@Reference WindowManager host) {
      super(host, editorArgument(host.registry()));
    }

    @Override
    WindowState apply(WindowState window, AreaState area, Values args) {
      return window.with(
          window.tiling().with(area.showing(args.get(properties().get(0)).toString())));
    }

    private static Property<String> editorArgument(Registry registry) {
      return Property.ofEnumFrom("editor", (context, args) -> editorsOf(registry)).required();
    }

    private static List<EnumItem> editorsOf(Registry registry) {
      return registry.all(Role.EDITOR).stream()
          .filter(editor -> !editor.id().equals(EditorType.TOP_BAR))
          .sorted(
              Comparator.comparing((Contribution<Editor> editor) -> !editor.flag("main"))
                  .thenComparing(Contribution::label))
          .map(editor -> new EnumItem(editor.id(), editor.shownLabel(), editor.text("icon"), ""))
          .toList();
    }
  }
}
