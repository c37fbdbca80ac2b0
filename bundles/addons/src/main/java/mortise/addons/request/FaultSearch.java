package mortise.addons.request;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import mortise.addons.profile.Bisection;
import mortise.addons.profile.Installations;
import mortise.addons.repository.BundleResources;
import mortise.addons.runtime.Deployment;
import mortise.addons.runtime.HeldOffAddons;
import mortise.addons.runtime.ManagedAddon;
import mortise.addons.text.Failures;
import mortise.api.context.MortiseException;
import mortise.wm.loop.CommandHints;
import mortise.wm.loop.MainLoop;
import mortise.wm.loop.Reports;
import mortise.wm.model.Popup;
import mortise.wm.model.UiLocation;
import mortise.wm.state.Contexts;
import mortise.wm.toolkit.Display;

/** Leads the user through a {@link Bisection}. */
public final class FaultSearch {
  /** The user's answer at a step. {@code BAD} means that the fault shows. */
  public enum Answer {
    START,
    BAD,
    GOOD,
    STOP
  }

  private final MainLoop loop;
  private final Reports reports;
  private final Optional<Display> display;
  private final Contexts contexts;
  private final Deployment deployment;
  private final Installations installations;
  private final HeldOffAddons heldOff;

  public FaultSearch(
      MainLoop loop,
      Reports reports,
      Optional<Display> display,
      Contexts contexts,
      Deployment deployment,
      Installations installations,
      HeldOffAddons heldOff) {
    this.loop = loop;
    this.reports = reports;
    this.display = display;
    this.contexts = contexts;
    this.deployment = deployment;
    this.installations = installations;
    this.heldOff = heldOff;
  }

  public static String progressOf(Bisection step) {
    return step.running()
        + " of "
        + step.suspects().size()
        + " add-ons are on, with at most "
        + step.stepsLeft()
        + (step.stepsLeft() == 1 ? " step" : " steps")
        + " to go.";
  }

  public static String reminderOf(Bisection step) {
    return "Searching for a fault: "
        + progressOf(step)
        + CommandHints.of(
            "Try to bring it about, then answer %s if it shows, or \"good\" if not. \"stop\" ends the search.",
            "addon bisect bad");
  }

  public void answer(Answer answer) {
    Failures.attempt(
        "search for the fault",
        () -> {
          Optional<Bisection> next =
              switch (answer) {
                case START -> Optional.of(Bisection.of(suspects()));
                case STOP -> Optional.empty();
                case BAD, GOOD ->
                    Optional.of(
                        heldOff
                            .search()
                            .orElseThrow(
                                () -> new MortiseException("no search is on. Start one first."))
                            .answered(answer == Answer.BAD));
              };
          String line =
              next.isEmpty()
                  ? "No search is on now, and every enabled add-on runs."
                  : next.get().isDone() ? conclude(next.get()) : reminderOf(next.get());
          heldOff.save(next.filter(step -> !step.isDone()));
          deployment.syncWithProfile();
          if (display.isEmpty()) {
            reports.print(line);
          } else if (next.filter(Bisection::isDone).isPresent()) {
            loop.run(
                () ->
                    display
                        .orElseThrow()
                        .open(
                            new Popup(Popup.Kind.MESSAGE, "Search for a Fault", line),
                            UiLocation.of(contexts.ofKernel())));
          }
        });
  }

  private String conclude(Bisection done) throws IOException {
    if (done.bad() == 0) {
      return "The fault shows with no add-on running, so none of them is behind it.";
    }
    if (done.bad() > done.suspects().size()) {
      return "The fault did not show even with every add-on running.";
    }
    String id = done.suspects().get(done.bad() - 1);
    installations.disable(id);
    ManagedAddon managed = deployment.addons().get(id);
    return "The fault comes with "
        + (managed == null ? id : managed.installation().description() + " (" + id + ")")
        + ". It is disabled now, and the others run again.";
  }

  /**
   * The enabled add-ons, each after the add-ons that it needs. Libraries are left out, so they keep
   * running throughout the search.
   */
  private List<String> suspects() throws IOException {
    var resources = new TreeMap<String, org.osgi.resource.Resource>();
    for (ManagedAddon managed : deployment.addons().values()) {
      if (managed.installation().enabled()) {
        resources.put(
            managed.id(), BundleResources.of(installations.load(managed.installation()).jar()));
      }
    }
    List<String> suspects =
        BundleResources.providersFirst(resources).stream()
            .filter(
                id ->
                    !requireNonNull(deployment.addons().get(id))
                        .installation()
                        .description()
                        .library())
            .toList();
    if (suspects.isEmpty()) {
      throw new MortiseException("no add-on is enabled.");
    }
    return suspects;
  }
}
