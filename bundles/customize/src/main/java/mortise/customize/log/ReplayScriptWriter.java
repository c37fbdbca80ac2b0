package mortise.customize.log;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toSet;

import java.io.IOException;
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
import mortise.data.file.CheckedJsonObject;
import mortise.data.file.LiveFile;
import mortise.data.file.SafeFiles;
import mortise.data.property.Schema;
import mortise.data.property.TypedStore;
import mortise.data.tree.Node;
import mortise.data.tree.PlainValues;
import mortise.data.tree.Store;
import mortise.wm.call.Arguments;
import mortise.wm.model.CommandText;
import mortise.wm.registry.Contribution;
import mortise.wm.registry.Registry;
import mortise.wm.registry.Role;
import mortise.wm.state.HostSettings;

/**
 * Writes the Info log as a script. The script first sets up the add-ons, settings and document that
 * a fresh profile lacks, and then runs the log's lines.
 */
final class ReplayScriptWriter {
  private final Registry registry;
  private final Store store;
  private final Path profile;
  private final ReplayBaseline baseline;
  private final Set<String> everEnabled;
  private final Map<String, Set<String>> secrets;
  private final StringBuilder script = new StringBuilder();

  ReplayScriptWriter(
      Registry registry,
      Store store,
      Path profile,
      ReplayBaseline baseline,
      Set<String> everEnabled,
      Map<String, Set<String>> secrets) {
    this.registry = registry;
    this.store = store;
    this.profile = profile;
    this.baseline = baseline;
    this.everEnabled = everEnabled;
    this.secrets = secrets;
  }

  /** Writes the script, and returns the copy of the starting document if one was needed. */
  Optional<Path> write(List<LogLine> lines, Path file) throws IOException {
    SafeFiles.requireReplaceable(file);
    lines.stream()
        .filter(line -> line.number() <= baseline.lastOmittedLine())
        .forEach(this::comment);
    requireAddons();
    assumeSettings();
    Optional<Path> copy = openDocument(file.toAbsolutePath().normalize());
    for (LogLine line :
        lines.stream().filter(line -> line.number() > baseline.lastOmittedLine()).toList()) {
      if (line.status() == LogLine.Status.REPLAYED) {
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
    baseline
        .addons()
        .forEach(
            (id, enabled) -> {
              boolean builtIn = registry.of(id).stream().anyMatch(part -> part.owner().builtIn());
              if (enabled ? !builtIn : everEnabled.contains(id)) {
                Call require =
                    Call.of("addon.require").set("id", id).set("profile", profile.toString());
                add(enabled ? require : require.set("enable", false));
              }
            });
  }

  /**
   * Adds the command that restores the preferences and the interface state. Preferences that were
   * never read are left out, since they cannot have affected the document.
   */
  private void assumeSettings() {
    var preferences = new TreeMap<String, Object>();
    secrets.forEach(
        (id, names) -> {
          Node before = baseline.preferences().child(id);
          if (!id.equals(TypedStore.HOST)
              && !(before.keys().isEmpty() && store.get(Store.PREFERENCES).get(id) == null)) {
            preferences.put(id, without(names, before));
          }
        });
    Optional.ofNullable(
            baseline.preferences().child(TypedStore.HOST).get(HostSettings.UNDO_STEPS.name()))
        .ifPresent(
            steps ->
                preferences.put(TypedStore.HOST, Map.of(HostSettings.UNDO_STEPS.name(), steps)));
    var state = new TreeMap<String, Object>();
    for (Contribution<PropertyGroup> group : registry.all(Role.GROUP)) {
      if (!group.owner().builtIn()
          && group.text("owner").equals(GroupType.WINDOW_MANAGER)
          && baseline.interfaceState().get(group.id()) != null) {
        state.put(
            group.id(),
            without(
                secretsOf(registry.schemaOf(group)), baseline.interfaceState().child(group.id())));
      }
    }
    Map<String, Object> both =
        CheckedJsonObject.of(GroupType.PREFERENCES, preferences, GroupType.WINDOW_MANAGER, state);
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
    Node remaining = values;
    for (String name : names) {
      remaining = remaining.without(name);
    }
    return PlainValues.of(remaining);
  }

  /**
   * Adds the command that opens the starting document. If its file has been overwritten since, or
   * there is no file, a copy is written beside the script and returned.
   */
  private Optional<Path> openDocument(Path scriptFile) throws IOException {
    if (baseline.document().isEmpty()) {
      // The replaying host creates its document before it has these add-ons, so their templates and
      // handlers need a new one.
      if (Stream.of(Role.TEMPLATE, Role.HANDLER)
          .flatMap(role -> registry.all(role).stream())
          .anyMatch(
              part ->
                  !part.owner().builtIn()
                      && baseline.addons().getOrDefault(part.owner().id(), false))) {
        add(Call.of("wm.new"));
      }
      return Optional.empty();
    }
    ReplayBaseline.Document document = baseline.document().get();
    Optional<Path> original =
        document.file().filter(file -> LiveFile.stampOf(file).equals(document.stamp()));
    Path opened =
        original.orElse(scriptFile.resolveSibling(scriptFile.getFileName() + ".start.mortise"));
    if (original.isEmpty()) {
      document.content().write(opened);
    }
    add(Call.of("wm.open").set("path", opened.toString()));
    return Optional.of(opened).filter(copy -> original.isEmpty());
  }

  private void comment(LogLine line) {
    String text =
        line.text().length() > InfoLog.LONGEST_LINE ? line.text().split(" ", 2)[0] : line.text();
    script
        .append(line.status() == LogLine.Status.FAILED ? "# Failed: " : "# ")
        .append(text)
        .append('\n');
  }

  private void add(Call call) {
    script.append(CommandText.format(call)).append('\n');
  }
}
