package mortise.host;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Optional;

/**
 * The process's standard output. It keeps the first failure, which a print stream would swallow.
 */
final class StandardOutput extends OutputStream {
  private final OutputStream out =
      ConsoleEncoder.around(new FileOutputStream(FileDescriptor.out), "stdout");
  private volatile Optional<IOException> failure = Optional.empty();

  Optional<IOException> failure() {
    return failure;
  }

  @Override
  public void write(int value) {
    write(new byte[] {(byte) value}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) {
    try {
      out.write(bytes, offset, length);
    } catch (IOException e) {
      failure = failure.or(() -> Optional.of(e));
    }
  }
}
