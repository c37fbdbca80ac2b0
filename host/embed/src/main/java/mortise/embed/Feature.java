package mortise.embed;

import java.util.stream.Stream;

/**
 * A part of the distribution that a program may add to the kernel and the life cycle of add-ons.
 */
public enum Feature {
  /**
   * The top bar with its menus and keys, Preferences, and screenshots. {@link
   * Mortise.Builder#window} adds this feature too.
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

  /** Returns the prefixes of the file names of this feature's bundles. */
  Stream<String> files() {
    return Stream.of(files.split(" ", -1));
  }
}
