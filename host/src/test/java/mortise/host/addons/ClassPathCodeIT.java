package mortise.host.addons;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import mortise.host.support.Disk;
import mortise.host.support.HostTestBase;
import mortise.host.support.Jars;
import mortise.host.support.Sources;
import mortise.host.support.TestHost;
import org.junit.jupiter.api.Test;

/** Code that was written for a plain class path works in an add-on, and lets the add-on unload. */
class ClassPathCodeIT extends HostTestBase {
  private static final String OWN_LOADER =
      "(Thread.currentThread().getContextClassLoader() == Main.class.getClassLoader())";

  private static final String CODEC =
      """
      package codec;
      import java.util.*;
      public class Main {
        public interface Codec { String name(); }
        public static class Plain implements Codec { public String name() { return "plain"; } }
        public static String all() {
          return ServiceLoader.load(Codec.class).stream().map(each -> each.get().name()).sorted().toList().toString();
        }
      }
      """;

  private static final String DRIVER =
      """
      package toy;
      import java.sql.*;
      public class Main implements Driver {
        static { try { DriverManager.registerDriver(new Main()); } catch (SQLException e) { throw new Error(e); } }
        public Connection connect(String url, java.util.Properties info) { return null; }
        public boolean acceptsURL(String url) { return url.startsWith("jdbc:toy:"); }
        public DriverPropertyInfo[] getPropertyInfo(String url, java.util.Properties info) { return null; }
        public int getMajorVersion() { return 1; }
        public int getMinorVersion() { return 0; }
        public boolean jdbcCompliant() { return false; }
        public java.util.logging.Logger getParentLogger() { return null; }
      }
      """;

  private Path jarWithProvider(
      String name,
      String source,
      String type,
      String provider,
      String instructions,
      Path... libraries) {
    return Jars.withEntries(
        Jars.build(folder.resolve(name), source, instructions, libraries),
        Map.of("META-INF/services/" + type, provider));
  }

  private static String connecting(String id) {
    return Sources.operator(
        id + ".say",
        "try { context.print(java.sql.DriverManager.getDriver(\"jdbc:toy:\").getClass().getName()); } catch (Exception e) { context.print(e.getMessage()); }");
  }

  @Test
  void everyCallbackHasTheAddonsContextClassLoader() {
    install(
        "static final Map<String, Boolean> SEEN = new java.util.concurrent.ConcurrentSkipListMap<>();",
        "static boolean see(String place) { SEEN.merge(place, "
            + OWN_LOADER
            + ", Boolean::logicalAnd); return true; }",
        "@Component(immediate = true) public static class Made { static boolean loaded = see(\"class\"); boolean made = see(\"field\"); }",
        Sources.onStart("see(\"activate\");"),
        Sources.panel("test.panel", "see(\"draw\");"),
        Sources.handler("Changed", "paths = \"scene.fps\"", "see(\"handler\");"),
        Sources.operator(
            "test.go",
            "public Poll poll(Context context, Values args) { see(\"poll\"); return Poll.require(true, \"\"); }",
            "context.call(Call.of(\"object.add\")); see(\"execute\"); context.after(Duration.ZERO, later -> see(\"timer\"));"
                + " context.startJob(\"Job\", (snapshot, progress) -> { see(\"job\"); return live -> see(\"result\"); });"),
        Sources.saying("test", "SEEN.toString()"));
    host.run("test.go", "wm.context_set path=scene.fps value=30", "ui.dump id=test.panel");

    await()
        .untilAsserted(
            () ->
                assertThat(host.run("test.say"))
                    .containsExactly(
                        "{activate=true, class=true, draw=true, execute=true, field=true, handler=true, job=true, poll=true, result=true, timer=true}"));
    host.run("addon.reload id=test");
    assertThat(host.run("addon.leaks")).isEmpty();
  }

