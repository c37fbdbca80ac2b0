package mortise.addons.profile;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import mortise.addons.source.AddonDescription;
import mortise.addons.source.Versions;
import mortise.api.context.MortiseException;

/**
 * Converts an {@link Installation} to and from its {@code addon.json} and its entry in the {@link
 * StartupCache}.
 */
final class InstallationFormat {
  private static final Pattern DIGEST = Pattern.compile("[0-9a-f]{64}");

  private InstallationFormat() {}

  static Map<String, Object> write(Installation installation, Path profile) {
    AddonDescription description = installation.description();
    var content = new LinkedHashMap<String, Object>();
    content.put("enabled", installation.enabled());
    // A source inside the profile is stored as a relative path, so that the profile can be moved.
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
    content.putAll(description.guidance().byName());
    content.put("library", description.library());
    content.put("build", installation.build());
    content.put("fingerprint", installation.fingerprint());
    installation
        .previous()
        .ifPresent(
            previous -> {
              content.put("previous_build", previous.build());
              content.put("previous_version", previous.version());
            });
    return content;
  }

  static Installation read(String id, Map<String, Object> content, Path profile) {
    UnaryOperator<String> text = key -> Objects.toString(content.get(key), "");
    if (!(content.get("enabled") instanceof Boolean enabled)
        || !DIGEST.matcher(text.apply("build")).matches()) {
      throw new MortiseException("\"enabled\" or \"build\" is missing or not valid");
    }
    var description =
        new AddonDescription(
            id.split("@", -1)[0],
            text.apply("name"),
            Versions.check(text.apply("version")),
            text.apply("category"),
            text.apply("description"),
            text.apply("author"),
            text.apply("library").equals("true"),
            AddonDescription.Guidance.of(text));
    try {
      return new Installation(
          id,
          description,
          enabled,
          text.apply("build"),
          text.apply("fingerprint"),
          Optional.of(text.apply("source")).filter(path -> !path.isEmpty()).map(profile::resolve),
          Optional.of(text.apply("previous_build"))
              .filter(DIGEST.asMatchPredicate())
              .map(build -> new Installation.Previous(build, text.apply("previous_version"))));
    } catch (InvalidPathException e) {
      throw new MortiseException("\"source\" is no path", e);
    }
  }

  /** The record's form in the {@link StartupCache}, which is quicker to read than JSON. */
  static List<String> toCacheFields(Installation record) {
    AddonDescription description = record.description();
    Installation.Previous previous = record.previous().orElse(new Installation.Previous("", ""));
    return List.of(
        record.id(),
        description.id(),
        description.name(),
        description.version(),
        description.category(),
        description.summary(),
        description.author(),
        String.valueOf(description.library()),
        String.valueOf(record.enabled()),
        record.build(),
        record.fingerprint(),
        record.source().map(Path::toString).orElse(""),
        previous.build(),
        previous.version(),
        description.guidance().location(),
        description.guidance().documentation(),
        description.guidance().issues(),
        description.guidance().warning());
  }

  static Installation fromCacheFields(List<String> fields) {
    return new Installation(
        fields.get(0),
        new AddonDescription(
            fields.get(1),
            fields.get(2),
            fields.get(3),
            fields.get(4),
            fields.get(5),
            fields.get(6),
            Boolean.parseBoolean(fields.get(7)),
            new AddonDescription.Guidance(
                fields.get(14), fields.get(15), fields.get(16), fields.get(17))),
        Boolean.parseBoolean(fields.get(8)),
        fields.get(9),
        fields.get(10),
        fields.get(11).isEmpty() ? Optional.empty() : Optional.of(Path.of(fields.get(11))),
        fields.get(12).isEmpty()
            ? Optional.empty()
            : Optional.of(new Installation.Previous(fields.get(12), fields.get(13))));
  }
}
