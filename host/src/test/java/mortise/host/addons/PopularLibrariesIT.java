package mortise.host.addons;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import mortise.host.support.Disk;
import mortise.host.support.HostTestBase;
import mortise.host.support.Slow;
import mortise.host.support.Sources;
import mortise.host.support.TestHost;
import mortise.host.support.WebServer;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Libraries from Maven Central are each used from an add-on, which is then reloaded and uses them
 * again.
 */
@Slow
class PopularLibrariesIT extends HostTestBase {
  private static final String MEMBERS =
      """
      public static class Bean { public int size = 1; }
      @org.osgi.service.metatype.annotations.ObjectClassDefinition(pid = "trial") @interface Settings { int size(); }
      static String query(String url, String sql) throws Exception {
        try (var connection = java.sql.DriverManager.getConnection(url); var rows = connection.createStatement().executeQuery(sql)) {
          rows.next();
          return rows.getString(1);
        }
      }
      static org.osgi.framework.BundleContext bundle() { return org.osgi.framework.FrameworkUtil.getBundle(Main.class).getBundleContext(); }
      static <T> T service(Class<T> type) { return bundle().getService(bundle().getServiceReference(type)); }
      """;

  /** The trials that the manual names as leaking. */
  private static final Set<String> LEAKING =
      Set.of("log4j", "okhttp", "jna", "bouncycastle", "log4j_bundles", "h2_bundle", "eventadmin");

  /** One paragraph of {@code popular-libraries.txt}. */
  record Trial(
      String id, boolean asBundles, List<String> libraries, String statements, String result) {
    static Trial parse(String paragraph) {
      List<String> lines = paragraph.lines().toList();
      List<String> head = List.of(lines.get(0).split(" ", -1));
      boolean asBundles = head.get(1).equals("install");
      return new Trial(
          head.get(0),
          asBundles,
          head.subList(asBundles ? 2 : 1, head.size()),
          String.join("\n", lines.subList(1, lines.size() - 1)),
          lines.get(lines.size() - 1).substring("= ".length()));
    }

    @Override
    public String toString() {
      return id;
    }
  }

  static Stream<Trial> trials() throws IOException {
    try (InputStream in = PopularLibrariesIT.class.getResourceAsStream("popular-libraries.txt")) {
      return Stream.of(new String(in.readAllBytes(), UTF_8).split("\n\n", -1))
          .skip(1)
          .map(Trial::parse);
    }
  }

  @ParameterizedTest
  @MethodSource("trials")
  void aLibraryWorksBeforeAndAfterAReload(Trial trial) {
    if (trial.asBundles()) {
      installAsBundles(trial.libraries());
    }
    write("site/page", "served");
    try (var server = new WebServer(folder.resolve("site"))) {
      host.install(
          source(
              trial.asBundles() ? List.of() : trial.libraries(),
              MEMBERS
                  + "static final String ADDRESS = "
                  + TestHost.quote(server.address() + "/page")
                  + ";"
                  + "static Object use(java.nio.file.Path data) throws Exception { "
                  + trial.statements()
                  + " }"
                  + Sources.operator(
                      "test.say",
                      "try { context.print(\"\" + use(context.dataFolder())); } catch (Exception e) { throw new IllegalStateException(e); }")));

      assertThat(host.run("test.say", "addon.reload id=test", "test.say"))
          .containsExactly(trial.result(), trial.result());
    }
    if (!LEAKING.contains(trial.id())) {
      assertThat(host.run("addon.leaks")).isEmpty();
    }
  }

  private Path source(List<String> libraries, String members) {
    return write(
        "Main.java",
        Sources.addon("test", members)
            .replace(
                "@Addon(",
                "@Addon(libraries = {"
                    + libraries.stream().map(name -> '"' + name + '"').collect(joining(", "))
                    + "}, "));
  }

  /**
   * An add-on that names the libraries fetches them, and their JARs are then taken out of its
   * bundle.
   */
  private void installAsBundles(List<String> libraries) {
    host.install(source(libraries, ""));
    Path installed = profile.resolve("installed/test");
    String bundle =
        Disk.filesIn(installed).stream()
            .filter(name -> name.endsWith(".jar"))
            .findFirst()
            .orElseThrow();
    try (var zip = new ZipFile(installed.resolve(bundle).toFile())) {
      for (String library : libraries) {
        ZipEntry jar =
            zip.stream()
                .filter(entry -> entry.getName().endsWith(library.replace(':', '-') + ".jar"))
                .findFirst()
                .orElseThrow();
        Disk.write(
            folder.resolve("bundles").resolve(jar.getName().substring("lib/".length())),
            zip.getInputStream(jar).readAllBytes());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    host.run("addon.remove id=test");
    host.install(folder.resolve("bundles"));
  }
}
