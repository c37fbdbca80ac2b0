package mortise.api.addon;

import java.util.List;
import java.util.Map;
import org.osgi.annotation.versioning.ProviderType;

/** An immutable description of an installed add-on. Text that is not known is empty. */
@ProviderType
public interface AddonInfo {
  /** See {@link Addon#id}. */
  String id();

  /** The name that people see. */
  String name();

  /** The version that runs, or would run if it were enabled. */
  String version();

  /** See {@link Addon#category}. */
  String category();

  /** See {@link Addon#description}. */
  String description();

  /** See {@link Addon#author}. */
  String author();

  /** Where it stands. */
  AddonState state();

  /** Why it is waiting or has failed; in other states, why its changed source was not loaded. */
  String reason();

  /** The file or folder that is watched for it; empty if it was installed as a copy. */
  String source();

  /** The version that {@code addon.revert} would go back to. */
  String previousVersion();

  /** Whether it comes with Mortise, and so cannot be removed. */
  boolean isBundled();

  /** Whether it is disabled only for now, by safe mode or a search for a fault. */
  boolean isHeldOff();

  /**
   * Whether it only offers packages to others. Several versions of a library can be installed,
   * under ids such as {@code lib@2}.
   */
  boolean isLibrary();

  /**
   * Lines for people under their headings: what it contributes and needs, its errors and its times.
   * Unlike the rest it is worked out when asked, on the main loop. The wording may change.
   */
  Map<String, List<String>> diagnosis();
}
