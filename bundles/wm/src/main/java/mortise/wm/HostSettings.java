package mortise.wm;

import java.util.List;
import mortise.api.addon.AddonPreferences;
import mortise.api.property.Property;
import mortise.api.property.Unit;
import org.osgi.service.component.annotations.Component;

/** The host's own preferences, at the path {@code preferences}. */
@Component
public final class HostSettings implements AddonPreferences {
  public static final Property<Integer> UNDO_STEPS =
      Property.ofInt("undo_steps", 1000)
          .range(1, 1_000_000)
          .description("How many steps can be undone");
  public static final Property<Boolean> AUTOSAVE =
      Property.ofBoolean("autosave", true)
          .description("Keep a copy of unsaved work, to recover after a crash");
  public static final Property<Double> AUTOSAVE_DELAY =
      Property.ofFloat("autosave_delay", 60)
          .range(0, 86_400)
          .unit(Unit.TIME)
          .step(10)
          .description("The time from a change to its autosave");
  public static final Property<Boolean> KEEP_BACKUP =
      Property.ofBoolean("keep_backup", true)
          .description(
              "Keep the previous version of a document beside it, with a 1 after its name");

  @Override
  public List<Property<?>> properties() {
    return List.of(UNDO_STEPS, AUTOSAVE, AUTOSAVE_DELAY, KEEP_BACKUP);
  }
}
