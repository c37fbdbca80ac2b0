package mortise.embed;

import java.util.stream.Stream;

/**
 * A part of the distribution that a program may add to the kernel and the life cycle of add-ons.
 */
public enum Feature {
  /**
   * The top bar with its menus and keys, Preferences, and screenshots. A window brings it along.
   */
  INTERFACE("mortise.swing-", "mortise.editors-"),
  /** Groovy, the console and the text editor. */
  SCRIPTING("mortise.scripting-", "groovy-"),
  /** The 3D scene, its viewport and mesh files, its layout of areas, and the bundled add-ons. */
  WORKBENCH("mortise.scene-", "mortise.viewport-", "mortise.meshio-", "joml-");

  private final String files;

  Feature(String... files) {
    this.files = String.join(" ", files);
  }

  /** The starts of its bundles' file names. */
  Stream<String> files() {
    return Stream.of(files.split(" ", -1));
  }
}
