package mortise.host.addons;

import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import mortise.host.support.Checkout;
import mortise.host.support.Disk;
import mortise.host.support.HostTestBase;
import mortise.host.support.Jars;
import mortise.host.support.Sources;
import mortise.host.support.TestHost;
import org.junit.jupiter.api.Test;

/**
 * Add-ons in the forms in which people download them: archives, wrapping folders, stray files,
 * resources and plain JARs.
 */
class DownloadsIT extends HostTestBase {
  private Path zip(String name, Map<String, ?> entries) {
    return Disk.write(folder.resolve(name), Jars.zip(entries));
  }

  @Test
  void oneBundleUnderAnyNameOrWrappingIsOneAddon() {
    byte[] jar = Disk.bytes(Checkout.COUNTER_JAR);
    Map<String, ?> wrapped =
        Map.of(
            "tools/",
            "",
            "tools/dist/tools.jar",
            jar,
            "tools/README.md",
            "Hello",
            "tools/.DS_Store",
            "junk",
            "__MACOSX/tools/dist/._tools.jar",
            "junk");
    List<Path> downloads =
        List.of(
            Disk.write(folder.resolve("tools-1.2.3 (1).jar"), jar),
            Disk.write(folder.resolve("\u7acb\u65b9 \u00e4/TOOLS.JAR"), jar),
            Disk.write(folder.resolve("renamed.zip"), jar),
            zip("Tools.ZIP", wrapped),
            zip("twice.zip", Map.of("inner.zip", Jars.zip(wrapped))),
            zip("windows.zip", Map.of("tools\\TOOLS.JAR", jar)),
            Disk.write(folder.resolve("unpacked/tools/tools.jar"), jar).getParent().getParent());
    for (Path download : downloads) {
      host.install(download);
      assertThat(host.each("addons", "id")).as(download.toString()).containsExactly(COUNTER);
      assertThat(bump()).isEqualTo(1);
    }
  }

  @Test
  void sourcesAsACodeHostServesThemAreCompiled() {
    host.install(
        zip(
            "counter-main.zip",
            Map.of(
                "counter-main/pom.xml", "<project/>",
                "counter-main/.mvn/wrapper/Downloader.java", "not Java",
                "counter-main/src/main/java/example/counter/Counter.java",
                    "\ufeff" + Sources.counter().replace("\n", "\r\n"),
                "counter-main/src/main/java/module-info.java",
                    "module counter { requires absent; }",
                "counter-main/src/test/java/CounterTest.java", "import org.junit.Test;",
                "__MACOSX/counter-main/src/main/java/example/counter/._Counter.java", "\0\5junk")));
    assertThat(bump()).isEqualTo(1);
  }

  @Test
  void resourcesIconsAndPlainJarsComeAlongAndStayPrivate() throws IOException {
    Path plain = folder.resolve("plain.jar");
    try (var jar = new java.util.zip.ZipFile(Jars.library(folder, "7.0.0").toFile())) {
      Disk.write(
          plain,
          Jars.zip(
              Map.of(
                  "lib/Main.class",
                  jar.getInputStream(jar.getEntry("lib/Main.class")).readAllBytes())));
    }
    var picture =
        new java.awt.image.BufferedImage(16, 16, java.awt.image.BufferedImage.TYPE_INT_RGB);
    IntStream.range(0, 256).forEach(at -> picture.setRGB(at % 16, at / 16, 0xff00ff));
    var png = new ByteArrayOutputStream();
    ImageIO.write(picture, "png", png);
    host.install(
        zip(
            "test.zip",
            Map.of(
                "test/lib/My Library, v7.jar",
                Disk.bytes(plain),
                "test/words.txt",
                "hello",
                "test/icons/star.png",
                png.toByteArray(),
                "test/Main.java",
                Sources.addon(
                    "test",
                    Sources.saying(
                            "test",
                            "lib.Main.word() + new Scanner(Main.class.getResourceAsStream(\"words.txt\")).next()")
                        + "@Component @Append(\"view3d.header\") public static class Star implements DrawFunction { public void draw(Context c, Layout layout) { layout.label(\"\").icon(\"test:star\"); } }"))));
    assertThat(host.run("test.say")).containsExactly("7.0.0hello");
    assertThat(
            refusalOf(
                write(
                    "Other.java",
                    Sources.addon("other", Sources.saying("other", "lib.Main.word()")))))
        .contains("package lib does not exist");
    host.install(Jars.library(folder, "1.0.0"));
    restart();
    assertThat(host.run("test.say")).containsExactly("7.0.0hello");
    host.run("screen.screenshot editor=view3d path=" + TestHost.quote(folder.resolve("shot.png")));
    var shot = ImageIO.read(folder.resolve("shot.png").toFile());
    assertThat(shot.getRGB(0, 0, shot.getWidth(), 40, null, 0, shot.getWidth()))
        .contains(0xffff00ff);
  }

  @Test
  void aZipOfSeveralBundlesInstallsAllOrNone() {
    byte[] library = Disk.bytes(Jars.library(folder, "1.0.0"));
    BiFunction<String, String, Path> pack =
        (version, more) ->
            zip(
                "pack.zip",
                Map.of(
                    "lib.jar",
                    library,
                    "test.jar",
                    Disk.bytes(
                        Jars.addon(
                            folder,
                            "test",
                            version,
                            Sources.saying("test", "lib.Main.word()") + more,
                            folder.resolve("lib-1.0.0.jar")))));
    assertThat(refusalOf(pack.apply("1.0.0", Sources.onStart("throw new Error(\"no\");"))))
        .contains("in test,");
    assertThat(host.get("addons.length")).isEqualTo(0);
    host.install(pack.apply("1.0.1", ""));
    assertThat(host.run("test.say")).containsExactly("1.0.0");
  }

  @Test
  void anEntryThatLeadsOutsideOrAnArchivePastTheSizeLimitWritesNothing() {
    assertThat(
            refusalOf(
                zip("in/bad.zip", Map.of("Counter.java", Sources.counter(), "../Out.java", ""))))
        .contains("leads outside its folder");
    byte[] zeros = new byte[33 << 20];
    assertThat(
            refusalOf(
                zip(
                    "in/large.zip",
                    IntStream.range(0, 8).boxed().collect(toMap(n -> "f" + n, n -> zeros)))))
        .contains("larger than the limit of 256 MiB");
    assertThat(Disk.filesIn(folder))
        .allMatch(name -> name.matches("profile/cache/.*|in/\\w+\\.zip"));
  }

  @Test
  void aProjectsSourceTakesThePomsVersionUnlessOnlyMavenCanWorkItOut() {
    write(
        "project/src/main/java/Main.java",
        "@mortise.api.addon.Addon(id = \"test\") public class Main {}");
    Map.of("1.2-SNAPSHOT", "1.2.0.SNAPSHOT", "${revision}", "0.0.0")
        .forEach(
            (written, taken) -> {
              write("project/pom.xml", "<project><version>" + written + "</version></project>");
              host.install(folder.resolve("project"));
              assertThat(host.fact("test", "version")).isEqualTo(taken);
            });
  }
}
