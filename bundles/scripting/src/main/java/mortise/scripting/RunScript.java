package mortise.scripting;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import mortise.api.context.Context;
import mortise.api.context.MortiseException;
import mortise.api.operator.Event;
import mortise.api.operator.Operator;
import mortise.api.operator.OperatorType;
import mortise.api.operator.Result;
import mortise.api.property.Property;
import mortise.api.property.Unit;
import mortise.api.property.Values;
import mortise.api.ui.Dialog;
import mortise.api.ui.Layout;
import mortise.data.property.TypedStore;
import mortise.scripting.groovy.Interpreter;
import mortise.wm.WindowManager;
import mortise.wm.call.OpenDialog;
import mortise.wm.call.OperatorStack;
import mortise.wm.state.PathResolver;
import mortise.wm.time.CancellableWait;
import mortise.wm.time.Jobs;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Runs Groovy. */
@Component
@OperatorType(
    id = RunScript.ID,
    label = "Run Script",
    description = "Run Groovy as one undo step",
    icon = "script-text-play-outline",
    utility = true)
public final class RunScript implements Operator {
  static final String ID = "script.run";
  static final Property<String> CODE = Property.ofString("code", "").multiLine();
  static final Property<String> NAME =
      Property.ofString("name", "Script")
          .hidden()
          .description("What its undo step and its errors call it");
  static final Property<Boolean> CONSOLE =
      Property.ofBoolean("console", false)
          .hidden()
          .description("Share the console's variables, and print the result");

  private static final Property<String> PATH =
      Property.ofString("path", "").hidden().description("A file, in place of the code");
  private static final Property<Double> TIMEOUT =
      Property.ofFloat("timeout", 0)
          .range(0, 86_400)
          .unit(Unit.TIME)
          .hidden()
          .description("Stop it after this long; 0 for never");

  /**
   * Matches code that may give another result when it runs again. A false match is harmless: the
   * Info log then records the script's changes as well.
   */
  private static final Pattern NOT_REPEATABLE =
      Pattern.compile(
          "(?i)random|shuffle|uuid|\\bnow\\b|date\\b|currentTime|nanoTime|getenv|getProperty|\\b(file|files|url|tourl)\\b|\\.execute\\b");

  private final OperatorStack operatorStack;
  private final PathResolver paths;
  private final TypedStore typedStore;
  private final Jobs jobs;
  private final CancellableWait cancellableWait;
  private @Nullable Interpreter console;

  @Activate
  public RunScript(@Reference WindowManager host) {
    this.operatorStack = host.operatorStack();
    this.paths = host.paths();
    this.typedStore = host.typedStore();
    this.jobs = host.jobs();
    this.cancellableWait = host.cancellableWait();
  }

  @Override
  public List<Property<?>> properties() {
    return List.of(CODE, PATH, NAME, TIMEOUT, CONSOLE);
  }

  @Override
  public Result invoke(Context context, Values args, Event event) {
    return args.isSet(CODE) || args.isSet(PATH)
        ? execute(context, args)
        : context.showDialog(Dialog.ofArguments().confirmText("Run").width(520));
  }

  @Override
  public void draw(Context context, Layout layout, Values args) {
    if (args.path().equals(OpenDialog.PATH)) {
      layout.prop(args, CODE).scale(1, 2);
    }
  }

  @Override
  public Result execute(Context context, Values args) {
    if (args.isSet(CODE) == args.isSet(PATH)) {
      throw new MortiseException(ID + " needs either the argument \"code\" or \"path\".");
    }
    Optional<Path> file = Optional.of(PATH).filter(args::isSet).map(args::get).map(context::path);
    String code = file.map(path -> OpenText.read(path, context::warn)).orElse(args.get(CODE));
    String name =
        args.isSet(NAME) || file.isEmpty()
            ? args.get(NAME)
            : String.valueOf(file.get().getFileName());
    operatorStack.nameUndoStep(name);
    if (NOT_REPEATABLE.matcher(code).find()) {
      operatorStack.markUnreplayable();
    }
    if (args.get(CONSOLE) && console == null) {
      console = newInterpreter(true);
    }
    (args.get(CONSOLE) ? requireNonNull(console) : newInterpreter(false))
        .run(context, name, code, args.get(TIMEOUT));
    return Result.FINISHED;
  }

  private Interpreter newInterpreter(boolean forConsole) {
    return new Interpreter(paths, typedStore, jobs, cancellableWait, forConsole);
  }
}
