package mortise.addons.profile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import mortise.addons.source.AddonDescription;
import org.junit.jupiter.api.Test;

class InstallationFormatTest {
  private static final Path PROFILE = Path.of("profile").toAbsolutePath();
  private static final Installation RECORD =
      new Installation(
          "lib@2",
          new AddonDescription("lib", "Library", "2.1.0", "Mesh", "Does sums.", "Ada", true),
          true,
          "a".repeat(64),
          "fingerprint",
          Optional.of(PROFILE.resolve("addons/lib.jar")),
          Optional.of(new Installation.Previous("b".repeat(64), "2.0.0")));

  @Test
  void aRecordReadsBackTheSame() {
    assertThat(InstallationFormat.read("lib@2", InstallationFormat.write(RECORD, PROFILE), PROFILE))
        .isEqualTo(RECORD);
  }

  @Test
  void aCachedRecordReadsBackTheSame() {
    assertThat(InstallationFormat.fromCacheFields(InstallationFormat.toCacheFields(RECORD)))
        .isEqualTo(RECORD);
  }

  @Test
  void aSourceInsideTheProfileMovesWithTheProfile() {
    Path moved = PROFILE.resolveSibling("moved");

    assertThat(
            InstallationFormat.read("lib@2", InstallationFormat.write(RECORD, PROFILE), moved)
                .source())
        .contains(moved.resolve("addons/lib.jar"));
  }

  @Test
  void aBuildThatIsNoDigestIsRefused() {
    Map<String, Object> content = InstallationFormat.write(RECORD, PROFILE);
    content.put("build", "latest");

    assertThatThrownBy(() -> InstallationFormat.read("lib@2", content, PROFILE))
        .hasMessageContaining("missing or not valid");
  }
}
