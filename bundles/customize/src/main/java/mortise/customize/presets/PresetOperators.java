package mortise.customize.presets;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import mortise.api.context.Context;
import mortise.api.context.MortiseException;
import mortise.api.operator.Call;
import mortise.api.operator.Operator;
import mortise.api.operator.OperatorType;
import mortise.api.operator.Result;
import mortise.api.property.Property;
import mortise.api.property.Values;
import mortise.base.Messages;
import mortise.data.file.PresetFiles;
import mortise.data.json.Json;
import mortise.data.json.ValueText;
import mortise.data.property.PathTarget;
import mortise.data.property.Structures;
import mortise.wm.WindowManager;
import mortise.wm.call.Adjuster;
import mortise.wm.call.Arguments;
import mortise.wm.call.Calls;
import mortise.wm.call.LastOperation;
import mortise.wm.operators.BuiltInOperator;
import mortise.wm.operators.PathEditOperator;
import mortise.wm.registry.Registry;
import mortise.wm.registry.Role;
import mortise.wm.state.PathResolver;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/**
 * The operators for presets. A preset stores an operator's arguments, or the values at a list of
 * paths, under a name.
 */
public final class PresetOperators {
  private static final Property<String> GROUP = Property.ofString("group", "").required().hidden();
  private static final Property<String> NAME = Property.ofString("name", "").required();
  private static final Property<String> PATHS = Property.ofString("paths", "").hidden();
  private static final Property<Boolean> ADJUST = Property.ofBoolean("adjust", false).hidden();
  private static final String OF_ARGUMENTS = "arguments";
  private static final String OF_PATHS = "paths";

  private PresetOperators() {}

  private static Map<String, Object> find(PresetFiles files, Values args) {
    Map<String, Map<String, Object>> presets = files.read(args.get(GROUP));
    Map<String, Object> preset = presets.get(args.get(NAME));
    if (preset == null) {
      throw new MortiseException(
          args.get(GROUP)
              + " has no preset "
              + Messages.quote(args.get(NAME))
              + "."
              + Messages.suggest(args.get(NAME), presets.keySet()));
    }
    return preset;
  }

  @Component
  @OperatorType(
      id = "preset.add",
      label = "Add Preset",
      description =
          "Keep an operator's latest arguments, or the values at some paths, under a name",
      utility = true)
  public static final class Add extends BuiltInOperator implements Operator {
    private final Registry registry;
    private final PathResolver paths;
    private final PresetFiles presets;
    private final LastOperation lastOperation;

    @Activate
    public Add(@Reference WindowManager host) {
      super(host, GROUP, NAME, PATHS);
      this.registry = host.registry();
      this.paths = host.paths();
      this.presets = host.presets();
      this.lastOperation = host.lastOperation();
    }

    @Override
    public Result execute(Context context, Values args) {
      String group = args.get(GROUP);
      if (args.get(NAME).isBlank()) {
        throw new MortiseException("A preset needs a name.");
      }
      Map<String, Object> preset =
          args.isSet(PATHS)
              ? Map.of(OF_PATHS, valuesAt(context, args.get(PATHS)))
              : Map.of(OF_ARGUMENTS, argumentsOf(group));
      return afterCommit(() -> presets.change(group, all -> all.put(args.get(NAME), preset)));
    }

    private Map<String, Object> argumentsOf(String operator) {
      String id = registry.require(Role.OPERATOR, operator).id();
      return lastOperation
          .latestOf(id)
          .orElseThrow(
              () ->
                  new MortiseException(
                      "Run " + id + " first: a preset keeps the arguments of its latest call."))
          .arguments();
    }

    private Map<String, Object> valuesAt(Context context, String listedPaths) {
      var values = new LinkedHashMap<String, Object>();
      for (Object listed :
          ValueText.structure(listedPaths) instanceof List<?> list ? list : List.of(listedPaths)) {
        String path = listed.toString();
        PathTarget place = paths.resolve(context, path);
        if (place instanceof PathTarget.Group group) {
          group.cursor().cells().stream()
              .filter(cell -> !cell.isReadOnly() && !Arguments.isSecret(cell.property()))
              .forEach(
                  cell ->
                      values.put(
                          path + "." + cell.property().name(), Structures.exportWhole(cell)));
        } else if (PathEditOperator.holdsSecret(place)) {
          context.warn(path + " was left out: presets keep no passwords.");
        } else {
          place.cell(path).requireAssignable();
          values.put(
              path,
              place instanceof PathTarget.Setting setting
                  ? Structures.exportWhole(setting.cell())
                  : place.read());
        }
      }
      return values;
    }
  }

  @Component
  @OperatorType(
      id = "preset.apply",
      label = "Apply Preset",
      description = "Set a preset's values, or run its operator with them",
      utility = true)
  public static final class Apply extends BuiltInOperator implements Operator {
    private final PathResolver paths;
    private final PresetFiles presets;
    private final Calls calls;
    private final Adjuster adjuster;

    @Activate
    public Apply(@Reference WindowManager host) {
      super(host, GROUP, NAME, ADJUST);
      this.paths = host.paths();
      this.presets = host.presets();
      this.calls = host.calls();
      this.adjuster = host.adjuster();
    }

    @Override
    public Result execute(Context context, Values args) {
      Map<String, Object> preset = find(presets, args);
      String group = args.get(GROUP);
      if (preset.get(OF_PATHS) instanceof Map<?, ?> values) {
        if (values.keySet().stream().map(Object::toString).anyMatch(PathEditOperator::isArgument)) {
          operatorStack.keepOutOfLog();
        }
        values.forEach((path, value) -> set(context, path.toString(), value));
        return Result.FINISHED;
      }
      if (!(preset.get(OF_ARGUMENTS) instanceof Map<?, ?> arguments)) {
        throw new MortiseException(
            "The preset "
                + Messages.quote(args.get(NAME))
                + " has neither \"paths\" nor \"arguments\".");
      }
      var given = new LinkedHashMap<String, Object>();
      // Numbers are passed as text, so that each property parses its own type, whatever the size.
      arguments.forEach(
          (name, value) ->
              given.put(name.toString(), value instanceof String ? value : Json.write(value)));
      Call call = Call.of(group).setAll(given);
      if (!args.get(ADJUST)) {
        return operatorStack.depth() > 1 ? context.call(call) : replaceWith(() -> calls.run(call));
      }
      if (context.lastOperation().filter(last -> last.operator().equals(group)).isEmpty()) {
        throw new MortiseException("There is no call of " + group + " to adjust.");
      }
      return replaceWith(() -> adjuster.replace(call));
    }

    /**
     * Sets one value. A path that no longer exists is skipped with a warning, since a preset can
     * outlive the add-ons and items that it names.
     */
    private void set(Context context, String path, Object value) {
      PathTarget place;
      try {
        place = paths.resolve(context, path);
      } catch (MortiseException absent) {
        context.warn("Part of the preset was passed over: " + absent.getMessage());
        return;
      }
      place.assign(path, value);
    }
  }

  @Component
  @OperatorType(
      id = "preset.remove",
      label = "Remove Preset",
      description = "Delete a preset",
      utility = true)
  public static final class Remove extends BuiltInOperator implements Operator {
    private final PresetFiles presets;

    @Activate
    public Remove(@Reference WindowManager host) {
      super(host, GROUP, NAME);
      this.presets = host.presets();
    }

    @Override
    public Result execute(Context context, Values args) {
      var unused = find(presets, args);
      return afterCommit(() -> presets.change(args.get(GROUP), all -> all.remove(args.get(NAME))));
    }
  }
}
