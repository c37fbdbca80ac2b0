package mortise.scripting.groovy;

import groovy.lang.Script;
import java.util.concurrent.TimeUnit;
import mortise.api.operator.Call;
import mortise.wm.model.Batch;

/** The base class of every script. */
public abstract class BaseScript extends Script {
  /** Runs a command, written as the Info log shows it, and returns whether the call finished. */
  public boolean command(String line) {
    Call call = Batch.parse(line).toCall("Commands");
    return MainLoopBridge.ask(access -> access.call(call));
  }

  /** Replaces Groovy's {@code sleep}, which would go on sleeping after the script is stopped. */
  public void sleep(long millis) throws InterruptedException {
    TimeUnit.MILLISECONDS.sleep(millis);
  }
}
