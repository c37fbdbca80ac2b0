package mortise.addons.source;

import static mortise.addons.support.TestBundles.addon;
import static mortise.addons.support.TestBundles.library;
import static mortise.addons.support.TestBundles.write;
import static mortise.addons.support.TestBundles.zip;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.jar.JarFile;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Reads and builds downloads that need no compiler. */
class AddonBuilderTest {
  private static final byte[] JAR = addon("tools", "1.2.3");

  @TempDir private Path folder;

  private AddonBuilder builder() {
    return new AddonBuilder(
        folder.resolve("scratch"),
        new PlainJars(List.of()),
        List::of,
        coordinates -> List.of(),
        warning -> {});
  }

  private List<Build> buildAll(Path source) throws IOException {
    try (var builder = builder()) {
      return builder.buildAll(SourceSnapshot.read(source));
    }
  }

  private Path archive(String name, Map<String, ?> entries) throws IOException {
    return write(folder.resolve(name), zip(entries));
  }

  private void assertRefused(Path source, String cause) {
    assertThatThrownBy(() -> buildAll(source)).hasMessageContaining(cause);
  }

  @Test
  void oneBundleUnderAnyNameOrWrappingIsOneAddon() throws IOException {
    Map<String, ?> wrapped =
        Map.of(
            "tools/",
            "",
            "tools/dist/tools.jar",
            JAR,
            "tools/README.md",
            "Hello",
            "tools/.DS_Store",
            "junk",
            "__MACOSX/tools/dist/._tools.jar",
            "junk");
    List<Path> downloads =
        List.of(
            write(folder.resolve("tools-1.2.3 (1).jar"), JAR),
            write(folder.resolve("upper/TOOLS.JAR"), JAR),
            write(folder.resolve("renamed.zip"), JAR),
            archive("Tools.ZIP", wrapped),
            archive("twice.zip", Map.of("inner.zip", zip(wrapped))),
            archive("windows.zip", Map.of("tools\\TOOLS.JAR", JAR)),
            write(folder.resolve("unpacked/tools/tools.jar"), JAR).getParent().getParent());

    for (Path download : downloads) {
      assertThat(buildAll(download))
          .as(download.toString())
          .extracting(Build::jar)
          .containsExactly(JAR);
    }
  }

  @Test
  void everyBundleInAnArchiveIsBuiltButNotItsSourcesJar() throws IOException {
    Path pack =
        archive(
            "pack.zip",
            Map.of("lib.jar", library("lib", "1.0.0"), "tools.jar", JAR, "tools-sources.jar", JAR));

    assertThat(buildAll(pack))
        .extracting(build -> build.description().id())
        .containsExactly("lib", "tools");
  }

  @Test
  void aSourceOfSeveralBundlesCannotBeLinked() throws IOException {
    SourceSnapshot pack =
        SourceSnapshot.read(
            archive("pack.zip", Map.of("lib.jar", library("lib", "1.0.0"), "tools.jar", JAR)));

    try (var builder = builder()) {
      assertThatThrownBy(() -> builder.build(pack))
          .hasMessage("it holds 2 bundles, so it can be installed only as a copy.");
    }
  }

  @Test
  void whatIsNoAddonIsRefusedForWhatItIs() throws IOException {
    assertRefused(write(folder.resolve("empty.jar"), ""), "empty file");
    assertRefused(write(folder.resolve("page.jar"), "<!DOCTYPE html><html>"), "web page");
    assertRefused(write(folder.resolve("notes.txt"), "hello"), "no add-on");
    assertRefused(write(folder.resolve("pictures/a.png"), "").getParent(), "no .java file");
    assertRefused(
        archive("plain.jar", Map.of(JarFile.MANIFEST_NAME, "Manifest-Version: 1.0\n")),
        "no OSGi bundle");
  }

  @Test
  void anEntryThatLeadsOutsideItsFolderIsRefused() throws IOException {
    for (String name :
        List.of(
            "../Out.java",
            "a/../../Out.java",
            "..\\Out.java",
            "C:\\Out.java",
            folder.resolve("Out.java").toString())) {
      assertRefused(
          archive("bad.zip", Map.of("tools.jar", JAR, name, "")), "leads outside its folder");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"half.zip", "half.jar"})
  void anUnfinishedDownloadIsRefused(String name) throws IOException {
    assertRefused(write(folder.resolve(name), Arrays.copyOf(JAR, JAR.length / 2)), "unfinished");
  }

  @Test
  void anArchivePastTheLimitOfEntriesIsRefused() throws IOException {
    Map<String, String> entries =
        IntStream.rangeClosed(0, 20_000).boxed().collect(Collectors.toMap(i -> "f" + i, i -> ""));

    assertRefused(archive("many.jar", entries), "limit of 20000");
  }

  @Test
  void anArchiveThatDeclaresMoreThanTheSizeLimitIsRefusedUnread() throws IOException {
    byte[] packed = zip(Map.of("large", "content"));
    int directory = new String(packed, StandardCharsets.ISO_8859_1).indexOf("PK\1\2");
    // In the zip's directory, an entry's unpacked size is at offset 24.
    ByteBuffer.wrap(packed).order(ByteOrder.LITTLE_ENDIAN).putInt(directory + 24, 257 << 20);

    assertRefused(write(folder.resolve("large.zip"), packed), "larger than the limit of 256 MiB");
  }
}
