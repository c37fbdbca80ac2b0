package mortise.addons;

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
import mortise.addons.profile.Installation;
import mortise.addons.profile.Parcel;
import mortise.addons.repository.Address;
import mortise.addons.repository.Candidate;
import mortise.addons.repository.Catalog;
import mortise.addons.repository.Fetcher;
import mortise.addons.repository.IndexReader;
import mortise.addons.repository.IndexWriter;
import mortise.addons.repository.Offer;
import mortise.addons.repository.Planner;
import mortise.addons.repository.Resources;
import mortise.addons.source.Build;
import mortise.addons.source.Description;
import mortise.api.context.Context;
import mortise.api.context.MortiseException;
import mortise.api.operator.Result;
import mortise.base.Messages;
import mortise.wm.WindowManager;
import mortise.wm.state.HostSettings;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.resolver.Resolver;

/**
 * What people ask of repositories. Reading and downloading is a job, which shows its progress, can
 * be cancelled, and keeps neither the window nor the life cycle waiting.
 */
@Component(service = Shop.class)
public final class Shop {

  private static final long QUIET_NANOS = TimeUnit.SECONDS.toNanos(1);

  /**
   * The part of a request that reads or downloads. It returns the rest, for the life cycle's
   * thread.
   */
  private interface Errand {
    Consumer<Parts> run(Fetcher fetcher, DoubleConsumer progress) throws IOException;
  }

  private final LifeCycle lifeCycle;
  private final WindowManager host;
  private final Resolver resolver;
  final Catalog catalog;

  @Activate
  public Shop(@Reference LifeCycle lifeCycle, @Reference Resolver resolver) {
    this.lifeCycle = lifeCycle;
    this.host = lifeCycle.parts.host;
    this.resolver = resolver;
    this.catalog = new Catalog(host.profile(), host.reports()::warn);
    Step.causeOf(catalog::readList)
        .ifPresent(cause -> host.reports().warn("Cannot read the list of repositories: " + cause));
  }

  Result add(Context context, String typed) {
    return run(
        context,
        "Reading the repository",
        "add " + Messages.quote(typed),
        (fetcher, progress) -> {
          String address = Address.normalize(typed);
          List<Offer> found =
              IndexReader.read(address, fetcher, ifSlow(progress), host.reports()::warn);
          return parts ->
              Step.attempt(
                  "add " + address,
                  () -> {
                    catalog.add(address, found);
                    host.reports().info("Added " + address + ", with " + count(found.size()) + ".");
                    if (Address.isUnprotected(address)) {
                      host.reports()
                          .warn(
                              "With http, others on the network can change what you install. Use https if the server has it.");
                    }
                  });
        });
  }

  void remove(String typed) {
    Step.attempt("remove " + Messages.quote(typed), () -> catalog.remove(typed));
    host.reports().info("Removed the repository " + typed + ". What was installed from it stays.");
  }

  void list() {
    Step.attempt("list the repositories", () -> catalog.readList().forEach(host.reports()::print));
    if (catalog.addresses().isEmpty()) {
      host.reports().info("There is no repository yet. Add one with \"mortise repo add ADDRESS\".");
    }
  }

  Result refresh(Context context) {
    return withOffers(
        context,
        "Reading repositories",
        "read the repositories",
        (fetcher, progress) ->
            parts ->
                host.reports()
                    .info("The repositories have " + count(catalog.offers().size()) + "."));
  }

  Result search(Context context, String words, boolean json) {
    return withOffers(
        context,
        "Reading repositories",
        "search",
        (fetcher, progress) ->
            parts ->
                Table.print(
                    host.reports(),
                    json,
                    "Nothing matches.",
                    catalog.find(words).stream().map(offer -> rowOf(offer, parts, json)).toList()));
  }

  Result install(Context context, String id, String version, boolean enable) {
    return withOffers(
        context,
        "Getting " + id,
        "install " + id,
        (fetcher, progress) ->
            carryOut(
                planner().install(id, version),
                "install " + id,
                enable,
                id + " is installed already.",
                fetcher,
                progress));
  }

  Result updates(Context context, boolean json) {
    return withOffers(
        context,
        "Reading repositories",
        "look for updates",
        (fetcher, progress) -> {
          Planner planner = planner();
          var rows = new ArrayList<Map<String, Object>>();
          for (Candidate.Installed addon : planner.outdated()) {
            Map<String, Object> row =
                row(
                    "id",
                    addon.parcel().id(),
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
              row.put("obstacle", Slot.sentence(e.getMessage()));
            }
            rows.add(row);
          }
          return parts -> Table.print(host.reports(), json, "Everything is up to date.", rows);
        });
  }

