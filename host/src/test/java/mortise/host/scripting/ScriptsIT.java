package mortise.host.scripting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Stream;
import mortise.host.support.Checkout;
import mortise.host.support.Disk;
import mortise.host.support.HostTestBase;
import mortise.host.support.Sources;
import mortise.host.support.TestHost;
import org.junit.jupiter.api.Test;

/**
 * Groovy, the console and the text editor, with no window. Each host takes seconds to load Groovy,
 * so each test here checks several things.
 */
class ScriptsIT extends HostTestBase {
  @Test
  void aScriptCallsOperatorsAndFollowsPathsAsOneStep() {
    host.install(Checkout.COUNTER_JAR);
    assertThat(groovy("4.times { ops.counter.bump(times: 2) }; println scene.counter.count"))
        .containsExactly("8");
    assertThat(host.get("document.step")).isEqualTo(1);
    assertThat(
            groovy(
                """
                def cube = scene.objects['Cube']
                def home = cube.location
                cube.name = "Box ${1 + 1}"
                cube.location.x += 2.5
                cube.scale = [1, 2, 3]
                cube.scale[2] *= 2
                println "$cube.name $cube.location $home $cube.scale ${cube == active_object} $cube.material"
                ops.material.new()
                cube.material.color = '#FF0000'
                3.times { ops.object.add(name: 'E', location: cube.location) }
                println scene.objects.name
                scene.objects.each { if (it.type == 'EMPTY') { command "object.select name=$it.name"; ops.object.delete() } }
                ops.wm.print(path: 'scene.objects.length')
                addons['example.counter'].preferences.step = 3
                print cube.material.color.r
                """))
        .containsExactly(
            "Box 2 [2.5, 0.0, 0.0] [0.0, 0.0, 0.0] [1.0, 2.0, 6.0] true null",
            "[Box 2, E, E.001, E.002]",
            "1",
            "1.0");
    assertThat(List.of(host.get("document.step"), host.get(STEP))).containsExactly(2, 3);
    Path file = folder.resolve("wide.groovy");
    Disk.unchecked(
        () -> Files.writeString(file, "\uFEFFprintln '\u00e4'\r\n", StandardCharsets.UTF_16LE));
    assertThat(host.run("script.run path=" + TestHost.quote(file))).containsExactly("\u00e4");
  }

  @Test
  void aScriptThatFailsOrRunsAwayIsRolledBackAndNamesItsLine() {
    Map.of(
            "scene.frame_curent = 2", "Did you mean \"frame_current\"",
            "println scen", "Did you mean \"scene\"",
            "ops.object.ad()", "Did you mean \"object.add\"",
            "ops.object.add('A')", "Name the arguments",
            "def x = )", "Unexpected input",
            "1 / 0", "ArithmeticException",
            "def f() { f() }; f()", "StackOverflowError",
            "def gone = active_object; ops.object.delete(); gone.name", "no longer exists",
            "ops.ed.undo()", "nothing to undo")
        .forEach(
            (line, cause) ->
                assertThat(host.refusal(script("scene.frame_current = 9\n" + line)))
                    .startsWith("Script, line 2: ")
                    .contains(cause));
    for (String endless :
        List.of(
            "while (true) { try { ops.object.add() } catch (e) {} }",
            "sleep 999999",
            "for (;;) {}")) {
      Thread thread = await().until(() -> threadOfStoppedScript(endless), Objects::nonNull);
      await().until(() -> !thread.isAlive());
    }
    assertThat(
            List.of(host.get(FRAME), host.get("scene.objects.length"), host.get("document.step")))
        .containsExactly(1, 1, 0);
  }

  /**
   * Runs a script past its timeout. Returns its thread, or null if the time ran out before the
   * first line.
   */
  private Thread threadOfStoppedScript(String endless) {
    String key = "mortise.test." + UUID.randomUUID();
    String start =
        "scene.frame_current = 9; System.getProperties().put('"
            + key
            + "', Thread.currentThread())\n";
    assertThat(host.refusal(script(start + endless) + " timeout=0.2")).contains("stopped");
    return (Thread) System.getProperties().remove(key);
  }