  @Test
  void aComponentThatAnotherAddonSetsOffHasItsOwnLoaderAndGivesTheOtherOneBack() {
    installAs(
        "user",
        "static String seen = \"\"; @Component(immediate = true) public static class Waiting {"
            + " @Reference(target = \"(name=late)\") void bind(Runnable service) { seen += "
            + OWN_LOADER
            + "; }"
            + " @Activate void start() { try { throw new IllegalStateException(); } catch (IllegalStateException e) { seen += "
            + OWN_LOADER
            + "; } } }",
        Sources.saying("user", "seen"));
    install(
        Sources.operator(
            "test.go",
            "org.osgi.framework.FrameworkUtil.getBundle(Main.class).getBundleContext()"
                + ".registerService(Runnable.class, () -> {}, new Hashtable<>(Map.of(\"name\", \"late\"))); context.print(\"\" + "
                + OWN_LOADER
                + ");"));

    assertThat(host.run("test.go", "user.say")).containsExactly("true", "truetrue");
    await().until(() -> host.fact("user", "state").equals("enabled"));
  }

  @Test
  void theFirstAddonToUseAwtStillUnloads() {
    install(
        Sources.saying(
            "test", "\"\" + javax.imageio.ImageIO.getImageReadersByFormatName(\"png\").hasNext()"));
    assertThat(host.run("test.say", "addon.reload id=test", "addon.leaks")).containsExactly("true");
  }

  @Test
  void aThreadOfTheJdkDoesNotKeepTheContextClassLoader() {
    install(
        Sources.operator(
            "test.go",
            "try { new ProcessBuilder(System.getProperty(\"java.home\") + \"/bin/java\", \"-fullversion\").start().waitFor(); } catch (Exception e) { throw new Error(e); }"));
    assertThat(host.run("test.go", "addon.reload id=test", "addon.leaks")).isEmpty();
  }

  @Test
  void aCacheOfSoftReferencesIsNoLeak() {
    assumeTrue(Runtime.getRuntime().maxMemory() < 15L << 30);
    install(
        Sources.operator(
            "test.go",
            "static ThreadLocal<Object> cache = new ThreadLocal<>();",
            "cache.set(new java.lang.ref.SoftReference<>(this));"));
    assertThat(host.run("test.go", "addon.reload id=test", "addon.leaks")).isEmpty();
  }

  @Test
  void serviceLoaderFindsTheProvidersInLibAndThoseOfTheJdk() {
    jarWithProvider("test/lib/codec.jar", CODEC, "codec.Main$Codec", "codec.Main$Plain", "");
    write(
        "test/Main.java",
        Sources.addon(
            "test",
            Sources.saying(
                "test",
                "codec.Main.all() + ServiceLoader.load(java.util.spi.ToolProvider.class).findFirst().isPresent()")));
    host.install(folder.resolve("test"));

    assertThat(host.run("test.say")).containsExactly("[plain]true");
  }

  @Test
  void theServiceLoaderMediatorFindsAndRegistersTheProvidersOfOtherBundles() {
    Path api =
        jarWithProvider(
            "codec.jar",
            CODEC,
            "codec.Main$Codec",
            "codec.Main$Plain",
            "Bundle-SymbolicName: codec\nExport-Package: codec\nRequire-Capability: osgi.extender;filter:=\"(osgi.extender=osgi.serviceloader.processor)\"");
    host.install(api);
    host.install(
        jarWithProvider(
            "zip.jar",
            "package zip; public class Main implements codec.Main.Codec { public String name() { return \"zip\"; } }",
            "codec.Main$Codec",
            "# A comment\nzip.Main\n",
            "Bundle-SymbolicName: zip\nProvide-Capability: osgi.serviceloader;osgi.serviceloader=\"codec.Main$Codec\";level=9\n"
                + "Require-Capability: osgi.extender;filter:=\"(osgi.extender=osgi.serviceloader.registrar)\"",
            api));
    install(
        Sources.operator(
            "test.say",
            "@Reference(target = \"(level=9)\") codec.Main.Codec best;",
            "context.print(codec.Main.all() + best.name());"));

    assertThat(host.run("test.say")).containsExactly("[plain, zip]zip");
  }

