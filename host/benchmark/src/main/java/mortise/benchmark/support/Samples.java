package mortise.benchmark.support;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Repeated measurements of one thing. */
public final class Samples {
  /** Work to time. */
  public interface Work {
    void run() throws IOException;
  }

  /** Takes one measurement. */
  public interface Trial {
    double measure(int round) throws IOException;
  }

  private final List<Double> values = new ArrayList<>();

  /**
   * Runs the warm-up rounds and then the measured rounds, and returns the measurements of the
   * latter.
   */
  public static Samples of(int warmUp, int rounds, Trial trial) throws IOException {
    var samples = new Samples();
    for (int round = 0; round < warmUp + rounds; round++) {
      double value = trial.measure(round);
      if (round >= warmUp) {
        samples.add(value);
      }
    }
    return samples;
  }

  public static double seconds(Work work) throws IOException {
    long start = System.nanoTime();
    work.run();
    return (System.nanoTime() - start) / 1e9;
  }

  /** Fails a row whose work did not have its effect. */
  public static void check(Object found, Object wanted) throws IOException {
    if (!found.toString().equals(wanted.toString())) {
      throw new IOException("Expected " + wanted + ", found " + found);
    }
  }

  public void add(double value) {
    values.add(value);
  }

  public double first() {
    return values.get(0);
  }

  public double median() {
    List<Double> sorted = values.stream().sorted().toList();
    return (sorted.get(sorted.size() / 2) + sorted.get((sorted.size() - 1) / 2)) / 2;
  }

  public double percentile(int percent) {
    return values.stream().sorted().toList().get(values.size() * percent / 100);
  }
}
