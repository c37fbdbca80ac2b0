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
 */
public record FileRequest(
    String title, PropertyInfo.Flag purpose, List<String> endings, String offered) {
  private static final List<PropertyInfo.Flag> PURPOSES =
      List.of(
          PropertyInfo.Flag.FILE_PATH,
          PropertyInfo.Flag.OUTPUT_PATH,
          PropertyInfo.Flag.FOLDER_PATH);

  /** Returns the request for a property's value; empty if the property is not a path. */
  public static Optional<FileRequest> of(String title, Property<?> property, String offered) {
    return PURPOSES.stream()
        .filter(property::has)
        .findFirst()
        .map(purpose -> new FileRequest(title, purpose, property.endings(), offered));
  }

  public static boolean isPath(Property<?> property) {
    return PURPOSES.stream().anyMatch(property::has);
  }
}
