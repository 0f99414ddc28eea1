package pvm.compiler;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import pvm.compiler.testing.Result;
import pvm.compiler.testing.TestProgram;
import pvm.machine.Engine;
import pvm.machine.Outcome;
import pvm.pcode.PcodeModule;
import pvm.pcode.container.Container;
import pvm.pcode.text.Assembler;
import pvm.pcode.text.Disassembler;

/** Runs every test program on every engine, from its source and from its container. */
class ProgramsTest {
  @TempDir Path scratch;

  static List<TestProgram> programs() throws IOException {
    return TestProgram.all();
  }

  @ParameterizedTest
  @MethodSource("programs")
  void givesItsResultOnEveryEngine(TestProgram program) throws IOException {
    Result reference = program.run(program.file(), scratch, "--engine", "reference");
    program.check(reference);
    for (Engine engine :
        program.compiles()
            ? EnumSet.complementOf(EnumSet.of(Engine.REFERENCE))
            : Set.<Engine>of()) {
      Result result = program.run(program.file(), scratch, "--engine", engine.toString());
      program.check(result);
      // Where a program stands when its time or memory runs out depends on the engine.
      if (program.status() != Outcome.LIMIT_REACHED) {
        assertThat(result.err()).as("messages of %s", engine).isEqualTo(reference.err());
      }
    }
  }

  @ParameterizedTest
  @MethodSource("programs")
  void raisesNoFalseAlarmInTheSanitizer(TestProgram program) throws IOException {
    if (program.status() == 0) {
      program.check(program.run(program.file(), scratch, "--sanitize"));
    }
  }

  @ParameterizedTest
  @MethodSource("programs")
  void survivesItsContainerAndItsListing(TestProgram program) throws Exception {
    Path container = scratch.resolve("program.pc");
    if (!program.compiles()) {
      return;
    }
    byte[] bytes = Container.write(program.trial(program.file(), scratch).compile().module());
    Files.write(container, bytes);
    PcodeModule module = Container.read(bytes);
    assertThat(Container.write(module)).isEqualTo(bytes);
    assertThat(Container.write(Assembler.assemble("listing", Disassembler.full(module))))
        .isEqualTo(bytes);
    Result result = program.run(container, scratch);
    if (program.status() == 0) {
      assertThat(result.status()).as(result.err()).isZero();
      assertThat(result.bytes()).isEqualTo(program.run(program.file(), scratch).bytes());
    } else {
      program.check(result);
    }
  }
}
