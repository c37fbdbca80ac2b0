package mortise.wm.state;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import mortise.api.context.Context;
import mortise.api.context.ContextMember;
import mortise.api.context.ContextMembers;
import mortise.api.context.MortiseException;
import mortise.api.property.LengthUnit;
import mortise.wm.model.Overrides;
import mortise.wm.registry.Contribution;
import mortise.wm.registry.Owner;
import mortise.wm.registry.Registry;
import mortise.wm.registry.Role;
import org.jspecify.annotations.Nullable;

/** Makes each callback's context, with the overrides of the call or drawing that it is part of. */
public final class Contexts {
  private record Members(List<ContextMember<?>> all) {}

  private final Registry registry;
  private @Nullable ContextFactory factory;
  private Overrides ambient = Overrides.NONE;

  public Contexts(Registry registry) {
    this.registry = registry;
  }

  /** Sets the factory. This is done once all the parts that a context reaches have been built. */
  public void setFactory(ContextFactory complete) {
    factory = complete;
  }

  public Context of(Contribution<?> contribution) {
    return of(contribution.owner(), ambient);
  }

  public Context of(Owner owner, Overrides overrides) {
    return requireNonNull(factory, "The kernel is not complete yet.").create(owner, overrides);
  }

  /** Returns the overrides of the call or drawing that is in progress. */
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

  /** A context for the host's own drawing and look-ups. */
  public Context ofKernel() {
    return of(registry.kernel(), ambient);
  }

  /** Returns the contributed context members, with which a path may start. */
  public List<ContextMember<?>> members() {
    var members = new ArrayList<ContextMember<?>>();
    for (Contribution<ContextMembers> offer : registry.all(Role.CONTEXT_MEMBERS)) {
      try {
        members.addAll(
            offer
                .declaration(Members.class, code -> new Members(List.copyOf(code.members())))
                .all());
      } catch (MortiseException fault) {
        registry.reportOnce(offer, fault);
      }
    }
    return members;
  }

  /** The unit in which lengths are shown and typed. */
  public LengthUnit lengthUnit() {
    for (ContextMember<?> member : members()) {
      if (member.name().equals(LengthUnit.MEMBER)
          && ofKernel().get(member) instanceof LengthUnit unit) {
        return unit;
      }
    }
    return LengthUnit.METERS;
  }
}
