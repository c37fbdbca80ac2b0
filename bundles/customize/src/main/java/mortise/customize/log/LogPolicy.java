package mortise.customize.log;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import mortise.api.operator.Call;
import mortise.api.operator.Operator;
import mortise.wm.registry.Contribution;

/** Decides which of the host's own operators the Info log records, and which a replay runs. */
final class LogPolicy {
  /** Operators that only print something, or that control the Info log or the console. */
  private static final Pattern UNRECORDED =
      Pattern.compile(
          "wm\\.(print|about|operators|complete)|ui\\.(dump|search)|info\\.(?!patch|assume).*|console\\..*|(addon|repo|shelf|keymap)\\.(list|info|leaks|search|updates)");

  /** Operators that need this window or profile, or would overwrite the user's document. */
  private static final Pattern SKIPPED_IN_REPLAY =
      Pattern.compile(
          "screen\\.(area_.*|region_.*|reset|preferences)|wm\\.(window_.*|call_.*|search|save|save_as|quit|job_cancel|url_open|path_open)|ed\\.adjust_panel|(ui|shelf|keymap|text|preset)\\..*|addon\\.bisect|profile\\.export");

  /** The answers so far, since each nested call asks. */
  private static final Map<String, Boolean> SKIPPED_BY_ID = new ConcurrentHashMap<>();

  private LogPolicy() {}

  static boolean isRecorded(Call call) {
    return !UNRECORDED.matcher(call.operator()).matches()
        && !String.valueOf(call.arguments().get("path")).startsWith("window_manager.customize.");
  }

  /** Whether a script leaves out the calls of this operator. */
  static boolean isSkippedInReplay(Contribution<Operator> operator) {
    return operator.owner().builtIn()
        && SKIPPED_BY_ID.computeIfAbsent(
            operator.id(), id -> SKIPPED_IN_REPLAY.matcher(id).matches());
  }
}
