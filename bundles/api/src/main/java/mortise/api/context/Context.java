package mortise.api.context;

import java.util.List;
import mortise.api.addon.AddonInfo;
import mortise.api.addon.AddonPreferences;
import mortise.api.operator.Call;
import mortise.api.operator.Result;
import mortise.api.property.PropertyGroup;
import mortise.api.property.Values;
import org.osgi.annotation.versioning.ProviderType;

/**
 * The host as a callback sees it. Use it on the main loop, which is where callbacks run. Inside
 * {@code draw} and {@code poll} it is read-only.
 */
@ProviderType
public interface Context {
  /**
   * The values of a group, found through its {@link GroupType} annotation.
   *
   * @throws MortiseException if no enabled add-on provides the group or its owner. For a group on
   *     the items of a collection use {@link Values#group}.
   */
  Values group(Class<? extends PropertyGroup> type);

  /**
   * The preferences of the add-on that holds this class.
   *
   * @throws MortiseException if that add-on is not enabled
   */
  Values preferences(Class<? extends AddonPreferences> type);

  /** The installed add-ons, ordered by id. */
  List<AddonInfo> addons();

  /**
   * Runs another operator inside the running one, as part of the same undo step.
   *
   * @throws MortiseException if it cannot run or fails; its own changes are then already rolled
   *     back
   */
  Result call(Call call);

  /** Tells the user something, in the status bar and on standard error. Not while drawing. */
  void info(String message);

  /** Like {@link #info}, as a warning. To fail, throw a {@link MortiseException}. */
  void warn(String message);

  /** Prints a line of the command's result on standard output. Not while drawing. */
  void print(String line);
}
