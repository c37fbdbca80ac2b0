package mortise.addons.operators;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import mortise.addons.install.InstallRequest;
import mortise.addons.lifecycle.LifeCycle;
import mortise.addons.lifecycle.LifeCycleParts;
import mortise.addons.profile.Installation;
import mortise.addons.profile.InstallationWithJar;
import mortise.addons.repository.BundleResources;
import mortise.addons.repository.Candidate;
import mortise.addons.repository.Fetcher;
import mortise.addons.repository.IndexReader;
import mortise.addons.repository.IndexWriter;
import mortise.addons.repository.InstallPlanner;
import mortise.addons.repository.Offer;
import mortise.addons.repository.RepositoryAddress;
import mortise.addons.repository.RepositoryCatalog;
import mortise.addons.runtime.ManagedAddon;
import mortise.addons.source.AddonDescription;
import mortise.addons.source.Build;
import mortise.addons.source.OptionalCompiler;
import mortise.addons.text.Failures;
import mortise.addons.text.TextTable;
import mortise.api.context.Context;
import mortise.api.context.MortiseException;
import mortise.api.operator.Result;
import mortise.base.LaunchProperties;
import mortise.base.Messages;
import mortise.wm.loop.CommandHints;
import mortise.wm.loop.Reports;
import mortise.wm.state.HostSettings;
import mortise.wm.state.Preferences;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.resolver.Resolver;

/**
 * Carries out what users ask of repositories. Reading and downloading happen in a job, which shows
 * its progress, can be cancelled, and blocks neither the main loop nor the life cycle's thread.
 */
@Component(service = RepositoryRequests.class)
public final class RepositoryRequests {

  private static final long QUIET_NANOS = TimeUnit.SECONDS.toNanos(1);

  /**
   * The part of a request that reads or downloads in a job. It returns the remaining work, which
   * runs on the life cycle's thread.
   */
  private interface NetworkWork {
    Consumer<LifeCycleParts> run(Fetcher fetcher, DoubleConsumer progress) throws IOException;
  }

  private final LifeCycle lifeCycle;
  private final Reports reports;
  private final Preferences preferences;
  private final Resolver resolver;
  private final RepositoryCatalog catalog;

  @Activate
  public RepositoryRequests(
      BundleContext context, @Reference LifeCycle lifeCycle, @Reference Resolver resolver) {
    this.lifeCycle = lifeCycle;
    this.reports = lifeCycle.parts().reports();
    this.preferences = lifeCycle.parts().preferences();
    this.resolver = resolver;
    this.catalog =
        new RepositoryCatalog(
            lifeCycle.parts().profile(),
            Optional.ofNullable(context.getProperty(LaunchProperties.REPOSITORY))
                .map(RepositoryAddress::normalize),
            reports::warn);
    Failures.causeOf(catalog::readList)
        .ifPresent(cause -> reports.warn("Cannot read the list of repositories: " + cause));
  }

  public RepositoryCatalog catalog() {
    return catalog;
  }

  Result add(Context context, String typed) {
    return startJob(
        context,
        "Reading the repository",
        "add " + Messages.quote(typed),
        (fetcher, progress) -> {
          String address = RepositoryAddress.normalize(typed);
          List<Offer> found =
              IndexReader.read(address, fetcher, afterFirstSecond(progress), reports::warn);
          return parts ->
              Failures.attempt(
                  "add " + address,
                  () -> {
                    catalog.add(address, found);
                    reports.info("Added " + address + ", with " + count(found.size()) + ".");
                    if (RepositoryAddress.isUnprotected(address)) {
                      reports.warn(
                          "With http, others on the network can change what you install. Use https if the server has it.");
                    }
                  });
        });
  }

  void remove(String typed) {
    Failures.attempt("remove " + Messages.quote(typed), () -> catalog.remove(typed));
    reports.info("Removed the repository " + typed + ". What was installed from it stays.");
  }

  void list() {
    Failures.attempt("list the repositories", () -> catalog.readList().forEach(reports::print));
    if (catalog.addresses().isEmpty()) {
      reports.info(
          "There is no repository yet." + CommandHints.of("Add one with %s.", "repo add ADDRESS"));
    }
  }

  Result refresh(Context context) {
    return startJobWithOffers(
        context,
        "Reading repositories",
        "read the repositories",
        (fetcher, progress) ->
            parts -> reports.info("The repositories have " + count(catalog.offers().size()) + "."));
  }

  Result search(Context context, String words, boolean json) {
    return startJobWithOffers(
        context,
        "Reading repositories",
        "search",
        (fetcher, progress) ->
            parts ->
                TextTable.print(
                    reports,
                    json,
                    "Nothing matches.",
                    catalog.find(words).stream().map(offer -> rowOf(offer, parts, json)).toList()));
  }

  Result install(Context context, String id, String version, boolean enable) {
    return startJobWithOffers(
        context,
        "Getting " + id,
        "install " + id,
        (fetcher, progress) ->
            download(
                planner().install(id, version),
                "install " + id,
                enable,
                id + " is installed already.",
                fetcher,
                progress));
  }

  Result updates(Context context, boolean json) {
    return startJobWithOffers(
        context,
        "Reading repositories",
        "look for updates",
        (fetcher, progress) -> {
          InstallPlanner planner = planner();
          var rows = new ArrayList<Map<String, Object>>();
          for (Candidate.Installed addon : planner.outdated()) {
            Map<String, Object> row =
                row(
                    "id",
                    addon.withJar().id(),
                    "installed",
                    addon.description().version(),
                    "available",
                    planner.updatesOf(addon).get(0).description().version(),
                    "obstacle",
                    "");
            try {
              planner.update(List.of(addon), true).downloads().stream()
                  .filter(offer -> offer.updates(addon.description()))
                  .forEach(offer -> row.put("available", offer.description().version()));
            } catch (MortiseException e) {
              row.put("obstacle", Failures.sentence(e.getMessage()));
            }
            rows.add(row);
          }
          return parts -> TextTable.print(reports, json, "Everything is up to date.", rows);
        });
  }

