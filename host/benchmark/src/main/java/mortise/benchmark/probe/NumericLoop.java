package mortise.benchmark.probe;

import java.util.function.DoubleSupplier;

/**
 * A loop that the JIT compiler vectorises, which is the kind that an added check would slow most.
 */
public final class NumericLoop implements DoubleSupplier {
  private final float[] from;
  private final float[] to;

  /** Creates a loop on given arrays, since their alignment in memory affects the time. */
  public NumericLoop(float[] from, float[] to) {
    this.from = from;
    this.to = to;
  }

  /** Runs the loop, and returns the seconds that it took. */
  @Override
  public double getAsDouble() {
    long start = System.nanoTime();
    for (int round = 0; round < 50_000; round++) {
      step();
    }
    return (System.nanoTime() - start) / 1e9;
  }

  private void step() {
    for (int at = 0; at < to.length; at++) {
      to[at] = to[at] * 0.5f + from[at] + 1;
    }
  }
}
