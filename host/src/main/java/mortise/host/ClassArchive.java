package mortise.host;

import java.io.File;

/**
 * The class-data archive that the launcher script has made. Only Java can tell whether that still
 * fits.
 */
final class ClassArchive {
  private ClassArchive() {}

  /**
   * Deletes an archive that Java has refused, as after an update of either, so that the next start
   * makes a new one.
   */
  static void dropIfOutdated() {
    String file = System.getProperty("mortise.archive");
    if (file != null && !System.getProperty("java.vm.info", "").contains("sharing")) {
      new File(file).delete();
    }
  }
}
