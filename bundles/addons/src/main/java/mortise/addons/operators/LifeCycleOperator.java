package mortise.addons.operators;

import java.util.List;
import java.util.function.BiConsumer;
import mortise.addons.lifecycle.LifeCycle;
import mortise.addons.lifecycle.LifeCycleParts;
import mortise.api.context.Context;
import mortise.api.operator.Result;
import mortise.api.property.Property;
import mortise.api.property.Values;
import mortise.api.ui.Dialog;

/** An operator that hands its work to a part of the life cycle. */
public abstract class LifeCycleOperator {
  /** What every dialog that installs something says. */
  static final String TRUST = "Add-ons run with your rights, so add only those that you trust.";

  static final Property<String> ID = Property.ofString("id", "").required();
  static final Property<Boolean> ENABLE = Property.ofBoolean("enable", true);
  static final Property<Boolean> JSON = Property.ofBoolean("json", false);

  private final List<Property<?>> properties;

  LifeCycleOperator(Property<?>... properties) {
    this.properties = List.of(properties);
  }

  public List<Property<?>> properties() {
    return properties;
  }

  /** Asks before code is installed. */
  static Result warnAndAsk(Context context, String question, String confirmText) {
    return context.showDialog(
        Dialog.ofQuestion(question + "\n\n" + TRUST).confirmText(confirmText).width(440));
  }

  /** A request that is made on the life cycle's thread. */
  public abstract static class InTurn extends LifeCycleOperator {
    private final LifeCycle lifeCycle;
    private final BiConsumer<LifeCycleParts, Values> work;

    /** The arguments are no longer changed by the time that the work gets them. */
    InTurn(
        LifeCycle lifeCycle, BiConsumer<LifeCycleParts, Values> work, Property<?>... properties) {
      super(properties);
      this.lifeCycle = lifeCycle;
      this.work = work;
    }

    public Result execute(Context context, Values args) {
      return lifeCycle.request(parts -> work.accept(parts, args));
    }
  }

  /** A request that a job carries out. */
  public abstract static class ToShop extends LifeCycleOperator {
    final RepositoryRequests repositories;

    ToShop(RepositoryRequests repositories, Property<?>... properties) {
      super(properties);
      this.repositories = repositories;
    }
  }
}
