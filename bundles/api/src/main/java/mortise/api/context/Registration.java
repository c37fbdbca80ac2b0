package mortise.api.context;

import org.osgi.annotation.versioning.ProviderType;

/** Something that an add-on started. It ends by itself when the add-on is disabled or reloaded. */
@ProviderType
public interface Registration {
  /** Ends it sooner. Call it on the main loop; calling it again does nothing. */
  void cancel();
}
