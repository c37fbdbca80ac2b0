package mortise.addons.repository;

import static mortise.addons.support.TestBundles.addon;
import static mortise.addons.support.TestBundles.bundle;
import static mortise.addons.support.TestBundles.library;
import static mortise.addons.support.TestBundles.write;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import aQute.bnd.osgi.repository.SimpleIndexer;
import aQute.bnd.osgi.repository.XMLResourceParser;
import aQute.bnd.osgi.resource.ResourceUtils;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import mortise.addons.source.AddonDescription;
import mortise.addons.source.Build;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Writes and reads the indexes of repositories in a folder. */
class IndexTest {
  private final Fetcher fetcher = new Fetcher(30);
  private final List<String> warnings = new ArrayList<>();
  @TempDir private Path site;

  private List<Offer> read() {
    return IndexReader.read(site.toString(), fetcher, part -> {}, warnings::add);
  }

  private List<Offer> publish() throws IOException {
    IndexWriter.write(site, warnings::add);
    return read();
  }

  @Test
  void anIndexKeepsABundlesDescription() throws IOException {
    byte[] jar =
        bundle(
            "test",
            "1.2.3",
            "Bundle-Name: Tools & <More>",
            "Bundle-Category: Mesh",
            "Bundle-Description: Does sums.",
            "Bundle-Vendor: Ada");
    write(site.resolve("test.jar"), jar);

    assertThat(publish()).extracting(Offer::description).containsExactly(AddonDescription.of(jar));
  }

  @Test
  void aBundleIsDownloadedWhateverItsFileIsCalled() throws IOException {
    byte[] jar = library("lib", "1.0.0");
    write(site.resolve("more + 100%/lib #1.jar"), jar);

    assertThat(fetcher.download(publish(), part -> {})).extracting(Build::jar).containsExactly(jar);
  }

  @Test
  void aDownloadThatDiffersFromTheIndexIsRefused() throws IOException {
    byte[] jar = library("lib", "1.0.0");
    Path file = write(site.resolve("lib.jar"), jar);
    List<Offer> offers = publish();
    write(file, new byte[jar.length]);

    assertThatThrownBy(() -> fetcher.download(offers, part -> {}))
        .hasMessageEndingWith("its SHA-256 is not the one in the index.");
  }

  @Test
  void aFileThatIsNoBundleIsLeftOutWithAWarning() throws IOException {
    write(site.resolve("lib.jar"), library("lib", "1.0.0"));
    write(site.resolve("junk.jar"), "junk");

    assertThat(publish()).hasSize(1);
    assertThat(warnings).singleElement().asString().startsWith("junk.jar was left out");
  }

  @Test
  void bndReadsOurIndex() throws Exception {
    Path jar = write(site.resolve("my site/test.jar"), addon("test", "1.0.0"));
    IndexWriter.write(jar.getParent(), warnings::add);

    assertThat(XMLResourceParser.getResources(jar.resolveSibling("index.xml").toFile()))
        .extracting(resource -> Path.of(ResourceUtils.getURI(resource).orElseThrow()))
        .containsExactly(jar);
  }

  @Test
  void aCompressedIndexMadeByBndIsReadThroughReferrals() throws Exception {
    Path library = write(site.resolve("deep/lib.jar"), library("lib", "1.0.0"));
    Path addon =
        write(site.resolve("deep/test.jar"), addon("test", "1.0.0", "mortise.api.operator"));
    new SimpleIndexer()
        .files(List.of(library.toFile(), addon.toFile()))
        .base(library.getParent().toUri())
        .compress(true)
        .index(site.resolve("deep/all.xml.gz").toFile());
    write(
        site.resolve("index.xml"),
        "\ufeff<repository xmlns='http://www.osgi.org/xmlns/repository/v1.0.0'>\r\n<referral url='index.xml'/><referral url='deep/all.xml.gz'/></repository>");

    assertThat(read())
        .extracting(offer -> Path.of(offer.url()), offer -> offer.description().library())
        .containsExactlyInAnyOrder(tuple(library, true), tuple(addon, false));
  }

  @Test
  void anEntryWithNoChecksumIsLeftOutWithAWarning() throws IOException {
    write(
        site.resolve("index.xml"),
        """
        <repository><resource><capability namespace='osgi.identity'>
        <attribute name='osgi.identity' value='test'/></capability></resource></repository>""");

    assertThat(read()).isEmpty();
    assertThat(warnings)
        .singleElement()
        .asString()
        .endsWith("\"test\" was left out: it has no address or no SHA-256.");
  }

  @Test
  void aFolderWithNoIndexIsRefused() {
    assertThatThrownBy(this::read).hasMessageStartingWith("it has no index.");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      <!DOCTYPE html><p>Sign in to this repository     | no repository index
      <feed>repository</feed>                          | no repository index
      <repository><resource>                           | damaged at line
      <repository><referral/></repository>             | <referral> has no url
      <repository><referral url="b.xml"/></repository> | b.xml, which is not there
      """)
  void aBrokenIndexIsRefusedWithTheCause(String index, String cause) throws IOException {
    write(site.resolve("index.xml"), index);

    assertThatThrownBy(this::read).hasMessageContaining(cause);
  }

  @Test
  void anExternalEntityIsNotExpanded() throws IOException {
    Path other = write(site.resolve("other.txt"), "text");
    write(
        site.resolve("index.xml"),
        "<!DOCTYPE repository [<!ENTITY x SYSTEM '"
            + other.toUri()
            + "'>]><repository>&x;</repository>");

    assertThatThrownBy(this::read).hasMessageContaining("damaged");
  }
}