  @Test
  void aCompilerPluginInLibDoesNotRun() {
    jarWithProvider(
        "test/lib/plugin.jar",
        """
        package plugin;
        public class Main implements com.sun.source.util.Plugin {
          public String getName() { return "plugin"; }
          public boolean autoStart() { return true; }
          public void init(com.sun.source.util.JavacTask task, String... arguments) {
            throw new IllegalStateException("The plugin ran.");
          }
        }
        """,
        "com.sun.source.util.Plugin",
        "plugin.Main",
        "");
    write("test/Main.java", Sources.addon("test", Sources.saying("test", "\"built\"")));

    host.install(folder.resolve("test"));

    assertThat(host.run("test.say")).containsExactly("built");
  }

  @Test
  void eachAddonFindsTheJdbcDriverInItsLibAndReleasesIt() {
    for (String id : List.of("one", "two")) {
      jarWithProvider(id + "/lib/toy.jar", DRIVER, "java.sql.Driver", "toy.Main", "");
      write(id + "/Main.java", Sources.addon(id, connecting(id)));
      host.install(folder.resolve(id));
    }
    installAs("none", connecting("none"));

    assertThat(host.run("one.say", "two.say", "addon.reload id=one", "one.say", "none.say"))
        .containsExactly("toy.Main", "toy.Main", "toy.Main", "No suitable driver");
    assertThat(host.run("addon.disable id=one", "addon.disable id=two", "addon.leaks")).isEmpty();
  }

  @Test
  void aJdbcDriverMayBeInstalledAsALibrary() {
    install(connecting("test"));
    host.install(
        jarWithProvider(
            "toy.jar",
            DRIVER,
            "java.sql.Driver",
            "toy.Main",
            "Bundle-SymbolicName: toy\nExport-Package: toy"));

    assertThat(host.run("test.say", "addon.reload id=toy", "test.say", "addon.leaks"))
        .containsExactly("toy.Main", "toy.Main");
  }

  @Test
  void aNativeLibraryLoadsAgainAfterAReload() throws IOException {
    // Any library of the JDK that needs no other will do, as a copy that the JVM has not loaded.
    Path library = Path.of(System.getProperty("java.home"), "lib", System.mapLibraryName("prefs"));
    assumeTrue(Files.exists(library));
    Path copy = Files.copy(library, folder.resolve(System.mapLibraryName("copy")));
    install(
        Sources.onStart(
            "System.load("
                + TestHost.quote(copy)
                + "); Runtime.getRuntime().load("
                + TestHost.quote(copy)
                + ");"));
    host.run("addon.reload id=test", "addon.disable id=test", "addon.enable id=test");

    assertThat(host.fact("test", "state")).isEqualTo("enabled");
  }

  @Test
  void theDataFolderIsOsgisTooAndLastsAsLongAsThePreferences() {
    String[] members = {
      Sources.saying(
          "test",
          "context.dataFolder() + \" \" + org.osgi.framework.FrameworkUtil.getBundle(Main.class).getDataFile(\"a\")"),
      "@Component(immediate = true) public static class Start { @Activate void start(org.osgi.framework.BundleContext bundle) throws Exception {"
          + " try (var out = new java.io.FileWriter(bundle.getDataFile(\"starts\"), true)) { out.write('x'); } } }"
    };
    Path data = profile.resolve("data/test");
    install(members);
    assertThat(host.run("test.say")).containsExactly(data + " " + data.resolve("a"));
    host.run("addon.reload id=test");
    restart();
    host.run("addon.remove id=test");
    install(members);
    assertThat(data.resolve("starts")).hasContent("xxxx");

    Path kept = write("elsewhere/kept.txt", "");
    Disk.unchecked(() -> Files.createSymbolicLink(data.resolve("link"), kept.getParent()));
    host.run("addon.remove id=test purge=true");
    assertThat(data).doesNotExist();
    assertThat(kept).exists();
  }
}
