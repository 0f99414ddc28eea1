package pvm.machine.memory;

import pvm.pcode.Trap;

/** Holds activation records that an engine keeps outside the memory to the memory's limit. */
public final class StackAllowance {
  private StackAllowance() {}

  /** Traps as {@link FrameStack} does, unless the memory could still hold that many cells. */
  public static void require(Memory memory, long cells) {
    if (cells > memory.available()) {
      try {
        // No memory is this large, so nothing is reserved and the memory words its own refusal.
        memory.reservePages(Long.MAX_VALUE);
      } catch (Trap trap) {
        throw trap.asStackOverflow();
      }
    }
  }
}
