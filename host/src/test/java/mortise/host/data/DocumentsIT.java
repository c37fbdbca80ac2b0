package mortise.host.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import mortise.host.support.Disk;
import mortise.host.support.HostTestBase;
import mortise.host.support.Sources;
import mortise.host.support.TestHost;
import org.junit.jupiter.api.Test;

/** Saving, opening and recovering documents. */
class DocumentsIT extends HostTestBase {
  private String at(String name) {
    return " path=" + TestHost.quote(folder.resolve(name));
  }

  private List<String> autosaves() {
    String[] names =
        Objects.requireNonNullElse(profile.resolve("recovery").toFile().list(), new String[0]);
    return Stream.of(names).filter(name -> name.endsWith(".mortise")).toList();
  }

  @Test
  void savingKeepsABackupAndTheRecentFiles() {
    assertThat(host.refusal("wm.save")).contains("no file yet");
    host.set(FRAME, 2);
    host.run(
        "wm.save" + at("new folder/a.mortise"),
        "wm.context_set path=scene.frame_current value=3",
        "wm.save",
        "wm.save_as" + at("b.mortise"),
        "object.add",
        "wm.save_as copy=true" + at("c.mortise"));
    assertThat(List.of("document.path", "document.modified"))
        .map(host::get)
        .containsExactly(folder.resolve("b.mortise").toString(), true);
    host.run("ed.undo");
    assertThat(host.get("document.modified")).isEqualTo(false);
    host.run("object.add", "wm.revert");
    assertThat(List.of(FRAME, "scene.objects.length", "active_object.name", "document.step"))
        .map(host::get)
        .containsExactly(3, 1, "Cube", 0);
    assertThat(Disk.filesIn(folder.resolve("new folder")))
        .containsExactly("a.mortise", "a.mortise1");
    restart();
    assertThat(host.texts("topbar.file.recent")).containsExactly("b.mortise", "a.mortise");
    host.run("wm.open" + at("new folder/a.mortise1"));
    assertThat(host.get(FRAME)).isEqualTo(2);
  }

