package mortise.wm.model;

import java.util.List;
import java.util.Optional;
import mortise.api.property.Property;
import mortise.api.property.PropertyInfo;

/**
 * What a file chooser asks for.
 *
 * @param purpose the flag that makes the property a path
 * @param offered the path or name that it starts with, or empty
 */
public record FileRequest(
    String title, PropertyInfo.Flag purpose, List<String> endings, String offered) {
  private static final List<PropertyInfo.Flag> PURPOSES =
      List.of(
          PropertyInfo.Flag.FILE_PATH,
          PropertyInfo.Flag.OUTPUT_PATH,
          PropertyInfo.Flag.FOLDER_PATH);

  /** The request for a property's value; empty if it is no path. */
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
