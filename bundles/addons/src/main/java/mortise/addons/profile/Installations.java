package mortise.addons.profile;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import java.io.File;
import java.io.FileInputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import mortise.addons.source.Build;
import mortise.api.context.MortiseException;
import mortise.base.IdFolder;
import mortise.base.Messages;
import mortise.data.file.JsonFile;
import mortise.data.file.SafeFiles;

/**
 * The profile's {@code installed} folder. For each add-on it holds the last working JAR, the
 * previous JAR, and a record that names both. Any thread may use this class.
 *
 * <p>The record is written last, so an install or update takes effect atomically when the record is
 * replaced. To save several add-ons at once, their new records are first written beside the old
 * ones, and the change takes effect when a commit journal that lists them is written. Any host that
 * finds that journal finishes the renames.
 */
public final class Installations {
  private static final String RECORD = "addon.json";
  private static final String NEXT = "addon.next";

  /** A record, and the stamp of its file when it was read. */
  private record CachedRecord(String stamp, Installation record) {}

  private final Map<String, CachedRecord> known = new ConcurrentHashMap<>();
  private final Path profile;
  private final Path folder;
  private final IdFolder folders;
  private final Path journal;
  private final BundledAddons bundled;
  private final StartupCache cache;
  private final Consumer<String> warnings;
  private final Set<String> warned = ConcurrentHashMap.newKeySet();
  private volatile Map<String, Path> lastListing = Map.of();

  public Installations(
      Path profile, BundledAddons bundled, StartupCache cache, Consumer<String> warnings) {
    this.cache = cache;
    this.bundled = bundled;
    this.profile = profile;
    this.folder = profile.resolve("installed");
    this.folders = new IdFolder(folder, "");
    this.journal = folder.resolve(".journal");
    this.warnings = warnings;
  }

  /** Reads an add-on's JAR from another profile, without changing that profile. */
  public static Optional<byte[]> jarIn(Path profile, String id) throws IOException {
    Path record = new IdFolder(profile.resolve("installed"), "").pathOf(id).resolve(RECORD);
    Optional<Path> jar =
        new JsonFile(record, 1)
            .readInPlace(
                content ->
                    record.resolveSibling(
                        InstallationFormat.read(id, content, profile).build() + ".jar"),
                warning -> {});
    return jar.isPresent() && Files.exists(jar.get())
        ? Optional.of(Files.readAllBytes(jar.get()))
        : Optional.empty();
  }

  public Path folder() {
    return folder;
  }

  /** A consistent view of the add-ons whose records can be read. */
  public List<Installation> all() throws IOException {

    return Files.isWritable(folder) ? locked(this::readAll) : readAll();
  }

  /** Reads an add-on's present record and JAR, which another host may have changed. */
  public InstallationWithJar load(String id) throws IOException {
    return locked(
        () -> {
          Installation installation =
              read(id).orElseThrow(() -> new MortiseException("another host has removed it."));
          return new InstallationWithJar(installation, jarOf(id, installation.build()));
        });
  }

  /**
   * Reads the JAR of a record. If other hosts have deleted that build meanwhile, the result is the
   * add-on's present build.
   */
  public InstallationWithJar load(Installation installation) throws IOException {
    try {
      return new InstallationWithJar(installation, jarOf(installation.id(), installation.build()));
    } catch (NoSuchFileException gone) {
      return load(installation.id());
    }
  }

  public byte[] jarOf(String id, String build) throws IOException {
    Optional<byte[]> own = bundled.jarOf(id, build);
    if (own.isPresent()) {
      return own.get();
    }
    Path listed = lastListing.get(id);
    if (listed != null) {
      // A start reads hundreds of JARs, and this way takes a third of the time.
      try (var in = new FileInputStream(new File(listed.toFile(), build + ".jar"))) {
        return in.readAllBytes();
      } catch (FileNotFoundException e) {
        // The other way finds a folder that has been renamed, or names the cause.
      }
    }
    return Files.readAllBytes(jarPath(id, build));
  }

  /** Saves all of the add-ons or none, and returns the records as they were written. */
  public List<Installation> save(List<InstallationWithJar> batch) throws IOException {
    return locked(
        () -> {
          try {
            var saved = new ArrayList<Installation>();
            for (InstallationWithJar withJar : batch) {
              saved.add(write(withJar, batch.size() == 1 ? RECORD : NEXT));
            }
            if (batch.size() > 1) {
              SafeFiles.replace(
                  journal,
                  batch.stream()
                      .map(InstallationWithJar::id)
                      .collect(joining("\n"))
                      .getBytes(UTF_8));
            }
            return saved;
          } finally {
            deleteUnusedFiles(batch.stream().map(InstallationWithJar::id).toList());
          }
        });
  }

  /** Switches an add-on off, leaving the rest of its record as the last host wrote it. */
  public void disable(String id) throws IOException {
    locked(
        () -> {
          Optional<Installation> present = read(id);
          if (present.isPresent()) {
            fileOf(id, RECORD)
                .write(InstallationFormat.write(present.get().withEnabled(false), profile));
          }
          return true;
        });
  }

  public void delete(String id) throws IOException {
    locked(
        () -> {
          Path own = folders.pathOf(id);
          SafeFiles.delete(own.resolve(RECORD));
          for (Path file : SafeFiles.list(own)) {
            SafeFiles.delete(file);
          }
          return SafeFiles.delete(own);
        });
  }

