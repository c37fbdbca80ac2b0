package mortise.addons;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import mortise.addons.profile.Bisection;
import mortise.addons.repository.Resources;
import mortise.api.context.MortiseException;
import mortise.wm.model.Popup;
import mortise.wm.model.UiLocation;

/** Leads the user through a {@link Bisection}. */
final class FaultSearch {
  /** What the user says. */
  enum Answer {
    START,
    BAD,
    GOOD,
    STOP
  }

  private final Parts parts;

  FaultSearch(Parts parts) {
    this.parts = parts;
  }

  static String stepOf(Bisection step) {
    return step.running()
        + " of "
        + step.suspects().size()
        + " add-ons are on, with at most "
        + step.stepsLeft()
        + (step.stepsLeft() == 1 ? " step" : " steps")
        + " to go.";
  }

  static String reminderOf(Bisection step) {
    return "Searching for a fault: "
        + stepOf(step)
        + " Try to bring it about, then answer \"mortise addon bisect bad\" if it shows, or \"good\" if not. \"stop\" ends the search.";
  }

  void answer(Answer answer) {
    Step.attempt(
        "search for the fault",
        () -> {
          Optional<Bisection> next =
              switch (answer) {
                case START -> Optional.of(Bisection.of(suspects()));
                case STOP -> Optional.empty();
                case BAD, GOOD ->
                    Optional.of(
                        parts
                            .holds
                            .search()
                            .orElseThrow(
                                () -> new MortiseException("no search is on. Start one first."))
                            .answered(answer == Answer.BAD));
              };
          String line =
              next.isEmpty()
                  ? "No search is on now, and every enabled add-on runs."
                  : next.get().isDone() ? conclude(next.get()) : reminderOf(next.get());
          parts.holds.save(next.filter(step -> !step.isDone()));
          parts.deployment.follow();
          if (parts.host.display().isEmpty()) {
            parts.host.reports().print(line);
          } else if (next.filter(Bisection::isDone).isPresent()) {
            parts
                .host
                .loop()
                .run(
                    () ->
                        parts
                            .host
                            .display()
                            .orElseThrow()
                            .open(
                                new Popup(Popup.Kind.MESSAGE, "Search for a Fault", line),
                                UiLocation.of(parts.host.contexts().ofKernel())));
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
    parts.installations.disable(id);
    Slot slot = parts.deployment.slots().get(id);
    return "The fault comes with "
        + (slot == null ? id : slot.installation.description() + " (" + id + ")")
        + ". It is disabled now, and the others run again.";
  }

  /** The enabled add-ons, each after those that it needs. Libraries stay on throughout. */
  private List<String> suspects() throws IOException {
    var resources = new TreeMap<String, org.osgi.resource.Resource>();
    for (Slot slot : parts.deployment.slots().values()) {
      if (slot.installation.enabled()) {
        resources.put(slot.id(), Resources.of(parts.installations.load(slot.installation).jar()));
      }
    }
    List<String> suspects =
        Resources.providersFirst(resources).stream()
            .filter(
                id ->
                    !requireNonNull(parts.deployment.slots().get(id))
                        .installation
                        .description()
                        .library())
            .toList();
    if (suspects.isEmpty()) {
      throw new MortiseException("no add-on is enabled.");
    }
    return suspects;
  }
}
