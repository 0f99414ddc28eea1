package pvm.compiler.properties;

import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;

/** How many cases the properties try. A system property asks for more; see docs/architecture.md. */
final class Seeds {
  /** jqwik's number of tries is fixed at compile time, so each try takes a share of the cases. */
  static final int TRIES = 20;

  private Seeds() {}

  static Arbitrary<Long> any() {
    return Arbitraries.randomValue(Random::nextLong);
  }

  /** The seeds of the cases for one try. */
  static long[] share(long seed, String property, int byDefault) {
    return new Random(seed)
        .longs(Math.max(Integer.getInteger(property, byDefault) / TRIES, 1))
        .toArray();
  }
}
