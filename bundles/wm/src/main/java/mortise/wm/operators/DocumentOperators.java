package mortise.wm.operators;

import java.nio.file.Path;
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
import mortise.data.file.DocumentFile;
import mortise.data.file.SafeFiles;
import mortise.wm.WindowManager;
import mortise.wm.document.Autosave;
import mortise.wm.document.Documents;
import mortise.wm.screen.Spot;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/**
 * Making, opening and saving the document. From a key or menu they ask before dropping unsaved
 * changes; as commands they never ask.
 */
public final class DocumentOperators {
  private static final Property<Boolean> EMPTY = Property.ofBoolean("empty", false);
  private static final Property<Boolean> COPY = Property.ofBoolean("copy", false);
  private static final Property<String> PATH = Property.ofString("path", "");

  private DocumentOperators() {}

  private static Path pathOf(Values args) {
    return SafeFiles.pathOf(args.get(PATH));
  }

  @Component
  @OperatorType(
      id = "wm.new",
      label = "New",
      description = "Start a new document",
      icon = "file-outline",
      utility = true)
  public static final class New extends BuiltIn implements Operator {
    @Activate
    public New(@Reference WindowManager host) {
      super(host, EMPTY);
    }

    @Override
    public Result invoke(Context context, Values args, Event event) {
      return afterAskingToSave(context, args, Call.of(New.class).set(EMPTY, args.get(EMPTY)));
    }

    @Override
    public Result execute(Context context, Values args) {
      return alone(() -> host.documents().create(!args.get(EMPTY)));
    }
  }

  @Component
  @OperatorType(
      id = "wm.open",
      label = "Open",
      description = "Open a document",
      icon = "folder-open-outline",
      opens = "mortise",
      utility = true)
  public static final class Open extends BuiltIn implements Operator {
    @Activate
    public Open(@Reference WindowManager host) {
      super(host, PATH.required().filePath("mortise"));
    }

    @Override
    public Result invoke(Context context, Values args, Event event) {
      return afterAskingToSave(context, args, Call.of(Open.class).set(PATH, args.get(PATH)));
    }

    @Override
    public Result execute(Context context, Values args) {
      DocumentFile read = Documents.read(pathOf(args));
      return alone(() -> host.documents().open(pathOf(args), read));
    }
  }

  @Component
  @OperatorType(
      id = "wm.revert",
      label = "Revert",
      description = "Open the document's file again, dropping unsaved changes",
      utility = true)
  public static final class Revert extends BuiltIn implements Operator {
    @Activate
    public Revert(@Reference WindowManager host) {
      super(host);
    }

    @Override
    public Poll poll(Context context, Values args) {
      return Poll.require(
          host.documents().file().isPresent(), "The document has never been saved.");
    }

    @Override
    public Result execute(Context context, Values args) {
      Path file = host.documents().file().orElseThrow();
      DocumentFile read = Documents.read(file);
      return alone(() -> host.documents().open(file, read));
    }
  }

  @Component
  @OperatorType(
      id = "wm.recover",
      label = "Recover Autosave",
      description = "Open the unsaved work that was left when Mortise ended",
      utility = true)
  public static final class Recover extends BuiltIn implements Operator {
    @Activate
    public Recover(@Reference WindowManager host) {
      super(host, PATH);
    }

    @Override
    public Result invoke(Context context, Values args, Event event) {
      return afterAskingToSave(
          context,
          args,
          args.isSet(PATH)
              ? Call.of(Recover.class).set(PATH, args.get(PATH))
              : Call.of(Recover.class));
    }

    @Override
    public Result execute(Context context, Values args) {
      Autosave autosave = host.documents().autosave();
      autosave.scan();
      Path file =
          args.isSet(PATH)
              ? pathOf(args)
              : autosave.recoverable().stream()
                  .findFirst()
                  .orElseThrow(() -> new MortiseException("There is no unsaved work to recover."));
      DocumentFile read = Documents.read(file);
      return alone(() -> host.documents().recover(file, read));
    }
  }

  @Component
  @OperatorType(
      id = "wm.save",
      label = "Save",
      description = "Save the document",
      icon = "content-save-outline",
      utility = true)
  public static final class Save extends BuiltIn implements Operator {
    @Activate
    public Save(@Reference WindowManager host) {
      super(host, PATH);
    }

    @Override
    public Result invoke(Context context, Values args, Event event) {
      if (args.isSet(PATH) || host.documents().file().isPresent() || host.display().isEmpty()) {
        return execute(context, args);
      }
      Spot spot = Spot.of(context);
      return handOver(() -> host.input().activate(Call.of(SaveAs.class), "Save", spot));
    }

    @Override
    public Result execute(Context context, Values args) {
      Path file =
          args.isSet(PATH)
              ? pathOf(args)
              : host.documents()
                  .file()
                  .orElseThrow(
                      () ->
                          new MortiseException(
                              "The document has no file yet, so wm.save needs the argument \"path\"."));
      return then(() -> host.documents().save(file, false));
    }
  }

  @Component
  @OperatorType(
      id = "wm.save_as",
      label = "Save As",
      description = "Save the document under another name",
      utility = true)
  public static final class SaveAs extends BuiltIn implements Operator {
    @Activate
    public SaveAs(@Reference WindowManager host) {
      super(
          host,
          Property.ofString("path", "Untitled.mortise").required().outputPath("mortise"),
          COPY);
    }

    @Override
    public Result execute(Context context, Values args) {
      Path file = pathOf(args);
      return then(() -> host.documents().save(file, args.get(COPY)));
    }
  }

  @Component
  @OperatorType(
      id = "wm.quit",
      label = "Quit",
      description = "Close the application",
      utility = true)
  public static final class Quit extends BuiltIn implements Operator {
    @Activate
    public Quit(@Reference WindowManager host) {
      super(host);
    }

    @Override
    public Poll poll(Context context, Values args) {
      return InterfaceOperators.needsWindow(host);
    }

    @Override
    public Result invoke(Context context, Values args, Event event) {
      return afterAskingToSave(context, args, Call.of(Quit.class));
    }

    @Override
    public Result execute(Context context, Values args) {
      return then(host::quit);
    }
  }
}
