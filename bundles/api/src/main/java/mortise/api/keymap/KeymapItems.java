package mortise.api.keymap;

import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;

/** An add-on's default shortcuts. They take precedence over the built-in ones. */
@ConsumerType
public interface KeymapItems {
  /** The shortcuts. Asked once. */
  List<KeymapItem> items();
}
