package mortise.addons.request;

import static java.util.Objects.requireNonNull;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import mortise.addons.profile.Installation;
import mortise.addons.profile.Installations;
import mortise.addons.source.SourceSnapshot;
import mortise.addons.text.Failures;
import mortise.api.context.MortiseException;
import mortise.base.JarEntries;
import mortise.data.file.SafeFiles;
import mortise.wm.loop.Reports;

/** Finds the source of an installed add-on, for the user to read or change. */
public record AddonSources(Installations installations, Path profile, Reports reports) {
  private static final String IN_BUNDLE = "OSGI-OPT/src/";

  /**
   * Returns the file with the {@code @Addon} annotation, or else the first source file. A linked
   * add-on's files are used where they lie. Those inside a bundle are copied to the profile first.
   */
  public Path mainFileOf(Installation addon) {
    return Failures.resultOf(
        "open the source of " + addon.description(),
        () -> {
          List<Path> files =
              addon.source().filter(Files::exists).isPresent()
                  ? sourcesIn(addon.source().get())
                  : List.of();
          files = files.isEmpty() ? copySources(addon) : files;
          for (Path file : files) {
            if (new String(Files.readAllBytes(file), StandardCharsets.ISO_8859_1)
                .replace("\0", "")
                .contains("@Addon(")) {
              return file;
            }
          }
          return files.get(0);
        });
  }

  private static List<Path> sourcesIn(Path source) throws IOException {
    return SourceSnapshot.walk(source).stream()
        .filter(file -> JarEntries.isSource(file.toString()) && Files.isRegularFile(file))
        .sorted()
        .toList();
  }

  /** Files of an earlier copy are kept, since the user may have changed them. */
  private List<Path> copySources(Installation addon) throws IOException {
    Path folder =
        profile
            .resolve("texts")
            .resolve(addon.id() + "-" + addon.build().substring(0, 8))
            .toAbsolutePath()
            .normalize();
    var files = new ArrayList<Path>();
    try (var jar = new ZipInputStream(new ByteArrayInputStream(installations.load(addon).jar()))) {
      for (ZipEntry entry; (entry = jar.getNextEntry()) != null; ) {
        String name = entry.getName();
        Path file =
            name.startsWith(IN_BUNDLE) && JarEntries.isSource(name)
                ? folder.resolve(name.substring(IN_BUNDLE.length())).normalize()
                : profile;
        if (file.startsWith(folder)) {
          files.add(file);
          if (!Files.exists(file)) {
            Files.createDirectories(requireNonNull(file.getParent()));
            SafeFiles.replace(file, jar.readAllBytes());
          }
        }
      }
    }
    if (files.isEmpty()) {
      throw new MortiseException("its JAR holds none.");
    }
    reports.info(
        "This is a copy of the source of "
            + addon.description()
            + ". Link "
            + folder
            + " to run your changes.");
    return files.stream().sorted().toList();
  }
}
