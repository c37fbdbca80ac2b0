package mortise.wm.transaction;

import mortise.wm.loop.Reports;
import mortise.wm.state.Preferences;

/**
 * Brings the changes that other hosts have made to the preferences into this one. Any thread may
 * use it.
 */
public record PreferenceSync(
    Preferences preferences,
    Reports reports,
    Transactions transactions,
    HistoryEvents historyEvents,
    Clock clock) {
  /** Looks at the files before the main loop runs its next task. */
  public void refresh() {
    clock.soon(
        () ->
            preferences.adoptChanges(
                change ->
                    reports.ifItFails(
                        transactions.outermost(
                            change,
                            edit ->
                                historyEvents.pushWithoutCall(
                                    "Preferences", new Object(), edit)))));
  }

  /** Like {@link #refresh}, if a quick test shows that another host may have saved. */
  public void refreshIfSaved() {
    if (preferences.mayHaveChanged()) {
      refresh();
    }
  }
}
