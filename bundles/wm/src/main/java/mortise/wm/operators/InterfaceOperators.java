package mortise.wm.operators;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import mortise.api.context.Context;
import mortise.api.context.MortiseException;
import mortise.api.operator.Call;
import mortise.api.operator.Operator;
import mortise.api.operator.OperatorType;
import mortise.api.operator.Poll;
import mortise.api.operator.Result;
import mortise.api.property.Property;
import mortise.api.property.Values;
import mortise.base.Messages;
import mortise.data.json.Json;
import mortise.wm.WindowManager;
import mortise.wm.layout.Drawing;
import mortise.wm.layout.LayoutDump;
import mortise.wm.layout.MenuSearch;
import mortise.wm.model.CommandText;
import mortise.wm.model.FileRequest;
import mortise.wm.model.SearchHit;
import mortise.wm.model.UiLocation;
import mortise.wm.registry.Contribution;
import mortise.wm.registry.Registry;
import mortise.wm.registry.Role;
import mortise.wm.toolkit.Display;
import mortise.wm.view.InputRouter;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Printing layouts and search results, folding panels, and dropping files on the window. */
public final class InterfaceOperators {
  private static final Property<String> ID = Property.ofString("id", "").required().hidden();
  private static final Property<Boolean> OPEN = Property.ofBoolean("open", true);
  private static final Property<Integer> WIDTH =
      Property.ofInt("width", Drawing.USUAL_WIDTH).range(1, 100_000);
  private static final Property<String> BUTTON = Property.ofString("button", "");
  private static final Property<String> TEXT = Property.ofString("text", "").required().hidden();

  private InterfaceOperators() {}

  static Poll needsWindow(Optional<Display> display) {
    return Poll.require(display.isPresent(), "The host runs with no window.");
  }

  @Component
  @OperatorType(
      id = "ui.dump",
      label = "Print Layout",
      description = "Print what a menu, panel or header draws",
      utility = true)
  public static final class Dump extends BuiltInOperator implements Operator {
    private final Drawing drawing;
    private final LocationArguments locationArguments;

    @Activate
    public Dump(@Reference WindowManager host) {
      super(
          host,
          ID,
          WIDTH,
          LocationArguments.AREA,
          LocationArguments.EDITOR,
          LocationArguments.REGION,
          LocationArguments.FIELD,
          BUTTON);
      this.drawing = host.drawing();
      this.locationArguments = new LocationArguments(host);
    }

    @Override
    public Result execute(Context context, Values args) {
      UiLocation given = locationArguments.locationOverField(context, args);
      UiLocation location =
          CommandText.parse(args.get(BUTTON)).map(given::overButton).orElse(given);
      context.print(
          Json.write(
              drawing.at(location, args.get(WIDTH), () -> LayoutDump.of(drawing, args.get(ID)))));
      return Result.FINISHED;
    }
  }

  @Component
  @OperatorType(
      id = "ui.search",
      label = "Print Search",
      description = "Print what the search finds",
      utility = true)
  public static final class Search extends BuiltInOperator implements Operator {
    private final Drawing drawing;
    private final LocationArguments locationArguments;

    @Activate
    public Search(@Reference WindowManager host) {
      super(host, TEXT, LocationArguments.AREA, LocationArguments.EDITOR, LocationArguments.REGION);
      this.drawing = host.drawing();
      this.locationArguments = new LocationArguments(host);
    }

    @Override
    public Result execute(Context context, Values args) {
      var found = new ArrayList<Map<String, Object>>();
      for (SearchHit hit :
          MenuSearch.ofAll(drawing, locationArguments.location(context, args))
              .find(args.get(TEXT))) {
        var node = new LinkedHashMap<>(LayoutDump.of(drawing, hit.action()));
        node.put("where", hit.where());
        found.add(node);
      }
      context.print(Json.write(found));
      return Result.FINISHED;
    }
  }

  @Component
  @OperatorType(
      id = "ui.fold",
      label = "Open or Close",
      description = "Open or close a panel or fold",
      utility = true)
  public static final class SetFold extends BuiltInOperator implements Operator {
    private final Drawing drawing;

    @Activate
    public SetFold(@Reference WindowManager host) {
      super(host, ID, OPEN);
      this.drawing = host.drawing();
    }

    @Override
    public Result execute(Context context, Values args) {
      drawing.panels().setOpen(args.get(ID), args.get(OPEN));
      return Result.FINISHED;
    }
  }

  @Component
  @OperatorType(
      id = "wm.drop",
      label = "Drop File",
      description = "Do what dropping a file on the window does",
      utility = true)
  public static final class Drop extends BuiltInOperator implements Operator {
    private final Registry registry;
    private final InputRouter input;

    @Activate
    public Drop(@Reference WindowManager host) {
      super(host, PathOperators.PATH);
      this.registry = host.registry();
      this.input = host.input();
    }

    @Override
    public Result execute(Context context, Values args) {
      Path file = context.path(args.get(PathOperators.PATH));
      if (!Files.exists(file)) {
        throw new MortiseException(Messages.noSuchFile(file));
      }
      String name = Files.isDirectory(file) ? "./" : file.toString().toLowerCase(Locale.ROOT);
      Contribution<Operator> opener =
          registry.all(Role.OPERATOR).stream()
              .filter(
                  operator ->
                      operator.texts("opens").stream()
                          .anyMatch(ending -> name.endsWith("." + ending.toLowerCase(Locale.ROOT))))
              .findFirst()
              .orElseThrow(
                  () ->
                      new MortiseException(
                          "No operator opens a file like " + Messages.quote(file) + "."));
      Property<?> argument =
          registry.schemaOf(opener).properties().values().stream()
              .filter(FileRequest::isPath)
              .findFirst()
              .orElseThrow(
                  () ->
                      new MortiseException(
                          opener.id() + " opens such files, but has no path argument."));
      UiLocation location = UiLocation.of(context);
      return replaceWith(
          () ->
              input.activate(Call.of(opener.id()).set(argument.name(), file.toString()), location));
    }
  }
}
