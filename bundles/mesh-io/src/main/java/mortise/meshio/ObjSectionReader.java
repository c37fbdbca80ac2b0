package mortise.meshio;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import mortise.api.context.MortiseException;

/** Reads an OBJ file in sections, on all cores. */
final class ObjSectionReader {
  private static final int MIN_PARALLEL_BYTES = 1 << 20;

  private final Map<Integer, ObjSection> byChunk = new ConcurrentSkipListMap<>();
  private final Set<Integer> begun = ConcurrentHashMap.newKeySet();
  private final Thread jobThread = Thread.currentThread();
  private final FileChannel file;
  private final int size;
  private final DoubleConsumer progress;
  private volatile boolean stopped;

  private ObjSectionReader(FileChannel file, int size, DoubleConsumer progress) {
    this.file = file;
    this.size = size;
    this.progress = progress;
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
    try (FileChannel channel = FileChannel.open(file)) {
      var reader = new ObjSectionReader(channel, (int) size, progress);
      int count = ChunkReader.countIn((int) size);
      int cores = Runtime.getRuntime().availableProcessors();
      IntStream.range(0, cores)
          .parallel()
          .forEach(core -> reader.readChunks(count * core / cores, count));
      List<ObjSection> sections = List.copyOf(reader.byChunk.values());
      return sections.size() < count
              || sections.stream().mapToInt(ObjSection::objectCount).sum() > ObjSection.MAX_OBJECTS
          ? Optional.empty()
          : Optional.of(resolved(sections));
    } catch (IOException | MortiseException fault) {
      return Optional.empty();
    }
  }

  /**
   * Parses the chunks that no other thread has begun, starting at one and wrapping around. The
   * threads start far apart, and so mostly at different kinds of line. Two threads that run the
   * same method before it is optimised slow each other down, since they share its profile counters.
   */
  private void readChunks(int first, int count) {
    var chunks = new ChunkReader(file, size);
    ObjSection last = null;
    try {
      for (int step = 0; step < count && !stopped; step++) {
        int chunk = (first + step) % count;
        if (begun.add(chunk)) {
          // A progress report throws if the job was cancelled, so only the job's own thread
          // reports.
          if (Thread.currentThread().equals(jobThread)) {
            progress.accept((begun.size() - 1.0) / count);
          }
          last = new ObjSection(chunks.read(chunk), chunk == 0, last);
          byChunk.put(chunk, last);
        }
      }
    } catch (IOException | MortiseException fault) {
      // The caller sees that a section is missing, and reads the file again in one pass.
    } finally {
      stopped = true;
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
