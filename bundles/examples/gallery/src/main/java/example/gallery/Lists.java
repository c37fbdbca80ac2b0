package example.gallery;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import mortise.api.context.Context;
import mortise.api.context.Handler;
import mortise.api.context.On;
import mortise.api.context.Trigger;
import mortise.api.property.Items;
import mortise.api.property.Property;
import mortise.api.property.Values;
import mortise.api.ui.Layout;
import mortise.api.ui.ListRows;
import mortise.api.ui.ListType;
import mortise.api.ui.Panel;
import mortise.api.ui.PanelType;
import org.osgi.service.component.annotations.Component;

/** One collection in each form of list. */
public final class Lists {
  static final Property<String> NAME = Property.ofString("name", "Task").unique();
  static final Property<Boolean> DONE = Property.ofBoolean("done", false);
  static final Property<Integer> HOURS = Property.ofInt("hours", 1).range(0, 99);
  static final Property<Items> TASKS =
      Property.ofCollection("tasks", "gallery_task", List.of(NAME, DONE, HOURS));
  static final Property<Optional<Values>> ACTIVE =
      Property.ofReference("active_task", "gallery_task").interfaceState();

  private Lists() {}

  /** Rows with a tick box and hours, and a filter and an order of their own. */
  @Component
  @ListType(id = "gallery.tasks")
  public static final class TaskRows implements ListRows {
    static final Property<Boolean> HIDE_DONE = Property.ofBoolean("hide_done", false);
    static final Property<Boolean> LONGEST_FIRST = Property.ofBoolean("longest_first", false);

    @Override
    public void draw(Context context, Layout row, Values task) {
      row.prop(task, DONE).text("");
      row.prop(task, NAME).text("").flat().active(!task.get(DONE));
      row.label(task.get(HOURS) + " h").active(false);
    }

    @Override
    public List<Property<?>> settings() {
      return List.of(HIDE_DONE, LONGEST_FIRST);
    }

    @Override
    public boolean filter(Context context, Values task, Values settings) {
      return !(settings.get(HIDE_DONE) && task.get(DONE));
    }

    @Override
    public Optional<Comparator<Values>> order(Context context, Values settings) {
      return settings.get(LONGEST_FIRST)
          ? Optional.of(Comparator.comparing(task -> -task.get(HOURS)))
          : Optional.empty();
    }
  }

  /** The usual form, with the active item's hours below it. */
  @Component
  @PanelType(
      id = "gallery.list",
      label = "List",
      editor = Gallery.EDITOR,
      region = "main",
      tab = "Lists",
      order = 4)
  public static final class Usual implements Panel {
    @Override
    public void draw(Context context, Layout layout) {
      Values sample = Sample.of(context);
      layout.list(sample, TASKS).type(TaskRows.class).active(sample, ACTIVE);
      sample.get(ACTIVE).ifPresent(task -> layout.prop(task, HOURS));
    }
  }

  /** The same items, one at a time and in a grid. */
  @Component
  @PanelType(
      id = "gallery.forms",
      label = "Compact and Grid",
      editor = Gallery.EDITOR,
      tab = "Lists",
      order = 2)
  public static final class Forms implements Panel {
    @Override
    public void draw(Context context, Layout layout) {
      Values sample = Sample.of(context);
      layout.list(sample, TASKS).active(sample, ACTIVE).compact();
      layout
          .list(sample, TASKS)
          .active(sample, ACTIVE)
          .grid(layout.width() < 260 ? 1 : 2)
          .rows(4)
          .fixed();
    }
  }

  /** Adds a few sample tasks to a document that has none. */
  @Component
  @On({Trigger.ENABLE, Trigger.NEW})
  public static final class FirstTasks implements Handler {
    @Override
    public void handle(Context context, Trigger trigger) {
      Items tasks = Sample.of(context).get(TASKS);
      if (tasks.size() == 0) {
        for (String name :
            List.of(
                "Measure", "Saw planks", "Chisel mortises", "Cut tenons", "Glue", "Sand", "Oil")) {
          Values task = tasks.add();
          task.set(NAME, name);
          task.set(HOURS, name.length() / 2);
          task.set(DONE, tasks.size() < 3);
        }
        Sample.of(context).set(ACTIVE, Optional.of(tasks.get(2)));
      }
    }
  }
}
