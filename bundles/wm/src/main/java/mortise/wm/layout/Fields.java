package mortise.wm.layout;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mortise.api.property.Property;
import mortise.api.property.PropertyInfo;
import mortise.data.Cell;
import mortise.data.file.Json;

/** Turns properties into widgets. One that holds several values becomes a field for each. */
final class Fields {
  /** The path of the macro step whose arguments are being drawn, with its dot; else empty. */
  private final String prefix;

  Fields(String prefix) {
    this.prefix = prefix;
  }

  Widget of(Cell cell, String text) {
    return switch (cell.property().kind()) {
      case COLLECTION -> {
        int size = cell.items().size();
        yield new Widget.Label(text + ": " + size + (size == 1 ? " item" : " items"), false);
      }
      case GROUP ->
          titled(
              Widget.Flow.BOX,
              text,
              cell.group().cells().stream()
                  .filter(member -> !member.property().has(PropertyInfo.Flag.HIDDEN))
                  .map(member -> of(member, member.property().label())));
      case FLAGS ->
          titled(
              Widget.Flow.COLUMN,
              text,
              cell.choices().stream()
                  .map(
                      item ->
                          input(
                              cell,
                              item.label(),
                              "[" + Json.write(item.id()) + "]",
                              PropertyInfo.Kind.BOOLEAN,
                              ((List<?>) cell.plain()).contains(item.id()))));
      case BOOLEAN_VECTOR -> vector(cell, text, PropertyInfo.Kind.BOOLEAN);
      case INT_VECTOR -> vector(cell, text, PropertyInfo.Kind.INT);
      case FLOAT_VECTOR -> vector(cell, text, PropertyInfo.Kind.FLOAT);
      case REFERENCE ->
          input(
              cell,
              text,
              "",
              PropertyInfo.Kind.REFERENCE,
              cell.target()
                  .map(
                      item -> item.stored().get("name") instanceof String name ? name : item.path())
                  .orElse(""));
      default -> input(cell, text, "", cell.property().kind(), cell.plain());
    };
  }

  private Widget vector(Cell cell, String text, PropertyInfo.Kind kind) {
    List<?> parts = (List<?>) cell.plain();
    return new Widget.Group(
        Widget.Flow.COLUMN,
        IntStream.range(0, parts.size())
            .mapToObj(
                index -> {
                  String part =
                      parts.size() > 4 ? String.valueOf(index) : "XYZW".substring(index, index + 1);
                  return input(
                      cell,
                      index == 0 ? (text + " " + part).strip() : part,
                      "[" + index + "]",
                      kind,
                      parts.get(index));
                })
            .toList());
  }

  private static Widget titled(Widget.Flow flow, String text, Stream<Widget> fields) {
    return new Widget.Group(
        flow,
        Stream.concat(
                text.isEmpty() ? Stream.empty() : Stream.of(new Widget.Label(text, false)), fields)
            .toList());
  }

  private Widget input(Cell cell, String text, String part, PropertyInfo.Kind kind, Object value) {
    Property<?> property = cell.property();
    Set<PropertyInfo.Flag> flags =
        Stream.of(PropertyInfo.Flag.values())
            .filter(
                flag ->
                    flag == PropertyInfo.Flag.READ_ONLY ? cell.isReadOnly() : property.has(flag))
            .collect(Collectors.toCollection(() -> EnumSet.noneOf(PropertyInfo.Flag.class)));
    boolean argument = cell.owner().isArguments();
    return new Widget.Input(
        text,
        property.label(),
        property.description(),
        (argument ? prefix : "") + cell.path() + part,
        argument,
        kind,
        value,
        kind == PropertyInfo.Kind.ENUM ? cell.choices() : List.of(),
        flags,
        new Widget.Scale(
            property.unit(),
            property.precision(),
            property.step(),
            property.softMin(),
            property.softMax()));
  }
}
