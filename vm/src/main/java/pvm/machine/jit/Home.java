package pvm.machine.jit;

import org.jspecify.annotations.Nullable;
import pvm.machine.link.LinkedProcedure;

/** Where a cell lives that is not in memory. */
sealed interface Home {
  Kind kind();

  /** A local variable of the JVM method. */
  record Local(int index, Kind kind) implements Home {}

  /** A static field of a procedure's class, or with no owner, of the {@link SharedClass}. */
  record Field(@Nullable LinkedProcedure owner, String name, Kind kind) implements Home {
    String descriptor() {
      return kind.descriptor;
    }
  }
}
