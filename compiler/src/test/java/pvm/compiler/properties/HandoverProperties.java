package pvm.compiler.properties;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.util.Random;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import pvm.compiler.Language;
import pvm.compiler.SourceCompiler;
import pvm.machine.Engine;
import pvm.machine.Machine;
import pvm.machine.Outcome;
import pvm.machine.Settings;
import pvm.pcode.InvalidModuleException;
import pvm.pcode.PcodeModule;

/** The jit engine takes over from the interpreter at a moment that no program can foresee. */
class HandoverProperties {
  private record Run(Outcome outcome, String output) {}

  @Provide
  Arbitrary<Long> seeds() {
    return Seeds.any();
  }

  @Property(tries = Seeds.TRIES, seed = "3")
  void theMomentMakesNoDifference(@ForAll("seeds") long batch) throws Exception {
    for (long seed : Seeds.share(batch, "pvm.programs", 40)) {
      PcodeModule module =
          SourceCompiler.compile("p.pas", PascalPrograms.generate(seed, true), Language.PASCAL);
      Run expected = run(module, new Settings().engine(Engine.REFERENCE));
      Random random = new Random(seed);
      for (int most = 100; most <= 900; most *= 3) {
        int statements = random.nextInt(most);
        assertThat(run(module, new Settings().engine(Engine.JIT).statementsBeforeJit(statements)))
            .as("seed %d, after %d statements", seed, statements)
            .isEqualTo(expected);
      }
    }
  }

  private static Run run(PcodeModule module, Settings settings) throws InvalidModuleException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (Machine machine = new Machine(settings.output(out))) {
      return new Run(machine.run(module), out.toString(ISO_8859_1));
    }
  }
}
