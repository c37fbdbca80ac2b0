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
import mortise.data.document.DocumentFile;
import mortise.wm.WindowManager;
import mortise.wm.document.Autosave;
import mortise.wm.document.Documents;
import mortise.wm.document.OpenDocument;
import mortise.wm.loop.QuitSignal;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/**
 * Creating, opening and closing the document. When a key or menu invokes these operators, they ask
 * before they discard unsaved changes. As commands they never ask.
 */
public final class DocumentOperators {
  private static final Property<Boolean> EMPTY = Property.ofBoolean("empty", false);

  private static final Property<String> PATH = Property.ofString("path", "");

  private DocumentOperators() {}

  @Component
  @OperatorType(
      id = "wm.new",
      label = "New",
      description = "Start a new document",
      icon = "file-outline",
      utility = true)
  public static final class New extends DiscardingOperator implements Operator {
    private final Documents documents;

    @Activate
    public New(@Reference WindowManager host) {
      super(host, EMPTY);
      this.documents = host.documents();
    }

    @Override
    public Result invoke(Context context, Values args, Event event) {
      return afterAskingToSave(context, args, Call.of(New.class).set(EMPTY, args.get(EMPTY)));
    }

    @Override
    public Result execute(Context context, Values args) {
      return afterOutermostCommit(() -> documents.create(!args.get(EMPTY)));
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
  public static final class Open extends DiscardingOperator implements Operator {
    private final Documents documents;

    @Activate
    public Open(@Reference WindowManager host) {
      super(host, PATH.required().filePath("mortise"));
      this.documents = host.documents();
    }

    @Override
    public Result invoke(Context context, Values args, Event event) {
      return afterAskingToSave(context, args, Call.of(Open.class).set(PATH, args.get(PATH)));
    }

    @Override
    public Result execute(Context context, Values args) {
      DocumentFile read = documents.read(context.path(args.get(PATH)));
      return afterOutermostCommit(() -> documents.open(context.path(args.get(PATH)), read));
    }
  }

  @Component
  @OperatorType(
      id = "wm.revert",
      label = "Revert",
      description = "Open the document's file again, dropping unsaved changes",
      utility = true)
  public static final class Revert extends BuiltInOperator implements Operator {
    private final OpenDocument document;
    private final Documents documents;

    @Activate
    public Revert(@Reference WindowManager host) {
      super(host);
      this.document = host.document();
      this.documents = host.documents();
    }

    @Override
    public Poll poll(Context context, Values args) {
      return Poll.require(document.file().isPresent(), "The document has never been saved.");
    }

    @Override
    public Result execute(Context context, Values args) {
      Path file = document.file().orElseThrow();
      DocumentFile read = documents.read(file);
      return afterOutermostCommit(() -> documents.open(file, read));
    }
  }

  @Component
  @OperatorType(
      id = "wm.recover",
      label = "Recover Autosave",
      description = "Open the unsaved work that was left when Mortise ended",
      utility = true)
  public static final class Recover extends DiscardingOperator implements Operator {
    private final Autosave autosave;
    private final Documents documents;

    @Activate
    public Recover(@Reference WindowManager host) {
      super(host, PATH);
      this.autosave = host.autosave();
      this.documents = host.documents();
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
      autosave.scan();
      Path file =
          args.isSet(PATH)
              ? context.path(args.get(PATH))
              : autosave.recoverable().stream()
                  .findFirst()
                  .orElseThrow(() -> new MortiseException("There is no unsaved work to recover."));
      DocumentFile read = documents.read(file);
      return afterOutermostCommit(() -> documents.recover(file, read));
    }
  }

  @Component
  @OperatorType(
      id = "wm.quit",
      label = "Quit",
      description = "Close the application",
      utility = true)
  public static final class Quit extends DiscardingOperator implements Operator {
    private final QuitSignal quitSignal;

    @Activate
    public Quit(@Reference WindowManager host) {
      super(host);
      this.quitSignal = host.quitSignal();
    }

    @Override
    public Poll poll(Context context, Values args) {
      return InterfaceOperators.needsWindow(display);
    }

    @Override
    public Result invoke(Context context, Values args, Event event) {
      return afterAskingToSave(context, args, Call.of(Quit.class));
    }

    @Override
    public Result execute(Context context, Values args) {
      return afterCommit(
          () -> {
            saver.finishRunning();
            quitSignal.send();
          });
    }
  }
}