  private <T> T locked(SafeFiles.Work<T> work) throws IOException {
    return SafeFiles.locked(
        folder,
        () -> {
          finishJournal();
          return work.run();
        });
  }

  private void finishJournal() throws IOException {
    if (Files.exists(journal)) {
      for (String id : Files.readAllLines(journal)) {
        if (Files.exists(fileOf(id, NEXT).path())) {
          SafeFiles.rename(fileOf(id, NEXT).path(), fileOf(id, RECORD).path());
        }
      }
      SafeFiles.delete(journal);
    }
  }

  private List<Installation> readAll() throws IOException {
    var all = new ArrayList<Installation>();
    if (Files.isDirectory(folder) && !Files.isReadable(folder)) {
      throw new AccessDeniedException(folder.toString());
    }
    var ids = new TreeSet<>(bundled.ids());
    Map<String, Path> entries = folders.entries();
    lastListing = entries;
    ids.addAll(entries.keySet());
    for (String id : ids) {
      try {
        Path own = entries.get(id);
        bundled
            .effectiveRecord(id, own == null ? Optional.empty() : readRecord(id, own))
            .ifPresent(all::add);
      } catch (IOException | MortiseException e) {
        String warning =
            "The add-on "
                + id
                + " was left out: "
                + (e instanceof IOException io ? Messages.cause(io) + "." : e.getMessage());
        if (warned.add(warning)) {
          warnings.accept(warning);
        }
      }
    }
    return all;
  }

  private Optional<Installation> read(String id) throws IOException {
    return bundled.effectiveRecord(id, readRecord(id, folders.pathOf(id)));
  }

  private Optional<Installation> readRecord(String id, Path own) throws IOException {
    var file = new JsonFile(own.resolve(RECORD), 1);
    Optional<String> stamp = StartupCache.stampOf(file.path()).map(facts -> facts + profile);
    Optional<Installation> unchanged = stamp.flatMap(present -> fromCache(id, present));
    if (unchanged.isPresent()) {
      return unchanged;
    }
    if (!Files.exists(file.path())) {
      return Optional.empty();
    }
    Optional<Installation> read =
        file.read(content -> InstallationFormat.read(id, content, profile), warnings);
    if (stamp.isPresent() && read.isPresent()) {
      cache.put("record " + id, stamp.get(), InstallationFormat.toCacheFields(read.get()));
    }
    return read.isPresent() ? read : recover(id);
  }

  private Optional<Installation> fromCache(String id, String stamp) {
    CachedRecord earlier = known.get(id);
    if (earlier != null && earlier.stamp().equals(stamp)) {
      return Optional.of(earlier.record());
    }
    Optional<Installation> noted =
        cache.get("record " + id, stamp).map(InstallationFormat::fromCacheFields);
    noted.ifPresent(record -> known.put(id, new CachedRecord(stamp, record)));
    return noted;
  }

  /**
   * Replaces a broken record with one that describes the add-on's newest JAR as a disabled copy.
   */
  private Optional<Installation> recover(String id) throws IOException {
    Optional<Path> jar =
        SafeFiles.list(folders.pathOf(id)).stream()
            .filter(file -> file.toString().endsWith(".jar"))
            .max(Comparator.comparingLong(file -> file.toFile().lastModified()));
    return jar.isEmpty()
        ? Optional.empty()
        : Optional.of(
            write(
                InstallationWithJar.of(
                    id, new Build(Files.readAllBytes(jar.get()), ""), false, Optional.empty()),
                RECORD));
  }

  private Installation write(InstallationWithJar withJar, String name) throws IOException {
    Installation next =
        read(withJar.id()).map(withJar.installation()::replacing).orElse(withJar.installation());
    Path path = jarPath(next.id(), next.build());
    if (!Files.exists(path) || !Arrays.equals(withJar.jar(), Files.readAllBytes(path))) {
      SafeFiles.replace(path, withJar.jar());
    }
    fileOf(next.id(), name).write(InstallationFormat.write(next, profile));
    return next;
  }

  /**
   * Deletes the files that no record names: older JARs, and the leftovers of a failure or a crash.
   * If this fails, the add-ons are still saved.
   */
  private void deleteUnusedFiles(List<String> ids) {
    try {
      finishJournal();
      for (String id : ids) {
        Optional<Installation> record = read(id);
        Set<Path> named =
            record.stream()
                .flatMap(
                    kept ->
                        Stream.concat(
                            Stream.of(kept.build()),
                            kept.previous().map(Installation.Previous::build).stream()))
                .map(build -> jarPath(id, build))
                .collect(toSet());
        for (Path file : SafeFiles.list(folders.pathOf(id))) {
          if (file.toString().matches("(?s).*\\.(jar|tmp|next)") && !named.contains(file)) {
            SafeFiles.delete(file);
          }
        }
        if (record.isEmpty()) {
          folders.pathOf(id).toFile().delete();
        }
      }
    } catch (IOException e) {
      warnings.accept("The folder of installed add-ons was not tidied: " + Messages.cause(e) + ".");
    }
  }

  private Path jarPath(String id, String build) {
    return folders.pathOf(id).resolve(build + ".jar");
  }

  private JsonFile fileOf(String id, String name) {
    return new JsonFile(folders.pathOf(id).resolve(name), 1);
  }
}
