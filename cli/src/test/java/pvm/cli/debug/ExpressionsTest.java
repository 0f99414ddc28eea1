package pvm.cli.debug;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pvm.cli.Pvm;
import pvm.compiler.testing.Result;

/** The debugger's expressions mean what they mean in the program's language. */
class ExpressionsTest {
  private static final String PASCAL =
      """
      program d;
      const limit = 10;
      type color = (red, green, blue);
        link = ^node;
        node = record key: integer; next: link end;
        overlay = record
          case boolean of true: (a: array[1..20] of integer); false: (r: array[1..10] of int64)
        end;
      var n: integer; digit: 0..9; colors: set of color; byColor: array[color] of integer;
        p: link; s: ansistring; b: overlay;
      function twice(x: integer): integer; begin twice := 2 * x end;
      function forever: integer; begin while true do; forever := 0 end;
      function stop: integer; begin halt(3); stop := 0 end;
      procedure work(var v: integer; const open: array of integer);
      const n = 99;
        function inner: integer; begin inner := v end;
      begin
        v := v + inner
      end;
      begin
        n := -7; colors := [red, blue]; byColor[green] := 5; new(p); p^.key := 4; s := 'long';
        b.a[1] := 1; b.a[2] := 1;
        work(n, [1, 2, 3]);
        writeln(n, ' ', digit, ' ', s, ' ', b.a[2])
      end.
      """;

  private static final String C =
      """
      #include <string.h>
      #define SIZE 3
      enum color { RED, GREEN };
      typedef struct node { int key; struct node *next; } Node;
      int grid[2][SIZE] = {{1, 2, 3}, {4, 5, 6}};
      int twice(int x) { return 2 * x; }
      int main(void) {
        Node last = {7, 0}, first = {4, &last}, *p = &first;
        char name[8] = "Ada";
        int n = -7, mod = 2, length = 2;
        double varying[length];
        varying[1] = 0.5;
        enum color hue = GREEN;
        return n + mod;
      }
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      textBlock =
          """
          v mod 3                          ; -1
          open                             ; [1, 2, 3]
          high(open) + open[1]             ; 4
          blue in colors                   ; true
          colors * [red, green]            ; [red]
          byColor[green] / 2               ; 2.5
          s + '!'                          ; 'long!'
          b.r[1]                           ; 4294967297
          p->key == 4 && p^.next == NULL   ; true
          p && !p->next || v % 2 != 0      ; true
          *p                               ; (key: 4, next: nil)
          *&v                              ; -7
          s = "long"                       ; true
          """)
  void pascalFromTheSourceAndFromTheContainer(String expression, String value) throws IOException {
    String source = file("d.pas", PASCAL);
    for (String program : List.of(source, container(source))) {
      assertThat(debug(program, "b 18", "r", "p " + expression).out())
          .endsWith(" = " + value.replace("4, next", "4; next") + "\n");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      textBlock =
          """
          n / 2 + n % mod                  ; -4
          n div 2 + n mod mod              ; -4
          grid[1, 2] << 1                  ; 12
          grid[1]                          ; {4, 5, 6}
          p^.next^.key ^ 1                 ; 6
          (n = -7) and not (p = nil)       ; 1
          n < 0 ? p->key : 0               ; 4
          strcmp(name, 'Ada') == 0         ; 1
          name[0]                          ; 'A'
          varying[1] * 3                   ; 1.5
          hue == GREEN                     ; 1
          sizeof first                     ; 16
          """)
  void cFromTheSourceAndFromTheContainer(String expression, String value) throws IOException {
    String source = file("d.c", C);
    for (String program : List.of(source, container(source))) {
      Result result = debug(program, "b 14", "r", "p " + expression);
      assertThat(result.out()).as(result.err()).endsWith(" = " + value + "\n");
    }
  }

  @Test
  void theSourceAddsItsConstantsTypesAndFunctions() throws IOException {
    assertThat(
            debug(
                    file("d.pas", PASCAL),
                    "p limit * 2",
                    "b 18",
                    "r",
                    "p n",
                    "up",
                    "p n",
                    "p twice(n)",
                    "p color(1)")
                .out())
        .containsSubsequence(
            "limit * 2 = 20", "n = 99", "n = -7", "twice(n) = -14", "color(1) = green");
    assertThat(
            debug(
                    file("d.c", C),
                    "b 14",
                    "r",
                    "p twice(SIZE)",
                    "p *(Node *) p->next",
                    "set p->key = n",
                    "set first = last")
                .out())
        .containsSubsequence(
            "twice(SIZE) = 6", "{key = 7, next = NULL}", "p->key = -7", "first = {key = 7");
  }

  @Test
  void theDialectDecidesTheArithmetic() throws IOException {
    String source =
        file(
            "iso.pas",
            """
            program iso(output);
            var a: integer;
            begin a := -7;
              writeln(a mod 3:1)
            end.
            """);
    Result result =
        Pvm.runWith("b 4\nr\np a mod 3\np round(2.5)\np (@a)^\nc", "debug", "--iso", source);
    assertThat(result.out())
        .containsSubsequence("a mod 3 = 2\n", "round(2.5) = 3\n", "(@a)^ = -7\n2\n");
  }

  @Test
  void tinyKeepsItsNamesAndItsDivision() throws IOException {
    String source = file("t.tny", "x := 7; X := 1; type := 2; div := 3;\nwrite x");
    assertThat(debug(source, "b 2", "r", "p x / type + X + div", "set X := x div 2", "p x").out())
        .containsSubsequence("x / type + X + div = 7\n", "X = 3\n", "x = 7\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          p inner             | nested in another routine
          p forever           | step limit
          p stop              | halted with status 3
          p s[9]              | index 9 is outside 1..4
          p p^.next^.key      | nil pointer
          p writeln('x')      | has no value
          p 1 +               | the text ends here
          set digit := 11     | outside 0..9
          set typo := 1       | unknown name 'typo'
          set limit := 1      | is a constant
          b 24 if lmit > 1    | unknown name 'lmit'
          """)
  void whatIsRefusedLeavesTheProgramAsItWas(String command, String message) throws IOException {
    Result result = debug(file("d.pas", PASCAL), "b 18", "r", command, "c");
    assertThat(result.err()).contains(message);
    assertThat(result.out())
        .endsWith("v := v + inner\n-14 0 long 1\nThe program has ended with status 0.\n");
  }

  @Test
  void setTakesAnyAssignment() throws IOException {
    assertThat(
            debug(
                    file("d.pas", PASCAL),
                    "b 18",
                    "r",
                    "set s := s + 'er'",
                    "set digit = 9",
                    "set v := twice(v)",
                    "c")
                .out())
        .contains("\n-28 9 longer 1\n");
  }

  @Test
  void aWatchedStringIsGivenBackAfterEachLook() throws IOException {
    String source =
        file(
            "w.pas",
            """
            var s: ansistring; i, n: integer;
            begin s := stringofchar('x', 1000);
              for i := 1 to 2000 do n := i
            end.
            """);
    Result result =
        Pvm.runWith("b 3\nr\ndelete 1\nwatch s + '!'\nc", "debug", "--memory", "2m", source);
    assertThat(result.out()).doesNotContain("Old value").endsWith("ended with status 0.\n");
  }

  private String file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text).toString();
  }

  private String container(String source) {
    String container = folder.resolve("program.pc").toString();
    assertThat(Pvm.run("compile", source, "-o", container).status()).isZero();
    return container;
  }

  private static Result debug(String program, String... commands) {
    return Pvm.runWith(String.join("\n", commands), "debug", program);
  }
}
