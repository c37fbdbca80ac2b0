package mortise.wm.operators;

import java.util.List;
import mortise.api.context.Context;
import mortise.api.operator.Operator;
import mortise.api.operator.OperatorType;
import mortise.api.operator.Result;
import mortise.api.property.Property;
import mortise.api.property.Values;
import mortise.base.Messages;
import mortise.data.json.Json;
import mortise.wm.WindowManager;
import mortise.wm.help.Completer;
import mortise.wm.help.OperatorFacts;
import mortise.wm.registry.Contribution;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The operators with which the command line lists operators and completes a word. */
public final class HelpOperators {
  private static final Property<String> WORDS = Property.ofString("words", "");
  private static final Property<Boolean> JSON = Property.ofBoolean("json", false);
  private static final Property<String> LINE = Property.ofString("line", "").required().hidden();

  private HelpOperators() {}

  @Component
  @OperatorType(
      id = "wm.operators",
      label = "List Operators",
      description = "Print operators with their arguments, defaults and owners",
      utility = true)
  public static final class Print extends BuiltInOperator implements Operator {
    private final OperatorFacts operatorFacts;

    @Activate
    public Print(@Reference WindowManager host) {
      super(host, WORDS, JSON);
      this.operatorFacts = host.operatorFacts();
    }

    @Override
    public Result execute(Context context, Values args) {
      List<Contribution<Operator>> found = operatorFacts.find(args.get(WORDS));
      if (args.get(JSON)) {
        context.print(Json.write(found.stream().map(operatorFacts::data).toList()));
      } else if (found.isEmpty()) {
        context.info(
            "No operator matches "
                + Messages.quote(args.get(WORDS))
                + "."
                + Messages.suggest(
                    args.get(WORDS),
                    operatorFacts.find("").stream().map(Contribution::id).toList()));
      } else {
        found.forEach(operator -> operatorFacts.lines(operator).forEach(context::print));
      }
      return Result.FINISHED;
    }
  }

  @Component
  @OperatorType(
      id = "wm.complete",
      label = "Complete Line",
      description = "Print each line that the start of a command or path may become",
      utility = true)
  public static final class Complete extends BuiltInOperator implements Operator {
    private final Completer completer;

    @Activate
    public Complete(@Reference WindowManager host) {
      super(host, LINE);
      this.completer = host.completer();
    }

    @Override
    public Result execute(Context context, Values args) {
      completer.complete(args.get(LINE)).lines().forEach(context::print);
      return Result.FINISHED;
    }
  }
}
