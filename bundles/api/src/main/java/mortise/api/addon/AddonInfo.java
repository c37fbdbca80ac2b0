package mortise.api.addon;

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
}
