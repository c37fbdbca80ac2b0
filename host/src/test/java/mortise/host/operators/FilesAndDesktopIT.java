package mortise.host.operators;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import mortise.host.support.Disk;
import mortise.host.support.HostTestBase;
import mortise.host.support.Sources;
import mortise.host.support.TestHost;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What an add-on asks of files and of the desktop. */
class FilesAndDesktopIT extends HostTestBase {
  private void installReader() {
    install(
        "static final Property<String> PATH = Property.ofString(\"path\", \"\").filePaths();",
        Sources.operator(
            "test.read",
            Sources.declaring("PATH"),
            "context.paths(args.get(PATH)).forEach(file -> context.print(context.readText(file).replace('\\n', '|')));"));
  }

  @Test
  void textReadsTheSameInEachEncoding() {
    installReader();
    for (String encoding : List.of("UTF-8", "UTF-16", "UTF-16LE", "windows-1252")) {
      Path file =
          Disk.unchecked(
              () ->
                  Files.write(
                      folder.resolve(encoding),
                      "caf\u00e9\r\nbar".getBytes(Charset.forName(encoding))));
      assertThat(host.run("test.read path=" + TestHost.quote(file)))
          .as(encoding)
          .containsExactly("caf\u00e9|bar|");
    }
  }

  @Test
  void aFileThatCannotBeReadIsNamedWithTheCause() {
    installReader();
    write("notes.txt", "");
    assertThat(host.refusal("test.read path=" + TestHost.quote(folder.resolve("note.txt"))))
        .contains("There is no file", "Did you mean \"notes.txt\"?");
    assertThat(host.refusal("test.read path=" + TestHost.quote(folder)))
        .endsWith(": it is a folder.");
    assertThat(host.refusal("test.read path=[]")).contains("The list of files is empty.");
  }

  @Test
  void pathsCanStartAtTheDocumentsFolder() {
    installReader();
    write("work/a, b.txt", "one");
    write("two.txt", "two");
    assertThat(host.refusal("test.read path={document}/two.txt"))
        .contains("has not been saved yet");
    host.run(
        "wm.save path=" + TestHost.quote(folder.resolve("work/shed.mortise")),
        "wm.obj_export path={document}/out.obj");
    assertThat(host.run("test.read path=[\"{document}/a, b.txt\", \"{document}/../two.txt\"]"))
        .containsExactly("one|", "two|");
    assertThat(folder.resolve("work/out.obj")).isNotEmptyFile();
  }

  @Test
  void theClipboardChangesOnlyWhenTheCallCommits() {
    install(
        Sources.operator("test.copy", "context.setClipboard(\"kept\");"),
        Sources.operator("test.fail", "context.setClipboard(\"lost\"); return Result.CANCELLED;"),
        Sources.saying("test", "context.clipboard()"));
    assertThat(host.run("test.copy", "test.fail", "test.say")).containsExactly("kept");
  }

  @Test
  void withNoWindowTheDesktopOperatorsSayWhatTheyWouldOpen() {
    host.run(
        "wm.url_open url=https://example.org/a?b=c",
        "wm.path_open path=" + TestHost.quote(write("a.sh", "")));
    assertThat(host.reports())
        .containsExactly(
            "There is no window, so open this yourself: https://example.org/a?b=c",
            "There is no window, so open this yourself: " + folder);
  }

  @ParameterizedTest
  @ValueSource(strings = {"file:///bin/sh", "example.org", "--help"})
  void onlyAWebAddressIsOpenedAsOne(String text) {
    assertThat(host.refusal("wm.url_open url=" + text)).contains("is no web address");
  }
}
