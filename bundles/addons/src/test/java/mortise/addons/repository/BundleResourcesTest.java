package mortise.addons.repository;

import static mortise.addons.support.TestBundles.addon;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.TreeMap;
import mortise.addons.source.AddonDescription;
import org.junit.jupiter.api.Test;
import org.osgi.resource.Resource;

class BundleResourcesTest {
  private static List<String> orderOf(byte[]... jars) throws IOException {
    var resources = new TreeMap<String, Resource>();
    for (byte[] jar : jars) {
      resources.put(AddonDescription.of(jar).id(), BundleResources.of(jar));
    }
    return BundleResources.providersFirst(resources);
  }

  @Test
  void aProviderComesBeforeItsDependents() throws IOException {
    assertThat(
            orderOf(
                addon("alpha", "1.0.0", "zulu"), addon("bravo", "1.0.0"), addon("zulu", "1.0.0")))
        .containsExactly("zulu", "alpha", "bravo");
  }

  @Test
  void bundlesThatNeedEachOtherAreListedOnce() throws IOException {
    assertThat(orderOf(addon("alpha", "1.0.0", "zulu"), addon("zulu", "1.0.0", "alpha")))
        .containsExactlyInAnyOrder("alpha", "zulu");
  }
}
