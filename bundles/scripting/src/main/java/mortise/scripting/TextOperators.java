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
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** What the text editor does. */
public final class TextOperators {
  static final Property<Template> TEMPLATE = Property.ofEnum("template", Template.GROOVY_SCRIPT);
  static final Property<String> PATH =
      Property.ofString("path", "").required().filePath("groovy", "java", "txt");

  private static final Property<String> TARGET =
      Property.ofString("path", "").required().outputPath();
  private static final Property<Boolean> FORCE = Property.ofBoolean("force", false).hidden();

  private TextOperators() {}

  /** An operator of the editor. Its work is nothing that a transaction could take back. */
  abstract static class OnTexts implements Operator {
    final Texts texts;
    private final List<Property<?>> properties;

    OnTexts(Texts texts, Property<?>... properties) {
      this.texts = texts;
      this.properties = List.of(properties);
    }

    @Override
    public List<Property<?>> properties() {
      return properties;
    }

    Result then(Runnable work) {
      texts.host.transactions().thenRun(work);
      texts.host.transactions().thenRun(texts::changed);
      return Result.FINISHED;
    }

    Result show(Context context, Runnable work) {
      if (texts.host.display().isPresent()) {
        context.call(Call.of("screen.area_show").set("editor", TextEditor.ID).set("side", "LEFT"));
      }
      return then(work);
    }
  }

  /**
   * One that works on the text in view. If something would be lost it asks first, and as a command
   * needs {@code force}.
   */
  abstract static class OnText extends OnTexts {
    OnText(Texts texts, Property<?>... properties) {
      super(texts, properties);
    }

    /** What would be lost, as a sentence; empty if nothing would. */
    Optional<String> loss(Text text) {
      return Optional.of(
              "Another program has changed " + text.name() + ", and saving replaces that.")
          .filter(conflict -> text.isInConflict());
    }

    abstract Result execute(Text text, Values args);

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
      Text text = texts.active().orElseThrow();
      loss(text)
          .filter(loss -> !args.get(FORCE))
          .ifPresent(
              loss -> {
                throw new MortiseException(loss + " Give force=true to go on.");
              });
      return execute(text, args);
    }

    static Optional<String> edits(Text text) {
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
  public static final class New extends OnTexts implements Operator {
    @Activate
    public New(@Reference Texts texts) {
      super(texts, TEMPLATE);
    }

    @Override
    public Result execute(Context context, Values args) {
      Path file = args.get(TEMPLATE).freeFileIn(texts.folder());
      context.writeFile(file, args.get(TEMPLATE).textFor(file).getBytes(UTF_8));
      return show(context, () -> texts.show(file));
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
  public static final class Open extends OnTexts implements Operator {
    @Activate
    public Open(@Reference Texts texts) {
      super(texts, PATH);
    }

    @Override
    public Result execute(Context context, Values args) {
      Path file = context.path(args.get(PATH));
      return show(context, () -> texts.show(file));
    }
  }

  @Component
  @OperatorType(
      id = "text.save",
      label = "Save Text",
      icon = "content-save-outline",
      utility = true)
  public static final class Save extends OnText implements Operator {
    @Activate
    public Save(@Reference Texts texts) {
      super(texts, FORCE);
    }

    @Override
    Result execute(Text text, Values args) {
      return then(text::save);
    }
  }

  @Component
  @OperatorType(id = "text.save_as", label = "Save Text As", utility = true)
  public static final class SaveAs extends OnText implements Operator {
    @Activate
    public SaveAs(@Reference Texts texts) {
      super(texts, TARGET);
    }

    @Override
    Optional<String> loss(Text text) {
      return Optional.empty();
    }

    @Override
    Result execute(Text text, Values args) {
      Path file = SafeFiles.pathOf(args.get(TARGET));
      return then(
          () -> {
            var copy = new Text(file);
            copy.type(text.present());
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
  public static final class Revert extends OnText implements Operator {
    @Activate
    public Revert(@Reference Texts texts) {
      super(texts, FORCE);
    }

    @Override
    Optional<String> loss(Text text) {
      return edits(text);
    }

    @Override
    Result execute(Text text, Values args) {
      return then(text::load);
    }
  }

  @Component
  @OperatorType(
      id = "text.close",
      label = "Close Text",
      description = "Its file stays",
      icon = "close",
      utility = true)
  public static final class Close extends OnText implements Operator {
    @Activate
    public Close(@Reference Texts texts) {
      super(texts, FORCE);
    }

    @Override
    Optional<String> loss(Text text) {
      return edits(text);
    }

    @Override
    Result execute(Text text, Values args) {
      return then(() -> texts.close(text));
    }
  }

  @Component
  @OperatorType(
      id = "text.run",
      label = "Run Text",
      description = "Save the text, and run the script or install the add-on",
      icon = "play",
      utility = true)
  public static final class Run extends OnText implements Operator {
    @Activate
    public Run(@Reference Texts texts) {
      super(texts, FORCE);
    }

    @Override
    Result execute(Text text, Values args) {
      texts.host.operatorStack().keepOutOfLog();
      texts.host.transactions().afterCommit(() -> new TextRun(texts, text).start());
      return Result.FINISHED;
    }
  }
}
