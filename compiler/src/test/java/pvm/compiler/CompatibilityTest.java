package pvm.compiler;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import pvm.compiler.testing.TestProgram;
import pvm.pcode.Instruction;
import pvm.pcode.Opcode;
import pvm.pcode.Operand;
import pvm.pcode.Procedure;
import pvm.pcode.container.Container;
import pvm.pcode.routine.Routine;
import pvm.pcode.routine.Topic;

/**
 * The containers in {@code programs/format-1} are kept as bytes and never rebuilt: ProgramsTest
 * runs them, so that every later release does. This test sees to it that they leave nothing out.
 */
class CompatibilityTest {
  @Test
  void theKeptContainersUseEveryOpcodeAndRoutine() throws Exception {
    Set<Object> unused = new HashSet<>(Topic.allRoutines());
    unused.addAll(List.of(Opcode.values()));
    for (TestProgram program : TestProgram.all()) {
      if (program.file().getParent().toString().contains("format-")) {
        for (Procedure procedure :
            Container.read(Files.readAllBytes(program.file())).procedures()) {
          for (Instruction instruction : procedure.code()) {
            unused.remove(instruction.opcode());
            if (instruction.operand() instanceof Operand.RoutineRef call) {
              unused.remove(call.routine());
            }
          }
        }
      }
    }
    assertThat(unused).isEmpty();
  }

  @Test
  void numbersAndNamesAreUnique() {
    assertThat(Stream.of(Opcode.values()).map(Opcode::number)).doesNotHaveDuplicates();
    for (Routine routine : Topic.allRoutines()) {
      assertThat(Topic.routineNumbered(routine.spec().number())).isSameAs(routine);
      assertThat(Topic.routineNamed(routine.mnemonic())).isSameAs(routine);
      assertThat(routine.spec().arguments()).isLessThanOrEqualTo(Routine.MAX_ARGUMENTS);
    }
  }
}
