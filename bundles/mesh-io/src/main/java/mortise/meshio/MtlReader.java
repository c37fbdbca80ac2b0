package mortise.meshio;

import java.io.File;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import mortise.api.context.MortiseException;
import mortise.api.property.Rgba;
import mortise.api.scene.Scene;
import mortise.encoding.LegacyText;

/**
 * Reads the colours and the names of textures from the MTL files that an OBJ file names. A missing
 * or damaged MTL file does not fail the import: its colours are lost, and the user gets a warning.
 */
final class MtlReader {
  private static final Rgba DEFAULT_COLOR = Scene.MATERIAL_COLOR.defaultValue();
  private static final int MAX_FILES = 100;

  /** The keywords of the lines that name a texture. */
  static final Pattern TEXTURE = Pattern.compile("(?i)map_\\w{1,20}|bump|disp|decal|refl|norm");

  private final Path obj;
  private final Consumer<String> warnings;
  private final Map<String, Rgba> colors = new HashMap<>();
  private final Map<String, Map<String, String>> textures = new HashMap<>();
  private final Set<String> seenStatements = new HashSet<>();

  MtlReader(Path obj, Consumer<String> warnings) {
    this.obj = obj.toAbsolutePath();
    this.warnings = warnings;
  }

  MeshObject.Material material(String name) {
    return new MeshObject.Material(
        name, colors.getOrDefault(name, DEFAULT_COLOR), textures.getOrDefault(name, Map.of()));
  }

  /**
   * Reads the files that an {@code mtllib} statement names.
   *
   * @param names one file name, which may contain spaces or be quoted, or several file names
   */
  void read(String names) {
    if (seenStatements.size() == MAX_FILES || !seenStatements.add(names)) {
      return;
    }
    for (String name :
        find(names).isPresent()
            ? List.of(names)
            : List.of(names.split("(?i)(?<=\\.mtl\"?)\\s+", MAX_FILES))) {
      try {
        Path file = find(name).orElseThrow(() -> new MortiseException("there is no such file."));
        var tokens = new MeshTokenizer(MeshFiles.read(file), fraction -> {});
        PassedOver.warn(parse(tokens), file, warnings);
        if (tokens.hasDoubtfulText()) {
          warnings.accept(LegacyText.warningAbout(file.toString()));
        }
      } catch (MortiseException e) {
        warnings.accept(
            "Colours in " + MeshTokenizer.quote(name) + " were not read: " + e.getMessage());
      }
    }
  }

  /** Returns the parts that were not read. */
  private Set<String> parse(MeshTokenizer tokens) {
    var passedOver = new LinkedHashSet<String>();
    String name = "";
    while (tokens.nextLine()) {
      Rgba before = colors.getOrDefault(name, DEFAULT_COLOR);
      String word = tokens.word();
      String keyword = word.toLowerCase(Locale.ROOT);
      switch (keyword) {
        case "newmtl" -> name = tokens.restOfLine();
        case "kd" -> {
          double red = readFraction(tokens);
          colors.put(
              name,
              tokens.hasWord()
                  ? new Rgba(red, readFraction(tokens), readFraction(tokens), before.alpha())
                  : new Rgba(red, red, red, before.alpha()));
        }
        case "d" ->
            colors.put(
                name, new Rgba(before.red(), before.green(), before.blue(), readFraction(tokens)));
        default -> {
          if (TEXTURE.matcher(word).matches()) {
            textures
                .computeIfAbsent(name, first -> new LinkedHashMap<>())
                .put(word, tokens.restOfLine());
          } else {
            PassedOver.note(passedOver, keyword);
          }
        }
      }
    }
    return passedOver;
  }

  /**
   * Finds an MTL file relative to the OBJ file. The path may come from another machine, so if no
   * such file exists, its last part is looked for beside the OBJ file in any letter case.
   */
  private Optional<Path> find(String given) {
    String name = given.replace("\"", "").replace('\\', '/');
    String last = name.substring(name.lastIndexOf('/') + 1);
    File folder = obj.toFile().getParentFile();
    return Optional.of(new File(folder, name))
        .filter(File::isFile)
        .or(
            () ->
                Stream.ofNullable(folder.listFiles())
                    .flatMap(Stream::of)
                    .filter(file -> file.getName().equalsIgnoreCase(last))
                    .sorted()
                    .findFirst())
        .map(File::toPath);
  }

  private static double readFraction(MeshTokenizer tokens) {
    return Math.max(0, Math.min(1, tokens.number()));
  }
}
