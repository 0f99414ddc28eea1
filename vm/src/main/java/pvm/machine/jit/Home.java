package pvm.machine.jit;

import org.jspecify.annotations.Nullable;
import pvm.machine.link.LinkedProcedure;

/** Where a cell lives that is not in memory. A real one is held as a {@code double}. */
sealed interface Home {
  boolean real();

  /** A local variable of the JVM method. */
  record Local(int index, boolean real) implements Home {}

  /** A static field of a procedure's class, or with no owner, of the {@link SharedClass}. */
  record Field(@Nullable LinkedProcedure owner, String name, boolean real) implements Home {
    String descriptor() {
      return real ? "D" : "J";
    }
  }
}
