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
import mortise.wm.call.Batch;
import mortise.wm.call.OpenDialog;
import mortise.wm.context.Overrides;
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
public final class RunBatch extends BuiltIn implements Operator {
  private static final Property<String> COMMANDS =
      Property.ofString("commands", "").required().multiLine();
  private static final Property<String> LABEL =
      Property.ofString("label", "Commands").hidden().notRemembered();

  /**
   * These replace the document, move its history or change what operators there are, and so end a
   * step.
   */
  private static final Pattern ALONE =
      Pattern.compile(
          "wm\\.(new|open|revert|recover|save|save_as|wait)|ed\\..*|(addon|repo|profile)\\..*");

  @Activate
  public RunBatch(@Reference WindowManager host) {
    super(host, COMMANDS, LABEL);
  }

  @Override
  public void draw(Context context, Layout layout, Values args) {
    if (args.path().equals(OpenDialog.PATH)) {
      layout.prop(args, COMMANDS);
    }
  }

  @Override
  public Result execute(Context context, Values args) {
    List<Call> calls = Batch.parse(args.get(COMMANDS)).calls();
    if (host.performer().depth() == 1 && calls.stream().anyMatch(RunBatch::isAlone)) {
      Overrides overrides = host.contexts().ambient();
      List<Call> steps = steps(calls, args.get(LABEL));
      return handOver(
          () -> {
            CompletableFuture<?> all = CompletableFuture.completedFuture(true);
            for (Call step : steps) {
              all =
                  all.thenComposeAsync(
                      done -> host.calls().run(step, overrides),
                      all.isDone() ? Runnable::run : host.clock()::soon);
            }
            return all;
          });
    }
    host.performer().nameStep(args.get(LABEL));
    for (int at = 0; at < calls.size(); at++) {
      Call call = calls.get(at);
      try {
        if (host.jobs().finishing(() -> context.call(call)) != Result.FINISHED) {
          return Result.CANCELLED;
        }
      } catch (MortiseException e) {
        throw host.performer().depth() > 1
            ? e
            : Batch.failure(args.get(LABEL), args.get(COMMANDS), at, e);
      }
    }
    return Result.FINISHED;
  }

  private static boolean isAlone(Call call) {
    return ALONE.matcher(call.operator()).matches();
  }

  private static List<Call> steps(List<Call> calls, String label) {
    var groups = new ArrayList<List<Call>>();
    for (int at = 0; at < calls.size(); at++) {
      if (at == 0 || isAlone(calls.get(at)) || isAlone(calls.get(at - 1))) {
        groups.add(new ArrayList<>());
      }
      groups.get(groups.size() - 1).add(calls.get(at));
    }
    return groups.stream().map(group -> new Batch(group).toCall(label)).toList();
  }
}
