package pvm.compiler.pascal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import pvm.compiler.Language;
import pvm.compiler.testing.Result;
import pvm.compiler.testing.Trial;

/** One small program for each rule of ISO 7185 that a program can break. */
class IsoRulesTest {
  private static Result run(String block, String... options) {
    return Trial.program(Language.PASCAL, "program p(output);\n" + block + " end.")
        .with("--iso")
        .with(options)
        .run();
  }

  @ParameterizedTest
  @CsvFileSource(
      resources = "/iso-rules/refused.txt",
      delimiterString = "==>",
      quoteCharacter = '"')
  void isRefused(String block, String message) {
    Result result = run(block);
    assertThat(result.err()).contains(message);
    assertThat(result.status()).isEqualTo(1);
  }

  @ParameterizedTest
  @CsvFileSource(
      resources = "/iso-rules/trapped.txt",
      delimiterString = "==>",
      quoteCharacter = '"')
  void traps(String block, String message) {
    Result result = run(block);
    assertThat(result.err()).contains(message);
    assertThat(result.status()).isEqualTo(3);
  }

  @ParameterizedTest
  @CsvFileSource(
      resources = "/iso-rules/sanitized.txt",
      delimiterString = "==>",
      quoteCharacter = '"')
  void trapsUnderTheSanitizer(String block, String message) {
    Result result = run(block, "--sanitize");
    assertThat(result.err()).contains(message);
    assertThat(result.status()).isEqualTo(3);
  }

  @Test
  void bindsHeaderFilesToTheArgumentsInOrder(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("from.txt"), "20 22\n");
    String program =
        "program p(a, output, b); var a, b: text; x, y: integer; begin reset(a); rewrite(b);"
            + " read(a, x, y); writeln(b, x + y:1) end.";
    assertThat(
            Trial.program(Language.PASCAL, program)
                .with("--iso")
                .in(folder, "from.txt", "to.txt")
                .run()
                .err())
        .isEmpty();
    assertThat(folder.resolve("to.txt")).hasContent("42\n");
  }

  @Test
  void opensAnUndeclaredHeaderFileWithAWarning(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("data"), "7");
    Result result =
        Trial.program(
                Language.PASCAL,
                "program p(output, prd); var n: integer; begin read(prd, n); write(n:1) end.")
            .with("--iso")
            .in(folder, "data")
            .run();
    assertThat(result.out()).isEqualTo("7");
    assertThat(result.err()).contains("warning: 'prd' is not declared");
  }
}
