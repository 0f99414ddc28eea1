package pvm.benchmarks.study;

import java.util.EnumSet;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pvm.machine.dispatch.SwitchEngine;
import pvm.machine.engine.Executor;
import pvm.machine.engine.MachineState;
import pvm.pcode.Instruction;
import pvm.pcode.Opcode;
import pvm.pcode.PcodeModule;

/** The interpreters that the laboratory compares. */
public enum Variant {
  /** A plain stack switch. */
  STACK,
  /** A stack switch with the top of the stack in a local. */
  TOP,
  /** A table of handler objects. */
  HANDLERS,
  /** A tree of closures. */
  CLOSURES,
  /** Slot code without fused instructions. */
  SLOTS,
  /** The product's {@code switch} engine. */
  SWITCH;

  /** Every instruction on reals lies in this range of the enum. */
  private static final Set<Opcode> REALS = EnumSet.range(Opcode.ADR, Opcode.GER);

  public Executor executor(MachineState state) {
    return switch (this) {
      case STACK -> new StackSwitch(state);
      case TOP -> new CachedTop(state);
      case HANDLERS -> new HandlerTable(state);
      case CLOSURES -> new ClosureTree(state);
      case SLOTS -> new SlotSwitch(state);
      case SWITCH -> new SwitchEngine(state);
    };
  }

  /** What the module uses that this variant does not cover, if anything. */
  public Optional<String> obstacleIn(PcodeModule module) {
    return module.procedures().stream()
        .flatMap(procedure -> procedure.code().stream())
        .map(Instruction::opcode)
        .filter(opcode -> this != SWITCH)
        .flatMap(opcode -> Stream.ofNullable(describeUncovered(opcode)))
        .findFirst();
  }

  private static @Nullable String describeUncovered(Opcode opcode) {
    return switch (opcode) {
      case LDP, CIP -> "procedures as values";
      case GTO -> "a goto out of a procedure";
      default -> REALS.contains(opcode) ? "reals" : null;
    };
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
