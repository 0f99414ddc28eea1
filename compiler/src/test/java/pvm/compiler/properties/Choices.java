package pvm.compiler.properties;

import java.util.List;
import java.util.Random;

/** The random decisions behind one generated program. */
final class Choices {
  /** Whether the program may do what Free Pascal lacks, or does in an order of its own. */
  final boolean sideEffects;

  /** Whether ranges and overflow are checked. */
  final boolean checked;

  private final Random random;
  private final int caution;

  Choices(long seed, boolean sideEffects) {
    // Neighbouring seeds would otherwise begin with the same choices.
    this.random = new Random(new Random(seed).nextLong());
    this.sideEffects = sideEffects;
    this.checked = !chance(4);
    this.caution = pick(6, 12, 30, 1000);
  }

  int below(int bound) {
    return random.nextInt(bound);
  }

  boolean chance(int oneIn) {
    return below(oneIn) == 0;
  }

  /** Whether to write something that may well trap. Some programs dare more than others. */
  boolean risk() {
    return chance(caution);
  }

  <T> T pick(List<T> choices) {
    return choices.get(below(choices.size()));
  }

  String pick(String... choices) {
    return choices[below(choices.length)];
  }

  int pick(int... choices) {
    return choices[below(choices.length)];
  }
}
