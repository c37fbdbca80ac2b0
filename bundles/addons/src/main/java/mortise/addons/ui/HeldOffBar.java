package mortise.addons.ui;

import mortise.addons.lifecycle.LifeCycle;
import mortise.addons.operators.ProfileOperators;
import mortise.addons.request.FaultSearch;
import mortise.addons.runtime.HeldOffAddons;
import mortise.api.context.Context;
import mortise.api.ui.Append;
import mortise.api.ui.DrawFunction;
import mortise.api.ui.EditorType;
import mortise.api.ui.Layout;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/**
 * Says in the top bar that add-ons are held off, and has the buttons that answer a search for a
 * fault.
 */
// The profile lists hidden entries by their component's name, so this name must not change.
@Component(name = "mortise.addons.HoldsBar")
@Append(value = EditorType.TOP_BAR + ".header", order = Integer.MAX_VALUE)
public final class HeldOffBar implements DrawFunction {
  private final HeldOffAddons heldOff;

  @Activate
  public HeldOffBar(@Reference LifeCycle lifeCycle) {
    this.heldOff = lifeCycle.parts().heldOff();
  }

  @Override
  public void draw(Context context, Layout layout) {
    if (heldOff.isSafeMode()) {
      layout.spacer();
      layout
          .label("Safe mode")
          .alert(true)
          .tooltip("Installed add-ons are off, unless you enable them in Preferences.");
      return;
    }
    heldOff
        .search()
        .ifPresent(
            step -> {
              layout.spacer();
              layout.label(FaultSearch.progressOf(step) + " Does the fault show?").alert(true);
              layout
                  .operator("addon.bisect")
                  .set(ProfileOperators.ANSWER, FaultSearch.Answer.BAD)
                  .text("Yes");
              layout
                  .operator("addon.bisect")
                  .set(ProfileOperators.ANSWER, FaultSearch.Answer.GOOD)
                  .text("No");
              layout
                  .operator("addon.bisect")
                  .set(ProfileOperators.ANSWER, FaultSearch.Answer.STOP)
                  .text("Stop");
            });
  }
}
