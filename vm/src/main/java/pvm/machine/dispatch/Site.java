package pvm.machine.dispatch;

import org.jspecify.annotations.Nullable;
import pvm.machine.slot.Statement;
import pvm.machine.slot.Value;

/**
 * What an instruction stands for, for when the loop cannot finish it.
 *
 * @param statement the statement that it is a part of, with registers for its cells
 * @param position where that stands in the slot code, or {@link #NOWHERE}
 * @param value what it computes into its cell {@code d}, or as a test, what is true when it jumps
 */
record Site(Subroutine owner, Statement statement, int position, Role role, @Nullable Value value) {
  /** The position of code that only this engine needs. */
  static final int NOWHERE = -1;

  enum Role {
    /** It computes a part of the statement, or all of an assignment. */
    VALUE,
    TEST,
    /** It has the statement's effect. */
    EFFECT
  }
}
