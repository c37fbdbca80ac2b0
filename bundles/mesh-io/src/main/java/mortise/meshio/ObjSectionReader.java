package mortise.meshio;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import mortise.api.context.MortiseException;

/** Reads an OBJ file in sections, on all cores. */
final class ObjSectionReader {
  private static final int MIN_PARALLEL_BYTES = 1 << 20;

  private final Map<Long, ObjSection> byOffset = new ConcurrentSkipListMap<>();
  private final Thread jobThread = Thread.currentThread();
  private final ChunkReader chunks;
  private final DoubleConsumer progress;
  private final long size;
  private volatile boolean failed;

  private ObjSectionReader(ChunkReader chunks, DoubleConsumer progress, long size) {
    this.chunks = chunks;
    this.progress = progress;
    this.size = size;
  }

  /**
   * Parses a large file in parallel, and a small one as a single section. A large file with an
   * error is parsed again as a single section, so that the message names the first error and its
   * line in the file.
   */
  static List<ObjSection> read(Path file, DoubleConsumer progress) {
    return readInParallel(file, progress)
        .orElseGet(
            () ->
                resolved(
                    List.of(
                        new ObjSection(
                            new MeshTokenizer(MeshFiles.read(file), progress), true, null))));
  }

  static int vertexCount(List<ObjSection> sections) {
    return sections.stream().mapToInt(ObjSection::vertexCount).sum();
  }

  private static Optional<List<ObjSection>> readInParallel(Path file, DoubleConsumer progress) {
    long size = Files.isRegularFile(file) ? file.toFile().length() : 0;
    if (size < MIN_PARALLEL_BYTES || size > MeshFiles.MAX_BYTES) {
      return Optional.empty();
    }
    try (InputStream in = Files.newInputStream(file)) {
      var reader = new ObjSectionReader(new ChunkReader(in), progress, size);
      IntStream.range(0, Runtime.getRuntime().availableProcessors())
          .parallel()
          .forEach(core -> reader.readChunks());
      List<ObjSection> sections = List.copyOf(reader.byOffset.values());
      return reader.failed
              || sections.stream().mapToInt(ObjSection::objectCount).sum() > ObjSection.MAX_OBJECTS
          ? Optional.empty()
          : Optional.of(resolved(sections));
    } catch (IOException | MortiseException fault) {
      return Optional.empty();
    }
  }

  private void readChunks() {
    ObjSection last = null;
    try {
      for (Optional<ChunkReader.Chunk> next = chunks.next(new byte[0]);
          next.isPresent();
          next = chunks.next(next.get().tokens().text)) {
        long offset = next.get().offset();
        // A progress report throws if the job was cancelled, so only the job's own thread reports.
        if (Thread.currentThread().equals(jobThread)) {
          progress.accept((double) offset / size);
        }
        last = new ObjSection(next.get().tokens(), offset == 0, last);
        byOffset.put(offset, last);
      }
    } catch (IOException | MortiseException fault) {
      failed = true;
    } finally {
      chunks.stop();
    }
  }

  private static List<ObjSection> resolved(List<ObjSection> sections) {
    int all = vertexCount(sections);
    int before = 0;
    for (ObjSection section : sections) {
      section.resolveCorners(before, all);
      before += section.vertexCount();
    }
    return sections;
  }
}
