package mortise.scripting;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import mortise.api.context.Context;
import mortise.api.context.MortiseException;
import mortise.api.keymap.KeymapItem;
import mortise.api.keymap.KeymapItems;
import mortise.api.operator.Call;
import mortise.api.ui.Append;
import mortise.api.ui.DrawFunction;
import mortise.api.ui.Editor;
import mortise.api.ui.EditorType;
import mortise.api.ui.Layout;
import mortise.conventions.Names;
import mortise.wm.loop.Reports;
import mortise.wm.model.TextPage;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The text editor. */
@Component
@EditorType(id = TextEditor.ID, label = "Text Editor", icon = "script-text-outline")
public final class TextEditor implements Editor, TextPage.Source {
  static final String ID = "text";

  private final OpenTexts texts;
  private final Reports reports;

  @Activate
  public TextEditor(@Reference TextEditorParts parts) {
    this.texts = parts.texts;
    this.reports = parts.reports;
  }

  @Override
  public void drawHeader(Context context, Layout layout) {
    Optional<OpenText> active = texts.active();
    Layout menu = layout.submenu("Text");
    menu.operator("text.open").text("Open\u2026");
    menu.submenu("Open from Profile")
        .files(
            texts.folder(),
            "",
            file -> Call.of("text.open").set(TextOperators.PATH, file.toString()));
    menu.separator();
    menu.operator("text.save");
    menu.operator("text.save_as").text("Save Text As\u2026");
    menu.operator("text.revert");
    menu.operator("text.close");
    menu.separator();
    menu.operator("text.find").text("Find\u2026");
    active
        .filter(text -> !text.language().equals("java"))
        .ifPresent(
            text ->
                menu.operator(
                        Call.of("shelf.add")
                            .set(
                                text.language().equals("txt") ? "command" : "script",
                                text.content()))
                    .text("Add to Shelf\u2026"));
    Layout templates = layout.submenu("Templates");
    for (TextTemplate template : TextTemplate.values()) {
      templates
          .operator("text.new")
          .set(TextOperators.TEMPLATE, template)
          .text(Names.title(template.name()).replace("Addon", "Add-on"));
    }
    active.ifPresent(
        shown -> {
          Layout row = layout.row().aligned();
          Layout choices =
              row.submenu(shown.name() + (shown.isModified() ? "*" : "")).untranslated();
          texts.all().stream()
              .sorted(Comparator.comparing(OpenText::name))
              .forEach(
                  text ->
                      choices
                          .operator("text.open")
                          .set(TextOperators.PATH, text.file.toString())
                          .text(text.name() + (text.isModified() ? "*" : ""))
                          .tooltip(text.file.toString())
                          .checked(text.equals(shown)));
          row.operator("text.run").text("Run");
          if (shown.isInConflict()) {
            layout.label("Changed by another program").alert(true);
          }
        });
  }

  @Override
  public TextPage page() {
    return texts
        .active()
        .map(this::pageOf)
        .orElseGet(
            () ->
                new TextPage.Log(
                    0,
                    List::of,
                    Set.of(),
                    none -> {},
                    () -> "",
                    "",
                    "Choose a template, or open a file from the Text menu."));
  }

  private TextPage pageOf(OpenText text) {
    try {
      text.reloadIfChanged();
    } catch (MortiseException unreadable) {
      reports.warn(unreadable.getMessage());
    }
    return new TextPage.Code(
        text.file.toString(),
        text.language(),
        text::content,
        typed -> {
          text.edit(typed);
          texts.changed();
        },
        text.errors,
        text.focus,
        reports.transcript().rows());
  }

  /** The editor's keys. */
  @Component
  public static final class Keys implements KeymapItems {
    @Override
    public List<KeymapItem> items() {
      return List.of(
          KeymapItem.ofCommand(ID, "F5", "text.run"),
          KeymapItem.ofCommand(ID, "ctrl+F", "text.find"),
          KeymapItem.ofCommand(ID, "ctrl+S", "text.save"));
    }
  }

  /** Adds the console and the text editor to the Window menu. */
  @Component
  @Append("topbar.window")
  public static final class Entries implements DrawFunction {
    @Override
    public void draw(Context context, Layout layout) {
      layout.separator();
      layout.command("screen.area_show editor=console").text("Console").icon("console");
      layout
          .command("screen.area_show editor=text side=LEFT")
          .text("Text Editor")
          .icon("script-text-outline");
    }
  }
}
