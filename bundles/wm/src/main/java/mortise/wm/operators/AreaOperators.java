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
import mortise.wm.registry.Contribution;
import mortise.wm.registry.Role;
import mortise.wm.screen.Pane;
import mortise.wm.screen.Side;
import mortise.wm.screen.Tiling;
import mortise.wm.screen.WindowState;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Splitting, joining, resizing and maximising areas, and choosing their editors. */
public final class AreaOperators {
  private static final Property<Side> SIDE = Property.ofEnum("side", Side.RIGHT);
  private static final Property<Double> SHARE = Property.ofFloat("share", 0.5).range(0, 1);
  private static final Property<Double> POSITION =
      Property.ofFloat("position", 0.5).range(0, 1).required().hidden();

  private AreaOperators() {}

  /** An operator on the area that it is given, or else the one under the pointer. */
  abstract static class OnArea extends BuiltIn {
    OnArea(WindowManager host, Property<?>... properties) {
      super(
          host,
          Stream.concat(Stream.of(properties), Stream.of(Where.AREA)).toArray(Property<?>[]::new));
    }

    @Override
    public Poll poll(Context context, Values args) {
      try {
        Pane pane = Where.pane(host, context, args);
        return poll(host.screens().windowOf(pane.id()).orElseThrow(), pane, args);
      } catch (MortiseException wrong) {
        return Poll.require(false, wrong.getMessage());
      }
    }

    Poll poll(WindowState window, Pane pane, Values args) {
      return Poll.OK;
    }

    @Override
    public Result execute(Context context, Values args) {
      Pane pane = Where.pane(host, context, args);
      host.screens().put(changed(host.screens().windowOf(pane.id()).orElseThrow(), pane, args));
      return Result.FINISHED;
    }

    abstract WindowState changed(WindowState window, Pane pane, Values args);
  }

  @Component
  @OperatorType(
      id = "screen.area_split",
      label = "Split Area",
      description = "Give one side of the area to a new one",
      utility = true)
  public static final class Split extends OnArea implements Operator {
    @Activate
    public Split(@Reference WindowManager host) {
      super(host, SIDE, SHARE, Where.EDITOR);
    }

    @Override
    Poll poll(WindowState window, Pane pane, Values args) {
      return Poll.require(Tiling.canSplit(pane, args.get(SIDE)), "The area is too small to split.");
    }

    @Override
    WindowState changed(WindowState window, Pane pane, Values args) {
      String editor =
          args.isSet(Where.EDITOR)
              ? host.registry().require(Role.EDITOR, args.get(Where.EDITOR)).id()
              : pane.editor();
      return window.with(
          window
              .tiling()
              .split(pane, args.get(SIDE), args.get(SHARE), host.screens().freeAreaId(), editor));
    }
  }

  @Component
  @OperatorType(
      id = "screen.area_show",
      label = "Show Editor",
      description = "Show an editor at a side of the largest area, unless it is in view",
      utility = true)
  public static final class Show extends BuiltIn implements Operator {
    private static final Property<Side> AT = Property.ofEnum("side", Side.BOTTOM).hidden();

    @Activate
    public Show(@Reference WindowManager host) {
      super(host, Where.EDITOR.required(), AT);
    }

    @Override
    public Result execute(Context context, Values args) {
      String editor = host.registry().require(Role.EDITOR, args.get(Where.EDITOR)).id();
      if (host.screens().showing(editor).isPresent()) {
        return context.call(Call.of("wm.window_open").set("editor", editor).set("reuse", true));
      }
      WindowState window = host.screens().all().get(0).maximizing(0);
      host.screens().put(window);
      Pane largest =
          Collections.max(
              window.tiling().panes(),
              Comparator.comparingInt(pane -> pane.cell().width() * pane.cell().height()));
      // Strips along the bottom share one row, which leaves the largest area its height.
      Optional<Pane> strip =
          window.tiling().twin(largest, args.get(AT)).filter(pane -> args.get(AT) == Side.BOTTOM);
      Call split =
          Call.of("screen.area_split")
              .set("editor", editor)
              .set("area", strip.orElse(largest).id());
      return host.screens().showing(editor).isPresent()
          ? Result.FINISHED
          : context.call(
              strip.isPresent()
                  ? split
                  : split
                      .set("side", args.get(AT))
                      .set("share", args.get(AT).isVertical() ? 0.55 : 0.3));
    }
  }

