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
final class ObjSections {
  private static final int LEAST_BYTES = 1 << 20;

  private final Map<Long, ObjSection> byOffset = new ConcurrentSkipListMap<>();
  private final Thread job = Thread.currentThread();
  private final Pieces pieces;
  private final DoubleConsumer progress;
  private final long size;
  private volatile boolean faulty;

  private ObjSections(Pieces pieces, DoubleConsumer progress, long size) {
    this.pieces = pieces;
    this.progress = progress;
    this.size = size;
  }

  /** A file with a fault is read again as one section, which finds the first fault and its line. */
  static List<ObjSection> read(Path file, DoubleConsumer progress) {
    return inParallel(file, progress)
        .orElseGet(
            () -> placed(List.of(new ObjSection(new Words(MeshFiles.read(file), progress), true))));
  }

  static int vertexCount(List<ObjSection> sections) {
    return sections.stream().mapToInt(ObjSection::vertexCount).sum();
  }

  private static Optional<List<ObjSection>> inParallel(Path file, DoubleConsumer progress) {
    long size = Files.isRegularFile(file) ? file.toFile().length() : 0;
    if (size < LEAST_BYTES || size > MeshFiles.MAX_BYTES) {
      return Optional.empty();
    }
    try (InputStream in = Files.newInputStream(file)) {
      var reader = new ObjSections(new Pieces(in), progress, size);
      IntStream.range(0, Runtime.getRuntime().availableProcessors())
          .parallel()
          .forEach(core -> reader.work());
      List<ObjSection> sections = List.copyOf(reader.byOffset.values());
      return reader.faulty
              || sections.stream().mapToInt(ObjSection::objectCount).sum() > ObjSection.MAX_OBJECTS
          ? Optional.empty()
          : Optional.of(placed(sections));
    } catch (IOException | MortiseException fault) {
      return Optional.empty();
    }
  }

  private void work() {
    try {
      for (Optional<Pieces.Piece> next = pieces.next(); next.isPresent(); next = pieces.next()) {
        long offset = next.get().offset();
        // Reporting is what ends a job that was cancelled, so it is for the job's own thread.
        if (Thread.currentThread().equals(job)) {
          progress.accept((double) offset / size);
        }
        byOffset.put(offset, new ObjSection(next.get().words(), offset == 0));
      }
    } catch (IOException | MortiseException fault) {
      faulty = true;
    } finally {
      pieces.stop();
    }
  }

  private static List<ObjSection> placed(List<ObjSection> sections) {
    int all = vertexCount(sections);
    int before = 0;
    for (ObjSection section : sections) {
      section.place(before, all);
      before += section.vertexCount();
    }
    return sections;
  }
}
