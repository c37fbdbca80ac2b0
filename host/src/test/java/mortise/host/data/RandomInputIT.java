package mortise.host.data;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import mortise.base.CommandFailure;
import mortise.host.support.Disk;
import mortise.host.support.HostTestBase;
import mortise.host.support.Jars;
import mortise.host.support.Sources;
import mortise.host.support.TestHost;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import net.jqwik.api.lifecycle.AfterContainer;
import net.jqwik.api.lifecycle.BeforeContainer;

/** Seeded random input against one real host. */
class RandomInputIT {
  private static final String SEED = "20261221";
  private static Path folder;
  private static TestHost host;

  /** What the model knows of a document. Rows have distinct names. */
  private record Model(int frame, List<String> rows, String chosen) {}

  private record Move(int kind, int a, int b) {}

  @BeforeContainer
  static void start() throws IOException {
    folder = Files.createTempDirectory("mortise-model");
    host = new TestHost(folder.resolve("profile"), Set.of());
    host.install(
        Disk.write(
            folder.resolve("Main.java"),
            Sources.addon(
                "test",
                PropertyKindsIT.EVERY_KIND
                    + """
        static final Property<String> TEXT = Property.ofString("text", "");
        """
                    + Sources.operator(
                        "test.keep",
                        Sources.declaring("TEXT, DEPTH, AXES, SIZE, ROWS"),
                        """
        Values data = context.group(Data.class);
        data.set(TEXT, args.get(TEXT)); data.get(INNER).set(DEPTH, args.get(DEPTH)); data.set(AXES, args.get(AXES));
        data.set(SIZE, args.get(SIZE)); data.set(ROWS, args.get(ROWS));
        """))));
  }

  @AfterContainer
  static void stop() {
    host.close();
    Disk.delete(folder);
  }

  @Provide
  Arbitrary<List<Move>> moves() {
    return Combinators.combine(
            Arbitraries.integers().between(0, 7),
            Arbitraries.integers().between(0, 9),
            Arbitraries.integers().between(0, 9))
        .as(Move::new)
        .list()
        .ofMaxSize(40);
  }

  /** Any text, with plenty of what means something in commands and files. */
  @Provide
  Arbitrary<String> text() {
    return Arbitraries.oneOf(
            Arbitraries.integers()
                .between(0, 0xFFFF)
                .map(unit -> String.valueOf((char) unit.intValue())),
            Arbitraries.of(
                "\"", "\\", " ", "=", "[", "]", "{", "}", ",", ":", "#", "\n", "\r", "a", "1",
                "null", "$ref", "\uD83D"))
        .list()
        .ofMaxSize(12)
        .map(parts -> String.join("", parts));
  }

  @Provide
  Arbitrary<String> calls() {
    return Combinators.combine(
            text(),
            Arbitraries.integers(),
            Arbitraries.subsetOf("X", "Y", "Z"),
            Arbitraries.doubles().between(0, 10).ofScale(15).list().ofSize(3),
            text().list().ofMaxSize(4))
        .as(
            (text, depth, axes, size, rows) ->
                "test.keep text=%s depth=%d axes=%s size=%s rows=%s"
                    .formatted(
                        TestHost.quote(text),
                        depth,
                        axes,
                        size,
                        TestHost.quote(rows.stream().map(name -> Map.of("name", name)).toList())));
  }

  @Provide
  Arbitrary<String> noise() {
    return Arbitraries.oneOf(
            Arbitraries.bytes()
                .array(byte[].class)
                .ofMaxSize(6)
                .map(bytes -> new String(bytes, StandardCharsets.ISO_8859_1)),
            Arbitraries.of(
                "scene",
                "scene.data",
                ".rows",
                ".row",
                ".size",
                ".axes",
                ".objects",
                "active_object",
                "document",
                "presets",
                "addons",
                ".length",
                ".x",
                "[0]",
                "[-1]",
                "[\"Cube\"]",
                "[",
                "]",
                "{",
                "}",
                "\"",
                "'",
                ",",
                ":",
                ".",
                "=",
                " ",
                "1e999",
                "name",
                "\\u",
                "#"))
        .list()
        .ofMaxSize(8)
        .map(parts -> String.join("", parts));
  }

  @Property(seed = SEED, tries = 150)
  void editsUndosAndRedosMatchAListOfStates(@ForAll("moves") List<Move> moves) {
    host.run("wm.new");
    var states = new ArrayList<>(List.of(new Model(1, List.of(), "")));
    int at = 0;
    int serial = 0;
    for (Move move : moves) {
      if (move.kind() >= 5) {
        int target = move.kind() == 5 ? at - 1 : move.kind() == 6 ? at + 1 : move.a();
        String command =
            move.kind() == 5
                ? "ed.undo"
                : move.kind() == 6 ? "ed.redo" : "ed.undo_history step=" + target;
        if (target >= 0 && target < states.size()) {
          host.run(command);
          at = target;
        } else {
          host.refusal(command);
        }
      } else {
        Model next = edit(states.get(at), move, "r" + serial++);
        if (!next.equals(states.get(at))) {
          states.subList(++at, states.size()).clear();
          states.add(next);
        }
      }
      Model now = states.get(at);
      assertThat(host.get(HostTestBase.FRAME)).isEqualTo(now.frame());
      assertThat(host.each("scene.data.rows", "name")).isEqualTo(now.rows());
      assertThat(host.get("scene.data.row"))
          .isEqualTo(
              now.rows().contains(now.chosen())
                  ? "scene.data.rows[\"" + now.chosen() + "\"]"
                  : null);
    }
  }

