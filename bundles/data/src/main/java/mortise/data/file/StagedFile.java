package mortise.data.file;

import static java.util.Objects.requireNonNull;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Set;
import mortise.data.file.SafeFiles.Access;
import mortise.data.file.SafeFiles.Content;

/**
 * The new content of a file, complete and synced under a temporary name beside it. The file itself
 * is untouched until {@link #commit}. Closing discards content that was not committed.
 */
public final class StagedFile implements AutoCloseable {
  private static final int CHUNK_BYTES = 64 << 10;

  private final Path target;
  private final Path temporary;
  private final FileChannel channel;

  private StagedFile(Path target, Path temporary, FileChannel channel) {
    this.target = target;
    this.temporary = temporary;
    this.channel = channel;
  }

  /** Stages content for a target that is no link, with the permissions of a model if it exists. */
  static StagedFile write(Path target, Path model, Access access, Content content)
      throws IOException {
    Path folder = requireNonNull(target.toAbsolutePath().getParent());
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    Path temporary = TemporaryFiles.newIn(folder);
    boolean inherits = Files.exists(model);
    var staged =
        new StagedFile(target, temporary, create(temporary, inherits ? Access.OWNER_ONLY : access));
    TemporaryFiles.lock(staged.channel);
    boolean complete = false;
    try {
      try (var out = new BufferedOutputStream(new ChannelOutput(staged.channel), CHUNK_BYTES)) {
        content.writeTo(out);
      }
      if (inherits) {
        Permissions.inherit(model, temporary, access);
      }
      staged.channel.force(true);
      complete = true;
      return staged;
    } finally {
      if (!complete) {
        staged.close();
      }
    }
  }

  /** Puts the content in the file's place, atomically. If this throws, the file is unchanged. */
  public void commit() throws IOException {
    try {
      SafeFiles.rename(temporary, target);
    } catch (FileSystemException e) {
      throw new IOException(target + " cannot be replaced" + reasonOf(e), e);
    }
  }

  @Override
  public void close() {
    try (channel) {
      Files.deleteIfExists(temporary);
    } catch (IOException e) {
      // The content is either synced and in place or unwanted, so nothing is lost.
    }
  }

  /** An error names the folder, because the temporary name would mean nothing to the user. */
  private static FileChannel create(Path temporary, Access access) throws IOException {
    try {
      return FileChannel.open(
          temporary,
          Set.of(StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE),
          Permissions.ofNewFile(temporary, access));
    } catch (FileSystemException e) {
      throw new IOException("no file can be made in " + temporary.getParent() + reasonOf(e), e);
    }
  }

  /** Returns the reason of a failure in brackets, without the temporary file's name. */
  private static String reasonOf(FileSystemException failure) {
    String reason =
        failure instanceof AccessDeniedException ? "access is denied" : failure.getReason();
    return reason == null ? "" : " (" + reason + ")";
  }

  /**
   * A stream that leaves its channel open. It writes in chunks, because the JDK copies each write
   * to native memory of the same size.
   */
  private static final class ChannelOutput extends OutputStream {
    private final FileChannel channel;

    ChannelOutput(FileChannel channel) {
      this.channel = channel;
    }

    @Override
    public void write(int value) throws IOException {
      write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
      int done = 0;
      while (done < length) {
        int size = Math.min(CHUNK_BYTES, length - done);
        done += channel.write(ByteBuffer.wrap(bytes, offset + done, size));
      }
    }
  }
}
