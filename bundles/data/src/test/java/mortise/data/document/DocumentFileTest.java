package mortise.data.document;

import static java.nio.charset.StandardCharsets.UTF_8;
import static mortise.data.tree.Trees.assertHolds;
import static mortise.data.tree.Trees.json;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.fail;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import mortise.api.property.Bytes;
import mortise.data.file.SafeFiles;
import mortise.data.tree.Node;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DocumentFileTest {
  private static final String JSON =
      "{\"type\": \"mortise.document\", \"format\": 1, \"data\": {\"scene\": {\"objects\": [{\"name\": \"W\u00fcrfel\"}]}}}";
  private static final String DATA =
"""
{'scene': {'active': {'$ref': 1}, 'extra': {'$state': {'search': 'x'}, 'size': [1.0, 2.5]},
  'objects': [{'mesh': {'$bytes': 0}}, {'$id': 1, '$state': {'open': true}, 'mesh': {'$bytes': 0}}]}}""";

  @TempDir private Path folder;
  private Path file;

  @BeforeEach
  void nameFile() {
    file = folder.resolve("a.mortise");
  }

  /** Returns a document with every kind of value, read from format 1. */
  private DocumentFile document(DataOwner... addons) throws IOException {
    String text =
        "{'type': 'mortise.document', 'format': 1, 'data': " + DATA + ", 'bytes': ['AQID']}";
    return new DocumentFile(
        read(Files.writeString(folder.resolve("old.json"), text.replace('\'', '"'))).contents(),
        "",
        "",
        List.of(addons));
  }

  private static DocumentFile read(Path file) throws IOException {
    return DocumentFile.read(file, fraction -> {}, warning -> fail(warning));
  }

  private static DocumentFile holding(Object value) {
    return new DocumentFile(
        new DocumentContents(Node.EMPTY.with("value", value), Node.EMPTY), "", "", List.of());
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
    assertThatIOException().isThrownBy(() -> read(file)).withMessageContaining(cause);
  }

  @Test
  void everyKindOfValueSurvivesASave() throws IOException {
    document().write(file);
    try (var zip = new ZipFile(file.toFile())) {
      assertThat(
              json(
                  new String(
                      zip.getInputStream(zip.getEntry("document.json")).readAllBytes(), UTF_8)))
          .containsEntry("format", 2)
          .containsEntry("data", json(DATA));
      assertThat(zip.getInputStream(zip.getEntry("bytes/0")))
          .hasBinaryContent(new byte[] {1, 2, 3});
      assertThat(zip.size()).isEqualTo(2);
    }
  }

  @Test
  void savingAnOpenedDocumentGivesTheSameBytes() throws IOException {
    document().write(file);
    read(file).write(folder.resolve("b.mortise"));
    assertThat(folder.resolve("b.mortise")).hasSameBinaryContentAs(file);
  }

  @Test
  void aBackupKeepsTheOldContent() throws IOException {
    document().save(Files.writeString(file, "old"), false, true, fraction -> {});
    assertThat(folder.resolve("a.mortise1")).hasContent("old");
  }

  @Test
  void onlyAddonsThatHaveDataAreListed() throws IOException {
    document(
            new DataOwner("used", "Used", "1", Set.of("scene.extra", "*.tags")),
            new DataOwner("unused", "Unused", "1", Set.of("scene.other")))
        .write(file);
    assertThat(read(file).addons())
        .containsExactly(new DataOwner("used", "Used", "1", Set.of("scene.extra")));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "windows-1252"})
  void unpackedJsonOpensInAnyUsualEncoding(String encoding) throws IOException {
    Files.writeString(
        file, JSON.replace("1", "1.0").replace(", ", ",  \r\n"), Charset.forName(encoding));
    assertHolds(
        read(file).contents().document(), "{'scene': {'objects': [{'name': 'W\u00fcrfel'}]}}");
  }

  @Test
  void aDamagedArchiveIsRefused() throws IOException {
    document().write(file);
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
    assertRefused(zip("document.json", JSON.replace("1", "3")), "format 3 from a newer Mortise");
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
  void unpackedJsonIsLimitedInSize() throws IOException {
    try (var huge = new RandomAccessFile(file.toFile(), "rw")) {
      huge.write('{');
      huge.setLength(300L << 20);
    }
    assertThatIOException().isThrownBy(() -> read(file)).withMessageContaining("limit of 256 MiB");
  }

  /** Only the directory is changed, so a reader that unpacked the entry would find it damaged. */
  @Test
  void aZipBombIsRefusedByTheSizeThatItStates() throws IOException {
    byte[] archive = zip("document.json", JSON);
    int entry = new String(archive, StandardCharsets.ISO_8859_1).indexOf("PK\1\2");
    ByteBuffer.wrap(archive).order(ByteOrder.LITTLE_ENDIAN).putInt(entry + 24, 2_000_000_000);
    assertRefused(archive, "over the limit of 100 times its size");
  }

  @Test
  void uniformDataPastTheOldLimitIsNotTakenForAZipBomb() throws IOException {
    Bytes zeros = Bytes.of(new byte[260 << 20]);
    holding(zeros).write(file);
    assertThat(read(file).contents().document().get("value")).isEqualTo(zeros);
  }

  @Test
  void anUnpackedArchiveOpensWithItsBulkData() throws IOException {
    Files.write(Files.createDirectory(folder.resolve("bytes")).resolve("0"), new byte[] {7});
    Files.writeString(
        file,
        "{\"type\": \"mortise.document\", \"format\": 2, \"data\": {\"value\": {\"$bytes\": 0}}}");
    assertThat(read(file).contents().document().get("value")).isEqualTo(Bytes.of(new byte[] {7}));
  }

  @Test
  void textWithHalfASurrogatePairSurvives() throws IOException {
    holding("a\ud83d \ud83d\ude00").write(file);
    assertThat(read(file).contents().document().get("value")).isEqualTo("a\ud83d \ud83d\ude00");
  }

  @Test
  void aSaveKeepsTheVersionThatAnotherHostHasSaved() throws IOException {
    holding("first").write(file);
    DocumentFile opened = read(file);
    holding("other").write(file);
    DocumentFile.Saved saved = opened.save(file, true, false, fraction -> {});
    assertThat(saved.conflict()).contains(folder.resolve("a.mortise.conflict"));
    assertHolds(read(saved.conflict().get()).contents().document(), "{'value': 'other'}");
    assertThat(saved.fingerprint()).isEqualTo(DocumentFile.fingerprintOf(file));
  }

  @Test
  void aFileThatWasOnlyTouchedIsNoConflict() throws IOException {
    holding("first").write(file);
    DocumentFile opened = read(file);
    Files.setLastModifiedTime(file, FileTime.fromMillis(0));
    assertThat(opened.save(file, true, false, fraction -> {}).conflict()).isEmpty();
  }

  @Test
  void aCancelledSaveLeavesTheOldFile() throws IOException {
    Files.writeString(file, "old");
    assertThatThrownBy(
            () ->
                holding("new")
                    .save(
                        file,
                        false,
                        true,
                        fraction -> {
                          throw new CancellationException();
                        }))
        .isInstanceOf(CancellationException.class);
    assertThat(SafeFiles.list(folder)).containsExactly(file);
    assertThat(file).hasContent("old");
  }
}
