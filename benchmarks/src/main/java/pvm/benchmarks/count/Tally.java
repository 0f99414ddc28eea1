package pvm.benchmarks.count;

/**
 * The counts of one run. Instrumented code reaches them through static fields, one run at a time.
 */
public final class Tally {
  static final int OPCODES = 256;

  /** For two opcodes, how often the second ran right after the first. */
  static long[][] pairs = new long[OPCODES][OPCODES];

  private static int last;

  private Tally() {}

  static void reset() {
    pairs = new long[OPCODES][OPCODES];
    last = OPCODES - 1;
  }

  public static void dispatch(int opcode) {
    pairs[last][opcode]++;
    last = opcode;
  }
}
