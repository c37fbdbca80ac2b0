package mortise.wm.view;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import mortise.api.context.MortiseException;
import mortise.api.operator.Call;
import mortise.api.operator.Operator;
import mortise.api.property.Property;
import mortise.data.json.Json;
import mortise.data.property.Cursor;
import mortise.data.property.PathTarget;
import mortise.data.property.Schema;
import mortise.data.property.TypedStore;
import mortise.data.tree.Node;
import mortise.wm.call.Arguments;
import mortise.wm.call.RunFactory;
import mortise.wm.document.UserFiles;
import mortise.wm.layout.Drawing;
import mortise.wm.model.FileRequest;
import mortise.wm.model.Look;
import mortise.wm.model.Overrides;
import mortise.wm.model.UiLocation;
import mortise.wm.model.Widget;
import mortise.wm.registry.Contribution;
import mortise.wm.registry.Owner;
import mortise.wm.registry.Registry;
import mortise.wm.registry.Role;
import mortise.wm.toolkit.Display;
import org.jspecify.annotations.Nullable;

/**
 * Asks the user for files, with options beside them. The options are at the path {@code chooser}
 * while the chooser is open, so their fields work like all others. No transaction is open
 * meanwhile.
 */
public final class FileChoosers {
  /** The first name in the paths of the options. */
  public static final String PATH = "chooser";

  private static final int OPTIONS_WIDTH = 260;
  private static final Property<Boolean> RELATIVE =
      Property.ofBoolean("relative", false)
          .label("Relative to the Document")
          .description("Keep the path working when the document moves together with the file");

  private interface Options {
    /** The values of the options; empty if their add-on has stopped. */
    Optional<Cursor> values();

    List<Widget> draw();

    default void release(Owner owner) {}
  }

  private final Optional<Display> display;
  private final Registry registry;
  private final TypedStore typedStore;
  private final RunFactory runs;
  private final UserFiles files;
  private final Drawing drawing;

  /**
   * The options of the open choosers, newest first. A field among the options can open another
   * chooser.
   */
  private final Deque<Options> open = new ArrayDeque<>();

  public FileChoosers(
      Optional<Display> display,
      Registry registry,
      TypedStore typedStore,
      RunFactory runs,
      UserFiles files,
      Drawing drawing) {
    this.display = display;
    this.registry = registry;
    this.typedStore = typedStore;
    this.runs = runs;
    this.files = files;
    this.drawing = drawing;
  }

  public PathTarget place() {
    return PathTarget.of(Optional.ofNullable(open.peek()).flatMap(Options::values));
  }

  /**
   * Lets go of the code of an add-on that is about to stop. What the user has set is kept for its
   * next version.
   */
  public void release(Owner owner) {
    open.forEach(options -> options.release(owner));
  }

  /**
   * Asks for each path argument that a call leaves out. The result is empty if the user cancels.
   */
  Optional<Call> complete(Call call, UiLocation location, Overrides overrides) {
    if (display.isEmpty()) {
      return Optional.of(call);
    }
    Map<String, FileRequest> missing = missingPathsOf(call);
    Call complete = call;
    for (Map.Entry<String, FileRequest> path : missing.entrySet()) {
      var options = new CallOptions(complete, missing.keySet(), location, overrides);
      List<Path> chosen = choose(path.getValue(), options, location);
      if (chosen.isEmpty()) {
        return Optional.empty();
      }
      complete = options.edited().set(path.getKey(), textOf(chosen, Path::toString));
    }
    return Optional.of(complete);
  }

  /** Asks for the value of a path's field. The result is empty if the user cancels. */
  Optional<String> browse(FileRequest request, UiLocation location) {
    boolean wasRelative = UserFiles.isRelativeToDocument(request.offered());
    Cursor values =
        typedStore
            .arguments(
                Schema.of(
                    List.of(RELATIVE), thrown -> new MortiseException(thrown.toString(), thrown)))
            .at(PATH);
    values.set(RELATIVE, wasRelative);
    var options =
        new Options() {
          @Override
          public Optional<Cursor> values() {
            return Optional.of(values);
          }

          @Override
          public List<Widget> draw() {
            return request.inDocument() && files.documentFolder().isPresent()
                ? drawing.kernelRow(row -> row.prop(values, RELATIVE))
                : List.of();
          }
        };
    return Optional.of(choose(request, options, location))
        .filter(chosen -> !chosen.isEmpty())
        .map(chosen -> textOf(chosen, values.get(RELATIVE) ? files::relativeText : Path::toString));
  }

