package mortise.host.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import mortise.host.support.Disk;
import mortise.host.support.Jars;
import mortise.host.support.LauncherTestBase;
import mortise.host.support.Sources;
import mortise.host.support.TestHost;
import org.junit.jupiter.api.Test;

/** The distribution's copy of Felix behaves as the original does. */
class FrameworkPatchesIT extends LauncherTestBase {
  @Test
  void aStartLeavesNoFilesInTheFrameworksCache() {
    assertThat(mortise("run", "-e", "mesh.primitive_cube_add").status()).isZero();

    assertThat(Disk.filesIn(profile())).noneMatch(name -> name.contains("felix-1/"));
  }

  @Test
  void aBundleCanBeInstalledUpdatedAndRefreshedAndHasADataFolder() {
    String statements =
        """
        try {
          org.osgi.framework.BundleContext own =
              org.osgi.framework.FrameworkUtil.getBundle(Main.class).getBundleContext();
          org.osgi.framework.Bundle bundle = own.installBundle("test", new java.io.FileInputStream(%s));
          bundle.start();
          bundle.update(new java.io.FileInputStream(%s));
          var refreshed = new java.util.concurrent.CountDownLatch(1);
          own.getBundle(0).adapt(org.osgi.framework.wiring.FrameworkWiring.class)
              .refreshBundles(List.of(bundle), event -> refreshed.countDown());
          refreshed.await();
          context.print(bundle.loadClass("lib.Main").getMethod("word").invoke(null)
              + " " + bundle.getDataFile("notes").createNewFile()
              + " " + own.getBundle(1).getDataFile("notes").createNewFile());
        } catch (Exception e) {
          throw new IllegalStateException(e);
        }
        """
            .formatted(
                TestHost.quote(Jars.library(folder, "1.0.0")),
                TestHost.quote(Jars.library(folder, "2.0.0")));
    Path addon = Jars.addon(folder, "test", "1.0.0", Sources.operator("test.say", statements));

    Outcome outcome =
        mortise("run", "-e", "addon.install path=" + TestHost.quote(addon), "-e", "test.say");

    assertThat(outcome.out()).as(outcome.toString()).isEqualTo(List.of("2.0.0 true true"));
  }
}
