package mortise.addons.install;

import static mortise.addons.support.TestBundles.addon;
import static mortise.addons.support.TestBundles.copyOf;
import static mortise.addons.support.TestBundles.library;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import mortise.addons.profile.Installation;
import mortise.addons.profile.InstallationWithJar;
import mortise.addons.source.AddonDescription;
import mortise.addons.source.Build;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ReplacementRulesTest {
  private static InstallRequest request(byte[] jar) {
    return new InstallRequest(new Build(jar, ""), Optional.empty(), wasEnabled -> wasEnabled);
  }

  private static Installation installed(String id, byte[] jar, Optional<Path> source) {
    return Installation.of(id, new Build(jar, ""), true, source);
  }

  private static ReplacementRules having(byte[] jar) {
    return new ReplacementRules(List.of(copyOf(jar).installation()));
  }

  private static String idFor(ReplacementRules rules, byte[] jar, Optional<Path> source) {
    return rules.idFor(AddonDescription.of(jar), source);
  }

  @ParameterizedTest
  @ValueSource(strings = {"1.0.0", "2.0.0", "3.0.0"})
  void anAddonReplacesAnyVersionOfItself(String version) {
    assertThat(idFor(having(addon("one", "2.0.0")), addon("one", version), Optional.empty()))
        .isEqualTo("one");
  }

  @ParameterizedTest
  @CsvSource({"1.4.0, lib", "1.5.0, lib", "1.0.0, lib@1", "2.0.0, lib@2"})
  void aLibraryReplacesOnlyItselfOrAnOlderOneOfItsMajorVersion(String version, String id) {
    assertThat(idFor(having(library("lib", "1.4.0")), library("lib", version), Optional.empty()))
        .isEqualTo(id);
  }

  @Test
  void aLibraryThatMayNotReplaceGoesBeside() {
    assertThat(
            having(library("lib", "1.0.0"))
                .assignIds(List.of(request(library("lib", "1.1.0"))), false))
        .extracting(InstallationWithJar::id)
        .containsExactly("lib@1");
  }

  @Test
  void versionsOfALibraryThatArriveTogetherGetDistinctIds() {
    List<InstallRequest> requests =
        Stream.of("1.0.0", "1.1.0", "1.2.0")
            .map(version -> request(library("lib", version)))
            .toList();

    assertThat(new ReplacementRules(List.of()).assignIds(requests, true))
        .extracting(InstallationWithJar::id)
        .containsExactly("lib", "lib@1", "lib@1.2.0");
  }

  @Test
  void twoVersionsOfAnAddonAreRefused() {
    List<InstallRequest> requests =
        List.of(request(addon("one", "1.0.0")), request(addon("one", "2.0.0")));

    assertThatThrownBy(() -> new ReplacementRules(List.of()).assignIds(requests, true))
        .hasMessage("it has two versions of one, and only a library can have that.");
  }

  @Test
  void aLinkedLibraryIsReplacedByAnyVersionFromItsOwnSource() {
    Optional<Path> source = Optional.of(Path.of("lib.jar"));
    var rules = new ReplacementRules(List.of(installed("lib@1", library("lib", "1.0.0"), source)));

    assertThat(idFor(rules, library("lib", "2.0.0"), source)).isEqualTo("lib@1");
  }

  @Test
  void aLinkedLibraryIsNotReplacedFromAnotherSource(@TempDir Path source) {
    var rules =
        new ReplacementRules(
            List.of(installed("lib", library("lib", "1.0.0"), Optional.of(source))));

    assertThat(idFor(rules, library("lib", "1.1.0"), Optional.of(Path.of("other.jar"))))
        .isEqualTo("lib@1");
  }

  @Test
  void aRequestLearnsWhetherTheReplacedVersionWasEnabled() {
    List<InstallRequest> requests =
        List.of(request(addon("one", "2.0.0")), request(addon("two", "1.0.0")));

    assertThat(having(addon("one", "1.0.0")).assignIds(requests, true))
        .extracting(next -> next.installation().enabled())
        .containsExactly(true, false);
  }
}
