package mortise.wm.journal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toSet;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import mortise.api.operator.Call;
import mortise.api.property.GroupType;
import mortise.api.property.Property;
import mortise.api.property.PropertyGroup;
import mortise.data.Node;
import mortise.data.PlainValues;
import mortise.data.Schema;
import mortise.data.Store;
import mortise.data.Tree;
import mortise.data.file.LiveFile;
import mortise.data.file.Members;
import mortise.data.file.SafeFiles;
import mortise.wm.HostSettings;
import mortise.wm.WindowManager;
import mortise.wm.call.Arguments;
import mortise.wm.call.CommandText;
import mortise.wm.registry.Contribution;
import mortise.wm.registry.Role;

/** Writes the log as a script: first what a fresh profile lacks, then the lines. */
final class Recipe {
  private final WindowManager host;
  private final Start start;
  private final Set<String> everEnabled;
  private final Map<String, Set<String>> secrets;
  private final StringBuilder script = new StringBuilder();

  Recipe(
      WindowManager host, Start start, Set<String> everEnabled, Map<String, Set<String>> secrets) {
    this.secrets = secrets;
    this.host = host;
    this.start = start;
    this.everEnabled = everEnabled;
  }

  /** Returns the copy of the first document, if one was needed. */
  Optional<Path> write(List<Line> lines, Path file) throws IOException {
    if (Files.isDirectory(file)) {
      throw new IOException("it is a folder");
    }
    lines.stream().filter(line -> line.number() <= start.after()).forEach(this::comment);
    requireAddons();
    assumeSettings();
    Optional<Path> copy = openDocument(file.toAbsolutePath().normalize());
    for (Line line : lines.stream().filter(line -> line.number() > start.after()).toList()) {
      if (line.standing() == Line.Standing.LIVE) {
        script.append(line.text()).append('\n');
      } else {
        comment(line);
        String patch = line.patch();
        script.append(patch).append(patch.isEmpty() ? "" : "\n");
      }
    }
    SafeFiles.replace(file, script.toString().getBytes(UTF_8));
    return copy;
  }

  private void requireAddons() {
    start
        .addons()
        .forEach(
            (id, enabled) -> {
              boolean builtIn =
                  host.registry().of(id).stream().anyMatch(part -> part.owner().builtIn());
              if (enabled ? !builtIn : everEnabled.contains(id)) {
                Call require =
                    Call.of("addon.require")
                        .set("id", id)
                        .set("profile", host.profile().toString());
                add(enabled ? require : require.set("enable", false));
              }
            });
  }

  /** Preferences that were never read have had no part in the document. */
  private void assumeSettings() {
    var preferences = new TreeMap<String, Object>();
    secrets.forEach(
        (id, names) -> {
          Node before = start.preferences().child(id);
          if (!id.equals(Tree.HOST)
              && !(before.keys().isEmpty()
                  && host.data().store().get(Store.PREFERENCES).get(id) == null)) {
            preferences.put(id, without(names, before));
          }
        });
    Optional.ofNullable(start.preferences().child(Tree.HOST).get(HostSettings.UNDO_STEPS.name()))
        .ifPresent(
            steps -> preferences.put(Tree.HOST, Map.of(HostSettings.UNDO_STEPS.name(), steps)));
    var state = new TreeMap<String, Object>();
    for (Contribution<PropertyGroup> group : host.registry().all(Role.GROUP)) {
      if (!group.owner().builtIn()
          && group.text("owner").equals(GroupType.WINDOW_MANAGER)
          && start.state().get(group.id()) != null) {
        state.put(
            group.id(),
            without(secretsOf(host.registry().schemaOf(group)), start.state().child(group.id())));
      }
    }
    Map<String, Object> both =
        Members.of(GroupType.PREFERENCES, preferences, GroupType.WINDOW_MANAGER, state);
    if (!both.isEmpty()) {
      add(Call.of("info.assume").setAll(both));
    }
  }

  static Set<String> secretsOf(Schema schema) {
    return schema.properties().values().stream()
        .filter(Arguments::isSecret)
        .map(Property::name)
        .collect(toSet());
  }

  private static Object without(Set<String> names, Node values) {
    Node open = values;
    for (String name : names) {
      open = open.without(name);
    }
    return PlainValues.of(open);
  }

  /** A file that has been saved over since no longer holds what the lines were applied to. */
  private Optional<Path> openDocument(Path beside) throws IOException {
    if (start.document().isEmpty()) {
      // The replaying host made its document before it had these add-ons.
      if (Stream.of(Role.TEMPLATE, Role.HANDLER)
          .flatMap(role -> host.registry().all(role).stream())
          .anyMatch(
              part ->
                  !part.owner().builtIn()
                      && start.addons().getOrDefault(part.owner().id(), false))) {
        add(Call.of("wm.new"));
      }
      return Optional.empty();
    }
    Start.Document document = start.document().get();
    Optional<Path> original =
        document.file().filter(file -> LiveFile.stampOf(file).equals(document.stamp()));
    Path opened = original.orElse(beside.resolveSibling(beside.getFileName() + ".start.mortise"));
    if (original.isEmpty()) {
      document.content().write(opened, false);
    }
    add(Call.of("wm.open").set("path", opened.toString()));
    return Optional.of(opened).filter(copy -> original.isEmpty());
  }

  private void comment(Line line) {
    String text =
        line.text().length() > Journal.LONGEST_LINE ? line.text().split(" ", 2)[0] : line.text();
    script
        .append(line.standing() == Line.Standing.FAILED ? "# Failed: " : "# ")
        .append(text)
        .append('\n');
  }

  private void add(Call call) {
    script.append(CommandText.format(call)).append('\n');
  }
}
