package mortise.addons.profile;

import static mortise.addons.support.TestBundles.addon;
import static mortise.addons.support.TestBundles.write;
import static mortise.addons.support.TestBundles.zip;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import mortise.addons.source.Build;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProfileArchiveTest {
  @TempDir private Path folder;

  private void assertRefused(byte[] content, String cause) throws IOException {
    Path file = write(folder.resolve("profile.zip"), content);
    assertThatThrownBy(() -> ProfileArchive.read(file, warning -> {})).hasMessageContaining(cause);
  }

  @Test
  void anExportedProfileReadsBackTheSame() throws IOException {
    byte[] jar = addon("one", "1.0.0");
    Map<String, ?> preferences = Map.of("one", Map.of("theme", "LIGHT"));
    Path file = folder.resolve("profile.zip");
    new ProfileArchive(List.of(new ProfileArchive.Entry(new Build(jar, ""), false)), preferences)
        .write(file);

    ProfileArchive read = ProfileArchive.read(file, warning -> {});

    assertThat(read.addons())
        .extracting(entry -> entry.build().jar(), ProfileArchive.Entry::enabled)
        .containsExactly(tuple(jar, false));
    assertThat(read.preferences()).isEqualTo(preferences);
  }

  @Test
  void anotherKindOfArchiveIsRefused() throws IOException {
    assertRefused(addon("one", "1.0.0"), "it is no exported profile.");
  }

  @Test
  void aNewerFormatIsRefused() throws IOException {
    assertRefused(zip(Map.of("profile.json", "{\"format\": 2}")), "from a newer Mortise");
  }

  @Test
  void aMissingJarIsNamed() throws IOException {
    String index =
        """
        {"type": "mortise.profile", "addons": [{"file": "a.jar"}], "preferences": {}}""";
    assertRefused(zip(Map.of("profile.json", index)), "it lacks the file \"a.jar\"");
  }
}
