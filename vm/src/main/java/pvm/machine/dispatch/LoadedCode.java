package pvm.machine.dispatch;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The instructions of all procedures that a machine has loaded. Its lock guards their operations.
 */
final class LoadedCode {
  /** The procedures, each at the low half of its closures. */
  @Nullable Subroutine[] subroutines = new Subroutine[64];

  private final List<Superinstruction> instructions = new ArrayList<>();
  private final List<Subroutine> recursive = new ArrayList<>();

  /** While the loop is being stopped, the operation of each instruction. */
  private int @Nullable [] operations;

  void add(Subroutine subroutine, int closure) {
    if (closure >= subroutines.length) {
      subroutines = Arrays.copyOf(subroutines, closure * 2);
    }
    subroutines[closure] = subroutine;
    if (subroutine.isRecursive()) {
      recursive.add(subroutine);
    }
  }

  /** Adds the linked instructions of a procedure. It withdraws any request to stop. */
  synchronized void add(List<Superinstruction> procedure) {
    resume();
    instructions.addAll(procedure);
  }

  /** Forgets what an earlier run has left, however that ended. */
  void reset() {
    resume();
    for (Subroutine subroutine : recursive) {
      subroutine.active = 0;
    }
  }

  /** How many calls of recursive procedures are in progress. */
  int activeCalls() {
    int count = 0;
    for (Subroutine subroutine : recursive) {
      count += subroutine.active;
    }
    return count;
  }

  /**
   * Stops a running loop at its next statement, by giving the first instruction of each to the
   * supervisor. The loop thus needs no test for a time limit or Ctrl-C.
   */
  void stop() {
    stopAnywhereBut(null);
  }

  synchronized void stopAnywhereBut(@Nullable Superinstruction spared) {
    int[] stopped = operations;
    if (stopped == null) {
      stopped = new int[instructions.size()];
      for (int pc = 0; pc < stopped.length; pc++) {
        stopped[pc] = instructions.get(pc).op;
      }
      operations = stopped;
    }
    for (Superinstruction instruction : instructions) {
      if (instruction.startsStatement && instruction != spared) {
        instruction.op = Op.SUPERVISED;
      }
    }
  }

  /**
   * Undoes {@link #stop}, and returns whether that has kept the loop from running an instruction.
   */
  synchronized boolean resumeAt(Superinstruction instruction) {
    int before = instruction.op;
    resume();
    return instruction.op != before;
  }

  private synchronized void resume() {
    int[] stopped = operations;
    for (int pc = 0; stopped != null && pc < stopped.length; pc++) {
      instructions.get(pc).op = stopped[pc];
    }
    operations = null;
  }
}
