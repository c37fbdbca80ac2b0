package mortise.addons.operators;

import mortise.addons.lifecycle.LifeCycle;
import mortise.addons.request.FaultSearch;
import mortise.api.context.Context;
import mortise.api.operator.Event;
import mortise.api.operator.Operator;
import mortise.api.operator.OperatorType;
import mortise.api.operator.Result;
import mortise.api.property.Property;
import mortise.api.property.Values;
import mortise.api.ui.Dialog;
import mortise.data.file.SafeFiles;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The operators that act on all add-ons at once. */
public final class ProfileOperators {
  public static final Property<FaultSearch.Answer> ANSWER =
      Property.ofEnum("answer", FaultSearch.Answer.START);
  private static final Property<String> TARGET =
      Property.ofString("path", "profile.zip").required().outputPath("zip");
  private static final Property<String> SOURCE =
      Property.ofString("path", "").required().filePath("zip");

  private ProfileOperators() {}

  /** Starts a search for the add-on behind a fault, or takes its next step. */
  @Component
  @OperatorType(
      id = "addon.bisect",
      label = "Find a Faulty Add-on",
      description = "Switch add-ons off by halves, until the one behind a fault is found",
      utility = true)
  public static final class Bisect extends LifeCycleOperator.OnLifeCycleThread implements Operator {
    @Activate
    public Bisect(@Reference LifeCycle lifeCycle) {
      super(lifeCycle, (parts, args) -> parts.faultSearch().answer(args.get(ANSWER)), ANSWER);
    }

    @Override
    public Result invoke(Context context, Values args, Event event) {
      return args.get(ANSWER) != FaultSearch.Answer.START
          ? execute(context, args)
          : context.showDialog(
              Dialog.ofQuestion(
                      "Some add-ons will be held off for a while. At each step, try to bring the fault about, and say in the top bar whether it shows. Your data is kept, and the search goes on after a crash or restart.")
                  .confirmText("Start")
                  .width(440));
    }
  }

  /** Writes the add-ons, preferences and keymap edits to one file. */
  @Component
  @OperatorType(
      id = "profile.export",
      label = "Export Profile",
      description = "Write your add-ons, preferences and keys to one file",
      utility = true)
  public static final class Export extends LifeCycleOperator.OnLifeCycleThread implements Operator {
    @Activate
    public Export(@Reference LifeCycle lifeCycle) {
      super(
          lifeCycle,
          (parts, args) -> parts.transfer().export(SafeFiles.pathOf(args.get(TARGET))),
          TARGET);
    }
  }

  /** Installs the add-ons, preferences and keymap edits of an exported profile. */
  @Component
  @OperatorType(
      id = "profile.import",
      label = "Import Profile",
      description = "Install the add-ons, preferences and keys of an exported profile",
      utility = true)
  public static final class Import extends LifeCycleOperator.OnLifeCycleThread implements Operator {
    @Activate
    public Import(@Reference LifeCycle lifeCycle) {
      super(
          lifeCycle,
          (parts, args) -> parts.transfer().importFrom(SafeFiles.pathOf(args.get(SOURCE))),
          SOURCE);
    }

    @Override
    public Result invoke(Context context, Values args, Event event) {
      return warnAndAsk(
          context,
          "Install the add-ons in " + args.get(SOURCE) + ", and take its preferences and keys?",
          "Import");
    }
  }
}
