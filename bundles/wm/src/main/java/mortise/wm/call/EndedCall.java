package mortise.wm.call;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import mortise.api.context.MortiseException;
import mortise.api.operator.CallResult;
import mortise.api.operator.Result;
import mortise.api.property.Values;
import mortise.base.Messages;
import mortise.data.json.Json;

/** The result of a call that an add-on has waited for. */
record EndedCall(String operator, Result result, Values arguments, List<String> printed)
    implements CallResult {
  @Override
  public Optional<Object> json() {
    String text = String.join("\n", printed);
    try {
      return Json.readValue(text);
    } catch (IOException e) {
      throw new MortiseException(
          operator + " printed " + Messages.quote(text) + ", which is no JSON.", e);
    }
  }
}
