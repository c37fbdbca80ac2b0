package mortise.host;

import static java.nio.charset.StandardCharsets.UTF_8;

import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.classic.spi.ThrowableProxyUtil;
import ch.qos.logback.core.encoder.EncoderBase;
import ch.qos.logback.core.rolling.RollingFileAppender;
import ch.qos.logback.core.rolling.SizeBasedTriggeringPolicy;
import ch.qos.logback.core.util.FileSize;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.TimeZone;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;

/**
 * The log file in the profile. Each line is flushed at once, except during a burst of commands,
 * whose lines are flushed together a few milliseconds later.
 */
final class LogFile extends RollingFileAppender<ILoggingEvent> {
  private static final long BURST_MILLIS = 20;

  private final AtomicBoolean flushDue = new AtomicBoolean();
  private volatile long previous;

  LogFile(LoggerContext context, Path folder) {
    setContext(context);
    setFile(LogRotation.file(folder, 0).toString());
    var rolling = new LogRotation(folder);
    rolling.setContext(context);
    rolling.start();
    var trigger = new SizeBasedTriggeringPolicy<ILoggingEvent>();
    trigger.setContext(context);
    trigger.setMaxFileSize(new FileSize(LogRotation.MAX_BYTES));
    trigger.start();
    setRollingPolicy(rolling);
    setTriggeringPolicy(trigger);
    setEncoder(new LineEncoder());
    setImmediateFlush(false);
    start();
  }

  @Override
  protected void subAppend(ILoggingEvent event) {
    super.subAppend(event);
    boolean command = event.getLoggerName().equals("mortise.commands");
    boolean burst = command && event.getTimeStamp() == previous;
    previous = event.getTimeStamp();
    if (command && flushDue.get()) {
      return;
    }
    if (!burst) {
      flush();
    } else if (flushDue.compareAndSet(false, true)) {
      CompletableFuture.delayedExecutor(BURST_MILLIS, TimeUnit.MILLISECONDS, Runnable::run)
          .execute(
              () -> {
                flushDue.set(false);
                flush();
              });
    }
  }

  void flush() {
    streamWriteLock.lock();
    try {
      if (isStarted()) {
        getOutputStream().flush();
      }
    } catch (IOException e) {
      addError("Cannot write the log", e);
    } finally {
      streamWriteLock.unlock();
    }
  }

  /**
   * Formats a line as time, level, thread, logger and message. Logback's pattern layout is not
   * used, because it is slow to set up.
   */
  private static final class LineEncoder extends EncoderBase<ILoggingEvent> {
    private record Time(long millis, String text) {}

    private volatile Time latest = new Time(0, "");

    @Override
    public byte[] encode(ILoggingEvent event) {
      String level = event.getLevel().toString();
      return (timeOf(event.getTimeStamp())
              + " "
              + level
              + (level.length() < 5 ? "  [" : " [")
              + event.getThreadName()
              + "] "
              + event.getLoggerName()
              + " - "
              + event.getFormattedMessage()
              + System.lineSeparator()
              + (event.getThrowableProxy() == null
                  ? ""
                  : ThrowableProxyUtil.asString(event.getThrowableProxy())))
          .getBytes(UTF_8);
    }

    @Override
    public byte[] headerBytes() {
      return new byte[0];
    }

    @Override
    public byte[] footerBytes() {
      return new byte[0];
    }

    private String timeOf(long millis) {
      Time known = latest;
      if (known.millis() != millis) {
        // toString leaves out trailing zeros. The extra nanosecond makes it print every digit, and
        // is cut off afterwards.
        LocalDateTime local =
            LocalDateTime.ofEpochSecond(
                Math.floorDiv(millis + TimeZone.getDefault().getOffset(millis), 1000),
                Math.floorMod(millis, 1000) * 1_000_000 + 1,
                ZoneOffset.UTC);
        known = new Time(millis, local.toString().substring(0, 23).replace('T', ' '));
        latest = known;
      }
      return known.text();
    }
  }
}
