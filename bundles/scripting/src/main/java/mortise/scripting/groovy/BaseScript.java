package mortise.scripting.groovy;

import groovy.lang.Script;
import java.util.concurrent.TimeUnit;
import mortise.api.operator.Call;
import mortise.wm.model.Batch;

/** What every script extends. */
public abstract class BaseScript extends Script {
  /** Runs a line of the Info log, and returns whether it finished. */
  public boolean command(String line) {
    Call call = Batch.parse(line).toCall("Commands");
    return Errands.ask(access -> access.call(call));
  }

  /** Groovy's own would sleep on when the script is stopped. */
  public void sleep(long millis) throws InterruptedException {
    TimeUnit.MILLISECONDS.sleep(millis);
  }
}
