package mortise.addons;

import static java.util.stream.Collectors.toSet;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import mortise.addons.check.Finding;
import mortise.addons.check.JarInspection;
import mortise.addons.check.Kind;
import mortise.addons.check.LiveInspection;
import mortise.addons.source.Build;
import mortise.addons.source.Snapshot;
import mortise.api.addon.AddonInfo;
import mortise.api.addon.AddonState;
import mortise.api.context.MortiseException;
import mortise.base.Messages;
import mortise.base.SourceErrors;
import mortise.data.json.Json;
import mortise.wm.WindowManager;
import mortise.wm.loop.Reports;

/**
 * Builds, enables, draws and unloads an add-on in a throw-away profile, and prints what is wrong
 * with it.
 */
final class Checkup {
  private static final Pattern NO_PACKAGE = Pattern.compile("package ([\\w.]+) does not exist");

  private final Parts parts;
  private final WindowManager host;
  private final Set<Finding> findings = new LinkedHashSet<>();
  private final Map<String, String> sources = new TreeMap<>();
  private final List<String> ids = new ArrayList<>();

  Checkup(Parts parts) {
    this.parts = parts;
    this.host = parts.host;
  }

  /** Fails if there is a finding of a kind that is not allowed. */
  void run(Path source, String allowed, boolean json) {
    Set<Kind> leftOut =
        Stream.of(allowed.split(",", -1))
            .filter(name -> !name.isBlank())
            .map(Kind::named)
            .collect(toSet());
    if (!Files.exists(source)) {
      throw new MortiseException(Messages.noSuchFile(source));
    }
    try {
      examine(source);
    } catch (IOException e) {
      findings.add(Finding.of(Kind.LOAD, "It cannot be read: " + Messages.cause(e) + "."));
    } catch (MortiseException refusal) {
      refused(refusal);
    }
    List<Finding> shown =
        findings.stream()
            .filter(found -> !leftOut.contains(found.kind()))
            .map(found -> found.placedIn(sources))
            .toList();
    if (json) {
      var facts = new LinkedHashMap<String, Object>();
      facts.put("ids", ids);
      facts.put("sound", shown.isEmpty());
      facts.put("findings", shown.stream().map(Finding::facts).toList());
      host.reports().print(Json.write(facts));
    } else {
      shown.forEach(found -> host.reports().print(Messages.oneLine(found.toString())));
    }
    String name = ids.isEmpty() ? source.toString() : String.join(", ", ids);
    if (!shown.isEmpty()) {
      throw new MortiseException(
          name + " has " + shown.size() + (shown.size() == 1 ? " finding." : " findings."));
    }
    host.reports().info(name + " is sound.");
  }

  private void examine(Path source) throws IOException {
    List<Build> builds = parts.builder.buildAll(Snapshot.read(source));
    for (Build build : builds) {
      ids.add(build.description().id());
      var inspection = new JarInspection(build.jar(), parts.supervisor.bundles::isInternal);
      findings.addAll(inspection.findings());
      sources.putAll(inspection.sources());
    }
    if (findings.stream().anyMatch(found -> found.kind() == Kind.INTERNAL_IMPORT)) {
      return;
    }
    List<Slot> slots =
        new Placement(parts.deployment, parcel -> {})
            .install(
                builds.stream()
                    .map(build -> new Placement.Arrival(build, Optional.empty(), was -> true))
                    .toList());
    for (Slot slot : slots) {
      if (slot.state != AddonState.ENABLED) {
        findings.add(
            Finding.of(slot.state == AddonState.WAITING ? Kind.WAITING : Kind.LOAD, slot.reason));
      }
    }
    // Its handlers hear that it is enabled, as they would before anything of it is drawn.
    List<AddonInfo> addons = parts.standings();
    host.loop().run(() -> host.addons().replace(addons));
    for (Slot slot : slots) {
      findings.addAll(host.loop().call(() -> LiveInspection.of(host, slot.id())));
    }
    unload(slots);
  }

  private void unload(List<Slot> slots) throws IOException {
    for (Slot slot : slots) {
      parts.deployment.disable(slot);
      parts
          .supervisor
          .errors
          .of(slot.installation)
          .forEach(error -> findings.add(Finding.of(Kind.toldBy(error, Kind.FAULT), error)));
    }
    List<AddonInfo> addons = parts.standings();
    host.loop().run(() -> host.addons().replace(addons));
    parts.supervisor.leaks.all().forEach(leak -> findings.add(Finding.of(Kind.LEAK, leak)));
  }

  private void refused(MortiseException refusal) {
    List<SourceErrors.Entry> errors = SourceErrors.in(refusal);
    for (SourceErrors.Entry error : errors) {
      String text = error.message().replace(error.file() + ":" + error.line() + ": ", "") + ".";
      Matcher absent = NO_PACKAGE.matcher(text);
      findings.add(
          absent.find() && parts.supervisor.bundles.isInternal(absent.group(1))
              ? new Finding(
                  Kind.INTERNAL_IMPORT,
                  "It uses " + absent.group(1) + ", which is internal to Mortise.",
                  error.file(),
                  error.line())
              : new Finding(Kind.toldBy(text, Kind.COMPILE), text, error.file(), error.line()));
    }
    if (errors.isEmpty()) {
      String cause = Slot.sentence(Reports.log(refusal));
      findings.add(Finding.of(Kind.toldBy(cause, Kind.LOAD), cause));
    }
  }
}
