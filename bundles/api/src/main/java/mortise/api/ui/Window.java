package mortise.api.ui;

import java.util.List;
import mortise.api.context.ContextMember;
import org.osgi.annotation.versioning.ProviderType;

/** A window. With no display the host still has its main one. */
@ProviderType
public interface Window {
  /** The window that the call or drawing is for. */
  ContextMember<Window> CURRENT =
      new ContextMember<>("window", context -> context.windows().get(0));

  /** The number that commands know it by. The main window has 1. */
  int id();

  /** Its areas; at least one. */
  List<Area> areas();
}
