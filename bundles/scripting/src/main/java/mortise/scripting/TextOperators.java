package mortise.scripting;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import mortise.api.context.Context;
import mortise.api.context.MortiseException;
import mortise.api.operator.Call;
import mortise.api.operator.Event;
import mortise.api.operator.Operator;
import mortise.api.operator.OperatorType;
import mortise.api.operator.Poll;
import mortise.api.operator.Result;
import mortise.api.property.Property;
import mortise.api.property.Values;
import mortise.api.ui.Dialog;
import mortise.data.file.SafeFiles;
import mortise.wm.call.OperatorStack;
import mortise.wm.transaction.Transactions;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The text editor's operators. */
public final class TextOperators {
  static final Property<TextTemplate> TEMPLATE =
      Property.ofEnum("template", TextTemplate.GROOVY_SCRIPT);
  static final Property<String> PATH =
      Property.ofString("path", "").required().filePath("groovy", "java", "txt");

  private static final Property<String> TARGET =
      Property.ofString("path", "").required().outputPath();
  static final Property<Integer> LINE =
      Property.ofInt("line", 0)
          .range(0, Integer.MAX_VALUE)
          .hidden()
          .notRemembered()
          .description("The line to go to");
  private static final Property<Boolean> FORCE = Property.ofBoolean("force", false).hidden();

  private TextOperators() {}

  /**
   * The base class of the editor's operators. A rollback could not take back their work, so they do
   * it after the commit.
   */
  abstract static class TextOperator implements Operator {
    final OpenTexts texts;
    final Transactions transactions;
    private final boolean hasDisplay;
    private final List<Property<?>> properties;

    TextOperator(TextEditorParts parts, Property<?>... properties) {
      this.texts = parts.texts;
      this.transactions = parts.transactions;
      this.hasDisplay = parts.hasDisplay;
      this.properties = List.of(properties);
    }

    @Override
    public List<Property<?>> properties() {
      return properties;
    }

    Result afterCommit(Runnable work) {
      transactions.thenRun(work);
      transactions.thenRun(texts::changed);
      return Result.FINISHED;
    }

    Result showEditor(Context context, Runnable work) {
      if (hasDisplay) {
        context.call(Call.of("screen.area_show").set("editor", TextEditor.ID).set("side", "LEFT"));
      }
      return afterCommit(work);
    }
  }

  /**
   * The base class of operators that work on the active text. If something would be lost, the
   * operator asks first, or as a command needs {@code force}.
   */
  abstract static class ActiveTextOperator extends TextOperator {
    ActiveTextOperator(TextEditorParts parts, Property<?>... properties) {
      super(parts, properties);
    }

    /** Describes in a sentence what the operator would discard; empty if nothing would be lost. */
    Optional<String> loss(OpenText text) {
      return Optional.of(
              "Another program has changed " + text.name() + ", and saving replaces that.")
          .filter(conflict -> text.isInConflict());
    }

    abstract Result execute(OpenText text, Values args);

    @Override
    public Poll poll(Context context, Values args) {
      return Poll.require(texts.active().isPresent(), "No text is open.");
    }

    @Override
    public Result invoke(Context context, Values args, Event event) {
      Optional<String> loss = loss(texts.active().orElseThrow());
      if (loss.isEmpty()) {
        return execute(context, args);
      }
      args.set(FORCE, true);
      return context.showDialog(Dialog.ofQuestion(loss.get() + " Go on?"));
    }

    @Override
    public Result execute(Context context, Values args) {
      OpenText text = texts.active().orElseThrow();
      loss(text)
          .filter(loss -> !args.get(FORCE))
          .ifPresent(
              loss -> {
                throw new MortiseException(loss + " Give force=true to go on.");
              });
      return execute(text, args);
    }

    static Optional<String> unsavedEdits(OpenText text) {
      return Optional.of("The edits to " + text.name() + " have not been saved, and will be lost.")
          .filter(lost -> text.isModified());
    }
  }

  @Component
  @OperatorType(
      id = "text.new",
      label = "New Text",
      description = "Start a script or add-on from a template, in the profile's texts folder",
      icon = "file-plus-outline",
      utility = true)
  public static final class New extends TextOperator implements Operator {
    @Activate
    public New(@Reference TextEditorParts parts) {
      super(parts, TEMPLATE);
    }

