package mortise.wm.layout;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mortise.api.context.Context;
import mortise.api.context.MortiseException;
import mortise.api.property.EnumItem;
import mortise.api.property.PropertyInfo;
import mortise.data.property.PropertyCell;
import mortise.data.property.TypedStore;
import mortise.wm.loop.Reports;
import mortise.wm.model.Widget;
import mortise.wm.state.Contexts;
import mortise.wm.state.PathResolver;

/** Finds the items that a reference or a search field can be set to. */
public final class SearchCandidates {
  private final Contexts contexts;
  private final TypedStore typedStore;
  private final PathResolver paths;
  private final Reports reports;

  public SearchCandidates(
      Contexts contexts, TypedStore typedStore, PathResolver paths, Reports reports) {
    this.reports = reports;
    this.contexts = contexts;
    this.typedStore = typedStore;
    this.paths = paths;
  }

  /** The items that a search field offers. Each one's id is the value to set. */
  public Stream<EnumItem> of(Widget.Input field) {
    Context context = contexts.ofKernel();
    String path = field.source().isEmpty() ? field.path() : field.source();
    PropertyCell cell = paths.resolve(context, path).cell(path);
    boolean isReference = field.source().isEmpty();
    Stream<EnumItem> none =
        isReference && cell.property().has(PropertyInfo.Flag.REQUIRED)
            ? Stream.empty()
            : Stream.of(new EnumItem("", context.translate("None"), "close", ""));
    try {
      List<EnumItem> offered =
          (isReference
                  ? typedStore.collectionsOf(cell.property().itemType())
                  : List.of(cell.items()))
              .stream()
                  .flatMap(items -> IntStream.range(0, items.size()).mapToObj(items::get))
                  .filter(cell::offers)
                  .map(
                      item ->
                          new EnumItem(
                              isReference ? item.path() : ItemNames.of(item), ItemNames.of(item)))
                  .toList();
      return Stream.concat(none, offered.stream());
    } catch (MortiseException fault) {
      reports.error(fault);
      return none;
    }
  }
}
