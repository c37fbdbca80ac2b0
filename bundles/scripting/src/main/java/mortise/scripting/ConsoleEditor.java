package mortise.scripting;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import mortise.api.context.Context;
import mortise.api.context.MortiseException;
import mortise.api.operator.Call;
import mortise.api.operator.Operator;
import mortise.api.operator.OperatorType;
import mortise.api.operator.Result;
import mortise.api.property.Property;
import mortise.api.property.Values;
import mortise.api.ui.Editor;
import mortise.api.ui.EditorType;
import mortise.api.ui.Layout;
import mortise.data.file.JsonFile;
import mortise.data.file.LiveFile;
import mortise.data.path.Place;
import mortise.wm.WindowManager;
import mortise.wm.call.Arguments;
import mortise.wm.help.Completion;
import mortise.wm.help.OperatorFacts;
import mortise.wm.loop.Transcript;
import mortise.wm.model.Batch;
import mortise.wm.model.TextPage;
import mortise.wm.registry.Contribution;
import mortise.wm.registry.Role;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The console: commands and Groovy, line by line. */
@Component(service = {Editor.class, TextPage.Source.class, ConsoleEditor.class})
@EditorType(id = "console", label = "Console", icon = "console")
public final class ConsoleEditor implements Editor, TextPage.Source {
  private static final int MAX_HISTORY = 500;
  private static final int MAX_REMEMBERED = 4000;
  private static final int MAX_OFFERED = 60;
  private static final List<String> HELP =
      List.of(
          "Type a command, as the Info log shows them:   mesh.primitive_cube_add size=3",
          "Or Groovy:   scene.frame_current += 10   or   ops.object.add(name: \"Lamp\")",
          "Each entry is one undo step. Variables last until Mortise ends.",
          "Tab completes, Up and Down go through the history, shift+Enter starts another line.",
          "help WORD describes operators, or a path. clear empties the console.");

  private final WindowManager host;
  private final LiveFile<List<String>> history;

  @Activate
  public ConsoleEditor(@Reference WindowManager host) {
    this.host = host;
    this.history =
        new LiveFile<>(
            new JsonFile(host.profile().resolve("console.json"), 1),
            List.of(),
            file ->
                file.all().get("history") instanceof List<?> lines
                    ? lines.stream().map(String::valueOf).toList()
                    : List.of(),
            lines -> Map.of("history", lines),
            host.reports()::warn);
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
        host.reports().transcript().rows(),
        history::get,
        line -> host.calls().runAndReport(Call.of("console.run").set("line", line)),
        this::complete,
        "A command or Groovy. Tab completes; try help");
  }

  private String complete(String line) {
    Completion completion = host.completer().complete(line);
    String certain =
        completion.certain().filter(longer -> longer.length() >= line.length()).orElse(line);
    List<String> words = completion.words();
    if (words.size() > 1 && certain.equals(line)) {
      host.reports()
          .transcript()
          .add(
              TextPage.Tone.DIM,
              words.stream().limit(MAX_OFFERED).map(String::strip).collect(joining("  "))
                  + (words.size() > MAX_OFFERED
                      ? "  and " + (words.size() - MAX_OFFERED) + " more"
                      : ""));
      host.redraws().request();
    }
    return certain;
  }

  private CompletableFuture<?> enter(String line) {
    Transcript transcript = host.reports().transcript();
    String word = line.strip();
    host.redraws().request();
    if (word.equals("clear")) {
      transcript.clear();
      return CompletableFuture.completedFuture(true);
    }
    transcript.add(TextPage.Tone.TYPED, "> " + line.replace("\n", "\n  "));
    remember(line);
    if (word.matches("help(\\s+\\w.*)?")) {
      help(word.substring("help".length()).strip()).forEach(host.reports()::print);
      return CompletableFuture.completedFuture(true);
    }
    return host.calls()
        .run(
            isCommand(word)
                ? Batch.parse(line).toCall("Console")
                : Call.of(RunScript.ID)
                    .set(RunScript.CONSOLE, true)
                    .set(RunScript.NAME, "Console")
                    .set(RunScript.CODE, line));
  }

  /** A misspelled operator counts too, so that its error offers the right one. */
  private boolean isCommand(String line) {
    String start = line.split("\\.", 2)[0] + ".";
    return host.operators().looksLikeCommands(line)
        || (line.matches("\\w+\\.\\w+")
            && !host.paths()
                .root(host.contexts().ofKernel())
                .members()
                .containsKey(line.split("\\.", 2)[0])
            && host.registry().all(Role.OPERATOR).stream()
                .anyMatch(operator -> operator.id().startsWith(start)));
  }

  private List<String> help(String topic) {
    if (topic.isEmpty()) {
      return HELP;
    }
    var facts = host.operatorFacts();
    List<Contribution<Operator>> found =
        host.registry()
            .find(Role.OPERATOR, topic.replaceFirst("^ops\\.", ""))
            .map(List::of)
            .orElseGet(() -> facts.find(topic));
    if (!found.isEmpty()
        && !host.paths().root(host.contexts().ofKernel()).members().containsKey(topic)) {
      return found.stream().flatMap(operator -> facts.lines(operator).stream()).toList();
    }
    Place place = host.paths().resolve(host.contexts().ofKernel(), topic);
    if (place.inside() instanceof Place.Struct struct) {
      return List.of(topic + " has " + String.join(", ", struct.members().keySet()));
    }
    return List.of(
        place instanceof Place.Setting setting
            ? OperatorFacts.line(topic, setting.cell().property()).strip()
            : topic + " is read-only");
  }

  /** A line that names a password argument or property is not kept. */
  private void remember(String line) {
    if (line.length() <= MAX_REMEMBERED && !line.isBlank() && !namesSecret(line)) {
      try {
        history.change(
            lines -> {
              List<String> all =
                  Stream.concat(lines.stream().filter(old -> !old.equals(line)), Stream.of(line))
                      .toList();
              return all.subList(Math.max(0, all.size() - MAX_HISTORY), all.size());
            });
      } catch (MortiseException unsaved) {
        host.reports().warn(unsaved.getMessage());
      }
    }
  }

  private boolean namesSecret(String line) {
    return Stream.of(Role.PREFERENCES, Role.GROUP, Role.OPERATOR)
        .<Contribution<?>>flatMap(role -> host.registry().all(role).stream())
        .filter(
            part ->
                !part.owner().builtIn()
                    && line.contains(part.id().isEmpty() ? part.owner().id() : part.id()))
        .flatMap(part -> host.registry().schemaOf(part).properties().values().stream())
        .anyMatch(property -> Arguments.isSecret(property) && line.contains(property.name()));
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
      console.host.operatorStack().keepOutOfLog();
      console.host.transactions().afterCommit(() -> console.enter(args.get(LINE)));
      return Result.FINISHED;
    }
  }
}
