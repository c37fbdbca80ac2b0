package mortise.host.addons;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.nio.file.Path;
import mortise.host.support.HostTestBase;
import mortise.host.support.Jars;
import mortise.host.support.Sources;
import mortise.launch.Distribution;
import org.junit.jupiter.api.Test;

/** The parts of OSGi that ordinary bundles rely on. */
class OsgiFeaturesIT extends HostTestBase {
  private static final String CONFIGURED =
      """
      @org.osgi.service.metatype.annotations.ObjectClassDefinition @interface Settings { int size() default 1; }
      @org.osgi.service.metatype.annotations.Designate(ocd = Settings.class)
      @Component(configurationPid = "sized", configurationPolicy = ConfigurationPolicy.REQUIRE) @OperatorType(id = "test.say")
      public static class Sized implements Operator {
        volatile String sizes = "";
        @Activate @Modified void configure(Settings settings) { sizes += settings.size(); }
        public Result execute(Context context, Values args) { context.print(sizes); return Result.FINISHED; }
      }
      """;

  private static final String CONFIGURING =
      Sources.operator(
          "test.configure",
          "@Reference(cardinality = ReferenceCardinality.OPTIONAL, policy = ReferencePolicy.DYNAMIC) volatile org.osgi.service.cm.ConfigurationAdmin admin; int size;",
          "try { admin.getConfiguration(\"sized\").update(new Hashtable<>(Map.of(\"size\", ++size))); } catch (Exception e) { throw new Error(e); }");

  @Test
  void aComponentWaitsForItsConfigurationFollowsItAndKeepsIt() {
    install(CONFIGURED, CONFIGURING);
    assertThat(host.fact("test", "state")).isEqualTo("waiting");
    assertThat(host.fact("test", "reason"))
        .asString()
        .contains("the configuration sized for Main.Sized", "org.apache.felix.configadmin");

    host.install(Distribution.originOf(org.apache.felix.cm.PersistenceManager.class));
    assertThat(host.fact("test", "reason"))
        .isEqualTo("It needs the configuration sized for Main.Sized.");
    host.run("test.configure");
    await().until(() -> host.fact("test", "state").equals("enabled"));
    assertThat(host.run("test.say", "test.configure").get(0)).startsWith("1");
    await().untilAsserted(() -> assertThat(host.run("test.say").get(0)).matches("1+2+"));

    assertThat(host.run("addon.reload id=test", "test.say")).containsExactly("2");
    restart();
    assertThat(host.run("test.say")).containsExactly("2");
    installAs("later", Sources.saying("later", "\"here\""));
    assertThat(host.run("later.say")).containsExactly("here");
  }

  @Test
  void aDisabledComponentIsNotLoadedAndIsNamed() {
    install(
        "@Component(enabled = false, immediate = true) public static class Off { static { if (true) throw new Error(); } }");

    assertThat(host.reports())
        .endsWith("Installed test. test 1.0.0 is enabled. Its component Main.Off is disabled.");
  }

  @Test
  void aDelayedServiceIsCreatedAtItsFirstUse() {
    install(
        "static int made; @Component(property = \"name=delayed\") public static class Delayed implements Runnable { { made++; } public void run() {} }",
        Sources.saying("test", "\"\" + made"));
    assertThat(host.run("test.say")).containsExactly("0");

    installAs(
        "user",
        Sources.operator(
            "user.go", "@Reference(target = \"(name=delayed)\") Runnable service;", ""));
    assertThat(host.run("test.say")).containsExactly("1");
  }

  @Test
  void aFragmentJoinsARunningAddonAndItsExportsCanBeCompiledAgainst() {
    install(
        Sources.saying("test", "\"\" + (Main.class.getResource(\"/extra/Main.class\") != null)"));
    restart();
    host.install(
        Jars.build(
            folder.resolve("extra.jar"),
            "package extra; public class Main { public static String word() { return \"extra\"; } }",
            "Bundle-SymbolicName: extra\nFragment-Host: test\nExport-Package: extra"));
    installAs("user", Sources.saying("user", "extra.Main.word()"));
    assertThat(host.run("test.say", "user.say")).containsExactly("true", "extra");

    restart();
    assertThat(host.run("test.say", "user.say", "addon.disable id=extra", "test.say"))
        .containsExactly("true", "extra", "false");
  }

  @Test
  void anExportedClassMayHaveAPrivateSupertype() {
    write(
        "shapes/hidden/Base.java",
        "package hidden; public class Base { public String word() { return \"base\"; } }");
    write(
        "shapes/shapes/Box.java",
        "package shapes; @mortise.api.addon.Addon(id = \"shapes\", exports = \"shapes\") public class Box extends hidden.Base {}");
    host.install(folder.resolve("shapes"));
    install(Sources.saying("test", "new shapes.Box().word()"));

    assertThat(host.run("test.say")).containsExactly("base");
  }

  @Test
  void theActivatorsOfLibrariesShareAThreadAsOnAPlainFramework() {
    Path first =
        Jars.build(
            folder.resolve("first.jar"),
            activator(
                "first",
                "public static final java.util.concurrent.locks.Lock LOCK = new java.util.concurrent.locks.ReentrantLock();",
                "LOCK.lock();"),
            "Bundle-SymbolicName: first\nExport-Package: first\nBundle-Activator: first.Main");
    host.install(first);
    host.install(
        Jars.build(
            folder.resolve("second.jar"),
            activator("second", "", "first.Main.LOCK.unlock();"),
            "Bundle-SymbolicName: second\nExport-Package: second\nBundle-Activator: second.Main",
            first));
    installAs(
        "a",
        "static boolean free;",
        Sources.onStart("free = first.Main.LOCK.tryLock();"),
        Sources.saying("a", "\"\" + free"));
    restart();

    assertThat(host.run("a.say")).containsExactly("true");
  }

  @Test
  void aFrameworkExtensionIsRefused() {
    assertThat(
            refusalOf(
                Jars.build(
                    folder.resolve("extension.jar"),
                    "package extension; public class Main {}",
                    "Bundle-SymbolicName: extension\nFragment-Host: system.bundle;extension:=framework")))
        .contains("extension of the OSGi framework", "restart");
  }

  private static String activator(String name, String members, String statements) {
    return "package %s; import org.osgi.framework.*; public class Main implements BundleActivator { %s public void start(BundleContext context) { %s } public void stop(BundleContext context) {} }"
        .formatted(name, members, statements);
  }
}
