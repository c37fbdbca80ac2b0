package mortise.addons.request;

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
import mortise.addons.check.FindingKind;
import mortise.addons.check.JarInspection;
import mortise.addons.check.LiveInspection;
import mortise.addons.install.InstallRequest;
import mortise.addons.install.Installer;
import mortise.addons.runtime.AddonSnapshots;
import mortise.addons.runtime.BundleSupervisor;
import mortise.addons.runtime.Deployment;
import mortise.addons.runtime.ManagedAddon;
import mortise.addons.source.AddonBuilder;
import mortise.addons.source.Build;
import mortise.addons.source.OptionalCompiler;
import mortise.addons.source.SourceSnapshot;
import mortise.addons.text.Failures;
import mortise.api.addon.AddonState;
import mortise.api.context.MortiseException;
import mortise.base.Messages;
import mortise.base.SourceErrors;
import mortise.data.json.Json;
import mortise.wm.loop.MainLoop;
import mortise.wm.loop.Reports;

/**
 * Builds, enables, draws and unloads an add-on in a throw-away profile, and prints the mistakes
 * that it finds. An instance serves one run.
 */
public final class AddonCheck {
  private static final Pattern NO_PACKAGE = Pattern.compile("package ([\\w.]+) does not exist");

  private final MainLoop loop;
  private final Reports reports;
  private final AddonBuilder builder;
  private final Deployment deployment;
  private final AddonSnapshots snapshots;
  private final BundleSupervisor supervisor;
  private final LiveInspection liveInspection;
  private final Set<Finding> findings = new LinkedHashSet<>();
  private final Map<String, String> sources = new TreeMap<>();
  private final List<String> ids = new ArrayList<>();

  public AddonCheck(
      MainLoop loop,
      Reports reports,
      AddonBuilder builder,
      Deployment deployment,
      AddonSnapshots snapshots,
      BundleSupervisor supervisor,
      LiveInspection liveInspection) {
    this.loop = loop;
    this.reports = reports;
    this.builder = builder;
    this.deployment = deployment;
    this.snapshots = snapshots;
    this.supervisor = supervisor;
    this.liveInspection = liveInspection;
  }

  /**
   * Prints the findings, and throws if there are any.
   *
   * @param allowed the kinds of findings to ignore, separated by commas
   */
  public void run(Path source, String allowed, boolean json) {
    Failures.attempt("check " + source.getFileName(), () -> OptionalCompiler.require("checking"));
    Set<FindingKind> leftOut =
        Stream.of(allowed.split(",", -1))
            .filter(name -> !name.isBlank())
            .map(FindingKind::named)
            .collect(toSet());
    if (!Files.exists(source)) {
      throw new MortiseException(Messages.noSuchFile(source));
    }
    try {
      examine(source);
    } catch (IOException e) {
      findings.add(Finding.of(FindingKind.LOAD, "It cannot be read: " + Messages.cause(e) + "."));
    } catch (MortiseException refusal) {
      addFindingsOf(refusal);
    }
    List<Finding> shown =
        findings.stream()
            .filter(found -> !leftOut.contains(found.kind()))
            .map(found -> found.locatedIn(sources))
            .toList();
    if (json) {
      var facts = new LinkedHashMap<String, Object>();
      facts.put("ids", ids);
      facts.put("sound", shown.isEmpty());
      facts.put("findings", shown.stream().map(Finding::facts).toList());
      reports.print(Json.write(facts));
    } else {
      shown.forEach(found -> reports.print(Messages.oneLine(found.toString())));
    }
    String name = ids.isEmpty() ? source.toString() : String.join(", ", ids);
    if (!shown.isEmpty()) {
      throw new MortiseException(
          name + " has " + shown.size() + (shown.size() == 1 ? " finding." : " findings."));
    }
    reports.info(name + " is sound.");
  }

  private void examine(Path source) throws IOException {
    List<Build> builds = builder.buildAll(SourceSnapshot.read(source));
    for (Build build : builds) {
      ids.add(build.description().id());
      build.librariesReport().ifPresent(reports::info);
      var inspection = new JarInspection(build.jar(), supervisor.bundles()::isInternal);
      findings.addAll(inspection.findings());
      sources.putAll(inspection.sources());
    }
    if (findings.stream().anyMatch(found -> found.kind() == FindingKind.INTERNAL_IMPORT)) {
      return;
    }
    List<ManagedAddon> managedAddons =
        new Installer(deployment, withJar -> {})
            .install(
                builds.stream()
                    .map(build -> new InstallRequest(build, Optional.empty(), was -> true))
                    .toList());
    for (ManagedAddon managed : managedAddons) {
      if (managed.state() != AddonState.ENABLED) {
        findings.add(
            Finding.of(
                managed.state() == AddonState.WAITING ? FindingKind.WAITING : FindingKind.LOAD,
                managed.reason()));
      }
    }
    // Publishing runs the add-on's handlers for being enabled, which in normal use also run before
    // it is drawn.
    snapshots.publish();
    for (ManagedAddon managed : managedAddons) {
      findings.addAll(loop.call(() -> liveInspection.findingsOf(managed.id())));
    }
    unload(managedAddons);
  }

  private void unload(List<ManagedAddon> managedAddons) throws IOException {
    for (ManagedAddon managed : managedAddons) {
      deployment.disable(managed);
      supervisor
          .errors()
          .of(managed.installation())
          .forEach(
              error ->
                  findings.add(
                      Finding.of(FindingKind.inferredFrom(error, FindingKind.FAULT), error)));
    }
    snapshots.publish();
    supervisor.leaks().all().forEach(leak -> findings.add(Finding.of(FindingKind.LEAK, leak)));
  }

  private void addFindingsOf(MortiseException refusal) {
    List<SourceErrors.Entry> errors = SourceErrors.in(refusal);
    for (SourceErrors.Entry error : errors) {
      String text = error.message().replace(error.file() + ":" + error.line() + ": ", "") + ".";
      Matcher absent = NO_PACKAGE.matcher(text);
      findings.add(
          absent.find() && supervisor.bundles().isInternal(absent.group(1))
              ? new Finding(
                  FindingKind.INTERNAL_IMPORT,
                  "It uses " + absent.group(1) + ", which is internal to Mortise.",
                  error.file(),
                  error.line())
              : new Finding(
                  FindingKind.inferredFrom(text, FindingKind.COMPILE),
                  text,
                  error.file(),
                  error.line()));
    }
    if (errors.isEmpty()) {
      String cause = Failures.sentence(Reports.log(refusal));
      findings.add(Finding.of(FindingKind.inferredFrom(cause, FindingKind.LOAD), cause));
    }
  }
}
