package mortise.host;

import java.io.File;
import java.io.IOException;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReader;
import java.nio.file.Path;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import mortise.launch.Distribution;

/** The class-data archive that the launcher script makes. */
public final class ClassArchive {
  /** The packages that open a window on some system. */
  private static final Pattern WINDOW_PACKAGES =
      Pattern.compile(
          "(mortise/swing|java/awt/event|sun/awt(/X11|/datatransfer|/im)?|sun/java2d/(x11|xr|metal)|sun/lwawt(/macosx)?)/[^/]*\\.class");

  private ClassArchive() {}

  /** Prints the classes to archive that open a window, since a run with no display lists none. */
  public static void main(String[] arguments) throws IOException {
    Path swing =
        Distribution.find().resolve("bundles/mortise.swing-" + Distribution.version() + ".jar");
    try (var jar = new JarFile(swing.toFile(), false);
        ModuleReader desktop = ModuleFinder.ofSystem().find("java.desktop").orElseThrow().open()) {
      Stream.concat(jar.stream().map(JarEntry::getName), desktop.list())
          .filter(WINDOW_PACKAGES.asMatchPredicate())
          .map(name -> name.replace(".class", ""))
          .forEach(System.out::println);
    }
  }

  /**
   * Deletes the archive if the JVM has refused it, as happens after an update of Java or Mortise.
   * The script cannot tell that itself. The next start then makes a new archive.
   */
  static void dropIfOutdated() {
    String file = System.getProperty("mortise.archive");
    if (file != null && !System.getProperty("java.vm.info", "").contains("sharing")) {
      new File(file).delete();
    }
  }
}
