package mortise.api.ui;

import java.util.List;
import mortise.api.context.ContextMember;
import org.osgi.annotation.versioning.ProviderType;

/** A window of the host. The main window exists even when there is no display. */
@ProviderType
public interface Window {
  /** The window that the operator call or the drawing is for. */
  ContextMember<Window> CURRENT =
      new ContextMember<>("window", context -> context.windows().get(0));

  /** Returns the number that identifies the window in commands. The main window has 1. */
  int id();

  /** Returns the window's areas, of which there is at least one. */
  List<Area> areas();
}