  private Map<String, FileRequest> missingPathsOf(Call call) {
    Contribution<Operator> operator = registry.require(Role.OPERATOR, call.operator());
    var missing = new LinkedHashMap<String, FileRequest>();
    for (Property<?> property : registry.schemaOf(operator).properties().values()) {
      if (FileRequest.isPath(property) && !call.arguments().containsKey(property.name())) {
        String label = operator.shownLabel();
        FileRequest.of(
                label,
                label,
                property,
                files.namedAfterDocument(property.defaultValue().toString()),
                false)
            .ifPresent(request -> missing.put(property.name(), request));
      }
    }
    return missing;
  }

  private List<Path> choose(FileRequest request, Options options, UiLocation location) {
    open.push(options);
    try {
      return display
          .orElseThrow()
          .choose(request.startingAt(startOf(request.offered())), location, options::draw);
    } finally {
      open.remove(options);
    }
  }

  private String startOf(String offered) {
    try {
      return files.pathsOf(offered).get(0).toString();
    } catch (MortiseException noPath) {
      return "";
    }
  }

  private static String textOf(List<Path> chosen, Function<Path, String> spelling) {
    return chosen.size() == 1
        ? spelling.apply(chosen.get(0))
        : Json.write(chosen.stream().map(spelling).toList());
  }

  /** The other arguments of a call whose path is asked for. */
  private final class CallOptions implements Options {
    private final Set<String> askedPaths;
    private final UiLocation location;
    private final Overrides overrides;
    private Call call;
    private @Nullable Arguments arguments;
    private Node atFirst = Node.EMPTY;

    CallOptions(Call call, Set<String> asked, UiLocation location, Overrides overrides) {
      this.call = call;
      this.askedPaths = asked.stream().map(name -> PATH + "." + name).collect(Collectors.toSet());
      this.location = location;
      this.overrides = overrides;
    }

    @Override
    public Optional<Cursor> values() {
      if (arguments == null && operator().isPresent()) {
        arguments = runs.interactiveArguments(call, overrides);
        atFirst = arguments.values().stored();
      }
      return Optional.ofNullable(arguments).map(given -> given.values().at(PATH));
    }

    @Override
    public List<Widget> draw() {
      try {
        return values()
            .map(
                values ->
                    withoutAskedPaths(
                        drawing.at(
                            location,
                            OPTIONS_WIDTH,
                            () ->
                                drawing
                                    .forms()
                                    .arguments(operator().orElseThrow(), values, Look.PLAIN))))
            .orElse(List.of());
      } catch (MortiseException wrongCall) {
        return List.of(new Widget.Fault(wrongCall.getMessage()));
      }
    }

    @Override
    public void release(Owner owner) {
      if (operator().filter(operator -> operator.owner().equals(owner)).isPresent()) {
        call = edited();
        arguments = null;
      }
    }

    Call edited() {
      return arguments == null ? call : arguments.withEditsSince(atFirst, call);
    }

    private Optional<Contribution<Operator>> operator() {
      return registry.find(Role.OPERATOR, call.operator());
    }

    private List<Widget> withoutAskedPaths(List<Widget> widgets) {
      return widgets.stream()
          .filter(
              widget ->
                  !(widget instanceof Widget.Input input && askedPaths.contains(input.path())))
          .map(
              widget ->
                  widget instanceof Widget.Group group
                      ? new Widget.Group(
                          group.flow(),
                          group.look(),
                          group.aligned(),
                          group.amount(),
                          withoutAskedPaths(group.children()))
                      : widget)
          .toList();
    }
  }
}
