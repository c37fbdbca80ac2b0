package mortise.wm.context;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import mortise.api.context.Context;
import mortise.api.context.ContextMember;
import mortise.api.context.ContextMembers;
import mortise.api.context.MortiseException;
import mortise.api.ui.Area;
import mortise.api.ui.Window;
import mortise.wm.WindowManager;
import mortise.wm.registry.Contribution;
import mortise.wm.registry.Owner;
import mortise.wm.registry.Role;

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

  /** The overrides for the area that shows an editor. */
  public Overrides inArea(String editor) {
    return Overrides.NONE.with(
        Area.CURRENT, new HostArea(editor, editor.equals(host.registry().mainEditor())));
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

  List<Window> windows() {
    Stream<HostArea> others =
        host.display().stream()
            .flatMap(display -> display.otherEditors().stream())
            .map(editor -> new HostArea(editor, false));
    return Stream.concat(Stream.of(new HostArea(host.registry().mainEditor(), true)), others)
        .map(HostArea::window)
        .toList();
  }
}
