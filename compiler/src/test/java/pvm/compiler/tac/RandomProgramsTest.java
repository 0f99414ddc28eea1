package pvm.compiler.tac;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import pvm.compiler.Language;
import pvm.compiler.Session;
import pvm.compiler.frontend.Options;
import pvm.compiler.source.CompileException;
import pvm.compiler.source.SourceFile;
import pvm.compiler.tac.code.TacProgram;
import pvm.compiler.tac.expand.Expander;
import pvm.compiler.tac.expand.Expansion;
import pvm.compiler.tac.graph.Optimizer;
import pvm.compiler.tac.print.Layout;
import pvm.compiler.tac.print.Listing;
import pvm.compiler.tac.print.Tables;
import pvm.compiler.tac.simulate.Simulator;
import pvm.compiler.testing.TestProgram;
import pvm.compiler.view.DagView;
import pvm.compiler.view.FlowView;
import pvm.machine.Engine;
import pvm.machine.Fault;
import pvm.machine.Machine;
import pvm.machine.Settings;
import pvm.pcode.InvalidModuleException;
import pvm.pcode.PcodeModule;
import pvm.pcode.text.Assembler;
import pvm.pcode.verify.Verifier;
import pvm.pcode.verify.VerifyException;

/** Compares the pipelines on random programs, and feeds the reader damaged ones. */
class RandomProgramsTest {
  private static final int PROGRAMS = Integer.getInteger("pvm.programs", 150);
  private static final Layout COMPLETE = new Layout(Layout.Detail.COMPLETE, false, null);

  @Test
  void threeAddressCodeDoesWhatItsMacroExpansionDoes() throws Exception {
    for (int seed = 0; seed < PROGRAMS; seed++) {
      String text = new RandomPrograms(seed).threeAddressCode();
      TacProgram program = read(text);
      assertEveryRoadGives(run(Expander.expand(program, Expansion.MACRO)), program, text);
    }
  }

  @Test
  void simulatedPcodeDoesWhatThePcodeDoes() throws Exception {
    for (int seed = 0; seed < PROGRAMS; seed++) {
      String text = new RandomPrograms(seed).pcode();
      PcodeModule module = Assembler.assemble("random", text);
      assertEveryRoadGives(run(module), Simulator.simulate(Verifier.verify(module)), text);
    }
  }

  @Test
  void damagedTextIsRefusedWithItsPlaceOrIsSound() throws Exception {
    List<String> samples = new ArrayList<>();
    for (TestProgram program : TestProgram.all()) {
      if (Language.ofFile(program.file().toString()) == Language.TAC) {
        samples.add(Files.readString(program.file()));
      }
    }
    List<String> words =
        Pattern.compile("[\\w.]+|\\S|\\n")
            .matcher(String.join("\n", samples))
            .results()
            .map(MatchResult::group)
            .distinct()
            .toList();
    Random random = new Random(1);
    int accepted = 0;
    for (int i = 0; i < PROGRAMS * 10; i++) {
      String text = damage(samples.get(i % samples.size()), words, random);
      try {
        TacProgram program = read(text);
        Verifier.verify(Expander.expand(program, Expansion.MACRO));
        Verifier.verify(Expander.expand(Optimizer.optimize(program), Expansion.TREE));
        String listing = Listing.of(program, COMPLETE, List.of());
        assertThat(Listing.of(readOrFail(listing), COMPLETE, List.of()))
            .as(text)
            .isEqualTo(listing);
        assertThat(
                new DagView(program, Layout.DEFAULT).text()
                    + new FlowView(program, Layout.DEFAULT).text()
                    + Tables.of(program, Layout.DEFAULT, Tables.Form.INDIRECT))
            .doesNotContain("(null)");
        accepted++;
      } catch (CompileException e) {
        assertThat(e.getMessage()).as(text).containsPattern("^random:\\d+:\\d+: error: ");
      } catch (RuntimeException | VerifyException e) {
        throw new AssertionError(text, e);
      }
    }
    assertThat(accepted).isPositive();
  }

  private static String damage(String text, List<String> words, Random random) {
    List<String> parts =
        new ArrayList<>(List.of(text.split(random.nextBoolean() ? "(?<=\\n)" : "(?<=\\W)")));
    for (int edits = 1 + random.nextInt(2); edits > 0 && !parts.isEmpty(); edits--) {
      int at = random.nextInt(parts.size());
      switch (random.nextInt(4)) {
        case 0 -> parts.remove(at);
        case 1 -> Collections.swap(parts, at, random.nextInt(parts.size()));
        case 2 -> parts.add(at, parts.get(random.nextInt(parts.size())));
        default -> parts.set(at, words.get(random.nextInt(words.size())) + " ");
      }
    }
    return String.join("", parts);
  }

  private static void assertEveryRoadGives(String expected, TacProgram program, String text)
      throws Exception {
    PcodeModule trees = Expander.expand(program, Expansion.TREE);
    TacProgram optimized = Optimizer.optimize(program);
    for (TacProgram other :
        List.of(
            program,
            optimized,
            Optimizer.optimize(Simulator.simulate(Verifier.verify(trees))),
            read(Listing.of(optimized, COMPLETE, List.of())))) {
      for (Expansion expansion : Expansion.values()) {
        assertThat(run(Expander.expand(other, expansion)))
            .as(() -> text + "\nas\n" + Listing.of(other, Layout.DEFAULT, List.of()) + expansion)
            .isEqualTo(expected);
      }
    }
  }

  private static TacProgram read(String text) throws CompileException {
    return requireNonNull(
        new Session(Options.DEFAULT).program(SourceFile.of("random", text), Language.TAC).tac());
  }

  private static TacProgram readOrFail(String listing) {
    try {
      return read(listing);
    } catch (CompileException e) {
      throw new IllegalStateException(listing, e);
    }
  }

  private static String run(PcodeModule module) throws InvalidModuleException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (Machine machine =
        new Machine(
            new Settings()
                .engine(Engine.REFERENCE)
                .input(new ByteArrayInputStream("2\n".getBytes(UTF_8)))
                .output(out))) {
      Fault fault = machine.run(module).fault();

      return out.toString(UTF_8) + (fault == null ? "" : fault.describe());
    }
  }
}
