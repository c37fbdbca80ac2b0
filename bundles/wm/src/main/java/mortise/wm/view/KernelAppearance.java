package mortise.wm.view;

import java.net.URL;
import java.nio.file.Path;
import java.util.Optional;
import mortise.wm.registry.Registry;
import mortise.wm.state.HostSettings;
import mortise.wm.state.Preferences;
import mortise.wm.toolkit.Appearance;

/** Gives a toolkit the user's theme and scale, and the files of the profile and the add-ons. */
public final class KernelAppearance implements Appearance {
  private final Registry registry;
  private final Preferences preferences;
  private final Path profile;
  private final LookOwner lookOwner;

  public KernelAppearance(
      Registry registry, Preferences preferences, Path profile, LookOwner lookOwner) {
    this.lookOwner = lookOwner;
    this.registry = registry;
    this.preferences = preferences;
    this.profile = profile;
  }

  @Override
  public LookOwner lookOwner() {
    return lookOwner;
  }

  @Override
  public boolean isDark() {
    return preferences.setting(HostSettings.THEME) == HostSettings.Theme.DARK;
  }

  @Override
  public double scale() {
    return preferences.setting(HostSettings.UI_SCALE);
  }

  @Override
  public String translate(String text) {
    return registry.translations().ofHost(text);
  }

  @Override
  public Optional<URL> addonFile(String addon, String path) {
    return registry.resource(addon, path);
  }

  @Override
  public Path cacheFolder() {
    return profile.resolve("cache");
  }
}