  @Test
  void aSaveThatFailsLeavesTheDocumentUnsavedAndAPrivateFileStaysPrivate() throws IOException {
    host.run("object.add");
    write("plain", "");
    assertThat(host.refusal("wm.save" + at("plain/a.mortise"))).contains("is in the way");
    assertThat(host.refusal("wm.save" + at("profile"))).contains("it is a folder");
    assertThat(host.get("document.modified")).isEqualTo(true);
    Files.setPosixFilePermissions(
        folder.resolve("plain"), PosixFilePermissions.fromString("rw-------"));
    host.run("wm.save" + at("plain"));
    for (String name : List.of("plain", "plain1")) {
      assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(folder.resolve(name))))
          .isEqualTo("rw-------");
    }
  }

  @Test
  void anAbsentAddonsDataPassesThroughUntouched() {
    install(PropertyKindsIT.EVERY_KIND);
    host.run(
        "wm.context_set path=scene.data value={rows:[{name:a},{name:b,open:true}],row:b,axes:[],size:[1,2,3],search:x}",
        "wm.save" + at("a.mortise"));
    String data = host.print("scene.data");
    host.run("addon.remove id=test");
    restart();
    host.run(
        "wm.open" + at("a.mortise"),
        "wm.save" + at("b.mortise"),
        "object.add",
        "wm.save" + at("c.mortise"));
    assertThat(folder.resolve("b.mortise")).hasSameBinaryContentAs(folder.resolve("a.mortise"));
    host.run("wm.open" + at("c.mortise"));
    install(PropertyKindsIT.EVERY_KIND);
    assertThat(host.print("scene.data")).isEqualTo(data);
  }

  @Test
  void aBadFileIsRefusedWithItsCauseAndTheOpenDocumentStays() {
    host.run("object.add", "wm.save" + at("good.mortise"), "object.add");
    byte[] good = Disk.bytes(folder.resolve("good.mortise"));
    Disk.write(folder.resolve("bad.mortise"), Arrays.copyOf(good, good.length / 2));
    assertThat(host.refusal("wm.open" + at("bad.mortise")))
        .startsWith("Cannot open")
        .contains("cut short or damaged");
    assertThat(host.refusal("wm.open" + at("god.mortise")))
        .contains("Did you mean \"good.mortise\"?");
    assertThat(List.of("scene.objects.length", "document.step", "document.modified"))
        .map(host::get)
        .containsExactly(3, 2, true);
  }

  @Test
  void anAutosaveLastsOnlyWhileThereIsUnsavedWork() {
    host.set("preferences.autosave_delay", 0);
    host.run("object.add");
    await().until(() -> autosaves().size() == 1);
    try (var other = new TestHost(profile, Set.of())) {
      assertThat(other.refusal("wm.recover")).contains("no unsaved work");
    }
    host.run("wm.save" + at("a.mortise"));
    await().until(() -> autosaves().isEmpty());
    host.run("object.add");
    await().until(() -> autosaves().size() == 1);
    restart();
    assertThat(autosaves()).isEmpty();
  }

  @Test
  void workThatASignalInterruptsIsOfferedOnceAndKeptUntilItIsSaved() {
    host.run("wm.save" + at("a.mortise"), "object.add name=Unsaved");
    host.interrupt();
    restart();
    assertThat(host.reports()).singleElement().asString().contains("wm.recover");
    host.run("wm.recover");
    restart();
    assertThat(host.reports()).isEmpty();
    assertThat(host.texts("topbar.file.recover")).hasSize(1);
    host.run("wm.recover");
    assertThat(host.get("document.modified")).isEqualTo(true);
    host.run("wm.save");
    restart();
    host.run("wm.open" + at("a.mortise"));
    assertThat(host.get("active_object.name")).isEqualTo("Unsaved");
    assertThat(autosaves()).isEmpty();
  }

  @Test
  void aSaveKeepsWhatAnotherHostHasSavedAndSaysWhere() {
    host.run("wm.save" + at("a.mortise"), "object.add name=Ours");
    try (var other = new TestHost(profile, Set.of())) {
      other.run("wm.open" + at("a.mortise"), "object.add name=Theirs", "wm.save");
    }
    host.run("wm.save", "object.add", "wm.save");
    assertThat(host.reports())
        .filteredOn(line -> line.contains("conflict"))
        .singleElement()
        .asString()
        .contains("a.mortise.conflict");
    host.run("wm.open" + at("a.mortise.conflict"));
    assertThat(host.get("active_object.name")).isEqualTo("Theirs");
  }

  @Test
  void workIsAutosavedWhileTheMainLoopIsBusy() {
    Path go = folder.resolve("go");
    install(
        Sources.operator(
            "test.hang",
            "while (!"
                + Sources.exists(go)
                + ") java.util.concurrent.locks.LockSupport.parkNanos(1_000_000);"));
    CompletableFuture<?> hanging =
        CompletableFuture.runAsync(() -> host.run("object.add name=Work", "test.hang"));
    await().until(() -> autosaves().size() == 1);
    try (var other = new TestHost(folder.resolve("other"), Set.of())) {
      other.run("wm.recover" + at("profile/recovery/" + autosaves().get(0)));
      assertThat(other.get("active_object.name")).isEqualTo("Work");
    }
    Disk.write(go, "");
    hanging.join();
  }

  @Test
  void anAutosaveThatHasOutgrownItsDocumentIsWrittenAnew() {
    install(
        "static final Property<Bytes> BULK = Property.ofBytes(\"bulk\"); static int round;",
        Sources.group("BULK"),
        Sources.operator(
            "test.fill",
            "context.group(Data.class).set(BULK, Bytes.of(new byte[round++ == 0 ? 6 << 20 : 1]));"));
    host.run("object.add name=Work");
    await().until(() -> autosaves().size() == 1);
    Path autosave = profile.resolve("recovery").resolve(autosaves().get(0));
    host.run("test.fill");
    await().until(() -> Files.size(autosave) > 6 << 20);
    host.set("preferences.autosave_delay", 0);
    host.run("test.fill");
    await().until(() -> Files.size(autosave) < 1 << 20);
    host.run("object.add name=Later");
    host.interrupt();
    restart();
    host.run("wm.recover");
    assertThat(host.each("scene.objects", "name")).contains("Work", "Later");
  }

  @Test
  void withAutosaveOffNothingIsKept() {
    host.set("preferences.autosave", false);
    host.run("object.add");
    host.interrupt();
    assertThat(autosaves()).isEmpty();
  }

  @Test
  void dataFromANewerAddonIsReportedAndNeitherMisreadNorDamaged() {
    String older = Sources.group("Property.ofFloat(\"gap\", 1)");
    String newer = older.replace("public List", "public int version() { return 2; } public List");
    install(newer);
    host.run(
        "wm.context_set path=scene.data.gap value=3000", "wm.save" + at("a.mortise"), "wm.new");
    install(older);
    host.run("wm.open" + at("a.mortise"));
    assertThat(host.awaitReport("has version 2")).contains("\"data\" of test", "update the add-on");
    assertThat(host.get("scene.data.gap")).isEqualTo(1.0);
    assertThat(host.refusal("wm.context_set path=scene.data.gap value=2"))
        .contains("newer version");
    host.run("object.add", "wm.save");
    install(newer);
    host.run("wm.revert");
    assertThat(host.get("scene.data.gap")).isEqualTo(3000.0);
  }

  @Test
  void filesThatMayHoldPasswordsOrWorkAreTheOwnersAlone() throws IOException {
    host.set("preferences.undo_steps", 5);
    host.run("profile.export" + at("p.zip"), "object.add");
    host.interrupt();
    for (String name :
        List.of(
            "p.zip",
            "profile/preferences/mortise.wm.json",
            "profile/recovery/" + autosaves().get(0))) {
      assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(folder.resolve(name))))
          .as(name)
          .isEqualTo("rw-------");
    }
  }
}
