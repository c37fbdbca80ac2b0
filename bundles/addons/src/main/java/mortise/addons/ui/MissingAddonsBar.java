package mortise.addons.ui;

import java.util.List;
import mortise.api.context.Context;
import mortise.api.operator.Call;
import mortise.api.ui.Append;
import mortise.api.ui.DrawFunction;
import mortise.api.ui.EditorType;
import mortise.api.ui.Layout;
import mortise.data.document.DataOwner;
import mortise.wm.WindowManager;
import mortise.wm.document.DataOwners;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Offers in the top bar to enable or to fetch the add-ons whose data the open document has. */
@Component
@Append(value = EditorType.TOP_BAR + ".header", order = Integer.MAX_VALUE - 1)
public final class MissingAddonsBar implements DrawFunction {
  private static final int MAX_BUTTONS = 2;

  private final DataOwners dataOwners;

  @Activate
  public MissingAddonsBar(@Reference WindowManager host) {
    this.dataOwners = host.dataOwners();
  }

  @Override
  public void draw(Context context, Layout layout) {
    List<DataOwner> missing = dataOwners.missing();
    if (missing.isEmpty()) {
      return;
    }
    layout.spacer();
    layout
        .label("The document needs add-ons:")
        .alert(true)
        .tooltip("Their data is kept while they do not run.");
    Layout offers = missing.size() > MAX_BUTTONS ? layout.submenu("Enable or Get") : layout;
    for (DataOwner owner : missing) {
      boolean installed =
          context.addons().stream().anyMatch(addon -> addon.id().equals(owner.id()));
      offers
          .operator(Call.of(installed ? "addon.enable" : "repo.install").set("id", owner.id()))
          .text(context.translate(installed ? "Enable" : "Get") + " " + owner.name())
          .untranslated();
    }
  }
}