  @Test
  void theConsoleKeepsVariablesButNoAddonsClasses() {
    install(
        Sources.group("Property.ofEnum(\"mode\", Mode.A)"),
        "enum Mode { A, B }",
        Sources.operator("test.fail", "throw new IllegalStateException() {};"));
    assertThat(
            console(
                "def data = scene.data; 0",
                "import java.time.Duration",
                "def twice(n) { Duration.ofHours(2 * n) }",
                "twice(2)",
                "data.mode = 'B'",
                "try { ops.test.fail() } catch (e) { kept = e }; 1",
                "object.add name=A\nobject.add name=B",
                "scene.objects.length"))
        .containsExactly("0", "PT4H", "B", "1", "3");
    host.run("addon.remove id=test");
    assertThat(host.run("addon.leaks")).isEmpty();
    assertThat(host.refusal("console.run line=data.mode")).contains("no longer exists");
    assertThat(host.refusal("console.run line=object.ad")).contains("Did you mean \"object.add\"");
    assertThat(console("help object.add", "help scene.fps"))
        .anyMatch(line -> line.contains("name=Object"))
        .anyMatch(line -> line.startsWith("scene.fps=24"));
    assertThat(profile.resolve("console.json")).content().contains("twice(2)");
  }

  @Test
  void operatorsArgumentsAndPathsAreCompletedAndListed() {
    host.install(Checkout.COUNTER_JAR);
    Map.of(
            "counter.b", "counter.bump ",
            "counter.bump t", "counter.bump times=",
            "object.select_all action=d", "object.select_all action=DESELECT",
            "addon.disable id=ex", "addon.disable id=example.counter",
            "wm.context_set value=1 path=scene.counter.c",
                "wm.context_set value=1 path=scene.counter.count",
            "println scene.objects[", "println scene.objects[\"Cube\"]",
            "scene.objects[\"Cube\"].loc", "scene.objects[\"Cube\"].location",
            "3.times { ops.counter.", "3.times { ops.counter.bump",
            "ops.object.add(name: 'A', lo", "ops.object.add(name: 'A', location: ",
            "act", "active_object")
        .forEach(
            (start, whole) ->
                assertThat(host.run("wm.complete line=" + TestHost.quote(start)))
                    .as(start)
                    .containsExactly(whole));
    assertThat(host.run("wm.complete line=nope.x.")).isEmpty();
    assertThat(host.json("wm.operators words=counter json=true").toString())
        .isEqualTo(
            "[{\"id\":\"counter.bump\",\"label\":\"Bump Counter\",\"description\":\"\",\"owner\":\"example.counter\",\"arguments\":[{\"name\":\"times\",\"type\":\"int\",\"default\":1,\"min\":1,\"max\":100}]}]");
    assertThat(host.json("wm.operators json=true")).hasSizeGreaterThan(100);
  }

  @Test
  void everyTemplateRunsAndOpeningRunsNothing() {
    host.run(
        "wm.drop path=" + TestHost.quote(write("dropped.groovy", "ops.object.add()")),
        "screen.screenshot editor=text path=" + TestHost.quote(folder.resolve("text.png")));
    assertThat(host.get("document.step")).isEqualTo(0);
    for (String template : List.of("GROOVY_SCRIPT", "COMMANDS", "JAVA_PANEL", "JAVA_ADDON")) {
      host.run("text.new template=" + template, "text.run");
    }
    assertThat(host.get("document.history"))
        .isEqualTo(List.of("New", "MyScript.groovy", "MyCommands.txt"));
    assertThat(host.texts("my_panel.panel")).contains("First Frame");
    Path source = profile.resolve("texts/MyAddon.java");
    Disk.write(source, Disk.read(source).replace("\"Hello\"", "\"Ahoy\""));
    restart();
    host.run("text.run", "my_addon.greet");
    host.awaitReport("Ahoy, world!");
  }

  private List<String> groovy(String code) {
    return host.run(script(code));
  }

  private List<String> console(String... lines) {
    return host.run(
        Stream.of(lines)
            .map(line -> "console.run line=" + TestHost.quote(line))
            .toArray(String[]::new));
  }

  private static String script(String code) {
    return "script.run code=" + TestHost.quote(code);
  }
}
