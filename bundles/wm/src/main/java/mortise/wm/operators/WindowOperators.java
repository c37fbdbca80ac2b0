package mortise.wm.operators;

import java.util.Optional;
import mortise.api.context.Context;
import mortise.api.context.MortiseException;
import mortise.api.operator.Operator;
import mortise.api.operator.OperatorType;
import mortise.api.operator.Poll;
import mortise.api.operator.Result;
import mortise.api.property.Property;
import mortise.api.property.Unit;
import mortise.api.property.Values;
import mortise.api.ui.Area;
import mortise.api.ui.Window;
import mortise.base.Messages;
import mortise.data.number.Measure;
import mortise.wm.WindowManager;
import mortise.wm.model.Rect;
import mortise.wm.model.WindowState;
import mortise.wm.registry.Registry;
import mortise.wm.registry.Role;
import mortise.wm.toolkit.Display;
import mortise.wm.window.Geometry;
import mortise.wm.window.Screens;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/**
 * Opening, closing and redrawing windows. Windows exist even with no display, so that screenshots
 * can be taken.
 */
public final class WindowOperators {
  private static final int MIN_PIXELS = 100;
  private static final int MAX_PIXELS = 8192;
  private static final Property<String> WIDTH = Property.ofString("width", "");
  private static final Property<String> HEIGHT = Property.ofString("height", "");
  private static final Property<Boolean> REUSE = Property.ofBoolean("reuse", false);
  private static final Property<Integer> WINDOW = Property.ofInt("window", 0);

  private WindowOperators() {}

  @Component
  @OperatorType(
      id = "wm.window_open",
      label = "New Window",
      description = "Open another window on an editor",
      utility = true)
  public static final class Open extends BuiltInOperator implements Operator {
    private final Optional<Display> display;
    private final Registry registry;
    private final Screens screens;
    private final Geometry geometry;

    @Activate
    public Open(@Reference WindowManager host) {
      super(host, LocationArguments.EDITOR, WIDTH, HEIGHT, REUSE);
      this.display = host.display();
      this.registry = host.registry();
      this.screens = host.screens();
      this.geometry = host.geometry();
    }

    @Override
    public Result execute(Context context, Values args) {
      String editor =
          args.isSet(LocationArguments.EDITOR)
              ? registry.require(Role.EDITOR, args.get(LocationArguments.EDITOR)).id()
              : context.get(Area.CURRENT).editor();
      Rect screen = geometry.screen();
      int width = pixels(args, WIDTH, screen.width());
      int height = pixels(args, HEIGHT, screen.height());
      WindowState window =
          screens
              .showing(editor)
              .filter(area -> args.get(REUSE))
              .flatMap(area -> screens.windowOf(area.id()))
              .orElseGet(() -> screens.open(editor, width, height));
      transactions.onCommit(() -> display.ifPresent(display -> display.raise(window.id())));
      return Result.FINISHED;
    }

    /**
     * Converts a size to pixels. It may be given in pixels, as a percentage of the screen, or as a
     * fraction of the screen up to 1. Returns 0 if no size is given.
     */
    private static int pixels(Values args, Property<String> size, int screen) {
      String given = args.get(size).strip();
      if (given.isEmpty()) {
        return 0;
      }
      double number = new Measure(Unit.PERCENTAGE, "%").read(given.replaceFirst("(?i)px$", ""));
      double pixels =
          given.endsWith("%") ? number * screen / 100 : number <= 1 ? number * screen : number;
      if (!(pixels >= MIN_PIXELS && pixels <= MAX_PIXELS)) {
        throw new MortiseException(
            "The "
                + size
                + " must come to between "
                + MIN_PIXELS
                + " and "
                + MAX_PIXELS
                + " pixels, as 800 or 50% of the screen do, not "
                + Messages.quote(given)
                + ".");
      }
      return (int) Math.round(pixels);
    }
  }

  @Component
  @OperatorType(id = "wm.window_close", label = "Close Window", utility = true)
  public static final class Close extends BuiltInOperator implements Operator {
    private final Screens screens;

    @Activate
    public Close(@Reference WindowManager host) {
      super(host, WINDOW);
      this.screens = host.screens();
    }

    @Override
    public Poll poll(Context context, Values args) {
      int id = idOf(context, args);
      return screens
          .window(id)
          .map(
              window ->
                  Poll.require(!window.isMain(), "The main window closes when Mortise quits."))
          .orElse(Poll.require(false, "There is no window " + id + "."));
    }

    @Override
    public Result execute(Context context, Values args) {
      screens.close(idOf(context, args));
      return Result.FINISHED;
    }

    private static int idOf(Context context, Values args) {
      return args.isSet(WINDOW) ? args.get(WINDOW) : context.get(Window.CURRENT).id();
    }
  }

  @Component
  @OperatorType(
      id = "screen.reset",
      label = "Reset Layout",
      description = "Go back to one window with one area",
      utility = true)
  public static final class Reset extends BuiltInOperator implements Operator {
    private final Screens screens;

    @Activate
    public Reset(@Reference WindowManager host) {
      super(host);
      this.screens = host.screens();
    }

    @Override
    public Result execute(Context context, Values args) {
      screens.reset();
      return Result.FINISHED;
    }
  }

  @Component
  @OperatorType(
      id = "screen.redraw",
      label = "Redraw",
      description = "Show the present state at once, even in the middle of an operator",
      utility = true)
  public static final class Redraw extends BuiltInOperator implements Operator {
    private final Optional<Display> display;

    @Activate
    public Redraw(@Reference WindowManager host) {
      super(host);
      this.display = host.display();
    }

    @Override
    public Result execute(Context context, Values args) {
      display.ifPresent(Display::redrawNow);
      return Result.FINISHED;
    }
  }
}
