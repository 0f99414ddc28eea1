package pvm.cli.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pvm.cli.Pvm;
import pvm.compiler.testing.Result;

/** {@code --trace}, {@code --stats} and {@code --max-steps}. */
class InstrumentsTest {
  /** Three instructions set i, and each of three rounds takes nine. */
  private static final String LOOP = "i := 0;\nrepeat\n  i := i + 1\nuntil i = 3";

  private static final int LOOP_STEPS = 3 + 3 * 9;

  private static Result run(String language, String text, String... options) {
    List<String> words = new ArrayList<>(List.of("run", "--lang", language));
    words.addAll(List.of(options));
    words.addAll(List.of("-e", text));
    return Pvm.run(new byte[0], words);
  }

  private static List<String> rows(String text) {
    return text.lines().map(line -> line.strip().replaceAll(" +", " ")).toList();
  }

  @Test
  void traceShowsLinesInstructionsAndTheStack() {
    Result result = run("tiny", "x := 6;\nwrite x < 7", "--trace");
    assertThat(result.out()).isEqualTo("1\n");
    assertThat(rows(result.err()))
        .containsExactly(
            "<text>:1: x := 6;",
            "1 lda x [&x]",
            "1 ldc 6 [&x, 6]",
            "1 sto []",
            "<text>:2: write x < 7",
            "2 lod x [6]",
            "2 ldc 7 [6, 7]",
            "2 les [true]",
            "2 wri []");
  }

  @Test
  void traceShowsValuesByTheirTypes() {
    String text =
        """
        .record pt (x: int64, y: real)
        .global a array(1..3, pt)
        lda a
        ldc 2
        ixa 2
        dup
        ldc 1
        ixa 1
        ldc 3
        flt
        sto
        ind 1
        ldc 'c'
        """;
    assertThat(rows(run("pcode", text, "--trace").err()))
        .contains("10 flt [&a[3], &a[3].y, 3.0]", "13 ldc 'c' [3.0, 'c']");
  }

  @Test
  void traceEndsWithTheInstructionThatStopsTheProgram() {
    assertThat(rows(run("pcode", "ldc 1\nldc 0\ndvi", "--trace").err())).contains("3 dvi trap");
    Result halted = run("pcode", "ldc 7\ncsp halt", "--trace");
    assertThat(rows(halted.err())).endsWith("2 csp halt halt");
    assertThat(halted.status()).isEqualTo(7);
  }

  @Test
  void statsCountByOpcodeProcedureAndLine() {
    assertThat(rows(run("tiny", LOOP, "--stats").err()))
        .contains(
            "30 instructions, greatest call depth 1",
            "7 23.3% ldc",
            "3 10.0% fjp",
            "30 100.0% main",
            "15 50.0% 3 i := i + 1",
            "12 40.0% 4 until i = 3");
  }

  @Test
  void statsCountCalls() {
    // The factorial of 4 makes three calls of twelve instructions, and one of six.
    Result result = Pvm.runWith("4", "run", "--stats", "../programs/factorial.pcode");
    assertThat(result.out()).isEqualTo("24\n");
    assertThat(rows(result.err()))
        .contains("49 instructions, greatest call depth 5", "42 85.7% factorial (4 calls)");
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, LOOP_STEPS - 1})
  void maxStepsStopsAtExactlyThatCount(int limit) {
    Result result = run("tiny", LOOP, "--max-steps=" + limit, "--trace", "--stats");
    assertThat(result.status()).isEqualTo(4);
    assertThat(rows(result.err())).filteredOn(row -> row.endsWith("]")).hasSize(limit);
    assertThat(result.err()).contains("step limit of " + limit, "\n" + limit + " instruction");
  }

  @Test
  void aProgramMayUseAllItsSteps() {
    assertThat(run("tiny", LOOP, "--max-steps=" + LOOP_STEPS).status()).isZero();
    assertThat(run("tiny", LOOP, "--max-steps=-1").status()).isEqualTo(2);
  }
}
