package pvm.compiler.tac;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import pvm.compiler.Compilation;
import pvm.compiler.Language;
import pvm.compiler.SourceCompiler;
import pvm.compiler.tac.expand.Expansion;
import pvm.compiler.tac.print.Layout;
import pvm.compiler.tac.print.Listing;
import pvm.compiler.tac.translate.Conditions;
import pvm.compiler.testing.TestProgram;
import pvm.compiler.testing.Trial;
import pvm.machine.Machine;
import pvm.machine.Outcome;
import pvm.machine.Settings;
import pvm.pcode.PcodeModule;

/** Sends every test program through every pipeline of three-address code. */
class PipelinesTest {
  /** How a run ended. The fault has its message, its source line and its chain of calls. */
  private record Result(int status, String output, String fault) {}

  private static final Layout COMPLETE = new Layout(Layout.Detail.COMPLETE, false, null);
  private static final Layout NUMBERED = new Layout(Layout.Detail.COMPLETE, true, 1);
  private static final Layout DRAGON = new Layout(Layout.Detail.COMPLETE, true, null);

  @TempDir Path scratch;

  /**
   * Where a limit strikes depends on the very instructions, so such programs stay out. So does
   * P-code text under the sanitizer: a {@code lod} has a line of its own there, but it becomes an
   * operand of a later three-address instruction.
   */
  static List<TestProgram> programs() throws IOException {
    List<TestProgram> programs = new ArrayList<>();
    for (TestProgram program : TestProgram.all()) {
      // A record has a cell for each temporary after macro expansion.
      boolean needsLargeHeap = program.toString().endsWith("million-deep.pas");
      boolean blamesLoad =
          program.options().contains("--sanitize") && program.toString().endsWith(".pcode");
      if (program.compiles()
          && program.status() != Outcome.LIMIT_REACHED
          && !blamesLoad
          && !needsLargeHeap) {
        programs.add(program);
      }
    }
    return programs;
  }

  @ParameterizedTest
  @MethodSource("programs")
  void givesTheSameResultOnEveryRoad(TestProgram program) throws Exception {
    Compilation source = compile(program);
    Compilation pcode = new Compilation(source.module(), null, List.of());
    Result direct = run(program, source.module());

    Map<String, PcodeModule> pipelines = new LinkedHashMap<>();
    pipelines.put("macro", new Pipeline(null, false, Expansion.MACRO).follow(source).module());
    pipelines.put("tree", new Pipeline(null, false, Expansion.TREE).follow(source).module());
    pipelines.put("optimized", new Pipeline(null, true, null).follow(source).module());
    pipelines.put(
        "jumps, as text", reread(source, new Pipeline(Conditions.JUMPS, false, null), NUMBERED));
    pipelines.put(
        "fallthrough, optimized, as text",
        reread(source, new Pipeline(Conditions.FALLTHROUGH, true, null), DRAGON));
    pipelines.put("from P-code, as text", reread(pcode, Pipeline.DIRECT, COMPLETE));
    for (Map.Entry<String, PcodeModule> pipeline : pipelines.entrySet()) {
      assertThat(run(program, pipeline.getValue())).as(pipeline.getKey()).isEqualTo(direct);
    }

    // Without the source's lines, a fault names those of the listing.
    Result listed = run(program, reread(source, Pipeline.DIRECT, Layout.DEFAULT));
    assertThat(listed.status()).as(listed.fault()).isEqualTo(direct.status());
    assertThat(listed.output()).isEqualTo(direct.output());
  }

  private static Compilation compile(TestProgram program) throws Exception {
    return Trial.file(program.file()).with(program.options().toArray(String[]::new)).compile();
  }

  private static PcodeModule reread(Compilation compilation, Pipeline pipeline, Layout layout)
      throws Exception {
    String text =
        Listing.of(pipeline.translate(compilation, false, false).program(), layout, List.of());
    return SourceCompiler.compile("listing.tac", text, Language.TAC);
  }

  private Result run(TestProgram program, PcodeModule module) throws Exception {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Settings settings =
        new Settings()
            .input(new ByteArrayInputStream(program.input()))
            .output(out)
            .filesWithin(Files.createTempDirectory(scratch, "run"))
            .sanitize(program.options().contains("--sanitize"));
    try (Machine machine = new Machine(settings)) {
      Outcome outcome = machine.run(module);
      return new Result(
          outcome.status(),
          out.toString(ISO_8859_1),
          outcome.fault() == null ? "" : outcome.fault().describe());
    }
  }
}
