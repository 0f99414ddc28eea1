package pvm.machine;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How a run ended.
 *
 * @param status the exit status: 0, what the program halted with, 3 after a run-time error, or 4 at
 *     a limit
 * @param fault why the program was stopped, or null if it ended by itself
 * @param stack the operand stack that the main program left, from its bottom
 */
public record Outcome(int status, @Nullable Fault fault, List<Long> stack) {
  /** The status after a run-time error. */
  public static final int RUN_TIME_ERROR = 3;

  /** The status at the limit on time, steps, memory or call depth. */
  public static final int LIMIT_REACHED = 4;
}
