package mortise.resolver;

import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.DoubleConsumer;
import mortise.api.context.MortiseException;
import org.eclipse.aether.transfer.AbstractTransferListener;
import org.eclipse.aether.transfer.TransferCancelledException;
import org.eclipse.aether.transfer.TransferEvent;
import org.eclipse.aether.transfer.TransferResource;

/**
 * Turns the downloads of several threads into one fraction, in which each JAR has an equal share.
 */
final class DownloadProgress extends AbstractTransferListener {
  private final DoubleConsumer progress;
  private final Map<String, Double> fractions = new HashMap<>();
  private int jars = 1;
  private boolean cancelled;

  DownloadProgress(DoubleConsumer progress) {
    this.progress = progress;
  }

  synchronized void expect(int count) {
    jars = Math.max(1, count);
  }

  synchronized void requireNotCancelled() {
    if (cancelled) {
      throw new MortiseException("the download of its libraries was cancelled.");
    }
  }

  @Override
  public void transferInitiated(TransferEvent event) throws TransferCancelledException {
    transferProgressed(event);
  }

  @Override
  public synchronized void transferProgressed(TransferEvent event)
      throws TransferCancelledException {
    TransferResource file = event.getResource();
    if (file.getResourceName().endsWith(".jar") && file.getContentLength() > 0) {
      fractions.put(
          file.getResourceName(), (double) event.getTransferredBytes() / file.getContentLength());
    }
    try {
      progress.accept(fractions.values().stream().mapToDouble(Double::doubleValue).sum() / jars);
    } catch (CancellationException e) {
      cancelled = true;
      throw new TransferCancelledException("The user has cancelled the download.", e);
    }
  }
}
