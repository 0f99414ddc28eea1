package pvm.compiler.pascal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import pvm.compiler.Language;
import pvm.compiler.Session;
import pvm.compiler.SourceCompiler;
import pvm.compiler.frontend.Options;
import pvm.compiler.source.SourceFile;
import pvm.compiler.testing.TestProgram;
import pvm.machine.Machine;
import pvm.machine.Settings;
import pvm.machine.engine.MachineState;
import pvm.machine.link.Linker;
import pvm.machine.reference.ActivationRecord;
import pvm.machine.reference.Observer;
import pvm.pcode.Operand;
import pvm.pcode.PcodeModule;
import pvm.pcode.routine.SystemRoutine;
import pvm.pcode.text.Assembler;
import pvm.pcode.text.Disassembler;

/** When a program ends, no long string or dynamic array counts a user that is no longer there. */
class CountedBlocksTest {
  @TempDir Path folder;

  /** Those that end normally, in the dialects that have such blocks. */
  static List<TestProgram> programs() throws IOException {
    List<TestProgram> programs = new ArrayList<>();
    for (TestProgram program : TestProgram.all()) {
      if (Language.ofFile(program.file().toString()) == Language.PASCAL
          && program.status() == 0
          && program.options().isEmpty()) {
        programs.add(program);
      }
    }
    return programs;
  }

  @ParameterizedTest
  @MethodSource("programs")
  void noneIsLeft(TestProgram program) throws Exception {
    SourceFile source =
        SourceFile.decode(program.toString(), Files.readAllBytes(program.file()), null);
    PcodeModule module = new Session(Options.DEFAULT).program(source, Language.PASCAL).module();
    assertThat(leaks(module, program.input())).isZero();
  }

  @Test
  void aMissingReleaseWouldBeFound() throws Exception {
    String program =
        "procedure p; var a: array of byte; begin setlength(a, 3) end; begin p; p end.";
    PcodeModule sound = SourceCompiler.compile("p.pas", program, Language.PASCAL);
    String leaky = Disassembler.full(sound).replace("csp release", "pop\npop");
    assertThat(leaks(sound, new byte[0])).isZero();
    assertThat(leaks(Assembler.assemble("p.pcode", leaky), new byte[0])).isEqualTo(2);
  }

  private int leaks(PcodeModule module, byte[] input) throws Exception {
    Settings settings =
        new Settings()
            .input(new ByteArrayInputStream(input))
            .output(OutputStream.nullOutputStream())
            .errors(OutputStream.nullOutputStream())
            .filesWithin(folder);
    try (Machine machine = new Machine(settings)) {
      Census census = new Census(machine.state());
      assertThat(machine.run(module, List.of(census)).fault()).isNull();
      return census.leaks();
    }
  }

  /** Takes every cell that is still in use for a reference, so it raises no false alarm. */
  private static final class Census implements Observer {
    private final MachineState state;
    private final Set<Integer> madeByNew = new HashSet<>();
    private final Map<Long, Integer> references = new HashMap<>();
    private ActivationRecord innermost;
    private Operand running;

    Census(MachineState state) {
      this.state = state;
    }

    @Override
    public void beforeStep(ActivationRecord frame) {
      innermost = frame;
      running = frame.instruction().operand();
      if (calls(SystemRoutine.DISPOSE)) {
        madeByNew.remove(top(frame));
      }
    }

    @Override
    public void afterStep(ActivationRecord frame) {
      if (calls(SystemRoutine.NEW)) {
        madeByNew.add(top(frame));
      }
    }

    private boolean calls(SystemRoutine routine) {
      return running instanceof Operand.RoutineRef called && called.routine() == routine;
    }

    private int top(ActivationRecord frame) {
      long[] operands = frame.operands(state.memory);
      return (int) operands[operands.length - 1];
    }

    int leaks() {
      for (Linker.Global global : state.linker.globals()) {
        count(global.address(), global.variable().type().cells());
      }
      for (ActivationRecord frame = innermost; frame != null; frame = frame.caller()) {
        count(frame.address(), frame.procedure().stackBase());
      }
      List<Integer> counted = new ArrayList<>();
      for (int block = 0; block < state.memory.cells.length; block++) {
        if (state.heap.isAllocated(block)) {
          count(block, state.heap.sizeOf(block));
          counted.add(block);
        }
      }
      counted.removeAll(madeByNew);
      // The number of users comes first, and a reference leads to the cell after it.
      counted.removeIf(
          block -> state.memory.cells[block] <= references.getOrDefault(block + 1L, 0));
      return counted.size();
    }

    private void count(int address, long cells) {
      for (int i = 0; i < cells; i++) {
        references.merge(state.memory.cells[address + i], 1, Integer::sum);
      }
    }
  }
}
