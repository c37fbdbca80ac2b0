package mortise.editors;

import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.format.FormatStyle;
import mortise.api.context.Context;
import mortise.api.operator.Call;
import mortise.api.ui.Append;
import mortise.api.ui.DrawFunction;
import mortise.api.ui.Layout;
import mortise.api.ui.Menu;
import mortise.api.ui.MenuType;
import org.osgi.service.component.annotations.Component;

/** The File menu. */
@Component
@MenuType(id = "topbar.file", label = "File")
public final class FileMenu implements Menu {
  private static final String RECENT = "topbar.file.recent";
  private static final String IMPORT = "topbar.file.import";
  private static final String EXPORT = "topbar.file.export";
  private static final String RECOVER = "topbar.file.recover";
  private static final DateTimeFormatter TIME =
      DateTimeFormatter.ofLocalizedDateTime(FormatStyle.MEDIUM);

  @Override
  public void draw(Context context, Layout layout) {
    layout.operator("wm.new");
    layout.operator("wm.open").text("Open\u2026");
    layout.menu(RECENT);
    layout.operator("wm.revert").confirm("Drop the unsaved changes and open the file again?");
    layout.menu(RECOVER);
    layout.separator();
    layout.operator("wm.save");
    layout.operator("wm.save_as").text("Save As\u2026");
    layout.separator();
    layout.menu(IMPORT).icon("import");
    layout.menu(EXPORT).icon("export");
    layout.separator();
  }

  /** The Import menu, to which add-ons append their importers. */
  @Component
  @MenuType(id = IMPORT, label = "Import")
  public static final class Import implements Menu {
    @Override
    public void draw(Context context, Layout layout) {}
  }

  /** The Export menu, to which add-ons append their exporters. */
  @Component
  @MenuType(id = EXPORT, label = "Export")
  public static final class Export implements Menu {
    @Override
    public void draw(Context context, Layout layout) {
      layout.operator("screen.screenshot").text("Screenshot\u2026");
    }
  }

  /** The files that were last opened or saved. */
  @Component
  @MenuType(id = RECENT, label = "Open Recent")
  public static final class Recent implements Menu {
    @Override
    public void draw(Context context, Layout layout) {
      for (Path file : context.document().recent()) {
        layout
            .operator(Call.of("wm.open").set("path", file.toString()))
            .text(String.valueOf(file.getFileName()))
            .untranslated();
      }
    }
  }

  /**
   * The autosaves that earlier hosts have left, each labelled with the time at which it was
   * written.
   */
  @Component
  @MenuType(id = RECOVER, label = "Recover Autosave")
  public static final class Recover implements Menu {
    @Override
    public void draw(Context context, Layout layout) {
      for (Path file : context.document().recoverable()) {
        layout
            .operator(Call.of("wm.recover").set("path", file.toString()))
            .text(
                TIME.format(
                    Instant.ofEpochMilli(file.toFile().lastModified())
                        .atZone(ZoneId.systemDefault())));
      }
    }
  }

  /** Keeps Quit last, below what add-ons append. */
  @Component
  @Append(value = "topbar.file", order = Integer.MAX_VALUE)
  public static final class QuitEntry implements DrawFunction {
    @Override
    public void draw(Context context, Layout layout) {
      layout.separator();
      layout.operator("wm.quit");
    }
  }
}
