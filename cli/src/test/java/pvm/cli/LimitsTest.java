package pvm.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import pvm.compiler.source.SourceFile;
import pvm.compiler.testing.Result;
import pvm.machine.Engine;
import pvm.pcode.container.Container;

/**
 * The limits of docs/limits.md, and large programs within them. The tests' JVM has 256 MB of heap.
 */
class LimitsTest {
  private static Result run(String language, String program, Engine engine) {
    return Pvm.runWith(program, "run", "--lang", language, "--engine", engine.toString(), "-");
  }

  private static String numbered(int count, IntFunction<String> piece) {
    return IntStream.range(0, count).mapToObj(piece).collect(Collectors.joining());
  }

  private static Arguments beyond(String message, String language, Supplier<String> program) {
    return Arguments.of(message, language, program);
  }

  static Stream<Arguments> beyondALimit() {
    return Stream.of(
        beyond("larger than 8 MB", "tiny", () -> " ".repeat(SourceFile.MAX_BYTES + 1)),
        beyond("nested or chained", "tiny", () -> "write " + "(".repeat(100_000)),
        beyond("nested or chained", "tiny", () -> "write " + "1+".repeat(100_000)),
        beyond("nested or chained", "pascal", () -> "begin ".repeat(100_000)),
        beyond("nested or chained", "pascal", () -> "begin writeln(" + "not ".repeat(100_000)),
        beyond("nested or chained", "pascal", () -> "begin p" + "^".repeat(100_000)),
        beyond("nested or chained", "c", () -> "int main(void) " + "{".repeat(100_000)),
        beyond(
            "nested more than 250",
            "pascal",
            () -> "procedure p; ".repeat(251) + "begin end; ".repeat(251) + "begin end."),
        beyond(
            "nested more than 250",
            "pcode",
            () ->
                "ent p0\nret\n"
                    + numbered(251, i -> "ent p" + (i + 1) + "\n.in p" + i + "\nret\n")),
        beyond(
            "nested more than 100",
            "pascal",
            () -> "var a: " + "array[1..1] of ".repeat(101) + "char; begin end."),
        beyond("nested more than 256", "pcode", () -> ".global a " + "pointer(".repeat(100_000)),
        beyond(
            "fewer than 500 parameters",
            "pascal",
            () ->
                "procedure p("
                    + numbered(499, i -> "a" + i + ", ")
                    + "z: char); begin end; begin end."),
        beyond(
            "cannot have 1001 parameters",
            "pcode",
            () -> "ent f" + numbered(1001, i -> " a" + i) + "\nret"),
        beyond(
            "this type is too large",
            "pascal",
            () -> "var a: array[int64, int64] of char; begin end."),
        beyond(
            "need more than 1073741824 cells",
            "pascal",
            () -> "var a, b: array[1..600000000] of char; begin end."),
        beyond("does not fit in 64 bits", "tiny", () -> "write " + "9".repeat(100_000)),
        beyond(
            "this real is too large",
            "pascal",
            () -> "begin writeln(" + "9".repeat(100_000) + ") end."),
        beyond("deeper than 65535", "pcode", () -> "ldc 0\n".repeat(65_536)));
  }

  @ParameterizedTest
  @MethodSource("beyondALimit")
  void isRefused(String message, String language, Supplier<String> program) {
    Result result = run(language, program.get(), Engine.SWITCH);
    assertThat(result.err()).contains(message).hasSizeLessThan(2000);
    assertThat(result.status()).isEqualTo(1);
  }

  @Test
  void anOversizedContainerIsRefused() {
    byte[] bytes = Arrays.copyOf(new byte[] {(byte) 0x89, 'P', 'V', 'M'}, Container.MAX_BYTES + 1);
    assertThat(Pvm.run(bytes, List.of("check", "-")).err()).contains("larger than 32 MB");
  }

  @Test
  void errorsStopAtFifty() {
    assertThat(
            run("tiny", "write ;\n write 1 + 1;\n".repeat(200), Engine.SWITCH)
                .err()
                .lines()
                .filter(line -> line.contains("error:")))
        .hasSize(50);
  }

  @Test
  void openFilesStopAtFiveHundred(@TempDir Path folder) {
    String program =
        "var f: array[1..501] of text; i: integer; for i := 1 to 501 do begin assign(f[i], 'same');"
            + " rewrite(f[i]) end";
    assertThat(Pvm.run("run", "--dir", folder.toString(), "-e", program).err())
        .contains("more than 500 files are open");
  }

  @Test
  void aHundredThousandLinesWork() {
    String procedures =
        numbered(
            1000, i -> "procedure p" + i + ";\nbegin\n" + "  n := n + 1;\n".repeat(97) + "end;\n");
    assertThat(
            run(
                "pascal",
                "var n: integer;\n"
                    + procedures
                    + "begin\n"
                    + numbered(1000, i -> "p" + i + ";\n")
                    + "write(n) end.",
                Engine.SWITCH))
        .isEqualTo(new Result(0, "97000", ""));
  }

  @ParameterizedTest
  @EnumSource(Engine.class)
  void longChainsWork(Engine engine) {
    String sum =
        "var n: integer; s: ansistring; begin n := 2; s := 'a'; write(n"
            + " + n".repeat(9999)
            + ", length(s"
            + " + s".repeat(9999)
            + "):6) end.";
    assertThat(run("pascal", sum, engine).out()).isEqualTo("20000 10000");
    String chain =
        "var n: integer; begin n := 1999; "
            + numbered(2000, i -> "if n = " + i + " then write(" + 2 * i + ") else ")
            + "write('none') end.";
    assertThat(run("pascal", chain, engine).out()).isEqualTo("3998");
  }

  @ParameterizedTest
  @EnumSource(Engine.class)
  void outputStopsAtItsLimit(Engine engine) {
    Result result =
        Pvm.run(
            "run",
            "--engine",
            engine.toString(),
            "--max-output",
            "1K",
            "-e",
            "while true do write('abc')");
    assertThat(result.status()).isEqualTo(4);
    assertThat(result.out()).isEqualTo("abc".repeat(342).substring(0, 1024));
  }

  @Test
  void filesAndStreamsShareTheLimitOfOutput(@TempDir Path folder) {
    String program =
        "var f: text; assign(f, 'f'); rewrite(f); write(f, '':400); close(f); write('':400);"
            + " write(stderr, '':%d)";
    for (int last : new int[] {224, 225}) {
      Result result =
          Pvm.run(
              "run",
              "--dir",
              folder.toString(),
              "--max-output",
              "1K",
              "-e",
              program.formatted(last));
      assertThat(result.status()).isEqualTo(last == 224 ? 0 : 4);
    }
  }

  @ParameterizedTest
  @EnumSource(Engine.class)
  void aTimeLimitNamesALineEvenInALoopOfOneJump(Engine engine) {
    Result result =
        Pvm.run(
            "run",
            "--engine",
            engine.toString(),
            "--timeout",
            "1",
            "-e",
            "label 1; begin\n1: goto 1 end.");
    assertThat(result.err()).startsWith("<text>:2: run-time error: the time limit");
  }

  @Test
  void aTimeLimitHoldsForCompiling() {
    String program = "var n: integer; begin " + "n := n + 1;\n".repeat(20_000) + "write(n) end.";
    Result result = Pvm.runWith(program, "run", "--lang", "pascal", "--timeout", "0.001", "-");
    assertThat(result.status()).isEqualTo(4);
    assertThat(result.err()).contains("time limit was reached before the program could start");
  }
}
