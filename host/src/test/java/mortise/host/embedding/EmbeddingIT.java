package mortise.host.embedding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import example.notes.Notes;
import java.nio.file.Path;
import java.util.List;
import mortise.api.addon.AddonPreferences;
import mortise.api.context.Context;
import mortise.api.context.Handler;
import mortise.api.context.MortiseException;
import mortise.api.context.On;
import mortise.api.context.Trigger;
import mortise.api.operator.Call;
import mortise.api.operator.OperatorType;
import mortise.api.operator.SimpleOperator;
import mortise.api.property.Property;
import mortise.api.property.Values;
import mortise.embed.Mortise;
import mortise.host.support.Checkout;
import mortise.host.support.Disk;
import mortise.host.support.Jars;
import mortise.host.support.Sources;
import mortise.host.support.TestHost;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The host inside another program. */
@Timeout(120)
class EmbeddingIT {
  @TempDir Path folder;

  private Mortise.Builder on(Mortise.Builder application) {
    return application
        .distribution(Checkout.DISTRIBUTION)
        .profile(folder.resolve("profile"))
        .reports(line -> {});
  }

  @Test
  void anApplicationWithNothing3dIsExtendedByAnAddonAndKeepsItsDocuments() {
    String file = TestHost.quote(folder.resolve("a.mortise"));
    try (Mortise notes = on(Notes.application()).start()) {
      assertThat(notes.query("addon.list json=true")).isEqualTo(List.of());
      for (String absent :
          List.of("wm.print path=scene", "mesh.primitive_cube_add", "script.run code=1")) {
        assertThatThrownBy(() -> notes.run(absent))
            .isInstanceOf(MortiseException.class)
            .hasMessageMatching("(No path starts|There is no operator).*");
      }
      notes.call(
          Call.of("addon.install")
              .set(
                  "path",
                  Checkout.DISTRIBUTION
                      .resolve("examples/notes/example/spelling/Spelling.java")
                      .toString()));
      notes.run("wm.press keys=ctrl+T");
      notes.run("wm.context_set path=notebook.notes[0].text value=\"teh end\"");
      notes.run("ui.click id=topbar.header text=\"Correct Spelling\"");
      assertThat(notes.get("notebook.notes[0].text")).isEqualTo("the end");
      notes.run("ed.undo");
      notes.run("wm.save path=" + file);
      for (String target :
          List.of("topbar.header", "notes.header", "notes.page", "preferences.header")) {
        assertThat(notes.run("ui.dump id=" + target).get(0))
            .contains("\"id\":\"" + target + "\"")
            .doesNotContain("\"error\"", "There is no operator");
      }
    }
    try (Mortise notes = on(Notes.application()).start()) {
      notes.run("wm.open path=" + file);
      notes.run("wm.context_set path=notebook.open value=notebook.notes[0]");
      notes.run("spelling.correct");
      assertThat(notes.get("notebook.notes[0].text")).isEqualTo("the end");
    }
  }

  private static final class Settings implements AddonPreferences {
    static final Property<Integer> TURNS = Property.ofInt("turns", 0);

    @Override
    public List<Property<?>> properties() {
      return List.of(TURNS);
    }
  }

  @On(Trigger.NEW)
  private static final class CountTurns implements Handler {
    @Override
    public void handle(Context context, Trigger trigger) {
      Values settings = context.preferences(Settings.class);
      settings.set(Settings.TURNS, settings.get(Settings.TURNS) + 1);
    }
  }

  @OperatorType(id = "app.turns")
  private static final class Turns implements SimpleOperator {
    @Override
    public void run(Context context, Values args) {
      context.print(context.preferences(Settings.class).get(Settings.TURNS).toString());
    }
  }

  @Test
  void aBareKernelRunsTheProgramsOwnObjectsAndBundles() {
    Mortise.Builder bare =
        on(Mortise.builder("Bare"))
            .add(new Settings(), new CountTurns(), new Turns())
            .bundle(Jars.library(folder, "1.2.0"));
    int before;
    try (Mortise app = bare.start()) {
      before = (Integer) app.query("app.turns");
      app.run("wm.new");
      app.run(
          "addon.install path="
              + TestHost.quote(
                  Disk.write(
                      folder.resolve("Main.java"),
                      Sources.addon("test", Sources.saying("test", "lib.Main.word()"))
                          .replaceAll("import mortise.api.(scene|viewport).\\*;", ""))));
      assertThat(app.run("test.say")).containsExactly("1.2.0");
    }
    try (Mortise app = bare.start()) {
      assertThat((Integer) app.query("app.turns")).isGreaterThan(before);
    }
  }

  @Test
  void mistakesAreNamed() {
    assertThatThrownBy(() -> Mortise.builder("../up")).hasMessageContaining("must do for a folder");
    assertThatThrownBy(() -> Mortise.builder("A").add("text"))
        .hasMessageContaining("java.lang.String is no operator");
    assertThatThrownBy(on(Mortise.builder("A")).distribution(folder)::start)
        .isInstanceOf(MortiseException.class)
        .hasMessageContaining("is no unpacked Mortise");
    assertThatThrownBy(on(Mortise.builder("A")).bundle(folder.resolve("no.jar"))::start)
        .hasMessageContaining("no.jar does not exist");
  }
}
