package mortise.customize.log;

import java.util.regex.Pattern;
import mortise.api.operator.Call;
import mortise.api.operator.Operator;
import mortise.wm.registry.Contribution;

/** Sorts the host's own operators by what they mean to the log. */
final class LogPolicy {
  /** Those that only ask, or that work the log and the console. */
  private static final Pattern UNRECORDED =
      Pattern.compile(
          "wm\\.(print|about|operators|complete)|ui\\.(dump|search)|info\\.(?!patch|assume).*|console\\..*|(addon|repo|shelf|keymap)\\.(list|info|leaks|search|updates)");

  /** Those that need this window or profile, or would write over the user's document. */
  private static final Pattern ASIDE =
      Pattern.compile(
          "screen\\.(area_.*|region_.*|reset|preferences)|wm\\.(window_.*|call_.*|search|save|save_as|quit|job_cancel)|ed\\.adjust_panel|(ui|shelf|keymap|text|preset)\\..*|addon\\.bisect|profile\\.export");

  private LogPolicy() {}

  static boolean isRecorded(Call call) {
    return !UNRECORDED.matcher(call.operator()).matches()
        && !String.valueOf(call.arguments().get("path")).startsWith("window_manager.customize.");
  }

  /** Whether a script leaves out the calls of this operator. */
  static boolean isAside(Contribution<Operator> operator) {
    return operator.owner().builtIn() && ASIDE.matcher(operator.id()).matches();
  }
}
