package mortise.addons.repository;

import static mortise.addons.support.TestBundles.addon;
import static mortise.addons.support.TestBundles.bundle;
import static mortise.addons.support.TestBundles.copyOf;
import static mortise.addons.support.TestBundles.library;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import mortise.addons.profile.InstallationWithJar;
import mortise.addons.source.AddonDescription;
import mortise.addons.source.Build;
import org.apache.felix.resolver.Logger;
import org.apache.felix.resolver.ResolverImpl;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Plans with the framework's resolver as a plain library. No framework is started. */
class InstallPlannerTest {
  private static final String LIB_1 = "lib;version=\"[1,2)\"";
  private static final String BASE_1 = "base;version=\"[1,2)\"";

  private final List<Candidate.Installed> installed = new ArrayList<>();
  private final List<Offer> offers = new ArrayList<>();

  private void offer(byte[]... jars) throws IOException {
    for (byte[] jar : jars) {
      offers.add(
          new Offer(
              AddonDescription.of(jar),
              BundleResources.of(jar),
              URI.create("a.jar"),
              "",
              -1,
              "site"));
    }
  }

  private Candidate.Installed have(InstallationWithJar addon) throws IOException {
    var candidate =
        new Candidate.Installed(
            addon, BundleResources.of(addon.jar()), addon.installation().enabled());
    installed.add(candidate);
    return candidate;
  }

  private InstallPlanner planner() {
    return new InstallPlanner(new ResolverImpl(new Logger(0), 1), List.of(), installed, offers);
  }

  private static List<String> namesOf(List<? extends Candidate> candidates) {
    return candidates.stream().map(candidate -> candidate.description().toString()).toList();
  }

  private List<String> downloadsFor(String id, String version) {
    return namesOf(planner().install(id, version).downloads());
  }

  @Test
  void anAddonComesWithTheHighestVersionOfWhatItNeedsThatFits() throws IOException {
    offer(
        addon("test", "1.0.0", LIB_1),
        library("lib", "1.0.0"),
        library("lib", "1.4.0"),
        library("lib", "2.0.0"),
        addon("other", "1.0.0"));

    assertThat(downloadsFor("test", "")).containsExactly("test 1.0.0", "lib 1.4.0");
  }

  @Test
  void anInstalledLibraryThatFitsIsKept() throws IOException {
    have(copyOf(library("lib", "1.0.0")));
    offer(addon("test", "1.0.0", LIB_1), library("lib", "1.4.0"));

    assertThat(downloadsFor("test", "")).containsExactly("test 1.0.0");
  }

  @Test
  void aDisabledDependencyIsAmongWhatHasToRun() throws IOException {
    have(copyOf(library("lib", "1.0.0")).withEnabled(false));
    offer(addon("test", "1.0.0", LIB_1));

    assertThat(namesOf(planner().install("test", "").needed()))
        .containsExactly("test 1.0.0", "lib 1.0.0");
  }

  @Test
  void aHigherVersionThatCannotResolveIsPassedOver() throws IOException {
    offer(addon("test", "1.0.0"), addon("test", "2.0.0", "absent"));

    assertThat(downloadsFor("test", "")).containsExactly("test 1.0.0");
  }

  @Test
  void anAddonIsDowngradedOnlyIfTheVersionIsNamed() throws IOException {
    have(copyOf(addon("test", "2.0.0")));
    offer(addon("test", "1.0.0"));

    assertThat(downloadsFor("test", "")).isEmpty();
    assertThat(downloadsFor("test", "1.0")).containsExactly("test 1.0.0");
  }

  @Test
  void nothingIsInstalledForAnOptionalImport() throws IOException {
    offer(addon("test", "1.0.0", "lib;resolution:=optional"), library("lib", "1.0.0"));

    assertThat(downloadsFor("test", "")).containsExactly("test 1.0.0");
  }

