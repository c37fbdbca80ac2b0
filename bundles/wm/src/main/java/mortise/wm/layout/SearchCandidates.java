package mortise.wm.layout;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mortise.api.context.Context;
import mortise.api.property.EnumItem;
import mortise.data.property.PropertyCell;
import mortise.data.property.TypedStore;
import mortise.wm.model.Widget;
import mortise.wm.state.Contexts;
import mortise.wm.state.PathResolver;

/** Finds the items that a reference or a search field can be set to. */
public final class SearchCandidates {
  private final Contexts contexts;
  private final TypedStore typedStore;
  private final PathResolver paths;

  public SearchCandidates(Contexts contexts, TypedStore typedStore, PathResolver paths) {
    this.contexts = contexts;
    this.typedStore = typedStore;
    this.paths = paths;
  }

  /** The items that a search field offers. Each one's id is the value to set. */
  public Stream<EnumItem> of(Widget.Input field) {
    Context context = contexts.ofKernel();
    String path = field.source().isEmpty() ? field.path() : field.source();
    PropertyCell cell = paths.resolve(context, path).cell(path);
    return (field.source().isEmpty()
            ? typedStore.collectionsOf(cell.property().itemType())
            : List.of(cell.items()))
        .stream()
            .flatMap(items -> IntStream.range(0, items.size()).mapToObj(items::get))
            .map(
                item ->
                    new EnumItem(
                        field.source().isEmpty() ? item.path() : ItemNames.of(item),
                        ItemNames.of(item)));
  }
}
