package pvm.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pvm.cli.io.ExitStatus;
import pvm.compiler.testing.Result;

/** What {@code --web} makes of names and arguments, which needs files around the program. */
class WebFilesTest {
  /** Reads a name, and shows the first character of that file. */
  private static final String PEEK =
      """
      program Peek(input, output);
      var f: packed file of char; name: packed array [1..200] of char; k: integer;
      begin
        for k := 1 to 200 do if eoln then name[k] := ' ' else read(name[k]);
        reset(f, name, '/O');
        if erstat(f) = 0 then write(f^) else write('-')
      end.
      """;

  @TempDir Path scratch;

  private String peek(String name, String... access) throws IOException {
    Path program = Files.writeString(scratch.resolve("peek.p"), PEEK);
    return Pvm.runWith(name, "run", "--web", access[0], access[1], program.toString()).out();
  }

  @Test
  void aPrefixIsAFolderAndCapitalsMayStandForSmallLetters() throws IOException {
    Path fonts = Files.createDirectory(scratch.resolve("Fonts"));
    Files.writeString(fonts.resolve("roman.tfm"), "r");
    String[] access = {"--dir", scratch.toString()};
    assertThat(peek("Fonts:roman.tfm", access)).isEqualTo("r");
    assertThat(peek("Fonts:ROMAN.TFM", access)).isEqualTo("r");
    assertThat(peek("roman.tfm", access)).isEqualTo("-");
    assertThat(peek("Fonts:", access)).isEqualTo("-");
  }

  @Test
  void noPrefixLeadsOutOfTheFolder() throws IOException {
    Path inner = Files.createDirectory(scratch.resolve("inner"));
    Files.writeString(scratch.resolve("outer"), "o");
    assertThat(peek(scratch + ":outer", "--engine", "switch")).isEqualTo("o");
    assertThat(peek(scratch + ":outer", "--no-files", "--")).isEqualTo("-");
    assertThat(peek(scratch + ":outer", "--dir", inner.toString())).isEqualTo("-");
    assertThat(peek("..:outer", "--dir", inner.toString())).isEqualTo("-");
    assertThat(peek("..:OUTER", "--dir", inner.toString())).isEqualTo("-");
  }

  @Test
  void headerFilesAreTheArgumentsOfAContainerThatNeedsNoOption() throws IOException {
    Path program =
        Files.writeString(
            scratch.resolve("codes.p"),
            """
            program Codes(letters, codes, output);
            var letters: packed file of char; codes: packed file of 0..255;
            begin
              reset(letters); rewrite(codes);
              while not eof(letters) do begin write(codes, ord(letters^)); get(letters) end
            end.
            """);
    Files.writeString(scratch.resolve("in"), "AB\nC");
    String container = scratch.resolve("codes.pc").toString();
    Pvm.runWith("", "compile", "--web", program.toString(), "-o", container);
    Result result = Pvm.runWith("", "run", "--dir", scratch.toString(), container, "in", "out");
    assertThat(result.status()).as(result.err()).isZero();
    assertThat(scratch.resolve("out")).hasBinaryContent(new byte[] {65, 66, 32, 67, 32});
  }

  @Test
  void webAndIsoExcludeEachOther() {
    Result result = Pvm.runWith("", "run", "--web", "--iso", "-e", "writeln(1)");
    assertThat(result.status()).isEqualTo(ExitStatus.USAGE);
    assertThat(result.err()).contains("--iso and --web");
  }
}
