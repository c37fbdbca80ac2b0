package mortise.addons.ui;

import java.util.List;
import java.util.Optional;
import mortise.addons.operators.RepositoryRequests;
import mortise.addons.repository.Offer;
import mortise.addons.repository.RepositoryCatalog;
import mortise.addons.runtime.AddonSnapshot;
import mortise.addons.source.AddonDescription;
import mortise.addons.text.Failures;
import mortise.api.context.Context;
import mortise.api.operator.Call;
import mortise.api.property.GroupType;
import mortise.api.property.Property;
import mortise.api.property.PropertyGroup;
import mortise.api.property.Values;
import mortise.api.ui.Fold;
import mortise.api.ui.Layout;
import mortise.api.ui.Panel;
import mortise.api.ui.PanelType;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/**
 * The page of Preferences for repositories. It shows what was last read, and never reads a
 * repository itself.
 */
@Component
@PanelType(
    id = "preferences.repositories",
    label = "Get Add-ons",
    hideHeader = true,
    editor = "preferences",
    region = "main",
    tab = "Get Add-ons",
    order = 10)
public final class RepositoriesPage implements Panel {
  private static final int MAX_SHOWN = 100;
  private static final Property<String> SEARCH =
      Property.ofString("search", "")
          .interfaceState()
          .description("Words in an add-on's name, id, description, category or author");

  private final RepositoryCatalog catalog;

  @Activate
  public RepositoriesPage(@Reference RepositoryRequests repositories) {
    this.catalog = repositories.catalog();
  }

  /** Holds the search text that filters the page's offers. */
  @Component
  @GroupType(id = "offer_filter", owner = GroupType.WINDOW_MANAGER)
  public static final class Filter implements PropertyGroup {
    @Override
    public List<Property<?>> properties() {
      return List.of(SEARCH);
    }
  }

  @Override
  public void draw(Context context, Layout layout) {
    Values filter = context.group(Filter.class);
    List<Offer> all = catalog.offers();
    List<AddonSnapshot> installed =
        context.addons().stream().map(AddonSnapshot.class::cast).toList();
    Layout tools = layout.row();
    tools.prop(filter, SEARCH).text("").scale(2, 1);
    tools
        .operator("repo.refresh")
        .text("Refresh")
        .icon("refresh")
        .enabled(!catalog.addresses().isEmpty());
    tools
        .operator("repo.update")
        .text("Update All")
        .enabled(installed.stream().anyMatch(addon -> updateOf(addon, all).isPresent()));
    drawRepositories(layout);
    List<Offer> found = catalog.find(filter.get(SEARCH));
    found.stream()
        .limit(MAX_SHOWN)
        .forEach(offer -> drawOffer(layout.box(), offer, installed, all));
    if (found.size() > MAX_SHOWN) {
      layout
          .label("And " + (found.size() - MAX_SHOWN) + " more. Search to narrow them down.")
          .active(false);
    } else if (found.isEmpty() && !catalog.addresses().isEmpty()) {
      layout
          .box()
          .label(
              all.isEmpty()
                  ? "Refresh to see what is on offer. Nothing is fetched until you ask."
                  : "No add-on matches.");
    }
  }

  private void drawRepositories(Layout layout) {
    Fold fold = layout.fold("preferences.repositories.list", true);
    fold.header().label("Repositories");
    fold.body()
        .ifPresent(
            body -> {
              for (String address : catalog.addresses()) {
                Layout row = body.row();
                row.label(address);
                row.spacer();
                row.label(
                        catalog
                            .offersOf(address)
                            .map(offers -> RepositoryRequests.count(offers.size()))
                            .orElse("not read"))
                    .active(false);
                row.operator(Call.of("repo.remove").set("address", address))
                    .text("Remove")
                    .enabled(!catalog.isOfApplication(address));
                catalog
                    .failureOf(address)
                    .ifPresent(cause -> body.label(Failures.sentence(cause)).alert(true));
              }
              Layout last = body.row();
              if (catalog.addresses().isEmpty()) {
                last.label("None yet. A repository is a folder or web address with add-ons.")
                    .active(false);
              }
              last.spacer();
              last.operator("repo.add").text("Add Repository\u2026");
            });
  }

  private static void drawOffer(
      Layout layout, Offer offer, List<AddonSnapshot> installed, List<Offer> all) {
    AddonDescription description = offer.description();
    List<AddonSnapshot> versions =
        installed.stream()
            .filter(addon -> addon.installation().description().id().equals(description.id()))
            .toList();
    Layout row = layout.row();
    row.label(description.name())
        .untranslated()
        .tooltip(description.id() + " from " + offer.repository());
    row.spacer();
    row.label((description.library() ? "Library " : "") + description.version()).active(false);
    if (versions.isEmpty()) {
      row.operator(Call.of("repo.install").set("id", description.id())).text("Install");
    }
    for (AddonSnapshot addon : versions) {
      updateOf(addon, all)
          .ifPresentOrElse(
              update ->
                  row.operator(Call.of("repo.update").set("id", addon.id()))
                      .text("Update from " + addon.version()),
              () ->
                  row.label(
                      (addon.source().isEmpty() ? "Installed" : "Linked")
                          + (addon.version().equals(description.version())
                              ? ""
                              : ": " + addon.version())));
    }
    if (!description.summary().isEmpty()) {
      layout.label(offer.shortSummary()).tooltip(description.summary()).active(false);
    }
  }

  private static Optional<Offer> updateOf(AddonSnapshot addon, List<Offer> all) {
    return all.stream()
        .filter(
            offer -> addon.source().isEmpty() && offer.updates(addon.installation().description()))
        .findFirst();
  }
}
