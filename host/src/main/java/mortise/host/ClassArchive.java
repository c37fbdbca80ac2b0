package mortise.host;

import java.io.File;

/**
 * The class-data archive that the launcher script has made. The script cannot tell whether the
 * archive is still valid, but the running JVM can.
 */
final class ClassArchive {
  private ClassArchive() {}

  /**
   * Deletes the archive if the JVM has refused it, as happens after an update of Java or Mortise.
   * The next start then makes a new one.
   */
  static void dropIfOutdated() {
    String file = System.getProperty("mortise.archive");
    if (file != null && !System.getProperty("java.vm.info", "").contains("sharing")) {
      new File(file).delete();
    }
  }
}
