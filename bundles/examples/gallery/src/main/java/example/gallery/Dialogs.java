package example.gallery;

import java.nio.file.Path;
import java.util.List;
import mortise.api.context.Context;
import mortise.api.operator.Event;
import mortise.api.operator.Operator;
import mortise.api.operator.OperatorType;
import mortise.api.operator.Poll;
import mortise.api.operator.Result;
import mortise.api.operator.SimpleOperator;
import mortise.api.property.Declared;
import mortise.api.property.Items;
import mortise.api.property.Property;
import mortise.api.property.Values;
import mortise.api.ui.Dialog;
import mortise.api.ui.Layout;
import mortise.api.ui.Menu;
import mortise.api.ui.MenuType;
import org.osgi.service.component.annotations.Component;

/** A dialog of arguments, a confirmation, a search, a message box and the file chooser. */
@Component
@MenuType(id = Dialogs.MENU, label = "Dialogs")
public final class Dialogs implements Menu {
  static final String MENU = "gallery.dialogs";

  @Override
  public void draw(Context context, Layout layout) {
    layout.operator(AddTasks.class).text("Add Tasks\u2026");
    layout.operator(ClearTasks.class).text("Clear Tasks\u2026");
    layout.operator(ChooseShape.class).text("Choose a Shape\u2026");
    layout.operator(MeasureFile.class).text("Measure a Picture\u2026");
  }

  /**
   * An operator whose arguments, including a collection, appear in a dialog and afterwards in the
   * Adjust panel.
   */
  @Component
  @OperatorType(id = "gallery.add_tasks", label = "Add Tasks")
  public static final class AddTasks implements Operator {
    @Declared static final Property<String> PREFIX = Property.ofString("prefix", "New ");

    @Declared
    static final Property<Items> TASKS =
        Property.ofCollection("tasks", "gallery_new_task", List.of(Lists.NAME, Lists.HOURS));

    @Override
    public Result invoke(Context context, Values args, Event event) {
      if (args.get(TASKS).size() == 0) {
        args.get(TASKS).add();
      }
      return context.showDialog(Dialog.ofArguments().confirmText("Add"));
    }

    @Override
    public Result execute(Context context, Values args) {
      for (Values given : args.get(TASKS)) {
        Values task = Sample.of(context).get(Lists.TASKS).add();
        task.set(Lists.NAME, args.get(PREFIX) + given.get(Lists.NAME));
        task.set(Lists.HOURS, given.get(Lists.HOURS));
      }
      return Result.FINISHED;
    }
  }

  /**
   * Asks for confirmation when it is invoked from a button or a key. As a command it runs at once.
   */
  @Component
  @OperatorType(id = "gallery.clear_tasks", label = "Clear Tasks")
  public static final class ClearTasks implements Operator {
    @Override
    public Poll poll(Context context, Values args) {
      return Poll.require(Sample.of(context).get(Lists.TASKS).size() > 0, "There are no tasks.");
    }

    @Override
    public Result invoke(Context context, Values args, Event event) {
      return context.showDialog(Dialog.ofQuestion("Remove all tasks?").confirmText("Remove"));
    }

    @Override
    public Result execute(Context context, Values args) {
      Sample.of(context).get(Lists.TASKS).clear();
      return Result.FINISHED;
    }
  }

  /** Lets the user search among the items of an enum. */
  @Component
  @OperatorType(id = "gallery.choose_shape", label = "Choose a Shape")
  public static final class ChooseShape implements SimpleOperator {
    @Declared static final Property<String> SHAPE = Sample.SHAPE;

    @Override
    public Result invoke(Context context, Values args, Event event) {
      return context.showDialog(Dialog.ofSearch(SHAPE));
    }

    @Override
    public void run(Context context, Values args) {
      Sample.of(context).set(SHAPE, args.get(SHAPE));
    }
  }

  /** Gets its path from the file chooser, and shows the file's size in a message box. */
  @Component
  @OperatorType(
      id = "gallery.measure_file",
      label = "Measure a Picture",
      opens = {"png", "jpg"},
      utility = true)
  public static final class MeasureFile implements SimpleOperator {
    @Declared
    static final Property<String> PATH =
        Property.ofString("path", "").required().filePath("png", "jpg");

    @Override
    public void run(Context context, Values args) {
      Path file = context.path(args.get(PATH));
      context.showMessage(
          "Size of the Picture",
          file.getFileName() + " has " + context.readFile(file).length + " bytes.");
    }
  }
}
