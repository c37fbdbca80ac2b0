package mortise.addons.profile;

import static mortise.addons.support.TestBundles.addon;
import static mortise.addons.support.TestBundles.copyOf;
import static mortise.addons.support.TestBundles.write;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InstallationsTest {
  private final List<String> warnings = new ArrayList<>();
  @TempDir private Path profile;
  @TempDir private Path distribution;

  /** Opens the profile afresh, as another host would. */
  private Installations open() {
    var cache = new StartupCache(profile, "host");
    return new Installations(
        profile,
        new BundledAddons(Optional.of(distribution), cache, warnings::add),
        cache,
        warnings::add);
  }

  private Installation save(String id, String version) throws IOException {
    return open().save(List.of(copyOf(addon(id, version)))).get(0);
  }

  private List<String> filesOf(String id) {
    return List.of(profile.resolve("installed").resolve(id).toFile().list());
  }

  @Test
  void aSavedAddonReadsBackWithItsJar() throws IOException {
    InstallationWithJar saved = copyOf(addon("one", "1.0.0"));
    open().save(List.of(saved));

    assertThat(open().all()).containsExactly(saved.installation());
    assertThat(open().load("one").jar()).isEqualTo(saved.jar());
  }

  @Test
  void anUpdateKeepsOnlyThePreviousJar() throws IOException {
    save("one", "1.0.0");
    Installation second = save("one", "2.0.0");
    Installation third = save("one", "3.0.0");

    assertThat(third.previous()).contains(new Installation.Previous(second.build(), "2.0.0"));
    assertThat(filesOf("one"))
        .containsExactlyInAnyOrder("addon.json", second.build() + ".jar", third.build() + ".jar");
  }

  @Test
  void savingTheSameBuildAgainKeepsThePreviousVersion() throws IOException {
    save("one", "1.0.0");
    InstallationWithJar second = copyOf(addon("one", "2.0.0"));
    open().save(List.of(second));

    assertThat(open().save(List.of(second)).get(0).previous().map(Installation.Previous::version))
        .contains("1.0.0");
  }

  @Test
  void disablingChangesNothingElse() throws IOException {
    Installation saved = save("one", "1.0.0");
    open().disable("one");

    assertThat(open().all()).containsExactly(saved.withEnabled(false));
  }

  @Test
  void deletingRemovesTheAddonsFolder() throws IOException {
    save("one", "1.0.0");
    open().delete("one");

    assertThat(profile.resolve("installed/one")).doesNotExist();
  }

  @Test
  void aSaveOfSeveralTakesEffectOnlyOnceItsJournalExists() throws IOException {
    open().save(List.of(copyOf(addon("one", "1.0.0")), copyOf(addon("two", "1.0.0"))));
    for (String id : List.of("one", "two")) {
      Path record = profile.resolve("installed/" + id + "/addon.json");
      write(
          record.resolveSibling("addon.next"), Files.readString(record).replace("1.0.0", "2.0.0"));
    }
    assertThat(open().all())
        .extracting(record -> record.description().version())
        .containsExactly("1.0.0", "1.0.0");

    Path journal = write(profile.resolve("installed/.journal"), "one\ntwo");

    assertThat(open().all())
        .extracting(record -> record.description().version())
        .containsExactly("2.0.0", "2.0.0");
    assertThat(journal).doesNotExist();
  }

  @Test
  void aBrokenRecordIsRecoveredAsADisabledCopy() throws IOException {
    Installation saved = save("one", "1.0.0");
    write(profile.resolve("installed/one/addon.json"), "{ broken");

    assertThat(open().all()).containsExactly(saved.withEnabled(false));
    assertThat(warnings).singleElement().asString().contains("addon.json");
  }

  @Test
  void aBundledAddonIsListedAsDisabledAtFirst() throws IOException {
    write(distribution.resolve("one.jar"), addon("one", "1.0.0"));

    assertThat(open().all())
        .extracting(Installation::id, Installation::enabled)
        .containsExactly(tuple("one", false));
  }

  @Test
  void anEnabledBundledAddonFollowsTheDistribution() throws IOException {
    write(distribution.resolve("one.jar"), addon("one", "1.0.0"));
    open().save(List.of(open().load("one").withEnabled(true)));
    write(distribution.resolve("one.jar"), addon("one", "2.0.0"));

    assertThat(open().all())
        .extracting(record -> record.description().version(), Installation::enabled)
        .containsExactly(tuple("2.0.0", true));
  }

  @Test
  void theUsersOwnVersionTakesThePlaceOfABundledOne() throws IOException {
    write(distribution.resolve("one.jar"), addon("one", "2.0.0"));
    Installation own = save("one", "1.0.0");

    assertThat(open().all()).containsExactly(own);
  }
}