  @Component
  @OperatorType(
      id = "screen.area_join",
      label = "Join Areas",
      description = "Let the area take the place of the one at its side",
      utility = true)
  public static final class Join extends OnArea implements Operator {
    @Activate
    public Join(@Reference WindowManager host) {
      super(host, SIDE);
    }

    @Override
    Poll poll(WindowState window, Pane pane, Values args) {
      return Poll.require(
          sideOf(window, pane, args).isPresent(),
          "No area shares the whole of " + (args.isSet(SIDE) ? "that" : "a") + " side.");
    }

    @Override
    WindowState changed(WindowState window, Pane pane, Values args) {
      return window.with(window.tiling().join(pane, sideOf(window, pane, args).orElseThrow()));
    }

    private static Optional<Side> sideOf(WindowState window, Pane pane, Values args) {
      return (args.isSet(SIDE) ? Stream.of(args.get(SIDE)) : Stream.of(Side.values()))
          .filter(side -> window.tiling().twin(pane, side).isPresent())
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
  public static final class Close extends OnArea implements Operator {
    @Activate
    public Close(@Reference WindowManager host) {
      super(host);
    }

    @Override
    Poll poll(WindowState window, Pane pane, Values args) {
      return Poll.require(
          window.tiling().close(pane).isPresent(),
          window.tiling().panes().size() == 1
              ? "It is the window's only area."
              : "No neighbours could fill exactly its place.");
    }

    @Override
    WindowState changed(WindowState window, Pane pane, Values args) {
      return window.with(window.tiling().close(pane).orElseThrow());
    }
  }

  @Component
  @OperatorType(
      id = "screen.area_resize",
      label = "Resize Area",
      description = "Move one edge of the area to a share of the window",
      utility = true)
  public static final class Resize extends OnArea implements Operator {
    @Activate
    public Resize(@Reference WindowManager host) {
      super(host, SIDE, POSITION);
    }

    @Override
    Poll poll(WindowState window, Pane pane, Values args) {
      return Poll.require(
          Tiling.isInner(pane, args.get(SIDE)), "That side is an edge of the window.");
    }

    @Override
    WindowState changed(WindowState window, Pane pane, Values args) {
      return window.with(window.tiling().moveEdge(pane, args.get(SIDE), args.get(POSITION)));
    }
  }

  @Component
  @OperatorType(
      id = "screen.area_maximize",
      label = "Maximise Area",
      description = "Let the area fill the window, or show all areas again",
      icon = "arrow-expand",
      utility = true)
  public static final class Maximize extends OnArea implements Operator {
    @Activate
    public Maximize(@Reference WindowManager host) {
      super(host);
    }

    @Override
    Poll poll(WindowState window, Pane pane, Values args) {
      return Poll.require(window.tiling().panes().size() > 1, "It is the window's only area.");
    }

    @Override
    WindowState changed(WindowState window, Pane pane, Values args) {
      return window.maximizing(window.maximized() == pane.id() ? 0 : pane.id());
    }
  }

  @Component
  @OperatorType(
      id = "screen.area_editor",
      label = "Switch Editor",
      description = "Show another editor in the area",
      utility = true)
  public static final class Switch extends OnArea implements Operator {
    @Activate
    public Switch(@Reference WindowManager host) {
      super(host, Property.ofEnumFrom("editor", (context, args) -> editorsOf(host)).required());
    }

    @Override
    WindowState changed(WindowState window, Pane pane, Values args) {
      return window.with(
          window.tiling().with(pane.showing(args.get(properties().get(0)).toString())));
    }

    private static List<EnumItem> editorsOf(WindowManager host) {
      return host.registry().all(Role.EDITOR).stream()
          .filter(editor -> !editor.id().equals(EditorType.TOP_BAR))
          .sorted(
              Comparator.comparing((Contribution<Editor> editor) -> !editor.flag("main"))
                  .thenComparing(Contribution::label))
          .map(editor -> new EnumItem(editor.id(), editor.label(), editor.text("icon"), ""))
          .toList();
    }
  }
}
