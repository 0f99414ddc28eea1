package pvm.machine.library.c;

/**
 * The sequence of {@code rand} in the GNU C library: each word is the sum of the 3rd and 31st
 * before it.
 */
final class AdditiveRandom {
  private static final int LONG_LAG = 31;
  private static final int SHORT_LAG = 3;
  private static final long SEED_MULTIPLIER = 16807;
  private static final int DISCARDED = 10 * LONG_LAG;

  private final int[] words = new int[LONG_LAG];
  private int lagging;

  AdditiveRandom(int seed) {
    words[0] = seed == 0 ? 1 : seed;
    for (int i = 1; i < LONG_LAG; i++) {
      words[i] = Math.floorMod(SEED_MULTIPLIER * words[i - 1], Integer.MAX_VALUE);
    }
    for (int i = 0; i < DISCARDED; i++) {
      next();
    }
  }

  int next() {
    int oldest = (lagging + SHORT_LAG) % LONG_LAG;
    words[oldest] += words[lagging];
    lagging = (lagging + 1) % LONG_LAG;
    return words[oldest] >>> 1;
  }
}
