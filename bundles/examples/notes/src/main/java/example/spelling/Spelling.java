package example.spelling;

import example.notes.api.Glossary;
import example.notes.api.Notebook;
import java.util.regex.Pattern;
import mortise.api.addon.Addon;
import mortise.api.context.Context;
import mortise.api.operator.OperatorType;
import mortise.api.operator.Poll;
import mortise.api.operator.SimpleOperator;
import mortise.api.property.Values;
import mortise.api.ui.Append;
import mortise.api.ui.DrawFunction;
import mortise.api.ui.Layout;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Extends Notes, with its data and its service. Install this file in Edit > Preferences. */
@Addon(
    id = "example.spelling",
    name = "Spelling",
    version = "1.0.0",
    description = "Corrects common slips in a note.")
public final class Spelling {
  private static final Pattern WORD = Pattern.compile("\\p{L}+");

  private Spelling() {}

  @Component
  @OperatorType(id = "spelling.correct", label = "Correct Spelling", icon = "spellcheck")
  public static final class Correct implements SimpleOperator {
    private final Glossary glossary;

    @Activate
    public Correct(@Reference Glossary glossary) {
      this.glossary = glossary;
    }

    @Override
    public Poll poll(Context context, Values args) {
      return Poll.require(Notebook.open(context).isPresent(), "No note is open.");
    }

    @Override
    public void run(Context context, Values args) {
      Values note = Notebook.open(context).orElseThrow();
      note.set(
          Notebook.TEXT,
          WORD.matcher(note.get(Notebook.TEXT))
              .replaceAll(word -> glossary.correction(word.group()).orElse(word.group())));
    }
  }

  @Component
  @Append({"notes.menu", "notes.header"})
  public static final class Entry implements DrawFunction {
    @Override
    public void draw(Context context, Layout layout) {
      layout.operator(Correct.class);
    }
  }
}
