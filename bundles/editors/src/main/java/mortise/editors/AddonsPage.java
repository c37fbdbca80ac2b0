package mortise.editors;

import java.util.Comparator;
import java.util.List;
import mortise.api.addon.AddonInfo;
import mortise.api.addon.AddonState;
import mortise.api.context.Context;
import mortise.api.operator.Call;
import mortise.api.property.Values;
import mortise.api.ui.Editor;
import mortise.api.ui.EditorType;
import mortise.api.ui.Fold;
import mortise.api.ui.Layout;
import mortise.api.ui.Menu;
import mortise.api.ui.MenuType;
import mortise.api.ui.Panel;
import mortise.api.ui.PanelType;
import org.osgi.service.component.annotations.Component;

/** The Add-ons page of Preferences. */
@Component
@PanelType(
    id = "preferences.addons",
    label = "Add-ons",
    hideHeader = true,
    editor = AddonsPage.EDITOR,
    region = "main",
    tab = "Add-ons")
public final class AddonsPage implements Panel {
  static final String EDITOR = "preferences";
  private static final String MORE = "preferences.addons.more";

  /** The editor whose tabs are the pages of Preferences. */
  @Component
  @EditorType(id = EDITOR, label = "Preferences", icon = "cog-outline")
  public static final class Preferences implements Editor {}

  /** The menu of actions that concern all add-ons at once. */
  @Component
  @MenuType(id = MORE, label = "More")
  public static final class More implements Menu {
    @Override
    public void draw(Context context, Layout layout) {
      layout.operator("profile.export").text("Export Profile\u2026").icon("export");
      layout.operator("profile.import").text("Import Profile\u2026").icon("import");
      layout.separator();
      layout.operator("addon.bisect").text("Find a Faulty Add-on\u2026");
    }
  }

  @Override
  public void draw(Context context, Layout layout) {
    Values filter = context.group(AddonFilter.class);
    String category = filter.get(AddonFilter.CATEGORY);
    Layout tools = layout.row();
    tools.prop(filter, AddonFilter.SEARCH).text("").scale(2, 1);
    tools.menu(AddonFilter.MENU).text(category.isEmpty() ? AddonFilter.ALL : category);
    tools.operator("addon.install").text("Install\u2026");
    tools.operator(Call.of("addon.install").set("link", true)).text("Link\u2026");
    tools.menu(MORE);
    layout
        .label(
            "Install copies an add-on. Link uses it where it lies and reloads it when you save. Add-ons run with your rights, so add only those that you trust.")
        .active(false);
    List<AddonInfo> listed =
        context.addons().stream()
            .filter(addon -> AddonFilter.passes(filter, addon))
            .sorted(
                Comparator.comparing(AddonInfo::isBundled)
                    .thenComparing(addon -> addon.isBundled() ? addon.category() : "")
                    .thenComparing(AddonInfo::name, String.CASE_INSENSITIVE_ORDER))
            .toList();
    listed.forEach(addon -> drawAddon(layout, addon));
    if (listed.isEmpty()) {
      layout
          .box()
          .label(
              context.addons().isEmpty() ? "No add-ons are installed yet." : "No add-on matches.");
    }
  }

  private static void drawAddon(Layout layout, AddonInfo addon) {
    boolean on = addon.state() != AddonState.DISABLED;
    Fold fold = layout.fold("preferences.addons." + addon.id());
    Layout header = fold.header();
    header
        .operator(call(on ? "addon.disable" : "addon.enable", addon))
        .text(addon.name())
        .untranslated()
        .checked(on);
    header.label(addon.description()).untranslated().tooltip(addon.description()).active(false);
    header.spacer();
    if (!addon.reason().isEmpty()) {
      header
          .label(
              switch (addon.state()) {
                case WAITING -> "Waiting";
                case FAILED -> "Failed";
                case DISABLED -> addon.isHeldOff() ? "Held off" : "Not loaded";
                case ENABLED -> "Not loaded";
              })
          .alert(true);
    }
    if (!addon.warning().isEmpty()) {
      header.label("").icon("alert-outline").tooltip(addon.warning());
    }
    if (!addon.category().isEmpty()) {
      header.label(addon.category()).active(false);
    }
    header.label(addon.version()).active(false);
    fold.body().ifPresent(body -> drawDetails(body, addon));
  }

  private static void drawDetails(Layout layout, AddonInfo addon) {
    if (!addon.reason().isEmpty()) {
      layout.label(addon.reason()).alert(true);
    }
    detail(layout, "", addon.description());
    if (!addon.warning().isEmpty()) {
      layout.label(addon.warning()).icon("alert-outline");
    }
    detail(layout, "Location: ", addon.location());
    detail(layout, "Id: ", addon.id());
    detail(layout, "Author: ", addon.author());
    detail(layout, "Source: ", addon.source());
    layout.preferences(addon.id());
    Fold diagnosis = layout.fold("preferences.addons.diagnosis." + addon.id());
    diagnosis.header().label("Diagnosis");
    diagnosis.body().ifPresent(body -> drawDiagnosis(body, addon));
    Layout actions = layout.row();
    link(actions, "Documentation", "book-open-outline", addon.documentation());
    link(actions, "Report a Fault", "bug-outline", addon.issues());
    if (!addon.id().startsWith("mortise.")) {
      actions.operator(call("addon.source", addon));
    }
    actions.spacer();
    if (addon.isHeldOff()) {
      actions.operator(call("addon.disable", addon)).text("Keep Off");
    }
    if (!addon.previousVersion().isEmpty()) {
      actions
          .operator(call("addon.revert", addon))
          .text(
              "Revert to "
                  + (addon.previousVersion().equals(addon.version())
                      ? "Previous Build"
                      : addon.previousVersion()));
    }
    if (!addon.isBundled()) {
      actions.operator(call("addon.reload", addon)).text("Reload");
      actions
          .operator(call("addon.remove", addon))
          .text("Remove")
          .confirm(
              "Remove " + addon.name() + "? Its preferences are kept, and so is a linked source.");
    }
  }

  private static void drawDiagnosis(Layout layout, AddonInfo addon) {
    addon
        .diagnosis()
        .forEach(
            (heading, lines) -> {
              for (int at = 0; at < lines.size(); at++) {
                Layout split = layout.split(0.2);
                split.label(at == 0 ? heading : "").active(false);
                split.label(lines.get(at));
              }
            });
  }

  private static void link(Layout row, String text, String icon, String address) {
    if (!address.isEmpty()) {
      row.operator(Call.of("wm.url_open").set("url", address))
          .text(text)
          .icon(icon)
          .tooltip(address);
    }
  }

  private static void detail(Layout layout, String heading, String value) {
    if (!value.isEmpty()) {
      layout.label(heading + value).untranslated();
    }
  }

  private static Call call(String operator, AddonInfo addon) {
    return Call.of(operator).set("id", addon.id());
  }
}
