package mortise.wm.context;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import mortise.api.context.Context;
import mortise.api.context.ContextMember;
import mortise.api.context.ContextMembers;
import mortise.api.context.MortiseException;
import mortise.api.property.LengthUnit;
import mortise.api.ui.Area;
import mortise.api.ui.Hovered;
import mortise.api.ui.Window;
import mortise.wm.WindowManager;
import mortise.wm.registry.Contribution;
import mortise.wm.registry.Owner;
import mortise.wm.registry.Role;
import mortise.wm.screen.Pane;
import mortise.wm.screen.Spot;

/** Makes each callback's context, with the overrides of the call or drawing that it is part of. */
public final class Contexts {
  private record Members(List<ContextMember<?>> all) {}

  private final WindowManager host;
  private Overrides ambient = Overrides.NONE;

  public Contexts(WindowManager host) {
    this.host = host;
  }

  public Context of(Contribution<?> contribution) {
    return of(contribution.owner(), ambient);
  }

  public Context of(Owner owner, Overrides overrides) {
    return new HostContext(host, owner, overrides, host.data().tree());
  }

  public Overrides ambient() {
    return ambient;
  }

  /** Runs work whose callbacks all get these overrides. */
  public <T> T within(Overrides overrides, Supplier<T> work) {
    Overrides before = ambient;
    ambient = overrides;
    try {
      return work.get();
    } finally {
      ambient = before;
    }
  }

  /** The spot in the first area that shows an editor, or in none. */
  public Spot spotOf(String editor) {
    return Spot.in(host.screens().showing(editor).map(Pane::id).orElse(0), editor);
  }

  /** The overrides for a spot. What is no longer there is left out. */
  public Overrides at(Spot spot) {
    Area area =
        host.screens().windowOf(spot.area()).stream()
            .flatMap(window -> HostWindow.of(host, window).areas().stream())
            .filter(candidate -> candidate.id() == spot.area())
            .findFirst()
            .orElseGet(() -> HostWindow.detached(spot.editor()));
    return Overrides.NONE
        .with(Area.CURRENT, area)
        .with(Area.REGION, spot.region())
        .with(Hovered.CALL, spot.call())
        .with(Hovered.VALUE, valueAt(spot.path()));
  }

  /** A context for the host's own drawing and look-ups. */
  public Context own() {
    return of(host.registry().kernel(), ambient);
  }

  private Optional<Hovered.Value> valueAt(String path) {
    try {
      return Optional.of(path)
          .filter(given -> !given.isEmpty())
          .map(
              given ->
                  host.data().store().reading(() -> host.data().resolve(own(), given).cell(given)))
          .map(cell -> new Hovered.Value(cell.owner(), cell.property(), path));
    } catch (MortiseException gone) {
      return Optional.empty();
    }
  }

  /** A context that holds the data as it is now, for another thread to read. */
  public Context snapshot(Owner owner, Overrides overrides) {
    return new FrozenScope(host, overrides).contextOf(owner);
  }

  /** The members that paths can start with. */
  public List<ContextMember<?>> members() {
    var members = new ArrayList<ContextMember<?>>();
    for (Contribution<ContextMembers> offer : host.registry().all(Role.CONTEXT_MEMBERS)) {
      try {
        members.addAll(
            offer
                .declaration(Members.class, code -> new Members(List.copyOf(code.members())))
                .all());
      } catch (MortiseException fault) {
        host.registry().reportOnce(offer, fault);
      }
    }
    return members;
  }

  /** The unit in which lengths are shown and typed. */
  public LengthUnit lengthUnit() {
    for (ContextMember<?> member : members()) {
      if (member.name().equals(LengthUnit.MEMBER) && own().get(member) instanceof LengthUnit unit) {
        return unit;
      }
    }
    return LengthUnit.METERS;
  }

  List<Window> windows() {
    return host.screens().all().stream().map(window -> HostWindow.of(host, window)).toList();
  }
}
