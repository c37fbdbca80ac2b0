package mortise.data.document;

import static java.nio.charset.StandardCharsets.UTF_8;
import static mortise.data.tree.Trees.assertHolds;
import static mortise.data.tree.Trees.json;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DocumentFileTest {
  private static final String JSON =
      "{\"type\": \"mortise.document\", \"format\": 1, \"data\": {\"scene\": {\"objects\": [{\"name\": \"W\u00fcrfel\"}]}}}";
  private static final Map<String, Object> DATA =
      json(
          """
      {'scene': {'active': {'$ref': 1}, 'extra': {'$state': {'search': 'x'}, 'size': [1.0, 2.5]},
       'objects': [{'mesh': {'$bytes': 0}}, {'$id': 1, '$state': {'open': true}, 'mesh': {'$bytes': 0}}]}}""");

  @TempDir private Path folder;
  private Path file;

  @BeforeEach
  void nameFile() {
    file = folder.resolve("a.mortise");
  }

  private static DocumentFile document(DataOwner... addons) {
    return new DocumentFile(
        DocumentContents.decode(DATA, BytesTable.decode(List.of("AQID"))), "", List.of(addons));
  }

  private static byte[] zip(String name, String text) throws IOException {
    var bytes = new ByteArrayOutputStream();
    try (var zip = new ZipOutputStream(bytes)) {
      zip.putNextEntry(new ZipEntry(name));
      zip.write(text.getBytes(UTF_8));
    }
    return bytes.toByteArray();
  }

  private void assertRefused(byte[] content, String cause) throws IOException {
    Files.write(file, content);
    assertThatIOException().isThrownBy(() -> DocumentFile.read(file)).withMessageContaining(cause);
  }

  @Test
  void everyKindOfValueSurvivesASave() throws IOException {
    document().write(file, false);
    var bytes = new BytesTable();
    assertThat(DocumentFile.read(file).contents().encode(bytes)).isEqualTo(DATA);
    assertThat(bytes.encode()).containsExactly("AQID");
  }

  @Test
  void savingAnOpenedDocumentGivesTheSameBytes() throws IOException {
    document().write(file, false);
    DocumentFile.read(file).write(folder.resolve("b.mortise"), false);
    assertThat(folder.resolve("b.mortise")).hasSameBinaryContentAs(file);
  }

  @Test
  void aBackupKeepsTheOldContent() throws IOException {
    document().write(Files.writeString(file, "old"), true);
    assertThat(folder.resolve("a.mortise1")).hasContent("old");
  }

  @Test
  void onlyAddonsThatHaveDataAreListed() throws IOException {
    document(
            new DataOwner("used", "Used", "1", Set.of("scene.extra", "*.tags")),
            new DataOwner("unused", "Unused", "1", Set.of("scene.other")))
        .write(file, false);
    assertThat(DocumentFile.read(file).addons())
        .containsExactly(new DataOwner("used", "Used", "1", Set.of("scene.extra")));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "windows-1252"})
  void unpackedJsonOpensInAnyUsualEncoding(String encoding) throws IOException {
    Files.writeString(
        file, JSON.replace("1", "1.0").replace(", ", ",  \r\n"), Charset.forName(encoding));
    assertHolds(
        DocumentFile.read(file).contents().document(),
        "{'scene': {'objects': [{'name': 'W\u00fcrfel'}]}}");
  }

  @Test
  void aDamagedArchiveIsRefused() throws IOException {
    document().write(file, false);
    byte[] good = Files.readAllBytes(file);
    byte[] flipped = good.clone();
    flipped[100] ^= 4;
    assertRefused(Arrays.copyOf(good, good.length - 1), "cut short or damaged");
    assertRefused(Arrays.copyOf(good, good.length / 2), "cut short or damaged");
    assertRefused(flipped, "cut short or damaged");
  }

  @Test
  void anotherKindOfFileIsRefused() throws IOException {
    assertRefused(new byte[0], "it is empty");
    assertRefused("BLENDER-v304".getBytes(UTF_8), "no Mortise document");
    assertRefused("{\"format\": 1}".getBytes(UTF_8), "no Mortise document");
    assertRefused(zip("a.txt", ""), "some other zip archive");
  }

  @Test
  void aNewerFormatIsRefused() throws IOException {
    assertRefused(zip("document.json", JSON.replace("1", "2")), "format 2 from a newer Mortise");
  }

  @Test
  void aReferenceToAMissingItemIsRefused() throws IOException {
    assertRefused(
        JSON.replace("\"W\u00fcrfel\"", "{\"$ref\": 1}").getBytes(UTF_8),
        "an item that is not in the file");
  }

  @Test
  void nestingIsLimited() throws IOException {
    assertRefused(("{\"data\":" + "[".repeat(5000)).getBytes(UTF_8), "limit of 100");
  }

  @Test
  void sizeIsLimited() throws IOException {
    try (var huge = new RandomAccessFile(file.toFile(), "rw")) {
      huge.setLength(300L << 20);
    }
    assertThatIOException()
        .isThrownBy(() -> DocumentFile.read(file))
        .withMessageContaining("limit of 256 MiB");
  }
}
