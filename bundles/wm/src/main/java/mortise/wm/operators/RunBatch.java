package mortise.wm.operators;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Pattern;
import mortise.api.context.Context;
import mortise.api.context.MortiseException;
import mortise.api.operator.Call;
import mortise.api.operator.Operator;
import mortise.api.operator.OperatorType;
import mortise.api.operator.Result;
import mortise.api.property.Property;
import mortise.api.property.Values;
import mortise.api.ui.Layout;
import mortise.wm.WindowManager;
import mortise.wm.call.Calls;
import mortise.wm.call.OpenDialog;
import mortise.wm.model.Batch;
import mortise.wm.model.Overrides;
import mortise.wm.state.Contexts;
import mortise.wm.time.Jobs;
import mortise.wm.transaction.Clock;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Runs several commands. */
@Component
@OperatorType(
    id = Batch.OPERATOR,
    label = "Run Commands",
    description = "Run commands, one on each line, as one undo step",
    icon = "playlist-play")
public final class RunBatch extends BuiltInOperator implements Operator {
  private static final Property<String> COMMANDS =
      Property.ofString("commands", "").required().multiLine();
  private static final Property<String> LABEL =
      Property.ofString("label", "Commands").hidden().notRemembered();

  /**
   * Operators that replace the document, move in its history or change the set of operators. Each
   * runs as a call of its own, and so splits the batch into several undo steps.
   */
  private static final Pattern RUNS_ALONE =
      Pattern.compile(
          "wm\\.(new|open|revert|recover|save|save_as|wait)|ed\\..*|(addon|repo|profile)\\..*");

  private final Contexts contexts;
  private final Clock clock;
  private final Calls calls;
  private final Jobs jobs;

  @Activate
  public RunBatch(@Reference WindowManager host) {
    super(host, COMMANDS, LABEL);
    this.contexts = host.contexts();
    this.clock = host.clock();
    this.calls = host.calls();
    this.jobs = host.jobs();
  }

  @Override
  public void draw(Context context, Layout layout, Values args) {
    if (args.path().equals(OpenDialog.PATH)) {
      layout.prop(args, COMMANDS);
    }
  }

  @Override
  public Result execute(Context context, Values args) {
    List<Call> commands = Batch.parse(args.get(COMMANDS)).calls();
    if (operatorStack.depth() == 1 && commands.stream().anyMatch(RunBatch::runsAlone)) {
      Overrides overrides = contexts.ambient();
      List<Call> steps = steps(commands, args.get(LABEL));
      return replaceWith(
          () -> {
            CompletableFuture<?> all = CompletableFuture.completedFuture(true);
            for (Call step : steps) {
              all =
                  all.thenComposeAsync(
                      done -> calls.run(step, overrides),
                      all.isDone() ? Runnable::run : clock::soon);
            }
            return all;
          });
    }
    operatorStack.nameUndoStep(args.get(LABEL));
    for (int at = 0; at < commands.size(); at++) {
      Call call = commands.get(at);
      try {
        if (jobs.runAndAwaitJobs(() -> context.call(call)) != Result.FINISHED) {
          return Result.CANCELLED;
        }
      } catch (MortiseException e) {
        throw operatorStack.depth() > 1
            ? e
            : Batch.failure(args.get(LABEL), args.get(COMMANDS), at, e);
      }
    }
    return Result.FINISHED;
  }

  private static boolean runsAlone(Call call) {
    return RUNS_ALONE.matcher(call.operator()).matches();
  }

  private static List<Call> steps(List<Call> commands, String label) {
    var groups = new ArrayList<List<Call>>();
    for (int at = 0; at < commands.size(); at++) {
      if (at == 0 || runsAlone(commands.get(at)) || runsAlone(commands.get(at - 1))) {
        groups.add(new ArrayList<>());
      }
      groups.get(groups.size() - 1).add(commands.get(at));
    }
    return groups.stream().map(group -> new Batch(group).toCall(label)).toList();
  }
}
