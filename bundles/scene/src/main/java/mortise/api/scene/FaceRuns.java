package mortise.api.scene;

import java.util.Arrays;

/**
 * The number of corners and the material slot of each face of a mesh that is being built.
 * Consecutive faces that agree in both are stored as one run.
 */
final class FaceRuns {
  /** The first face, the number of corners and the slot of each run. */
  private final ArrayBlocks<int[]> runs = new ArrayBlocks<>(int[]::new);

  private int count;
  private int lastCorners;
  private int lastSlot;

  int count() {
    return count;
  }

  void add(int corners, int slot) {
    if (corners != lastCorners || slot != lastSlot) {
      beginRun(corners, slot);
    }
    count++;
  }

  /** Returns the array that {@link MeshTopology#starts} describes. */
  int[] starts() {
    int[] all = runs.toArray();
    int[] starts = new int[count + 1];
    for (int at = 0; at < all.length; at += 3) {
      countUp(starts, all[at], endOfRun(all, at), all[at + 1]);
    }
    return starts;
  }

  /** Returns the slot of each face. */
  int[] slots() {
    int[] all = runs.toArray();
    int[] slots = new int[count];
    for (int at = 0; at < all.length; at += 3) {
      if (all[at + 2] != 0) {
        Arrays.fill(slots, all[at], endOfRun(all, at), all[at + 2]);
      }
    }
    return slots;
  }

  private void beginRun(int corners, int slot) {
    int at = runs.roomFor(3);
    runs.block[at] = count;
    runs.block[at + 1] = corners;
    runs.block[at + 2] = slot;
    runs.keep(3);
    lastCorners = corners;
    lastSlot = slot;
  }

  private int endOfRun(int[] all, int at) {
    return at + 3 < all.length ? all[at + 3] : count;
  }

  private static void countUp(int[] starts, int from, int to, int step) {
    for (int face = from, start = starts[from]; face < to; face++) {
      start += step;
      starts[face + 1] = start;
    }
  }
}
