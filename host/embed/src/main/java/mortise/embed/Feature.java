package mortise.embed;

import java.util.stream.Stream;
import mortise.base.CommandFailure;

/**
 * A part of the distribution that a program may add to the kernel and the life cycle of add-ons.
 */
public enum Feature {
  /**
   * The top bar with its menus and keys, Preferences, and screenshots. {@link
   * Mortise.Builder#window} adds this feature too. Its artifact is {@code mortise.runtime.swing}.
   */
  INTERFACE("mortise.runtime.swing", "mortise.swing-", "mortise.editors-"),
  /** Groovy, the console and the text editor. Its artifact is {@code mortise.runtime.scripting}. */
  SCRIPTING("mortise.runtime.scripting", "mortise.scripting-", "groovy-"),
  /**
   * The 3D scene, its viewport and mesh files, its layout of areas, and the bundled add-ons. It
   * needs the unpacked package.
   */
  WORKBENCH("", "mortise.scene-", "mortise.viewport-", "mortise.meshio-", "joml-");

  private final String artifact;
  private final String files;

  Feature(String artifact, String... files) {
    this.artifact = artifact;
    this.files = String.join(" ", files);
  }

  /** Returns the prefixes of the file names of this feature's bundles. */
  Stream<String> files() {
    return Stream.of(files.split(" ", -1));
  }

  /** Returns the artifact that has this feature's bundles, and throws if there is none. */
  String artifact() {
    if (artifact.isEmpty()) {
      throw new CommandFailure(
          "The feature "
              + this
              + " needs Mortise's package. Name the folder that it was unpacked to with \"distribution\".");
    }
    return artifact;
  }
}
