package mortise.wm.operators;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mortise.api.context.Context;
import mortise.api.context.MortiseException;
import mortise.api.operator.Operator;
import mortise.api.operator.OperatorType;
import mortise.api.operator.Result;
import mortise.api.property.Property;
import mortise.api.property.Values;
import mortise.api.ui.Panel;
import mortise.api.ui.Window;
import mortise.wm.WindowManager;
import mortise.wm.layout.Drawing;
import mortise.wm.model.AreaState;
import mortise.wm.model.Rect;
import mortise.wm.model.UiLocation;
import mortise.wm.model.WindowContent;
import mortise.wm.model.WindowState;
import mortise.wm.registry.Contribution;
import mortise.wm.registry.Registry;
import mortise.wm.registry.Role;
import mortise.wm.toolkit.ScreenshotRenderer;
import mortise.wm.toolkit.ToolkitHost;
import mortise.wm.window.Screens;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Writes a picture of a window, an area, a region, a panel or a menu. */
@Component
@OperatorType(
    id = "screen.screenshot",
    label = "Save Screenshot",
    description = "Save a picture of the window as PNG",
    icon = "camera-outline",
    utility = true)
public final class Screenshot extends BuiltInOperator implements Operator {
  private static final Pattern DIGITS = Pattern.compile("#+(?=[^#/\\\\]*$)");
  private static final long MAX_PIXELS = 1L << 26;
  private static final Property<String> PATH =
      Property.ofString("path", "screenshot.png").required().outputPath("png");
  private static final Property<Integer> NUMBER =
      Property.ofInt("number", 0).hidden().range(0, Integer.MAX_VALUE);
  private static final Property<Integer> WINDOW = Property.ofInt("window", 0).hidden();
  private static final Property<String> ID = Property.ofString("id", "").hidden();
  private static final Property<Integer> WIDTH =
      Property.ofInt("width", Drawing.USUAL_WIDTH).range(40, 4000).hidden();

  private final ToolkitHost toolkitHost;
  private final Registry registry;
  private final Screens screens;

  private final Drawing drawing;

  private final Supplier<Optional<ScreenshotRenderer>> screenshotRenderer;
  private final LocationArguments locationArguments;

  @Activate
  public Screenshot(@Reference WindowManager host) {
    super(
        host,
        PATH,
        NUMBER,
        WINDOW,
        LocationArguments.AREA,
        LocationArguments.EDITOR,
        LocationArguments.REGION,
        ID,
        WIDTH);
    this.toolkitHost = host.toolkitHost();
    this.registry = host.registry();
    this.screens = host.screens();

    this.drawing = host.drawing();

    this.screenshotRenderer = host.screenshotRenderer();
    this.locationArguments = new LocationArguments(host);
  }

  /**
   * Writes the file at once, without waiting for the commit, so that an operator can take any
   * number of screenshots while it runs.
   */
  @Override
  public Result execute(Context context, Values args) {
    Path file = fileOf(context, args);
    ScreenshotRenderer renderer =
        screenshotRenderer
            .get()
            .orElseThrow(
                () -> new MortiseException("This host has no toolkit to take a screenshot with."));
    renderer.prepare(toolkitHost);
    UiLocation location = locationArguments.location(context, args);
    byte[] png =
        args.isSet(ID)
            ? renderMenuOrPanel(renderer, location, args)
            : renderWindowOrArea(renderer, context, location, args);
    context.writeFile(file, png);
    return Result.FINISHED;
  }

  private byte[] renderMenuOrPanel(ScreenshotRenderer renderer, UiLocation location, Values args) {
    String id = args.get(ID);
    int width = args.get(WIDTH);

    if (registry.find(Role.MENU, id).isPresent()) {
      return renderer.menu(toolkitHost, drawing.at(location, width, () -> drawing.menu(id)));
    }
    Contribution<Panel> panel = registry.require(Role.PANEL, id);
    return renderer.column(
        toolkitHost,
        List.of(drawing.at(location, width, () -> drawing.panels().opened(panel))),
        width);
  }

  private byte[] renderWindowOrArea(
      ScreenshotRenderer renderer, Context context, UiLocation location, Values args) {
    if (Stream.of(LocationArguments.AREA, LocationArguments.EDITOR, LocationArguments.REGION)
        .noneMatch(args::isSet)) {
      int id = args.isSet(WINDOW) ? args.get(WINDOW) : context.get(Window.CURRENT).id();
      WindowState window =
          screens
              .window(id)
              .orElseThrow(() -> new MortiseException("There is no window " + id + "."));
      return renderer.window(toolkitHost, contentOf(window), Optional.empty());
    }
    // If the editor or area is not visible, it is opened or uncovered in a nested transaction,
    // which is rolled back after the drawing.
    var drawn = new ArrayList<WindowContent>();
    transactions.nested(
        () -> {
          WindowState window =
              screens
                  .windowOf(location.area())
                  .orElseGet(() -> screens.open(location.editor(), 0, 0));
          drawn.add(
              contentOf(window.maximized() == location.area() ? window : window.maximizing(0)));
          return false;
        });
    WindowContent content = drawn.get(0);
    WindowContent.AreaPart area =
        content.areas().stream()
            .filter(part -> part.location().area() == location.area())
            .findFirst()
            .orElse(content.areas().get(0));
    Rect part =
        args.isSet(LocationArguments.REGION)
            ? regionOf(area, location.region()).offsetBy(area.bounds())
            : area.bounds();
    return renderer.window(toolkitHost, content, Optional.of(part));
  }

  private WindowContent contentOf(WindowState window) {
    Rect pixels = toolkitHost.windows().pixelsOf(window);
    if ((long) pixels.width() * pixels.height() > MAX_PIXELS) {
      throw new MortiseException(
          "The window has more pixels than a screenshot's limit of " + MAX_PIXELS + ".");
    }
    return toolkitHost.windows().draw(window);
  }

  private static Rect regionOf(WindowContent.AreaPart area, String region) {
    return region.equals(AreaState.HEADER)
        ? area.headerBounds()
        : area.regions().stream()
            .filter(part -> part.name().equals(region))
            .map(WindowContent.RegionPart::bounds)
            .findFirst()
            .orElseThrow(() -> new MortiseException("The area shows no " + region + "."));
  }

  /**
   * Returns the file to write. A sequence of # in the name is replaced by the given number, or else
   * by the first number for which no file exists.
   */
  private static Path fileOf(Context context, Values args) {
    String path = args.get(PATH);
    Matcher digits = DIGITS.matcher(path);
    if (!digits.find()) {
      if (args.isSet(NUMBER)) {
        throw new MortiseException(
            "The path needs a run of # for the number to go in, as in frames/####.png.");
      }
      return context.path(path);
    }
    IntFunction<Path> numbered =
        number ->
            context.path(
                path.substring(0, digits.start())
                    + String.format(Locale.ROOT, "%0" + digits.group().length() + "d", number)
                    + path.substring(digits.end()));
    return args.isSet(NUMBER)
        ? numbered.apply(args.get(NUMBER))
        : IntStream.iterate(1, number -> number + 1)
            .mapToObj(numbered)
            .filter(file -> !Files.exists(file))
            .findFirst()
            .orElseThrow();
  }
}
