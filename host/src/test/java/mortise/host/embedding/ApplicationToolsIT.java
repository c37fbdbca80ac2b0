package mortise.host.embedding;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import mortise.api.addon.AddonInfo;
import mortise.api.addon.AddonPreferences;
import mortise.api.operator.Call;
import mortise.api.property.Property;
import mortise.embed.Mortise;
import mortise.host.support.Disk;
import mortise.host.support.Jars;
import mortise.host.support.LauncherTestBase.Outcome;
import mortise.host.support.Sources;
import mortise.host.support.TestHost;
import org.junit.jupiter.api.Test;
import sample.app.Filter;

/**
 * An application offers the tools for add-ons under its own name, and brings add-ons of its own.
 */
class ApplicationToolsIT extends ApplicationTestBase {
  private Outcome tool(String... arguments) {
    var out = new ByteArrayOutputStream();
    var err = new ByteArrayOutputStream();
    PrintStream usualOut = System.out;
    PrintStream usualErr = System.err;
    try {
      System.setOut(new PrintStream(out, true, UTF_8));
      System.setErr(new PrintStream(err, true, UTF_8));
      int status = application().extensionPoint(Filter.class).runCommandLine("sample", arguments);
      return new Outcome(
          status, out.toString(UTF_8).lines().toList(), err.toString(UTF_8).lines().toList());
    } finally {
      System.setOut(usualOut);
      System.setErr(usualErr);
    }
  }

  @Test
  void aNewAddonImplementsTheApplicationsInterfacesAndIsCheckedInstalledAndListed() {
    assertThat(tool("addon", "list").err())
        .containsExactly("No add-ons are installed. Add one with \"sample addon install SOURCE\".");
    String file = folder.resolve("my add-ons/Hello.java").toString();
    assertThat(
            tool(
                "addon",
                "new",
                "org.sample.hello",
                "--dir",
                folder.resolve("my add-ons").toString()))
        .isEqualTo(
            new Outcome(
                0,
                List.of(file),
                List.of(
                    "Run it, and reload it as you edit, with: sample addon install --link '"
                        + file
                        + "'")));
    assertThat(tool("addon", "check", file))
        .isEqualTo(new Outcome(0, List.of(), List.of("org.sample.hello is sound.")));
    assertThat(tool("addon", "install", "--link", file).status()).isZero();
    assertThat(tool("addon", "list", "--json").out())
        .singleElement()
        .asString()
        .contains("org.sample.hello", "enabled");
    try (Mortise app = application().extensionPoint(Filter.class).reports(reports::add).start()) {
      assertThat(greetingsOf(app)).containsExactly("Hello from Hello");
      assertThat(app.extensions(Filter.class).list()).hasSize(1);
      app.run("hello.greet");
      assertThat(reports).containsExactly("Hello, world!");
    }
  }

  @Test
  void checkingAcceptsThePlacesOfTheApplicationsWindowButNotAnUnknownOperator() {
    Path source =
        source(
            "test",
            "1.0.0",
            Sources.panel("test.panel", "")
                + Sources.keys("KeymapItem.of(\"pad\", \"ctrl+U\", Call.of(\"test.absent\"))")
                + Sources.entry("@Append(\"pad.tools\")", "Entry"));
    Outcome checked = tool("addon", "check", source.toString());
    assertThat(checked.status()).isOne();
    assertThat(checked.out()).singleElement().asString().contains("test.absent", "\"sample ops\"");
  }

  @Test
  void wrongUsageIsOneLineAndTheHelpListsEachCommand() {
    Map.of(
            "addon instal x",
                "There is no command \"addon instal\". Did you mean \"addon install\"? See \"sample addon --help\".",
            "addon install", "PATH is missing. See \"sample addon install --help\".",
            "addon list --jsn", "There is no option \"--jsn\". See \"sample addon list --help\".",
            "addon new a --dir", "--dir needs a value. See \"sample addon new --help\".",
            "repo list more", "Unexpected argument \"more\". See \"sample repo list --help\".")
        .forEach(
            (line, message) ->
                assertThat(tool(line.split(" ")))
                    .isEqualTo(new Outcome(2, List.of(), List.of(message))));
    assertThat(tool("--help").out())
        .contains("sample addon new ID [--dir=FOLDER]", "sample repo list");
  }

