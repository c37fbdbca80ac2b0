package mortise.wm.toolkit;

import java.util.Optional;

/** Reads and writes the desktop's clipboard. A host with no window keeps a private clipboard. */
public final class Clipboard {
  private final Optional<Display> display;
  private String headlessText = "";

  public Clipboard(Optional<Display> display) {
    this.display = display;
  }

  public String text() {
    return display.map(Display::clipboard).orElse(headlessText);
  }

  public void set(String text) {
    headlessText = text;
    display.ifPresent(shown -> shown.setClipboard(text));
  }
}
