package mortise.addons.source;

import static mortise.addons.support.TestBundles.addon;
import static mortise.addons.support.TestBundles.bundle;
import static mortise.addons.support.TestBundles.library;
import static mortise.addons.support.TestBundles.zip;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.jar.JarFile;
import org.junit.jupiter.api.Test;

class AddonDescriptionTest {
  @Test
  void aBundleWithNoAnnotationIsDescribedByItsHeaders() {
    byte[] jar =
        bundle(
            "org.plain;singleton:=true", "2.1.0", "Bundle-Name: Plain Tools", "Bundle-Vendor: Ada");

    assertThat(AddonDescription.of(jar))
        .isEqualTo(new AddonDescription("org.plain", "Plain Tools", "2.1.0", "", "", "Ada", false));
  }

  @Test
  void aLocalizedHeaderIsLookedUp() {
    byte[] jar =
        zip(
            Map.of(
                JarFile.MANIFEST_NAME,
                "Bundle-SymbolicName: tools\nBundle-Name: %name\n",
                "OSGI-INF/l10n/bundle.properties",
                "name=Plain Tools"));

    assertThat(AddonDescription.of(jar).name()).isEqualTo("Plain Tools");
  }

  @Test
  void aLibraryExportsPackagesButHasNoComponents() {
    assertThat(AddonDescription.of(library("lib", "1.0.0")).library()).isTrue();
    assertThat(AddonDescription.of(addon("tools", "1.0.0")).library()).isFalse();
  }

  @Test
  void versionsAreComparedAsNumbers() {
    assertThat(
            AddonDescription.of(library("lib", "1.10.0"))
                .compareVersion(AddonDescription.of(library("lib", "1.9.0"))))
        .isPositive();
  }
}
