package mortise.addons.source;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import mortise.api.context.MortiseException;
import mortise.base.JarEntries;
import mortise.base.SourceErrors;

/**
 * The content of a file or folder at one moment. All later steps work from this copy, so a file
 * that is still being written cannot give a mix of versions.
 *
 * @param source the file or folder
 * @param files the content by relative path
 */
public record SourceSnapshot(Path source, SortedMap<String, byte[]> files) {
  static final int MAX_ENTRIES = 20_000;

  /** The largest size of an add-on, both packed and unpacked. */
  public static final int MAX_BYTES = 256 << 20;

  /**
   * Reads a file or folder.
   *
   * @throws MortiseException with the cause, if the source cannot be an add-on
   */
  public static SourceSnapshot read(Path source) throws IOException {
    var files = new TreeMap<String, byte[]>();
    if (Files.isDirectory(source)) {
      List<Path> all = walk(source);
      List<Path> found = all.stream().filter(Files::isRegularFile).toList();
      Optional<Path> built = MavenProject.currentJar(source, all);
      if (built.isPresent()) {
        return read(built.get());
      }
      List<Path> libraries = MavenProject.libraries(source);
      requireSmall(Stream.concat(found.stream(), libraries.stream()).toList());
      for (Path jar : libraries) {
        files.put("lib/" + jar.getFileName(), Files.readAllBytes(jar));
      }
      for (Path file : found) {
        files.put(relative(source, file), Files.readAllBytes(file));
      }
      return new SourceSnapshot(source, files);
    }
    if (!Files.isRegularFile(source)) {
      throw new MortiseException(
          Files.exists(source) ? "it is neither a file nor a folder." : "it is no longer there.");
    }
    requireSmall(List.of(source));
    String name = source.getFileName().toString();
    byte[] bytes = Files.readAllBytes(source);
    if (!ZipArchive.isZip(bytes)) {
      requireSource(name, bytes);
    }
    files.put(name, bytes);
    return new SourceSnapshot(source, files);
  }

  /** A digest that changes whenever the name or content of a file does. */
  public String fingerprint() {
    return Digests.of(
        files.entrySet().stream()
            .flatMap(file -> Stream.of(file.getKey().getBytes(UTF_8), file.getValue()))
            .toList());
  }

  /**
   * Gives each compile error of a failure the path of its file, so that the text editor can open
   * it.
   */
  MortiseException withPaths(MortiseException failure) {
    List<SourceErrors.Entry> errors =
        SourceErrors.in(failure).stream()
            .map(
                error ->
                    new SourceErrors.Entry(
                        error.file(), error.line(), error.message(), pathOf(error.file())))
            .toList();
    return errors.isEmpty()
        ? failure
        : new MortiseException(failure.getMessage(), new SourceErrors(errors));
  }

  /** The compiler names a file without the folders that only wrap the sources. */
  private Optional<Path> pathOf(String compiled) {
    return files.keySet().stream()
        .filter(name -> ("/" + name).endsWith("/" + compiled))
        .min(Comparator.comparingInt(String::length))
        .map(name -> (Files.isDirectory(source) ? source.resolve(name) : source).toAbsolutePath());
  }

  /** Lists a source folder and everything in it, except for {@link IgnoredFiles}. */
  public static List<Path> walk(Path folder) throws IOException {
    var found = new ArrayList<Path>();
    Files.walkFileTree(
        folder,
        Set.of(FileVisitOption.FOLLOW_LINKS),
        Integer.MAX_VALUE,
        new SimpleFileVisitor<>() {
          @Override
          public FileVisitResult preVisitDirectory(Path inner, BasicFileAttributes attributes) {
            boolean skip =
                !inner.equals(folder)
                    && (IgnoredFiles.matches(inner)
                        || IgnoredFiles.isBuildOrTest(relative(folder, inner)));
            return skip ? FileVisitResult.SKIP_SUBTREE : add(inner);
          }

          @Override
          public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
            return IgnoredFiles.matches(file) ? FileVisitResult.CONTINUE : add(file);
          }

          @Override
          public FileVisitResult visitFileFailed(Path file, IOException failure)
              throws IOException {
            if (failure instanceof NoSuchFileException
                || failure instanceof FileSystemLoopException) {
              return FileVisitResult.CONTINUE;
            }
            throw failure;
          }

          private FileVisitResult add(Path path) {
            found.add(path);
            requireWithinLimits(found.size(), 0);
            return FileVisitResult.CONTINUE;
          }
        });
    return found;
  }

  /** Refuses an add-on or archive that is too large. */
  public static void requireWithinLimits(int entries, long bytes) {
    if (entries > MAX_ENTRIES) {
      throw new MortiseException("it has more entries than the limit of " + MAX_ENTRIES + ".");
    }
    if (bytes > MAX_BYTES) {
      throw new MortiseException("it is larger than the limit of " + (MAX_BYTES >> 20) + " MiB.");
    }
  }

  private static void requireSmall(List<Path> files) throws IOException {
    long total = 0;
    for (Path file : files) {
      total += Files.size(file);
    }
    requireWithinLimits(files.size(), total);
  }

  private static void requireSource(String name, byte[] bytes) {
    String start =
        new String(bytes, 0, Math.min(bytes.length, 200), UTF_8)
            .replace("\uFEFF", "")
            .strip()
            .toLowerCase(Locale.ROOT);
    if (bytes.length == 0) {
      throw new MortiseException("it is an empty file.");
    }
    if (start.startsWith("<!doctype html") || start.startsWith("<html")) {
      throw new MortiseException(
          "it is a web page, not an add-on. Download the file that the page links to.");
    }
    if (!JarEntries.isSource(name)) {
      throw new MortiseException(
          "it is no add-on. An add-on is a bundle JAR, a .java file, or a folder or zip of either.");
    }
  }

  private static String relative(Path folder, Path inner) {
    return folder.relativize(inner).toString().replace(File.separatorChar, '/');
  }
}
