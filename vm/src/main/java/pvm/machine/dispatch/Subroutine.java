package pvm.machine.dispatch;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import pvm.machine.link.LinkedProcedure;

/**
 * A procedure as the switch engine runs it. Its variables are <em>registers</em>: cells at fixed
 * addresses. If it is called while it is active, the registers that the earlier call still needs
 * are saved on the {@link CallStack}.
 */
final class Subroutine {
  /**
   * The register of its first parameter. The others follow, and that of its static link precedes.
   */
  final int parameters;

  /** Its numbers of parameters and results in one, for checking a call through a closure. */
  final int signature;

  /** What a call adds to {@link #active}: 1 if it can recurse, else 0. */
  final int counted;

  /** Until it has been loaded, an instruction that has the supervisor do so. */
  Superinstruction entry = new Superinstruction.Stub(this);

  /** The number of the call that it is to return to. Storing a reference would cost a barrier. */
  int caller;

  /** How many calls of it are in progress, if it can recurse. */
  int active;

  /**
   * How many elements a call pushes on the {@link CallStack}, and the registers that it saves
   * there.
   */
  int entrySize;

  int firstSaved;
  int secondSaved;
  @Nullable Move moreSaved;

  /** What it runs. Only the {@link Primer}'s made-up ones have nothing. */
  @Nullable LinkedProcedure procedure;

  /** Where its variables are, once it has been loaded. */
  @Nullable Allocation allocation;

  final Map<Integer, Superinstruction> farLabels = new HashMap<>();

  Subroutine(int parameters, int signature, boolean recursive) {
    this.parameters = parameters;
    this.signature = signature;
    this.counted = recursive ? 1 : 0;
  }

  static int signature(int parameters, int results) {
    return 2 * parameters + results;
  }

  boolean isRecursive() {
    return counted != 0;
  }

  LinkedProcedure procedure() {
    return requireNonNull(procedure);
  }

  Allocation allocation() {
    return requireNonNull(allocation);
  }

  /** The first page of memory is never the program's, so its first cell fills up a pair. */
  void saveOnRecursion(int[] registers) {
    firstSaved = registers.length > 0 ? registers[0] : 0;
    secondSaved = registers.length > 1 ? registers[1] : 0;
    entrySize = 1 + Math.max(registers.length, 2);
    for (int i = 2; i < registers.length; i++) {
      moreSaved = new Move(registers[i], 1 + i, moreSaved);
    }
  }
}