  /** Updates one add-on or, with an empty id, all that can be. */
  Result update(Context context, String id) {
    String what = "update " + (id.isEmpty() ? "the add-ons" : id);
    return withOffers(
        context,
        "Getting updates",
        what,
        (fetcher, progress) -> {
          String named =
              id.isEmpty() ? "" : lifeCycle.ask(parts -> new Requests(parts).slot(id).id());
          Planner planner = planner();
          var wanted = new ArrayList<Candidate.Installed>();
          for (Candidate.Installed addon : planner.outdated()) {
            if (id.isEmpty()) {
              Step.causeOf(() -> planner.update(List.of(addon), true))
                  .ifPresentOrElse(
                      cause -> host.reports().warn(addon.description() + " is held back: " + cause),
                      () -> wanted.add(addon));
            } else if (addon.parcel().id().equals(named)) {
              wanted.add(addon);
            }
          }
          return carryOut(
              planner.update(wanted, !id.isEmpty()),
              what,
              true,
              "There is no update to install.",
              fetcher,
              progress);
        });
  }

  void index(Path folder) {
    Step.attempt(
        "index " + folder,
        () ->
            host.reports()
                .info(
                    "Wrote "
                        + folder.resolve("index.xml")
                        + ", with "
                        + count(
                            IndexWriter.write(
                                folder.toAbsolutePath().normalize(), host.reports()::warn))
                        + "."));
  }

  private Consumer<Parts> carryOut(
      Planner.Plan plan,
      String what,
      boolean enable,
      String ifNothing,
      Fetcher fetcher,
      DoubleConsumer progress) {
    List<Offer> downloads = plan.downloads();
    List<Build> builds = fetcher.download(downloads, progress);
    var arrivals = new ArrayList<Placement.Arrival>();
    for (int at = 0; at < builds.size(); at++) {
      boolean runs =
          downloads.get(at).description().library()
              || (enable && plan.needed().contains(downloads.get(at)));
      arrivals.add(new Placement.Arrival(builds.get(at), Optional.empty(), was -> was || runs));
    }
    for (Candidate candidate : plan.needed()) {
      if (enable
          && candidate instanceof Candidate.Installed off
          && !off.parcel().installation().enabled()) {
        Installation record = off.parcel().installation();
        arrivals.add(
            new Placement.Arrival(
                new Build(off.parcel().jar(), record.fingerprint()), record.source(), was -> true));
      }
    }
    return arrivals.isEmpty()
        ? parts -> host.reports().info(ifNothing)
        : parts -> Step.attempt(what, () -> new Requests(parts).install(arrivals));
  }

  private Planner planner() {
    return lifeCycle.ask(
        parts -> {
          var installed = new ArrayList<Candidate.Installed>();
          for (Slot slot : parts.deployment.slots().values()) {
            Parcel parcel = parts.installations.load(slot.installation);
            installed.add(
                new Candidate.Installed(parcel, Resources.of(parcel.jar()), slot.isLive()));
          }
          return new Planner(
              resolver, parts.supervisor.bundles.offeredByHost(), installed, catalog.offers());
        });
  }

  private Result withOffers(Context context, String label, String what, Errand errand) {
    return run(
        context,
        label,
        what,
        (fetcher, progress) -> {
          catalog.refresh(fetcher, ifSlow(progress));
          return errand.run(fetcher, progress);
        });
  }

  private Result run(Context context, String label, String what, Errand errand) {
    var fetcher = new Fetcher(host.preferences().setting(HostSettings.NETWORK_TIMEOUT));
    context.startJob(
        label,
        (snapshot, progress) -> {
          Consumer<Parts> rest = Step.resultOf(what, () -> errand.run(fetcher, progress::report));
          return done -> lifeCycle.request(rest);
        });
    return Result.FINISHED;
  }

  private static Map<String, Object> rowOf(Offer offer, Parts parts, boolean whole) {
    Description about = offer.description();
    String installed =
        parts.deployment.slots().values().stream()
            .map(slot -> slot.installation.description())
            .filter(own -> own.id().equals(about.id()))
            .map(Description::version)
            .collect(joining(", "));
    return row(
        "id",
        about.id(),
        "name",
        about.name(),
        "version",
        about.version(),
        "installed",
        installed,
        "description",
        whole ? about.summary() : offer.gist());
  }

  /** An index that is read at once needs no line of progress. */
  private static DoubleConsumer ifSlow(DoubleConsumer progress) {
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

  static String count(int bundles) {
    return bundles + (bundles == 1 ? " bundle" : " bundles");
  }
}
