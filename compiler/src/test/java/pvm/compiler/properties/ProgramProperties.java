package pvm.compiler.properties;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import pvm.compiler.Language;
import pvm.compiler.SourceCompiler;
import pvm.compiler.testing.Result;
import pvm.compiler.testing.Trial;
import pvm.pcode.PcodeModule;
import pvm.pcode.container.Container;
import pvm.pcode.text.Assembler;
import pvm.pcode.text.Disassembler;

/** What holds for every well-typed program. */
class ProgramProperties {
  @Provide
  Arbitrary<Long> seeds() {
    return Seeds.any();
  }

  @Property(tries = Seeds.TRIES, seed = "1")
  void allEnginesAndTheOptimizerAgree(@ForAll("seeds") long batch) {
    for (long seed : Seeds.share(batch, "pvm.programs", 60)) {
      String program = PascalPrograms.generate(seed, true);
      Result expected = Trial.program(Language.PASCAL, program).with("--engine", "reference").run();
      assertThat(expected.status()).as("seed %d: %s", seed, expected.err()).isIn(0, 3);
      for (String option : List.of("--engine switch", "--engine jit")) {
        assertThat(Trial.program(Language.PASCAL, program).with(option.split(" ")).run())
            .as("seed %d with %s", seed, option)
            .isEqualTo(expected);
      }
      assertThat(withoutColumns(Trial.program(Language.PASCAL, program).with("--optimize").run()))
          .as("seed %d with --optimize", seed)
          .isEqualTo(withoutColumns(expected));
    }
  }

  /** Three-address code keeps only the lines of its source. */
  private static Result withoutColumns(Result result) {
    return new Result(
        result.status(), result.bytes(), result.err().replaceAll("column=\\d+, length=\\d+", ""));
  }

  @Property(tries = Seeds.TRIES, seed = "2")
  void aModuleSurvivesItsContainerAndItsListing(@ForAll("seeds") long batch) throws Exception {
    for (long seed : Seeds.share(batch, "pvm.programs", 60)) {
      byte[] container =
          Container.write(
              SourceCompiler.compile(
                  "p.pas", PascalPrograms.generate(seed, true), Language.PASCAL));
      PcodeModule read = Container.read(container);
      assertThat(Container.write(Assembler.assemble("listing", Disassembler.full(read))))
          .as("seed %d", seed)
          .isEqualTo(container);
    }
  }
}