    @Override
    public Result execute(Context context, Values args) {
      Path file = args.get(TEMPLATE).freeFileIn(texts.folder());
      context.writeFile(file, args.get(TEMPLATE).textFor(file).getBytes(UTF_8));
      return showEditor(context, () -> texts.show(file).requestFocus(0, false));
    }
  }

  @Component
  @OperatorType(
      id = "text.open",
      label = "Open Text",
      description = "Show a file in the text editor. Nothing in it runs",
      icon = "folder-open-outline",
      opens = {"groovy", "txt"},
      utility = true)
  public static final class Open extends TextOperator implements Operator {
    @Activate
    public Open(@Reference TextEditorParts parts) {
      super(parts, PATH, LINE);
    }

    @Override
    public Result execute(Context context, Values args) {
      Path file = context.path(args.get(PATH));
      return showEditor(context, () -> texts.show(file).requestFocus(args.get(LINE), false));
    }
  }

  @Component
  @OperatorType(id = "text.find", label = "Find in Text", icon = "magnify", utility = true)
  public static final class Find extends ActiveTextOperator implements Operator {
    @Activate
    public Find(@Reference TextEditorParts parts) {
      super(parts);
    }

    @Override
    Optional<String> loss(OpenText text) {
      return Optional.empty();
    }

    @Override
    Result execute(OpenText text, Values args) {
      return afterCommit(() -> text.requestFocus(0, true));
    }
  }

  @Component
  @OperatorType(
      id = "text.save",
      label = "Save Text",
      icon = "content-save-outline",
      utility = true)
  public static final class Save extends ActiveTextOperator implements Operator {
    @Activate
    public Save(@Reference TextEditorParts parts) {
      super(parts, FORCE);
    }

    @Override
    Result execute(OpenText text, Values args) {
      return afterCommit(text::save);
    }
  }

  @Component
  @OperatorType(id = "text.save_as", label = "Save Text As", utility = true)
  public static final class SaveAs extends ActiveTextOperator implements Operator {
    @Activate
    public SaveAs(@Reference TextEditorParts parts) {
      super(parts, TARGET);
    }

    @Override
    Optional<String> loss(OpenText text) {
      return Optional.empty();
    }

    @Override
    Result execute(OpenText text, Values args) {
      Path file = SafeFiles.pathOf(args.get(TARGET));
      return afterCommit(
          () -> {
            var copy = new OpenText(file, warning -> {});
            copy.edit(text.content());
            copy.save();
            texts.close(text);
            texts.show(file).load();
          });
    }
  }

  @Component
  @OperatorType(
      id = "text.revert",
      label = "Revert Text",
      description = "Read the file again",
      utility = true)
  public static final class Revert extends ActiveTextOperator implements Operator {
    @Activate
    public Revert(@Reference TextEditorParts parts) {
      super(parts, FORCE);
    }

    @Override
    Optional<String> loss(OpenText text) {
      return unsavedEdits(text);
    }

    @Override
    Result execute(OpenText text, Values args) {
      return afterCommit(text::load);
    }
  }

  @Component
  @OperatorType(
      id = "text.close",
      label = "Close Text",
      description = "Its file stays",
      icon = "close",
      utility = true)
  public static final class Close extends ActiveTextOperator implements Operator {
    @Activate
    public Close(@Reference TextEditorParts parts) {
      super(parts, FORCE);
    }

    @Override
    Optional<String> loss(OpenText text) {
      return unsavedEdits(text);
    }

    @Override
    Result execute(OpenText text, Values args) {
      return afterCommit(() -> texts.close(text));
    }
  }

  @Component
  @OperatorType(
      id = "text.run",
      label = "Run Text",
      description = "Save the text, and run the script or install the add-on",
      icon = "play",
      utility = true)
  public static final class Run extends ActiveTextOperator implements Operator {
    private final OperatorStack operatorStack;
    private final TextRunner runner;

    @Activate
    public Run(@Reference TextEditorParts parts) {
      super(parts, FORCE);
      this.operatorStack = parts.operatorStack;
      this.runner = parts.runner;
    }

    @Override
    Result execute(OpenText text, Values args) {
      operatorStack.keepOutOfLog();
      transactions.afterCommit(() -> runner.run(text));
      return Result.FINISHED;
    }
  }
}
