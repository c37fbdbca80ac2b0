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

/** The base class of operators that hand their work to the life cycle's thread or to a job. */
public abstract class LifeCycleOperator {
  /** The warning in every dialog that leads to installing code. */
  static final String TRUST_WARNING =
      "Add-ons run with your rights, so add only those that you trust.";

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

  /** Asks the user to confirm before code is installed. */
  static Result warnAndAsk(Context context, String question, String confirmText) {
    return context.showDialog(
        Dialog.ofQuestion(question + "\n\n" + TRUST_WARNING).confirmText(confirmText).width(440));
  }

  /** An operator whose work runs on the life cycle's thread after the call has committed. */
  public abstract static class OnLifeCycleThread extends LifeCycleOperator {
    private final LifeCycle lifeCycle;
    private final BiConsumer<LifeCycleParts, Values> work;

    /**
     * The work may read the arguments on its own thread, because nothing changes them after the
     * commit.
     */
    OnLifeCycleThread(
        LifeCycle lifeCycle, BiConsumer<LifeCycleParts, Values> work, Property<?>... properties) {
      super(properties);
      this.lifeCycle = lifeCycle;
      this.work = work;
    }

    public Result execute(Context context, Values args) {
      return lifeCycle.request(parts -> work.accept(parts, args));
    }
  }

  /** An operator that reads repositories, and therefore does its work in a job. */
  public abstract static class InJob extends LifeCycleOperator {
    final RepositoryRequests repositories;

    InJob(RepositoryRequests repositories, Property<?>... properties) {
      super(properties);
      this.repositories = repositories;
    }
  }
}
