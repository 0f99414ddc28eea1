package pvm.machine.inspect;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import pvm.machine.engine.Crash;
import pvm.machine.engine.MachineState;
import pvm.machine.io.Halt;
import pvm.machine.link.LinkedModule;
import pvm.machine.observe.StepLimit;
import pvm.machine.reference.ActivationRecord;
import pvm.machine.reference.Observer;
import pvm.machine.reference.ReferenceEngine;
import pvm.pcode.InvalidModuleException;
import pvm.pcode.Operand;
import pvm.pcode.PcodeModule;
import pvm.pcode.Probe;
import pvm.pcode.Trap;
import pvm.pcode.Variable;
import pvm.pcode.message.TrapMessage;
import pvm.pcode.type.Type;
import pvm.pcode.verify.Verifier;

/**
 * A probe in a machine. It runs on top of the stopped program's stack, as often as it is wanted.
 */
public final class LinkedProbe {
  /** A probe may call the program's functions, and must come back even if they never end. */
  private static final long MAX_STEPS = 50_000_000;

  private final MachineState state;
  private final Probe probe;
  private final LinkedModule linked;

  public LinkedProbe(MachineState state, Probe probe) throws InvalidModuleException {
    this.state = state;
    this.probe = probe;
    this.linked = state.linker.linkAside(Verifier.verify(probe.module()));
  }

  public boolean isIn(MachineState machine) {
    return machine == state;
  }

  /**
   * Runs it, and hands its value, or null if it has none, to {@code reader}. The value is gone when
   * that returns.
   *
   * @param frame the call whose variables it sees; may be null if it sees only globals
   * @throws Trap if it traps, which does the program no harm
   */
  public <T> T run(
      PcodeModule program,
      @Nullable ActivationRecord frame,
      Function<@Nullable Binding, T> reader) {
    bind(program, frame);
    int top = state.frames.top;
    // The program may be stopped in the middle of a routine, or because its time is up.
    long[] arguments = state.library.arguments.clone();
    Trap pending = state.interruption.take();
    Start start = new Start();
    try {
      new ReferenceEngine(state, List.of(start, new StepLimit(MAX_STEPS))).run(linked);
      return reader.apply(valueIn(start.main));
    } catch (Crash crash) {
      throw crash.trap();
    } catch (Halt halt) {
      throw new Trap(TrapMessage.PROBE_HALTED, halt.status());
    } finally {
      releaseTemporaries(start.main);
      state.frames.top = top;
      System.arraycopy(arguments, 0, state.library.arguments, 0, arguments.length);
      if (pending != null) {
        state.interruption.request(pending);
      }
    }
  }

  private void bind(PcodeModule program, @Nullable ActivationRecord frame) {
    List<Variable> globals = probe.module().globals();
    for (int index = 0; index < globals.size(); index++) {
      Operand.VariableRef variable = probe.imports().get(globals.get(index).name());
      if (variable != null) {
        long address = Binding.addressOf(variable, program, state, frame);
        linked.moveGlobal(index, state.memory.check(address, 0));
      }
    }
  }

  /** The value is the one cell on the operand stack. */
  private @Nullable Binding valueIn(@Nullable ActivationRecord main) {
    Type type = probe.module().main().result();
    if (main == null || type == null) {
      return null;
    }
    return Binding.at(type, (long) main.address() + main.procedure().stackBase(), state.memory);
  }

  private void releaseTemporaries(@Nullable ActivationRecord main) {
    if (main != null) {
      for (Binding temporary : new Frame(main).variables()) {
        if (temporary.type().isManaged()) {
          state.library.release(temporary.address(), temporary.type());
        }
      }
    }
  }

  /** Catches the activation record of the main program. */
  private static final class Start implements Observer {
    @Nullable ActivationRecord main;

    @Override
    public void beforeStep(ActivationRecord frame) {
      main = main == null ? frame : main;
    }
  }
}
