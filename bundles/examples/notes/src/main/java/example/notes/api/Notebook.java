package example.notes.api;

import java.util.List;
import java.util.Optional;
import mortise.api.context.Context;
import mortise.api.property.GroupType;
import mortise.api.property.Items;
import mortise.api.property.Property;
import mortise.api.property.PropertyGroup;
import mortise.api.property.Values;

/** The document: a list of notes, at the path {@code notebook}. */
@GroupType(id = "notebook", owner = GroupType.DOCUMENT)
public final class Notebook implements PropertyGroup {
  public static final Property<String> NAME =
      Property.ofString("name", "Note").unique().label("Title");
  public static final Property<String> TEXT = Property.ofString("text", "").multiLine();
  public static final Property<Items> NOTES =
      Property.ofCollection("notes", "note", List.of(NAME, TEXT));
  public static final Property<Optional<Values>> OPEN =
      Property.ofReference("open", "note").interfaceState();

  /** The note that is being edited. */
  public static Optional<Values> open(Context context) {
    return context.group(Notebook.class).get(OPEN);
  }

  @Override
  public List<Property<?>> properties() {
    return List.of(NOTES, OPEN);
  }
}
