package mortise.wm.layout;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import mortise.api.operator.Call;
import mortise.api.ui.Layout;
import mortise.data.json.Json;

/** The entries that the host makes from a folder or from a group of presets. */
final class GeneratedMenus {
  private static final int MAX_FILES = 200;

  private GeneratedMenus() {}

  static void files(Layout layout, Path folder, String ending, Function<Path, Call> call) {
    String suffix = ending.isEmpty() || ending.startsWith(".") ? ending : "." + ending;
    List<String> names =
        Stream.of(Objects.requireNonNullElse(folder.toFile().list(), new String[0]))
            .filter(name -> !name.startsWith("."))
            .filter(
                name ->
                    name.regionMatches(
                        true, name.length() - suffix.length(), suffix, 0, suffix.length()))
            .sorted(ItemNames.ORDER)
            .filter(name -> Files.isRegularFile(folder.resolve(name)))
            .limit(MAX_FILES + 1)
            .toList();
    for (String name : names.subList(0, Math.min(names.size(), MAX_FILES))) {
      layout
          .operator(call.apply(folder.resolve(name)))
          .text(name.substring(0, name.length() - suffix.length()))
          .untranslated();
    }
    if (names.size() > MAX_FILES) {
      layout.label("Only the first " + MAX_FILES + " files are listed.");
    }
  }

  static void presets(DrawState drawState, LayoutBuilder row, String group, List<String> paths) {
    List<String> names =
        drawState.sources().presets().read(group).keySet().stream()
            .sorted(ItemNames.ORDER)
            .toList();
    Call apply = Call.of("preset.apply").set("group", group);
    Call add = Call.of("preset.add").set("group", group);
    boolean adjusts = paths.isEmpty() && drawState.drawing().forms().isAdjusting(group);
    Layout applying = row.submenu(drawState.hostText("Presets"));
    var removing = new LayoutBuilder(drawState, false);
    for (String name : names) {
      applying
          .operator((adjusts ? apply.set("adjust", true) : apply).set("name", name))
          .text(name)
          .untranslated();
      removing
          .operator(Call.of("preset.remove").set("group", group).set("name", name))
          .text(name)
          .untranslated();
    }
    row.operator(paths.isEmpty() ? add : add.set("paths", Json.write(paths))).text("").icon("plus");
    row.submenu(drawState.hostText("Remove Preset"), removing)
        .text("")
        .icon("minus")
        .enabled(!names.isEmpty());
  }
}
