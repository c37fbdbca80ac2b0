package mortise.wm.loop;

import java.util.concurrent.CountDownLatch;

/** Tells the launcher that the host wants to end. Any thread may use it. */
public final class QuitSignal {
  private final CountDownLatch latch = new CountDownLatch(1);

  /** Lets the launcher stop the host. */
  public void send() {
    latch.countDown();
  }

  /** Blocks until the signal has been sent. */
  public void await() throws InterruptedException {
    latch.await();
  }
}