  /** Updates one add-on or, if the id is empty, every add-on that can be updated. */
  Result update(Context context, String id) {
    String what = "update " + (id.isEmpty() ? "the add-ons" : id);
    return startJobWithOffers(
        context,
        "Getting updates",
        what,
        (fetcher, progress) -> {
          String named =
              id.isEmpty() ? "" : lifeCycle.query(parts -> parts.requests().require(id).id());
          InstallPlanner planner = planner();
          var wanted = new ArrayList<Candidate.Installed>();
          for (Candidate.Installed addon : planner.outdated()) {
            if (id.isEmpty()) {
              Failures.causeOf(() -> planner.update(List.of(addon), true))
                  .ifPresentOrElse(
                      cause -> reports.warn(addon.description() + " is held back: " + cause),
                      () -> wanted.add(addon));
            } else if (addon.withJar().id().equals(named)) {
              wanted.add(addon);
            }
          }
          return download(
              planner.update(wanted, !id.isEmpty()),
              what,
              true,
              "There is no update to install.",
              fetcher,
              progress);
        });
  }

  void index(Path folder) {
    Failures.attempt(
        "index " + folder,
        () -> {
          OptionalCompiler.require("writing an index");
          int indexed = IndexWriter.write(folder.toAbsolutePath().normalize(), reports::warn);
          reports.info("Wrote " + folder.resolve("index.xml") + ", with " + count(indexed) + ".");
        });
  }

  private Consumer<LifeCycleParts> download(
      InstallPlanner.Plan plan,
      String what,
      boolean enable,
      String ifNothing,
      Fetcher fetcher,
      DoubleConsumer progress) {
    List<Offer> downloads = plan.downloads();
    List<Build> builds = fetcher.download(downloads, progress);
    var requests = new ArrayList<InstallRequest>();
    for (int at = 0; at < builds.size(); at++) {
      boolean runs =
          downloads.get(at).description().library()
              || (enable && plan.needed().contains(downloads.get(at)));
      requests.add(new InstallRequest(builds.get(at), Optional.empty(), was -> was || runs));
    }
    for (Candidate candidate : plan.needed()) {
      if (enable
          && candidate instanceof Candidate.Installed off
          && !off.withJar().installation().enabled()) {
        Installation record = off.withJar().installation();
        requests.add(
            new InstallRequest(
                new Build(off.withJar().jar(), record.fingerprint()),
                record.source(),
                was -> true));
      }
    }
    return requests.isEmpty()
        ? parts -> reports.info(ifNothing)
        : parts -> Failures.attempt(what, () -> parts.requests().install(requests));
  }

  private InstallPlanner planner() {
    return lifeCycle.query(
        parts -> {
          var installed = new ArrayList<Candidate.Installed>();
          for (ManagedAddon managed : parts.deployment().addons().values()) {
            InstallationWithJar withJar = parts.installations().load(managed.installation());
            installed.add(
                new Candidate.Installed(
                    withJar, BundleResources.of(withJar.jar()), managed.isLive()));
          }
          return new InstallPlanner(
              resolver, parts.supervisor().bundles().offeredByHost(), installed, catalog.offers());
        });
  }

  private Result startJobWithOffers(Context context, String label, String what, NetworkWork work) {
    return startJob(
        context,
        label,
        what,
        (fetcher, progress) -> {
          catalog.refresh(fetcher, afterFirstSecond(progress));
          return work.run(fetcher, progress);
        });
  }

  private Result startJob(Context context, String label, String what, NetworkWork work) {
    var fetcher = new Fetcher(preferences.setting(HostSettings.NETWORK_TIMEOUT));
    context.startJob(
        label,
        (snapshot, progress) -> {
          Consumer<LifeCycleParts> rest =
              Failures.resultOf(what, () -> work.run(fetcher, progress::report));
          return done -> lifeCycle.request(rest);
        });
    return Result.FINISHED;
  }

  private static Map<String, Object> rowOf(Offer offer, LifeCycleParts parts, boolean whole) {
    AddonDescription description = offer.description();
    String installed =
        parts.deployment().addons().values().stream()
            .map(managed -> managed.installation().description())
            .filter(own -> own.id().equals(description.id()))
            .map(AddonDescription::version)
            .collect(joining(", "));
    return row(
        "id",
        description.id(),
        "name",
        description.name(),
        "version",
        description.version(),
        "installed",
        installed,
        "description",
        whole ? description.summary() : offer.shortSummary());
  }

  /**
   * Reports no progress during the first second, so that an index which is read quickly prints no
   * progress line.
   */
  private static DoubleConsumer afterFirstSecond(DoubleConsumer progress) {
    long start = System.nanoTime();
    return part -> progress.accept(System.nanoTime() - start < QUIET_NANOS ? 0 : part);
  }

  private static Map<String, Object> row(String... keysAndValues) {
    var row = new LinkedHashMap<String, Object>();
    for (int at = 0; at < keysAndValues.length; at += 2) {
      row.put(keysAndValues[at], keysAndValues[at + 1]);
    }
    return row;
  }

  public static String count(int bundles) {
    return bundles + (bundles == 1 ? " bundle" : " bundles");
  }
}
