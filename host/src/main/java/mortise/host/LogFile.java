package mortise.host;

import static java.nio.charset.StandardCharsets.UTF_8;

import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.classic.spi.ThrowableProxyUtil;
import ch.qos.logback.core.UnsynchronizedAppenderBase;
import java.io.BufferedOutputStream;
import java.io.File;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.TimeZone;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * The log file in the profile. Each line is flushed at once, except during a burst of commands,
 * whose lines are flushed together a few milliseconds later. Logback's file appenders and its
 * pattern layout are not used, because they are slow to set up.
 *
 * <p>A line that cannot be written is lost, and the file is opened again for the next one.
 */
final class LogFile extends UnsynchronizedAppenderBase<ILoggingEvent> {
  private static final long BURST_MILLIS = 20;

  private final Path folder;
  private @Nullable OutputStream out;
  private long size;
  private boolean flushDue;
  private long latestMillis;
  private String latestTime = "";

  LogFile(LoggerContext context, Path folder) {
    this.folder = folder;
    setContext(context);
    start();
    try {
      open();
    } catch (IOException e) {
      fail(e);
    }
  }

  @Override
  protected void append(ILoggingEvent event) {
    // The text is made outside the lock, since that may run the code of an add-on.
    append(event.getTimeStamp(), textOf(event), event.getLoggerName().equals("mortise.commands"));
  }

  private synchronized void append(long millis, String text, boolean command) {
    boolean burst = command && millis == latestMillis;
    write((timeOf(millis) + text).getBytes(UTF_8));
    if (command && flushDue) {
      return;
    }
    if (burst) {
      flushDue = true;
      CompletableFuture.delayedExecutor(BURST_MILLIS, TimeUnit.MILLISECONDS, Runnable::run)
          .execute(this::flush);
    } else {
      flush();
    }
  }

  synchronized void flush() {
    flushDue = false;
    try {
      if (out != null) {
        out.flush();
      }
    } catch (IOException e) {
      fail(e);
    }
  }

  @Override
  public synchronized void stop() {
    close();
    super.stop();
  }

  private void write(byte[] line) {
    try {
      if (size >= LogRotation.MAX_BYTES) {
        rotate();
      }
      open().write(line);
      size += line.length;
    } catch (IOException e) {
      fail(e);
    }
  }

  private OutputStream open() throws IOException {
    if (out == null) {
      File file = LogRotation.file(folder, 0).toFile();
      var unused = folder.toFile().mkdirs();
      out = new BufferedOutputStream(new FileOutputStream(file, true));
      size = file.length();
    }
    return out;
  }

  private void rotate() throws IOException {
    close();
    try {
      LogRotation.rotate(folder);
    } catch (IOException e) {
      addError("Cannot rotate the log", e);
      // The log goes on in the same file, and the next try comes when as much has been written
      // again.
      open();
      size = 0;
    }
  }

  private void fail(IOException cause) {
    addError("Cannot write the log", cause);
    close();
  }

  private void close() {
    try {
      if (out != null) {
        out.close();
      }
    } catch (IOException e) {
      addError("Cannot close the log", e);
    }
    out = null;
  }

  /** What follows the time in a line: the level, the thread, the logger and the message. */
  private static String textOf(ILoggingEvent event) {
    String level = event.getLevel().toString();
    return " "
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
            : ThrowableProxyUtil.asString(event.getThrowableProxy()));
  }

  private String timeOf(long millis) {
    if (millis != latestMillis) {
      // toString leaves out trailing zeros. The extra nanosecond makes it print every digit, and
      // is cut off afterwards.
      LocalDateTime local =
          LocalDateTime.ofEpochSecond(
              Math.floorDiv(millis + TimeZone.getDefault().getOffset(millis), 1000),
              Math.floorMod(millis, 1000) * 1_000_000 + 1,
              ZoneOffset.UTC);
      latestMillis = millis;
      latestTime = local.toString().substring(0, 23).replace('T', ' ');
    }
    return latestTime;
  }
}
