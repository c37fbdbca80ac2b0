package mortise.addons.profile;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import mortise.addons.source.Build;
import mortise.addons.source.Description;
import mortise.api.context.MortiseException;
import mortise.base.Messages;
import mortise.compiler.AddonAnnotation;
import mortise.data.file.JsonFile;
import mortise.data.file.SafeFiles;

/**
 * The profile's {@code installed} folder: for each add-on, its last working JAR and a record that
 * names it. The record is written last, so replacing it is the one moment at which an install or
 * update happens.
 */
public final class Installations {
  private static final String RECORD = "addon.json";
  private static final Pattern DIGEST = Pattern.compile("[0-9a-f]{64}");

  private final Path profile;
  private final Path folder;
  private final Consumer<String> warnings;

  public Installations(Path profile, Consumer<String> warnings) {
    this.profile = profile;
    this.folder = profile.resolve("installed");
    this.warnings = warnings;
  }

  /** The add-ons whose records can be read. */
  public List<Installation> all() throws IOException {
    var all = new ArrayList<Installation>();
    for (Path entry : SafeFiles.list(folder)) {
      String id = entry.getFileName().toString();
      try {
        read(id).ifPresent(all::add);
      } catch (IOException | MortiseException e) {
        warnings.accept(
            "The add-on "
                + id
                + " was left out: "
                + (e instanceof IOException io ? Messages.cause(io) + "." : e.getMessage()));
      }
    }
    return all;
  }

  /** An add-on's record as it is now, which another host may have changed. */
  public Optional<Installation> read(String id) throws IOException {
    JsonFile file = recordOf(id);
    if (!Files.exists(file.path())) {
      return Optional.empty();
    }
    Optional<Installation> read = file.read(content -> parse(id, content), warnings);
    return read.isPresent() ? read : recover(id);
  }

  public byte[] jarOf(Installation installation) throws IOException {
    return Files.readAllBytes(jarPath(installation));
  }

  public void save(Installation installation, byte[] jar) throws IOException {
    SafeFiles.locked(
        folder,
        () -> {
          Path path = jarPath(installation);
          if (!Files.exists(path) || !Arrays.equals(jar, Files.readAllBytes(path))) {
            SafeFiles.replace(path, jar);
          }
          write(installation);
          for (Path other : jarsOf(installation.id())) {
            if (!other.equals(path)) {
              Files.delete(other);
            }
          }
          return true;
        });
  }

  /** Switches an add-on off, leaving the rest of its record as the last host wrote it. */
  public void disable(String id) throws IOException {
    SafeFiles.locked(
        folder,
        () -> {
          Optional<Installation> present =
              recordOf(id).read(content -> parse(id, content), warnings);
          if (present.isPresent()) {
            write(present.get().withEnabled(false));
          }
          return true;
        });
  }

  public void delete(String id) throws IOException {
    SafeFiles.locked(
        folder,
        () -> {
          Files.deleteIfExists(recordOf(id).path());
          for (Path file : SafeFiles.list(folder.resolve(id))) {
            Files.delete(file);
          }
          return Files.deleteIfExists(folder.resolve(id));
        });
  }

  /** With its record broken, an add-on comes back from its JAR as a disabled copy. */
  private Optional<Installation> recover(String id) throws IOException {
    List<Path> jars = jarsOf(id);
    if (jars.isEmpty()) {
      return Optional.empty();
    }
    var build = new Build(Files.readAllBytes(jars.get(0)), "");
    Installation recovered = Installation.of(build, false, Optional.empty());
    save(recovered, build.jar());
    return Optional.of(recovered);
  }

  private void write(Installation installation) throws IOException {
    Description description = installation.description();
    var content = new LinkedHashMap<String, Object>();
    content.put("enabled", installation.enabled());
    // Relative inside the profile, so that the profile can be moved.
    installation
        .source()
        .ifPresent(
            source ->
                content.put(
                    "source",
                    (source.startsWith(profile) ? profile.relativize(source) : source).toString()));
    content.put("name", description.name());
    content.put("version", description.version());
    content.put("category", description.category());
    content.put("description", description.summary());
    content.put("author", description.author());
    content.put("build", installation.build());
    content.put("fingerprint", installation.fingerprint());
    recordOf(installation.id()).write(content);
  }

  private Installation parse(String id, Map<String, Object> content) {
    UnaryOperator<String> text = key -> Objects.toString(content.get(key), "");
    if (!(content.get("enabled") instanceof Boolean enabled)
        || !DIGEST.matcher(text.apply("build")).matches()) {
      throw new MortiseException("\"enabled\" or \"build\" is missing or not valid");
    }
    var description =
        new Description(
            id,
            text.apply("name"),
            AddonAnnotation.checkVersion(text.apply("version")),
            text.apply("category"),
            text.apply("description"),
            text.apply("author"));
    try {
      Optional<Path> source =
          Optional.of(text.apply("source")).filter(path -> !path.isEmpty()).map(profile::resolve);
      return new Installation(
          description, enabled, text.apply("build"), text.apply("fingerprint"), source);
    } catch (InvalidPathException e) {
      throw new MortiseException("\"source\" is no path", e);
    }
  }

  private List<Path> jarsOf(String id) throws IOException {
    return SafeFiles.list(folder.resolve(id)).stream()
        .filter(file -> file.toString().endsWith(".jar"))
        .toList();
  }

  private Path jarPath(Installation installation) {
    return folder.resolve(installation.id()).resolve(installation.build() + ".jar");
  }

  private JsonFile recordOf(String id) {
    return new JsonFile(folder.resolve(id).resolve(RECORD), 1);
  }
}
