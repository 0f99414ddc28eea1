package pvm.cli.debug;

import static java.util.Objects.requireNonNull;

import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import pvm.machine.engine.MachineState;
import pvm.machine.inspect.Binding;
import pvm.machine.inspect.Frame;
import pvm.machine.inspect.StoppedMachine;
import pvm.machine.reference.ActivationRecord;
import pvm.machine.reference.Observer;
import pvm.pcode.Instruction;
import pvm.pcode.Opcode;
import pvm.pcode.Trap;
import pvm.pcode.type.Type;

/**
 * One run of the program. The engine calls it before each instruction, and the program is stopped
 * for as long as that call does not return.
 */
final class DebugRun implements Observer {
  /** Takes commands while the program is stopped. */
  interface Listener {
    /**
     * Returns how to go on.
     *
     * @param heading what to say before the place, or null after a plain step
     */
    Motion stopped(ActivationRecord frame, @Nullable String heading, boolean byInstruction);
  }

  private static final Set<Opcode> STORES =
      EnumSet.of(Opcode.STO, Opcode.STN, Opcode.MOV, Opcode.CSP, Opcode.RDI);

  private final MachineState state;
  private final Stops stops;
  private final Listener listener;
  private final StringBuilder news = new StringBuilder();
  private Motion motion;
  private @Nullable ActivationRecord current;
  private @Nullable Instruction running;
  private volatile boolean pauseRequested;
  private boolean faulted;

  DebugRun(MachineState state, Stops stops, Motion motion, Listener listener) {
    this.state = state;
    this.stops = stops;
    this.motion = motion;
    this.listener = listener;
  }

  /** Stops the program before its next instruction. Any thread may ask. */
  void pause() {
    pauseRequested = true;
  }

  /** Stops the program in the middle of an instruction that waits for input. */
  void pauseInRead() {
    stop(requireNonNull(current), "Interrupted while reading.\n");
  }

  boolean hasFaulted() {
    return faulted;
  }

  /** What the last instruction of the program did that is worth telling. */
  String lastNews() {
    return news.toString();
  }

  @Override
  public void beforeStep(ActivationRecord frame) {
    if (current == null) {
      stops.changes(state, 0);
    }
    boolean justCalled = current == null || frame.depth() > current.depth();
    current = frame;
    running = frame.instruction();
    String breakpoint = stops.breakpointAt(frame, justCalled, state);
    boolean arrived = motion.hasArrived(frame);
    if (pauseRequested) {
      news.append("Interrupted.\n");
    }
    if (arrived || breakpoint != null || !news.isEmpty()) {
      String heading =
          breakpoint == null && news.isEmpty()
              ? null
              : news + (breakpoint == null ? "" : breakpoint);
      news.setLength(0);
      stop(frame, heading);
    }
  }

  @Override
  public void afterStep(ActivationRecord frame) {
    ActivationRecord before = requireNonNull(current);
    Instruction instruction = requireNonNull(running);
    if (stops.hasWatchpoints() && STORES.contains(instruction.opcode())) {
      news.append(stops.changes(state, instruction.line()));
    } else if (stops.hasWatchpoints() && frame.depth() < before.depth()) {
      news.append(stops.leave(frame.depth()));
    }
    if (instruction.opcode() == Opcode.RET && motion.finishes(before)) {
      tellResult(before, frame);
    }
  }

  private void tellResult(ActivationRecord callee, ActivationRecord caller) {
    StoppedMachine machine = new StoppedMachine(state, languageOf(callee), caller);
    Type result = callee.procedure().definition().result();
    Binding place = new Frame(callee).resultPlace();
    long[] operands = caller.operands(state.memory);
    String value =
        result != null
            ? machine.show(result, operands[operands.length - 1])
            : place != null ? machine.show(place) : null;
    if (value != null) {
      news.append(callee.procedure().displayName()).append(" returned ").append(value).append('\n');
    }
  }

  @Override
  public void trapped(ActivationRecord frame, Trap trap) {
    faulted = true;
    stop(frame, "Stopped at a run-time error: " + trap.report(languageOf(frame)).text() + "\n");
  }

  private static String languageOf(ActivationRecord frame) {
    return frame.procedure().module().module().language();
  }

  private void stop(ActivationRecord frame, @Nullable String heading) {
    state.console.flush();
    motion = listener.stopped(frame, heading, motion.isByInstruction());
    pauseRequested = false;
    // The user may have set a watched variable, and needs no report of that.
    stops.changes(state, 0);
  }
}
