package pvm.machine.library;

/**
 * Matsumoto and Nishimura's generator MT19937. Free Pascal uses it too, so a program that does not
 * call Randomize gets the same numbers from both.
 */
final class MersenneTwister {
  private static final int WORDS = 624;
  private static final int MIDDLE = 397;

  private final int[] state = new int[WORDS];
  private int next;

  MersenneTwister(int seed) {
    state[0] = seed;
    for (int i = 1; i < WORDS; i++) {
      state[i] = 1812433253 * (state[i - 1] ^ (state[i - 1] >>> 30)) + i;
    }
  }

  /** The next 32 bits, as an unsigned number. */
  long next() {
    int following = (next + 1) % WORDS;
    int joined = (state[next] & Integer.MIN_VALUE) | (state[following] & Integer.MAX_VALUE);
    int word =
        state[(next + MIDDLE) % WORDS] ^ (joined >>> 1) ^ ((joined & 1) == 0 ? 0 : 0x9908B0DF);
    state[next] = word;
    next = following;
    word ^= word >>> 11;
    word ^= (word << 7) & 0x9D2C5680;
    word ^= (word << 15) & 0xEFC60000;
    return Integer.toUnsignedLong(word ^ (word >>> 18));
  }
}