  @Test
  void eachCommandFitsItsOperator() {
    List<String> operators;
    try (Mortise app = application().start()) {
      operators = app.run("wm.operators json=true");
    }
    Map<String, String> arguments = new HashMap<>();
    TestHost.parse(operators.get(0))
        .forEach(operator -> arguments.put(operator.get("id").asText(), operator.toString()));
    List<String> usages =
        tool("--help").out().stream()
            .filter(line -> line.matches("sample (addon (?!new|check)|repo|ops).*"))
            .toList();
    assertThat(usages).hasSizeGreaterThan(10);
    for (String usage : usages) {
      String operator =
          usage.startsWith("sample ops")
              ? "wm.operators"
              : usage.replaceFirst("sample (\\w+) (\\w+).*", "$1.$2");
      Pattern.compile("[A-Z]+|(?<=--)(?:no-)?(\\w+)")
          .matcher(usage)
          .results()
          .map(word -> word.group().replace("no-", "").toLowerCase(Locale.ROOT))
          .forEach(
              name -> assertThat(arguments.get(operator)).as(usage).contains("\"" + name + "\""));
    }
  }

  @Test
  void anApplicationWithNoCommandLineNamesNone() {
    try (Mortise app = application().reports(reports::add).start()) {
      app.run("addon.list");
      app.run("repo.list");
      assertThat(reports)
          .containsExactly("No add-ons are installed.", "There is no repository yet.");
    }
  }

  @Test
  void shippedAddonsRunAtFirstAndFollowTheApplicationButStayOffIfTheUserSaysSo() {
    Path old = plugin("shipped/hello-1.0.jar", "", "one");
    Disk.write(folder.resolve("shipped/broken.jar"), "no archive");
    Mortise.Builder builder =
        application().shippedAddons(folder.resolve("shipped")).reports(reports::add);
    try (Mortise app = builder.start()) {
      assertThat(greetingsOf(app)).containsExactly("one");
      assertThat(reports).singleElement().asString().contains("broken.jar was left out");
      assertThatThrownBy(() -> app.run("addon.remove id=hello"))
          .hasMessageContaining("it comes with Sample. Disable it.");
      app.run("addon.disable id=hello");
    }
    Disk.delete(old);
    plugin("shipped/hello-2.0.jar", "", "two");
    try (Mortise app = builder.start()) {
      assertThat(greetingsOf(app)).isEmpty();
      app.run("addon.enable id=hello");
      assertThat(greetingsOf(app)).containsExactly("two");
    }
  }

  @Test
  void theApplicationsRepositoryIsAlwaysListed() {
    Path site = folder.resolve("site");
    Jars.library(site, "1.2.0");
    assertThat(tool("repo", "index", site.toString()).status()).isZero();
    try (Mortise app = application().repository(site.toString()).reports(reports::add).start()) {
      app.run("repo.install id=lib");
      assertThat(app.addons()).extracting(AddonInfo::version).containsExactly("1.2.0");
      assertThatThrownBy(() -> app.call(Call.of("repo.remove").set("address", site.toString())))
          .hasMessageContaining("comes with the application");
      assertThat(app.run("repo.list")).containsExactly(site.toString());
    }
  }

  private static final class Settings implements AddonPreferences {
    @Override
    public List<Property<?>> properties() {
      return List.of(Property.ofInt("size", 1));
    }
  }

  @Test
  void theApplicationsOwnPreferencesHaveAPathAndAreKept() {
    String size = "addons[\"application\"].preferences.size";
    Mortise.Builder builder = application().add(new Settings());
    try (Mortise app = builder.start()) {
      app.call(Call.of("wm.context_set").set("path", size).set("value", 7));
    }
    try (Mortise app = builder.start()) {
      assertThat(app.get(size)).isEqualTo(7);
    }
  }
}
