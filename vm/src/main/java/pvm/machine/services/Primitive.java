package pvm.machine.services;

import java.util.function.ToLongFunction;
import pvm.pcode.routine.Routine;

/** A routine of the library, bound to its machine. */
@FunctionalInterface
public interface Primitive {
  /**
   * Runs it on as many of the arguments as it takes. It may replace the memory's array of cells.
   * The result of a routine without one means nothing.
   */
  long call(long a, long b, long c, long d, long e, long f);

  /** One for code that takes the arguments as an array, which is slower but shorter to write. */
  static Primitive gathering(ToLongFunction<long[]> code) {
    long[] arguments = new long[Routine.MAX_ARGUMENTS];
    return (a, b, c, d, e, f) -> {
      arguments[0] = a;
      arguments[1] = b;
      arguments[2] = c;
      arguments[3] = d;
      arguments[4] = e;
      arguments[5] = f;
      return code.applyAsLong(arguments);
    };
  }
}
