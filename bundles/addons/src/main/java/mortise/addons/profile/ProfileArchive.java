package mortise.addons.profile;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import mortise.addons.source.AddonAnnotation;
import mortise.addons.source.Build;
import mortise.addons.source.SourceSnapshot;
import mortise.addons.source.ZipArchive;
import mortise.api.context.MortiseException;
import mortise.base.Messages;
import mortise.base.TextLines;
import mortise.data.file.JsonFile;
import mortise.data.file.SafeFiles;
import mortise.data.json.Json;

/**
 * A profile's add-ons and preferences in one zip, which holds {@code profile.json} and the JARs
 * that this file lists.
 *
 * @param preferences the preferences by id, in the form that the preference files have
 */
public record ProfileArchive(List<Entry> addons, Map<?, ?> preferences) {
  private static final String INDEX = "profile.json";
  private static final String MARK = "mortise.profile";
  private static final int FORMAT = 1;

  /** One add-on. A linked add-on is exported as a copy. */
  public record Entry(Build build, boolean enabled) {}

  /**
   * Reads an exported profile. A failure's message is a {@linkplain mortise.addons.text.Failures
   * cause}.
   */
  public static ProfileArchive read(Path file, Consumer<String> warnings) throws IOException {
    var notAProfile = new MortiseException("it is no exported profile.");
    try (InputStream in =
        Files.isRegularFile(file) ? Files.newInputStream(file) : InputStream.nullInputStream()) {
      if (!ZipArchive.isZip(in.readNBytes(2))) {
        throw notAProfile;
      }
    }
    SortedMap<String, byte[]> files = ZipArchive.read(file);
    String index =
        files.keySet().stream()
            .filter(name -> name.equals(INDEX) || name.endsWith("/" + INDEX))
            .findFirst()
            .orElseThrow(() -> notAProfile);
    Map<String, Object> content =
        Json.readObject(
            TextLines.decode(requireNonNull(files.get(index)), index + " in " + file, warnings));
    if (JsonFile.numberOf(content.get("format")) > FORMAT) {
      throw new MortiseException(
          "it has format "
              + content.get("format")
              + " from a newer Mortise, and this one reads format "
              + FORMAT
              + ".");
    }
    if (!MARK.equals(content.get("type"))
        || !(content.get("addons") instanceof List<?> listed)
        || !(content.get("preferences") instanceof Map<?, ?> preferences)) {
      throw notAProfile;
    }
    // The ids are checked because each becomes the name of a file.
    preferences.keySet().forEach(id -> AddonAnnotation.checkId(id.toString()));
    var addons = new ArrayList<Entry>();
    for (Object item : listed) {
      Map<?, ?> entry = item instanceof Map<?, ?> map ? map : Map.of();
      byte[] jar = files.get(index.replace(INDEX, "") + entry.get("file"));
      if (jar == null) {
        throw new MortiseException(
            "it lacks the file "
                + Messages.quote(String.valueOf(entry.get("file")))
                + " that it lists.");
      }
      addons.add(
          new Entry(
              new Build(jar, ""), !String.valueOf(entry.get("enabled")).equalsIgnoreCase("false")));
    }
    return new ProfileArchive(addons, preferences);
  }

  public void write(Path file) throws IOException {
    if (Files.isDirectory(file)) {
      throw new IOException("it is a folder");
    }
    var files = new TreeMap<String, byte[]>();
    var listed = new ArrayList<Map<String, Object>>();
    for (Entry addon : addons) {
      String name =
          "addons/"
              + addon.build().description().id()
              + "-"
              + addon.build().description().version()
              + ".jar";
      files.put(name, addon.build().jar());
      listed.add(new TreeMap<>(Map.of("file", name, "enabled", addon.enabled())));
    }
    files.put(
        INDEX,
        Json.indented(
                new TreeMap<>(
                    Map.of(
                        "type",
                        MARK,
                        "format",
                        FORMAT,
                        "addons",
                        listed,
                        "preferences",
                        preferences)))
            .getBytes(UTF_8));
    // An archive past the limits could not be imported, so it is not written.
    SourceSnapshot.requireWithinLimits(
        files.size(), files.values().stream().mapToLong(bytes -> bytes.length).sum());
    var packed = new ByteArrayOutputStream();
    try (var zip = new ZipOutputStream(packed)) {
      for (Map.Entry<String, byte[]> entry : files.entrySet()) {
        zip.putNextEntry(new ZipEntry(entry.getKey()));
        zip.write(entry.getValue());
      }
    }
    // The preferences may hold passwords.
    SafeFiles.replace(file, SafeFiles.Access.OWNER_ONLY, packed::writeTo);
  }
}
