package mortise.api.keymap;

import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * Declares an add-on's default shortcuts. Within one keymap, they take precedence over the built-in
 * shortcuts, and the user's own keys take precedence over both.
 */
@ConsumerType
public interface KeymapItems {
  /** Returns the shortcuts. The host calls this once and keeps the result. */
  List<KeymapItem> items();
}