  @Test
  void aServiceIsRequiredOnlyIfSomeBundleDeclaresIt() throws IOException {
    offer(
        bundle(
            "test",
            "1.0.0",
            "Require-Capability: osgi.service;filter:=\"(objectClass=a.B)\";effective:=active"));
    assertThat(downloadsFor("test", "")).containsExactly("test 1.0.0");

    offer(
        bundle(
            "giver", "1.0.0", "Provide-Capability: osgi.service;objectClass:List<String>=\"a.B\""));

    assertThat(downloadsFor("test", "")).containsExactly("test 1.0.0", "giver 1.0.0");
  }

  @Test
  void aMissingPackageIsNamedWithItsRange() throws IOException {
    offer(addon("needy", "1.0.0", LIB_1));

    assertThatThrownBy(() -> downloadsFor("needy", ""))
        .hasMessage(
            "needy 1.0.0 needs the package lib 1.0.0 or later (below 2.0.0), which no repository offers.");
  }

  @Test
  void aPackageOfTheWrongVersionIsNamed() throws IOException {
    offer(addon("needy", "1.0.0", LIB_1), library("lib", "2.0.0"));

    assertThatThrownBy(() -> downloadsFor("needy", ""))
        .hasMessageEndingWith(", and lib has 2.0.0.");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      tset | ''     | no repository has it. Did you mean "test"?
      test | 3      | no repository has version 3.
      test | latest | "latest" is no version such as 1.2.0.
      """)
  void aWrongIdOrVersionIsRefused(String id, String version, String cause) throws IOException {
    offer(addon("test", "1.0.0"));

    assertThatThrownBy(() -> downloadsFor(id, version)).hasMessageStartingWith(cause);
  }

  @Test
  void aLinkedAddonIsLeftAlone() throws IOException {
    have(
        InstallationWithJar.of(
            "mine", new Build(addon("mine", "1.0.0"), ""), true, Optional.of(Path.of("mine.jar"))));
    offer(addon("mine", "2.0.0"));

    assertThat(planner().outdated()).isEmpty();
    assertThatThrownBy(() -> downloadsFor("mine", "")).hasMessageContaining("linked");
  }

  @Test
  void aLibraryIsUpdatedOnlyWithinItsMajorVersion() throws IOException {
    Candidate.Installed lib = have(copyOf(library("lib", "1.0.0")));
    offer(library("lib", "1.1.0"), library("lib", "1.4.0"), library("lib", "2.0.0"));

    assertThat(namesOf(planner().updatesOf(lib))).containsExactly("lib 1.4.0", "lib 1.1.0");
  }

  /** Installs an add-on and its dependent, and offers an update that the dependent cannot use. */
  private List<Candidate.Installed> baseWithBreakingUpdate() throws IOException {
    have(copyOf(addon("test", "1.0.0", BASE_1)));
    offer(addon("base", "2.0.0"));
    return List.of(have(copyOf(addon("base", "1.0.0"))));
  }

  @Test
  void aStrictUpdateThatWouldBreakADependentIsRefused() throws IOException {
    List<Candidate.Installed> base = baseWithBreakingUpdate();

    assertThatThrownBy(() -> planner().update(base, true))
        .hasMessage(
            "test 1.0.0 needs the package base 1.0.0 or later (below 2.0.0) from base 1.0.0, and only one version of that can run.");
  }

  @Test
  void aLenientUpdateThatWouldBreakADependentKeepsTheInstalledVersion() throws IOException {
    List<Candidate.Installed> base = baseWithBreakingUpdate();

    assertThat(planner().update(base, false).downloads()).isEmpty();
  }

  @Test
  void anUpdateTakesADependentAlongIfThatHasAVersionWhichFits() throws IOException {
    List<Candidate.Installed> base = baseWithBreakingUpdate();
    offer(addon("test", "2.0.0", "base;version=\"[2,3)\""));

    assertThat(namesOf(planner().update(base, true).downloads()))
        .containsExactly("base 2.0.0", "test 2.0.0");
  }
}
