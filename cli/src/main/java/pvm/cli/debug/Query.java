package pvm.cli.debug;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import pvm.cli.io.Refusal;
import pvm.machine.engine.MachineState;
import pvm.machine.inspect.Binding;
import pvm.machine.inspect.LinkedProbe;
import pvm.machine.reference.ActivationRecord;
import pvm.pcode.InvalidModuleException;
import pvm.pcode.Operand;
import pvm.pcode.PcodeModule;
import pvm.pcode.Probe;
import pvm.pcode.Variable;

/**
 * An expression of a command, ready to be evaluated again and again at one place in the program.
 */
sealed interface Query {
  /** The program's variables that it names. */
  Collection<Operand.VariableRef> variables();

  /** The same, as seen from the procedure that is some static links further out. */
  Query outward(int hops);

  /**
   * Hands its value to {@code reader}, after which the value may be gone.
   *
   * @param frame the call whose variables it sees; may be null if it sees only globals
   */
  <T> T evaluate(MachineState state, @Nullable ActivationRecord frame, Function<Binding, T> reader);

  /**
   * A variable that stands alone. It needs no code, and so can be seen even when memory is full.
   */
  record Whole(PcodeModule program, Operand.VariableRef variable, Variable declaration)
      implements Query {
    @Override
    public Collection<Operand.VariableRef> variables() {
      return List.of(variable);
    }

    @Override
    public Query outward(int hops) {
      return new Whole(program, variable.outward(hops), declaration);
    }

    @Override
    public <T> T evaluate(
        MachineState state, @Nullable ActivationRecord frame, Function<Binding, T> reader) {
      return reader.apply(
          Binding.at(
              declaration.type(),
              Binding.addressOf(variable, program, state, frame),
              state.memory));
    }
  }

  /** Anything else. */
  final class Compiled implements Query {
    private final PcodeModule program;
    private final Probe probe;
    private @Nullable LinkedProbe linked;

    Compiled(PcodeModule program, Probe probe) {
      this.program = program;
      this.probe = probe;
    }

    @Override
    public Collection<Operand.VariableRef> variables() {
      return probe.imports().values();
    }

    @Override
    public Query outward(int hops) {
      return new Compiled(program, probe.outward(hops));
    }

    @Override
    public <T> T evaluate(
        MachineState state, @Nullable ActivationRecord frame, Function<Binding, T> reader) {
      if (probe.module().main().result() == null) {
        throw new Refusal("this has no value");
      }
      return linkedIn(state).run(program, frame, value -> reader.apply(requireNonNull(value)));
    }

    /** Runs it for its effect. */
    void perform(MachineState state, ActivationRecord frame) {
      boolean unused = linkedIn(state).run(program, frame, Objects::isNull);
    }

    /** Each run of the program has a machine of its own. */
    private LinkedProbe linkedIn(MachineState state) {
      try {
        if (linked == null || !linked.isIn(state)) {
          linked = new LinkedProbe(state, probe);
        }
        return linked;
      } catch (InvalidModuleException e) {
        throw new Refusal(String.valueOf(e.getMessage()));
      }
    }
  }
}
