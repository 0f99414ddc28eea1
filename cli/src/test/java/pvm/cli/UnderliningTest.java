package pvm.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pvm.compiler.testing.Result;
import pvm.machine.Engine;

/** Run-time errors underline the expression that failed. */
class UnderliningTest {
  private static final String PASCAL =
      "type link = ^node; node = record key: integer; next: link end; var a: array[1..3] of"
          + " integer; i: integer; b: byte; p: link; s: ansistring; function twice(n: integer):"
          + " integer; begin twice := n * 2 end; i := 4; new(p); s := 'é';";
  private static final String C = "int a[3] = {0}, i = 4, *p = NULL, zero = 0;";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          pascal | writeln(a[1] + a[i] * 2)          | a[i]
          pascal | writeln(p^.next^.key)             | p^.next^
          pascal | b := i * 100                      | b := i * 100
          pascal | writeln('ü', 1 + 7 div (i - 4))   | 7 div (i - 4)
          pascal | if s[i] = 'x' then halt           | s[i]
          pascal | dispose(p); dispose(p)            | dispose(p)
          pascal | writeln(twice(i) + twice(maxint)) | twice := n * 2
          c      | i = a[0] + a[i];                  | a[i]
          c      | i = 1 + *p;                       | *p
          c      | i += 2 * i % zero;                | 2 * i % zero
          tiny   | x := 1 + 3 / y                    | 3 / y
          """)
  void onEveryEngine(String language, String statement, String failing) {
    String before =
        switch (language) {
          case "pascal" -> PASCAL;
          case "c" -> C;
          default -> "";
        };
    for (Engine engine : Engine.values()) {
      Result result =
          Pvm.run(
              "run",
              "--engine",
              engine.toString(),
              "--lang",
              language,
              "-e",
              before.replace("; ", ";\n") + "\n" + statement);
      assertThat(underlined(result.err())).as("%s", engine).isEqualTo(failing);
    }
  }

  @Test
  void aContainerShowsTheSourceBesideItUnlessThatHasChanged() throws IOException {
    Path source = Files.writeString(folder.resolve("half.tny"), "write 1 +\n  2 / x");
    Path container = folder.resolve("half.pc");
    Pvm.run("compile", source.toString());
    String message = Pvm.run("run", container.toString()).err();
    assertThat(message).startsWith("half.tny:2: run-time error");
    assertThat(underlined(message)).isEqualTo("2 / x");
    Files.setLastModifiedTime(container, FileTime.fromMillis(0));
    assertThat(Pvm.run("run", container.toString()).err()).doesNotContain("|");
  }

  private static String underlined(String message) {
    List<String> lines = message.lines().toList();
    String carets = lines.get(2);
    return lines.get(1).substring(carets.indexOf('^'), carets.length());
  }
}
