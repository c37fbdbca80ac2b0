package mortise.wm.operators;

import java.util.List;
import mortise.api.context.Context;
import mortise.api.operator.Operator;
import mortise.api.operator.OperatorType;
import mortise.api.operator.Result;
import mortise.api.property.Property;
import mortise.api.property.Values;
import mortise.base.Messages;
import mortise.data.file.Json;
import mortise.wm.WindowManager;
import mortise.wm.help.Completion;
import mortise.wm.help.OperatorFacts;
import mortise.wm.registry.Contribution;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** What the command line asks, to list operators and to complete a word. */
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
  public static final class Print extends BuiltIn implements Operator {
    @Activate
    public Print(@Reference WindowManager host) {
      super(host, WORDS, JSON);
    }

    @Override
    public Result execute(Context context, Values args) {
      var facts = new OperatorFacts(host);
      List<Contribution<Operator>> found = facts.find(args.get(WORDS));
      if (args.get(JSON)) {
        context.print(Json.write(found.stream().map(facts::data).toList()));
      } else if (found.isEmpty()) {
        context.info(
            "No operator matches "
                + Messages.quote(args.get(WORDS))
                + "."
                + Messages.suggest(
                    args.get(WORDS), facts.find("").stream().map(Contribution::id).toList()));
      } else {
        found.forEach(operator -> facts.lines(operator).forEach(context::print));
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
  public static final class Complete extends BuiltIn implements Operator {
    @Activate
    public Complete(@Reference WindowManager host) {
      super(host, LINE);
    }

    @Override
    public Result execute(Context context, Values args) {
      Completion.of(host, args.get(LINE)).lines().forEach(context::print);
      return Result.FINISHED;
    }
  }
}
