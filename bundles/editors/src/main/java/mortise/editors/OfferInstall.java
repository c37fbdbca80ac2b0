package mortise.editors;

import java.util.List;
import mortise.api.context.Context;
import mortise.api.operator.Call;
import mortise.api.operator.Event;
import mortise.api.operator.Operator;
import mortise.api.operator.OperatorType;
import mortise.api.operator.Result;
import mortise.api.property.Property;
import mortise.api.property.Values;
import mortise.api.ui.Dialog;
import org.osgi.service.component.annotations.Component;

/** Asks before installing an add-on that was dropped on the window. */
@Component
@OperatorType(
    id = "addon.offer",
    label = "Install Dropped Add-on",
    description = "Ask whether to install an add-on",
    opens = {"jar", "java", "zip", "/"},
    utility = true)
public final class OfferInstall implements Operator {
  private static final Property<String> PATH =
      Property.ofString("path", "").required().hidden().filePath();

  @Override
  public List<Property<?>> properties() {
    return List.of(PATH);
  }

  @Override
  public Result invoke(Context context, Values args, Event event) {
    return context.showDialog(
        Dialog.ofQuestion(
                "Install "
                    + args.get(PATH)
                    + "?\nAdd-ons run with your rights, so add only those that you trust.")
            .title("Install Add-on")
            .confirmText("Install")
            .width(440));
  }

  @Override
  public Result execute(Context context, Values args) {
    return context.call(Call.of("addon.install").set("path", args.get(PATH)));
  }
}
