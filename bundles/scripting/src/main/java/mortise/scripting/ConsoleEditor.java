package mortise.scripting;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import mortise.api.context.Context;
import mortise.api.operator.Call;
import mortise.api.operator.Operator;
import mortise.api.operator.OperatorType;
import mortise.api.operator.Result;
import mortise.api.property.Property;
import mortise.api.property.Values;
import mortise.api.ui.Editor;
import mortise.api.ui.EditorType;
import mortise.api.ui.Layout;
import mortise.wm.WindowManager;
import mortise.wm.call.Calls;
import mortise.wm.call.OperatorCatalog;
import mortise.wm.call.OperatorStack;
import mortise.wm.help.Completer;
import mortise.wm.help.Completion;
import mortise.wm.loop.Redraws;
import mortise.wm.loop.Reports;
import mortise.wm.loop.Transcript;
import mortise.wm.model.Batch;
import mortise.wm.model.TextPage;
import mortise.wm.registry.Registry;
import mortise.wm.registry.Role;
import mortise.wm.state.Contexts;
import mortise.wm.state.PathResolver;
import mortise.wm.transaction.Transactions;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The console: commands and Groovy, line by line. */
@Component(service = {Editor.class, TextPage.Source.class, ConsoleEditor.class})
@EditorType(id = "console", label = "Console", icon = "console")
public final class ConsoleEditor implements Editor, TextPage.Source {
  private static final int MAX_OFFERED = 60;

  private final Reports reports;
  private final Redraws redraws;
  private final Registry registry;
  private final Contexts contexts;
  private final PathResolver paths;
  private final Transactions transactions;
  private final OperatorCatalog operators;
  private final OperatorStack operatorStack;
  private final Calls calls;
  private final Completer completer;
  private final ConsoleHistory history;
  private final ConsoleHelp help;

  @Activate
  public ConsoleEditor(@Reference WindowManager host) {
    this.reports = host.reports();
    this.redraws = host.redraws();
    this.registry = host.registry();
    this.contexts = host.contexts();
    this.paths = host.paths();
    this.transactions = host.transactions();
    this.operators = host.operators();
    this.operatorStack = host.operatorStack();
    this.calls = host.calls();
    this.completer = host.completer();
    this.history = new ConsoleHistory(host.profile(), reports, registry);
    this.help = new ConsoleHelp(registry, contexts, paths, host.operatorFacts());
  }

  @Override
  public void drawHeader(Context context, Layout layout) {
    layout
        .operator(Call.of("console.run").set("line", "help"))
        .text("Help")
        .icon("help-circle-outline")
        .tooltip("How to use the console")
        .flat();
    layout.spacer();
    layout
        .operator(Call.of("console.run").set("line", "clear"))
        .text("")
        .icon("notification-clear-all")
        .tooltip("Clear Console");
  }

  @Override
  public TextPage page() {
    return new TextPage.Prompt(
        reports.transcript().rows(),
        history::lines,
        line -> calls.runAndReport(Call.of("console.run").set("line", line)),
        this::complete,
        "A command or Groovy. Tab completes; try help");
  }

  private String complete(String line) {
    Completion completion = completer.complete(line);
    String certain =
        completion.commonPrefix().filter(longer -> longer.length() >= line.length()).orElse(line);
    List<String> words = completion.words();
    if (words.size() > 1) {
      reports
          .transcript()
          .add(
              TextPage.Tone.DIM,
              words.stream().limit(MAX_OFFERED).map(String::strip).collect(joining("  "))
                  + (words.size() > MAX_OFFERED
                      ? "  and " + (words.size() - MAX_OFFERED) + " more"
                      : ""));
      redraws.request();
    }
    return certain;
  }

  /**
   * Enters a line after the present call commits. The Info log records the line's calls instead.
   */
  private void enterAfterCommit(Supplier<String> line) {
    operatorStack.keepOutOfLog();
    transactions.afterCommit(() -> enter(line.get()));
  }

  private CompletableFuture<?> enter(String line) {
    Transcript transcript = reports.transcript();
    String word = line.strip();
    redraws.request();
    if (word.equals("clear")) {
      transcript.clear();
      return CompletableFuture.completedFuture(true);
    }
    transcript.add(TextPage.Tone.TYPED, "> " + line.replace("\n", "\n  "));
    history.add(line);
    if (word.matches("help(\\s+\\w.*)?")) {
      help.on(word.substring("help".length()).strip()).forEach(reports::print);
      return CompletableFuture.completedFuture(true);
    }
    return calls.run(
        isCommand(word)
            ? Batch.parse(line).toCall("Console")
            : Call.of(RunScript.ID)
                .set(RunScript.CONSOLE, true)
                .set(RunScript.NAME, "Console")
                .set(RunScript.CODE, line));
  }

  /**
   * Whether a line is a command. A misspelled operator id counts as one, so that the error can
   * suggest the right id.
   */
  private boolean isCommand(String line) {
    String start = line.split("\\.", 2)[0] + ".";
    return operators.looksLikeCommands(line)
        || (line.matches("\\w+\\.\\w+")
            && !paths.root(contexts.ofKernel()).members().containsKey(line.split("\\.", 2)[0])
            && registry.all(Role.OPERATOR).stream()
                .anyMatch(operator -> operator.id().startsWith(start)));
  }

  /** Enters a line. */
  @Component
  @OperatorType(
      id = "console.run",
      label = "Enter in Console",
      description = "Do what typing a line into the console does",
      utility = true)
  public static final class Enter implements Operator {
    private static final Property<String> LINE = Property.ofString("line", "").required().hidden();

    private final ConsoleEditor console;

    @Activate
    public Enter(@Reference ConsoleEditor console) {
      this.console = console;
    }

    @Override
    public List<Property<?>> properties() {
      return List.of(LINE);
    }

    @Override
    public Result execute(Context context, Values args) {
      console.enterAfterCommit(() -> args.get(LINE));
      return Result.FINISHED;
    }
  }
}
