package mortise.addons.runtime;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.jar.JarInputStream;
import java.util.stream.Stream;
import mortise.addons.profile.Installations;
import mortise.api.addon.AddonState;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Finds the disabled add-on that has what another one waits for. */
record DisabledProviders(Installations installations, Collection<ManagedAddon> addons) {
  private static final Logger LOG = LoggerFactory.getLogger(DisabledProviders.class);

  /** Returns the add-on that is this bundle, or that exports this package. */
  Optional<ManagedAddon> of(String name) {
    return addons.stream()
        .filter(addon -> !name.isEmpty() && addon.state() == AddonState.DISABLED)
        .filter(
            addon ->
                addon.installation().description().id().equals(name)
                    || exportsOf(addon).contains(name))
        .findFirst();
  }

  private List<String> exportsOf(ManagedAddon addon) {
    try (var jar =
        new JarInputStream(
            new ByteArrayInputStream(installations.jarOf(addon.id(), addon.installation().build())),
            false)) {
      String header =
          Optional.ofNullable(jar.getManifest())
              .map(
                  manifest ->
                      manifest
                          .getMainAttributes()
                          .getValue(org.osgi.framework.Constants.EXPORT_PACKAGE))
              .orElse("");
      // A quoted value lists the packages that an export only uses.
      return Stream.of(header.replaceAll("\"[^\"]*\"", "").split("[,;]", -1))
          .map(String::strip)
          .toList();
    } catch (IOException e) {
      LOG.debug("Cannot read the exports of {}", addon.id(), e);
      return List.of();
    }
  }
}
