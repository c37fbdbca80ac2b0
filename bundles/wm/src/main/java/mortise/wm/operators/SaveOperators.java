package mortise.wm.operators;

import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import mortise.api.context.Context;
import mortise.api.context.MortiseException;
import mortise.api.operator.Call;
import mortise.api.operator.Event;
import mortise.api.operator.Operator;
import mortise.api.operator.OperatorType;
import mortise.api.operator.Result;
import mortise.api.property.Property;
import mortise.api.property.Values;
import mortise.wm.WindowManager;
import mortise.wm.call.Calls;
import mortise.wm.document.DocumentSaver;
import mortise.wm.document.OpenDocument;
import mortise.wm.model.UiLocation;
import mortise.wm.toolkit.Display;
import mortise.wm.view.InputRouter;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Saving the document. */
public final class SaveOperators {
  private static final Property<Boolean> COPY = Property.ofBoolean("copy", false);
  private static final Property<String> PATH = Property.ofString("path", "");

  private SaveOperators() {}

  @Component
  @OperatorType(
      id = "wm.save",
      label = "Save",
      description = "Save the document",
      icon = "content-save-outline",
      utility = true)
  public static final class Save extends BuiltInOperator implements Operator {
    private static final int KEEP_BOTH = 0;
    private static final int OVERWRITE = 1;

    private final Optional<Display> display;
    private final OpenDocument document;
    private final DocumentSaver saver;
    private final InputRouter input;
    private final Calls calls;

    @Activate
    public Save(@Reference WindowManager host) {
      super(host, PATH);
      this.display = host.display();
      this.document = host.document();
      this.saver = host.saver();
      this.input = host.input();
      this.calls = host.calls();
    }

    @Override
    public Result invoke(Context context, Values args, Event event) {
      if (args.isSet(PATH) || display.isEmpty()) {
        return execute(context, args);
      }
      UiLocation location = UiLocation.of(context);
      if (document.file().isEmpty()) {
        return replaceWith(() -> input.activate(Call.of(SaveAs.class), location));
      }
      // A save that is under way changes the file itself.
      return operatorStack.depth() == 1 && !saver.isSaving() && document.hasChangedOnDisk()
          ? replaceWith(() -> askAboutConflict(location))
          : execute(context, args);
    }

    @Override
    public Result execute(Context context, Values args) {
      Path file =
          args.isSet(PATH)
              ? context.path(args.get(PATH))
              : document
                  .file()
                  .orElseThrow(
                      () ->
                          new MortiseException(
                              "The document has no file yet, so wm.save needs the argument \"path\"."));
      transactions.afterCommit(() -> saver.save(file, false));
      return Result.FINISHED;
    }

    private CompletableFuture<?> askAboutConflict(UiLocation location) {
      String question =
          document.name()
              + " has changed on disk since you opened it. Keep Both saves your version, and puts the other one beside it.";
      return display
          .orElseThrow()
          .ask(location, "File Changed", question, "Keep Both", "Overwrite", "Cancel")
          .thenCompose(
              answer -> {
                if (answer == OVERWRITE) {
                  document.acceptVersionOnDisk();
                }
                return answer == KEEP_BOTH || answer == OVERWRITE
                    ? calls.run(Call.of(Save.class)).thenApply(done -> true)
                    : CompletableFuture.completedFuture(false);
              });
    }
  }

  @Component
  @OperatorType(
      id = "wm.save_as",
      label = "Save As",
      description = "Save the document under another name",
      utility = true)
  public static final class SaveAs extends BuiltInOperator implements Operator {
    private final DocumentSaver saver;

    @Activate
    public SaveAs(@Reference WindowManager host) {
      super(
          host,
          Property.ofString("path", "Untitled.mortise").required().outputPath("mortise"),
          COPY);
      this.saver = host.saver();
    }

    @Override
    public Result execute(Context context, Values args) {
      Path file = context.path(args.get(PATH));
      transactions.afterCommit(() -> saver.save(file, args.get(COPY)));
      return Result.FINISHED;
    }
  }
}
