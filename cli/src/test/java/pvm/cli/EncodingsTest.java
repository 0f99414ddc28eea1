package pvm.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pvm.compiler.testing.Result;

/** Files as people save them. */
class EncodingsTest {
  private static final Charset CP437 = Charset.forName("IBM437");
  private static final Map<String, String> PROGRAMS =
      Map.of(
          "pascal", "begin\n\twriteln(6 *\u00A07) // é\nend.\n",
          "c", "int main(void) {\n\tprintf(\"%d\\n\", 6 *\u00A07); // é\n}\n",
          "tiny", "// é\n\twrite 6 *\u00A07\n",
          "pcode", "; é\n\tldc\u00A042\nwri\n",
          "tac", "// é\n\tx = 6 *\u00A07\nwrite x\n");

  @TempDir Path folder;

  private Result run(byte[] source, String input, String... options) throws IOException {
    List<String> command = new ArrayList<>(List.of("run"));
    command.addAll(List.of(options));
    command.add(Files.write(folder.resolve("p.pas"), source).toString());
    return Pvm.run(input.getBytes(UTF_8), command);
  }

  @ParameterizedTest
  @ValueSource(strings = {"pascal", "c", "tiny", "pcode", "tac"})
  void everyLanguageTakesEveryForm(String language) throws IOException {
    String text = PROGRAMS.get(language);
    for (String variant :
        List.of(
            text, text.replace("\n", "\r\n") + "\u001A", text.replace('\n', '\r'), text.strip())) {
      for (byte[] bytes :
          List.of(
              variant.getBytes(UTF_8),
              ("\uFEFF" + variant).getBytes(UTF_8),
              variant.getBytes(ISO_8859_1),
              variant.getBytes(StandardCharsets.UTF_16),
              variant.getBytes(StandardCharsets.UTF_16LE),
              ("\uFEFF" + variant).getBytes(StandardCharsets.UTF_16LE))) {
        assertThat(run(bytes, "", "--lang", language)).isEqualTo(new Result(0, "42\n", ""));
      }
    }
  }

  @Test
  void anUnknownCodePageKeepsItsBytesAndWarnsOnce() throws IOException {
    Result result = run("begin write('é', '╔') end.".getBytes(CP437), "");
    assertThat(result.bytes()).isEqualTo("\u0082\u00C9");
    assertThat(result.err()).containsOnlyOnce("warning").contains("--encoding");
  }

  @Test
  void aNamedCodePageIsConvertedAtTheConsole() throws IOException {
    byte[] pascal =
        "var s: string; begin readln(s); write('╔', #205, s, length(s), s[1] = 'é') end."
            .getBytes(CP437);
    assertThat(run(pascal, "\uFEFFéa\r\n", "--encoding", "cp437").out()).isEqualTo("╔═éa2TRUE");
    byte[] c = "int main(void) { printf(\"╔%d\", getchar()); }".getBytes(CP437);
    assertThat(run(c, "é", "--encoding", "cp437", "--lang", "c").out()).isEqualTo("╔130");
  }

  @Test
  void inputMayHaveAMarkBlankLinesAndNoLastNewline() throws IOException {
    byte[] source =
        "var a, b: integer; begin readln(a); readln(b); write(a + b, eof) end.".getBytes(UTF_8);
    assertThat(run(source, "\uFEFF40\r\n\r\n\r\n2").out()).isEqualTo("42TRUE");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void inputWithAByteOrderMarkIsReadAsItsText(String encoding) {
    byte[] input = "\uFEFF12\r\né😀\r\n".getBytes(Charset.forName(encoding));
    String program = "var n: integer; s: string; readln(n); readln(s); write(n + 1, s, length(s))";
    assertThat(Pvm.run(input, List.of("run", "-e", program)).out()).isEqualTo("13é😀6");
  }
}
