package mortise.wm.model;

import java.util.List;
import java.util.Optional;
import mortise.api.property.Property;
import mortise.api.property.PropertyInfo;

/**
 * What a file chooser asks for.
 *
 * @param purpose the property's flag that says whether a file to read, a file to write or a folder
 *     is wanted
 * @param offered the path or name that the chooser starts with, or empty
 * @param action the text of the button that confirms
 * @param several whether more than one file may be chosen
 * @param inDocument whether the path is stored in the document
 */
public record FileRequest(
    String title,
    String action,
    PropertyInfo.Flag purpose,
    List<String> endings,
    String offered,
    boolean several,
    boolean inDocument) {
  private static final List<PropertyInfo.Flag> PURPOSES =
      List.of(
          PropertyInfo.Flag.FILE_PATH,
          PropertyInfo.Flag.OUTPUT_PATH,
          PropertyInfo.Flag.FOLDER_PATH);

  /** Returns the request for a property's value; empty if the property is not a path. */
  public static Optional<FileRequest> of(
      String title, String action, Property<?> property, String offered, boolean inDocument) {
    return PURPOSES.stream()
        .filter(property::has)
        .findFirst()
        .map(
            purpose ->
                new FileRequest(
                    title,
                    action,
                    purpose,
                    property.endings(),
                    offered,
                    property.has(PropertyInfo.Flag.SEVERAL_PATHS),
                    inDocument));
  }

  public FileRequest startingAt(String path) {
    return new FileRequest(title, action, purpose, endings, path, several, inDocument);
  }

  public static boolean isPath(Property<?> property) {
    return PURPOSES.stream().anyMatch(property::has);
  }
}