  private static Model edit(Model model, Move move, String newName) {
    var rows = new ArrayList<>(model.rows());
    String path = " path=scene.data.rows";
    if (move.kind() == 0) {
      host.set(HostTestBase.FRAME, move.a() + 2);
      return new Model(move.a() + 2, rows, model.chosen());
    }
    if (move.kind() == 1 || rows.isEmpty()) {
      host.run("wm.collection_add value={name:" + newName + "}" + path);
      rows.add(newName);
    } else if (move.kind() == 2) {
      host.run("wm.collection_remove index=" + move.a() % rows.size() + path);
      rows.remove(move.a() % rows.size());
    } else if (move.kind() == 3) {
      host.run(
          "wm.collection_move index="
              + move.a() % rows.size()
              + " to="
              + move.b() % rows.size()
              + path);
      rows.add(move.b() % rows.size(), rows.remove(move.a() % rows.size()));
    } else {
      host.set("scene.data.row", rows.get(move.a() % rows.size()));
      return new Model(model.frame(), rows, rows.get(move.a() % rows.size()));
    }
    return new Model(model.frame(), rows, model.chosen());
  }

  @Property(seed = SEED, tries = 100)
  void savingThenOpeningGivesTheSameDocument(
      @ForAll("calls") String call, @ForAll("text") String name) {
    Path file = folder.resolve("a.mortise");
    host.run(
        "wm.new",
        call,
        "object.add name=" + TestHost.quote(name),
        "wm.collection_add path=scene.data.rows value={open:true}",
        "wm.context_set path=scene.data.row value=scene.data.rows[-1]",
        "wm.save path=" + TestHost.quote(file));
    String scene = host.print("scene");
    byte[] saved = Disk.bytes(file);
    host.run("wm.new", "wm.open path=" + TestHost.quote(file), "wm.save");
    assertThat(host.print("scene")).isEqualTo(scene);
    assertThat(file).hasBinaryContent(saved);
  }

  @Property(seed = SEED, tries = 300)
  void aPrintedCommandParsesToTheSameCommand(@ForAll("calls") String call) {
    host.run("wm.new", call);
    String printed = (String) host.get("document.last_command");
    String scene = host.print("scene");
    assertThat(printed).doesNotContain("\n", "\r");
    host.run("wm.new", new String(printed.getBytes(UTF_8), UTF_8));
    assertThat(host.get("document.last_command")).isEqualTo(printed);
    assertThat(host.print("scene")).isEqualTo(scene);
  }

  @Property(seed = SEED, tries = 1500)
  void commandsAndPathsMeetNoiseWithTheirOwnErrors(
      @ForAll("noise") String first, @ForAll("noise") String second) {
    survives(first);
    survives("test.keep " + first + "=" + second);
    survives("wm.print path=" + TestHost.quote(first));
    survives("wm.context_cycle path=" + TestHost.quote(first));
    for (String name : List.of("", ".size", ".axes", ".rows", ".row", ".tint", ".angle")) {
      survives("wm.context_set path=scene.data" + name + " value=" + TestHost.quote(second));
    }
  }

  @Property(seed = SEED, tries = 500)
  void documentsMeetNoiseWithTheirOwnErrors(
      @ForAll boolean packed,
      @ForAll @IntRange(max = 400) int at,
      @ForAll @Size(max = 6) byte[] noise) {
    String json =
        """
        {"type":"mortise.document","format":1,"data":{"scene":{"active":{"$ref":1},"objects":[{"$id":1,"name":"a","location":[1,2,3]}],
        "data":{"$version":1,"$state":{"search":"x"},"rows":[{"$state":{"open":true}}],"axes":["X"],"inner":{"depth":2}}}}}""";
    byte[] bytes = packed ? Jars.zip(Map.of("document.json", json)) : json.getBytes(UTF_8);
    for (int i = 0; i < noise.length; i++) {
      bytes[(at + i) % bytes.length] = noise[i];
    }
    survives("wm.open path=" + TestHost.quote(Disk.write(folder.resolve("noise.mortise"), bytes)));
    assertThat(host.print("scene")).startsWith("{");
  }

  private static void survives(String line) {
    try {
      host.run(line);
    } catch (CommandFailure refusal) {
      assertThat(refusal.getMessage()).as(line).doesNotContain(" failed: ", "Exception", "\n");
    }
  }
}
