package mortise.addons.repository;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.net.URI;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Works on the text of addresses alone. Nothing is ever fetched. */
class RepositoryAddressTest {
  @ParameterizedTest
  @CsvSource({
    "' HTTPS://Example.TEST/Addons// ', https://example.test/Addons",
    "http://example.test/my site#top, http://example.test/my%20site",
    "https://example.test/?v=2, https://example.test?v=2"
  })
  void aWebAddressHasOneSpelling(String typed, String stored) {
    assertThat(RepositoryAddress.normalize(typed)).isEqualTo(stored);
  }

  @Test
  void aFolderIsStoredAsItsAbsolutePath() {
    Path folder = Path.of("my site").toAbsolutePath();

    assertThat(
            Stream.of("other/../my site", folder.toUri().toString())
                .map(RepositoryAddress::normalize))
        .containsOnly(folder.toString());
  }

  @ParameterizedTest
  @CsvSource({
    "' ', the address is empty",
    "ftp://example.test, http or https",
    "https://me:word@example.test, no password",
    "https://example.test:70000, http or https",
    "https://example.test/%, is no address"
  })
  void aWrongAddressIsRefused(String typed, String cause) {
    assertThatThrownBy(() -> RepositoryAddress.normalize(typed)).hasMessageContaining(cause);
  }

  @ParameterizedTest
  @CsvSource({
    "http://example.test, true",
    "http://localhost.example.test, true",
    "https://example.test, false",
    "http://localhost:8080/a, false",
    "http://127.0.0.1, false",
    "/a/folder, false"
  })
  void onlyHttpToAnotherMachineIsUnprotected(String address, boolean unprotected) {
    assertThat(RepositoryAddress.isUnprotected(address)).isEqualTo(unprotected);
  }

  @Test
  void theUsualIndexNamesAreTriedInOrder() {
    assertThat(RepositoryAddress.indexesOf("https://example.test/a"))
        .extracting(URI::getPath)
        .containsExactly(
            "/a/index.xml", "/a/index.xml.gz", "/a/repository.xml", "/a/repository.xml.gz");
  }

  @Test
  void anAddressThatNamesAnIndexIsUsedAsItIs() {
    assertThat(RepositoryAddress.indexesOf("https://example.test/all.xml"))
        .containsExactly(URI.create("https://example.test/all.xml"));
  }

  @Test
  void aMissingFolderIsRefused(@TempDir Path folder) {
    assertThatThrownBy(() -> RepositoryAddress.indexesOf(folder.resolve("absent").toString()))
        .hasMessage("there is no such folder.");
  }

  @ParameterizedTest
  @CsvSource({
    "https://example.test/a/index.xml, b.jar, https://example.test/a/b.jar",
    "http://example.test/, https://other.test/b.jar, https://other.test/b.jar",
    "file:/a/index.xml, http://example.test/b.jar, http://example.test/b.jar"
  })
  void aReferenceIsResolvedAgainstItsIndex(URI from, String reference, URI to) {
    assertThat(RepositoryAddress.follow(from, reference)).isEqualTo(to);
  }

  @ParameterizedTest
  @CsvSource({
    "http://example.test/, file:/a/b.jar",
    "https://example.test/, http://example.test/b.jar",
    "file:/a/index.xml, ftp://example.test/b.jar"
  })
  void aReferenceToALessSafePlaceIsRefused(URI from, String reference) {
    assertThatThrownBy(() -> RepositoryAddress.follow(from, reference))
        .hasMessageEndingWith("may not.");
  }
}
