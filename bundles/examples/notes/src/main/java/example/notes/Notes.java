package example.notes;

import example.notes.api.Glossary;
import example.notes.api.Notebook;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import mortise.api.context.Context;
import mortise.api.keymap.KeymapItem;
import mortise.api.keymap.KeymapItems;
import mortise.api.operator.Call;
import mortise.api.operator.OperatorType;
import mortise.api.operator.SimpleOperator;
import mortise.api.property.Values;
import mortise.api.ui.Append;
import mortise.api.ui.DrawFunction;
import mortise.api.ui.Editor;
import mortise.api.ui.EditorType;
import mortise.api.ui.Layout;
import mortise.api.ui.Menu;
import mortise.api.ui.MenuType;
import mortise.api.ui.Panel;
import mortise.api.ui.PanelType;
import mortise.embed.Feature;
import mortise.embed.Mortise;

/** A notebook with undo, files, keys and add-ons. It is a plain Java program, not a bundle. */
public final class Notes {
  private static final Map<String, String> SLIPS =
      Map.of("teh", "the", "recieve", "receive", "seperate", "separate");

  private Notes() {}

  /** Opens the window, on the profile that is given or else on the usual one. */
  public static void main(String[] arguments) {
    Mortise.Builder notes = application().window();
    if (arguments.length > 0) {
      notes.profile(Path.of(arguments[0]));
    }
    try (Mortise running = notes.start()) {
      running.awaitQuit();
    }
  }

  /** Returns a builder with everything that turns the host into this application. */
  public static Mortise.Builder application() {
    return Mortise.builder("Notes")
        .with(Feature.INTERFACE)
        .add(
            new Notebook(),
            new NotesEditor(),
            new Page(),
            new NewNote(),
            new NoteMenu(),
            new InTopBar(),
            new Keys())
        .service(Glossary.class, word -> Optional.ofNullable(SLIPS.get(word)));
  }

  @EditorType(id = "notes", label = "Notes", icon = "notebook-outline", main = true)
  private static final class NotesEditor implements Editor {
    @Override
    public void drawHeader(Context context, Layout layout) {
      layout.operator(NewNote.class);
    }
  }

  @PanelType(
      id = "notes.page",
      label = "Notes",
      editor = "notes",
      region = "main",
      hideHeader = true)
  private static final class Page implements Panel {
    @Override
    public void draw(Context context, Layout layout) {
      Values book = context.group(Notebook.class);
      Layout halves = layout.split(0.3);
      halves
          .list(book, Notebook.NOTES)
          .active(book, Notebook.OPEN)
          .rows(12)
          .add(Call.of(NewNote.class));
      Layout page = halves.column();
      Notebook.open(context)
          .ifPresentOrElse(
              note -> page.props(note, List.of(Notebook.NAME, Notebook.TEXT)),
              () -> page.label("Press ctrl+T for a new note."));
    }
  }

  @OperatorType(id = "notes.add", label = "New Note", icon = "note-plus-outline")
  private static final class NewNote implements SimpleOperator {
    @Override
    public void run(Context context, Values args) {
      Values book = context.group(Notebook.class);
      book.set(Notebook.OPEN, Optional.of(book.get(Notebook.NOTES).add()));
    }
  }

  @MenuType(id = "notes.menu", label = "Note")
  private static final class NoteMenu implements Menu {
    @Override
    public void draw(Context context, Layout layout) {
      layout.operator(NewNote.class);
    }
  }

  @Append(value = "topbar.header", order = -1)
  private static final class InTopBar implements DrawFunction {
    @Override
    public void draw(Context context, Layout layout) {
      layout.menu("notes.menu");
    }
  }

  private static final class Keys implements KeymapItems {
    @Override
    public List<KeymapItem> items() {
      return List.of(KeymapItem.of("window", "ctrl+T", NewNote.class));
    }
  }
}
