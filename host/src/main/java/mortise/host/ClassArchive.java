package mortise.host;

import java.io.File;
import java.io.IOException;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import mortise.launch.Distribution;

/** The class-data archive that the launcher script makes. */
public final class ClassArchive {
  /** The system property in which the script names the archive. */
  static final String PROPERTY = "mortise.archive";

  /** Mortise's own packages, and those of Java and FlatLaf that open a window or watch files. */
  private static final String PACKAGES =
      "(mortise/.*|com/formdev/flatlaf/ui|javax/swing|java/awt(/event|/dnd|/datatransfer)?|java/nio/file|sun/nio/fs|sun/awt(/X11|/datatransfer|/im)?|sun/java2d/(x11|xr|metal)|sun/lwawt(/macosx)?)/[^/-]*\\.class";

  private ClassArchive() {}

  /** Prints more classes to archive than the training runs list, since those have no display. */
  public static void main(String[] arguments) throws IOException {
    var entries = new ArrayList<String>();
    for (String name :
        List.of(
            "lib/mortise.host",
            "bundles/mortise.wm",
            "bundles/mortise.addons",
            "bundles/mortise.customize",
            "bundles/mortise.swing")) {
      Path file = Distribution.find().resolve(name + "-" + Distribution.version() + ".jar");
      try (var jar = new JarFile(file.toFile(), false)) {
        jar.stream().map(JarEntry::getName).forEach(entries::add);
      }
    }
    for (String name : List.of("java.base", "java.desktop", "java.datatransfer")) {
      try (ModuleReader module = ModuleFinder.ofSystem().find(name).orElseThrow().open()) {
        module.list().forEach(entries::add);
      }
    }
    entries.stream()
        .filter(Pattern.compile(PACKAGES).asMatchPredicate())
        .map(name -> name.replace(".class", ""))
        .forEach(System.out::println);
  }

  /**
   * Deletes the archive if the JVM has refused it, as happens after an update of Java or Mortise.
   * The script cannot tell that itself. The next start then makes a new archive.
   */
  static void dropIfOutdated() {
    String file = System.getProperty(PROPERTY);
    if (file != null && !System.getProperty("java.vm.info", "").contains("sharing")) {
      new File(file).delete();
    }
  }
}
