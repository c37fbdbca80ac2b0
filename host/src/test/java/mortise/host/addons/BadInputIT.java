package mortise.host.addons;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import mortise.host.support.Checkout;
import mortise.host.support.Disk;
import mortise.host.support.HostTestBase;
import mortise.host.support.Jars;
import mortise.host.support.Sources;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Files that are no usable add-on are refused with the cause. */
class BadInputIT extends HostTestBase {
  private static final String WRONG_COMMANDS =
      """
      counter.bmp                                   | Did you mean "counter.bump"?
      counter.bump time=2                           | counter.bump has no argument "time". Did you mean "times"?
      counter.bump times                            | Expected name=value
      wm.print                                      | needs the argument "path"
      wm.print path=scen                            | Did you mean "scene"?
      wm.print path=scene..fps                      | cannot be read from character 6
      wm.print path=scene.counter.cont              | Did you mean "count"?
      wm.print path=scene.objects[5]                | its length is 1
      wm.print path=scene.objects["Cub"]            | Did you mean "Cube"?
      wm.print path=addons["example.countr"]        | Did you mean "example.counter"?
      wm.context_set path=scene.objects.length value=2 | read-only
      addon.disable id=counter                      | Did you mean "example.counter"?
      ui.dump id=topbar.edt                         | Did you mean "topbar.edit"?
      wm.press keys=ctlr+B                          | Did you mean "ctrl"?
      wm.press keys=B editor=veiw3d                 | Did you mean "view3d"?
      """;

  @Test
  void aWrongCommandNamesTheCauseAndChangesNothing() {
    host.install(Checkout.COUNTER_JAR);
    Object scene = host.get("scene");

    WRONG_COMMANDS
        .lines()
        .map(row -> row.split("\\|"))
        .forEach(row -> assertThat(host.refusal(row[0])).contains(row[1].strip()));
    assertThat(host.get("scene")).isEqualTo(scene);
    assertThat(host.fact(COUNTER, "state")).isEqualTo("enabled");
  }

  @Test
  void whatIsNoAddonIsRefusedForWhatItIsAndLeavesNothing() {
    Map<Path, String> causes =
        Map.of(
            write("empty.jar", ""), "empty file",
            write("page.jar", "<!DOCTYPE html><html>"), "web page",
            write("notes.txt", "hello"), "no add-on",
            write("Plain.java", "class Plain {}"), "Put @Addon",
            write("Odd.java", Sources.addon("odd", "").replace("id = \"odd\"", "id = \"../odd\"")),
                "its id \"../odd\" must be",
            write("Old.java", Sources.addon("old", "one", "")), "its version \"one\"",
            write("pictures/a.png", "").getParent(), "no .java file",
            Disk.write(
                    folder.resolve("plain.jar"),
                    Jars.zip(Map.of("META-INF/MANIFEST.MF", "Manifest-Version: 1.0\n"))),
                "no OSGi bundle",
            folder.resolve("Plane.java"), "Did you mean \"Plain.java\"?");

    causes.forEach((source, cause) -> assertThat(refusalOf(source)).contains(cause));
    assertThat(host.get("addons.length")).isEqualTo(0);
    assertThat(Disk.filesIn(profile)).allMatch(name -> name.startsWith("cache"));
  }

  @Test
  void anArchivePastTheLimitIsRefused() {
    Map<String, String> entries =
        IntStream.rangeClosed(0, 20_000).boxed().collect(Collectors.toMap(i -> "f" + i, i -> ""));

    assertThat(refusalOf(Disk.write(folder.resolve("many.jar"), Jars.zip(entries))))
        .contains("limit of 20000");
  }

  @Test
  void aResourceThatTheBundleHoldsTwiceCountsOnceTowardsTheLimit() {
    var entries = new HashMap<String, String>();
    IntStream.range(0, 10_001).forEach(i -> entries.put("f" + i, ""));
    entries.put("Main.java", Sources.addon("test", ""));
    host.install(Disk.write(folder.resolve("many.zip"), Jars.zip(entries)));

    assertThat(host.fact("test", "state")).isEqualTo("enabled");
  }

  @Test
  void anAuthorsSlipIsNamedAtInstall() {
    assertThat(refusalOf(Sources.entry("", "Entry")))
        .contains("Main.Entry needs @Append or @Prepend");
    assertThat(
            refusalOf(
                Sources.keys("KeymapItem.of(\"window\", \"ctrl+Escpe\", Call.of(\"ed.undo\"))")))
        .contains("Did you mean \"Escape\"?");
    assertThat(refusalOf(Sources.group("Property.ofInt(\"a\", 0), Property.ofInt(\"a\", 1)")))
        .contains("declared twice");
    assertThat(refusalOf(Sources.operator("test.say", "").replace("@Component", "")))
        .contains("test_say", "@Component");
    assertThat(
            refusalOf(
                write(
                    "B.java",
                    Sources.addon("b", "")
                        .replace("package b;", "")
                        .replace("public class Main", "@Component public class B"))))
        .contains("needs a package or a longer name");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "windows-1252"})
  void sourceReadsTheSameInAnyUsualEncodingUnderAnyName(String encoding) {
    String source =
        Sources.counter().replace("\"Bump Twice\"", "\"Z\u00e4hlen\"").replace("\n", "\r\n");
    host.link(
        Disk.write(
            folder.resolve("my 100% add-ons/COUNTER (1).JAVA"),
            source.getBytes(Charset.forName(encoding))));

    assertThat(host.texts("counter.panel")).contains("Z\u00e4hlen");
  }

  @Test
  void sourceNeedsNoPackage() {
    host.install(write("Counter.java", Sources.counter().replace("package example.counter;", "")));

    assertThat(bump()).isEqualTo(1);
  }
}
