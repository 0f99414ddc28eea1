package pvm.cli.debug;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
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

/** The debugger with piped commands. */
class DebuggerTest {
  private static final String FACTORIAL = "../programs/factorial.pcode";

  private static final String SUM =
      """
      i := 0;
      { a comment }
      while i < 3 do
        i := i + 1;
        sum := sum + i
      end;
      write 60 / (sum - 6)
      """;

  private static final String SHAPES =
      """
      program shapes;
      type
        colour = (red, green, blue);
        link = ^node;
        node = record key: integer; hue: colour; next: link end;
        row = array[1..3] of integer;
      var grid: array[1..2] of row; head: link; total: integer; name: ansistring; d: array of real;
      function first(r: row; const open: array of integer; s: string): node;
      begin
        first.key := r[1] + open[2]; first.hue := blue; first.next := nil
      end;
      procedure outer(var acc: integer; n: integer);
        procedure inner(k: integer);
        begin
          if k > 0 then inner(k - 1)
          else acc := acc + n
        end;
      begin
        inner(1)
      end;
      begin
        grid[2, 1] := 5; grid[2, 3] := 2; name := 'Ada'; setlength(d, 2); d[1] := 0.5;
        new(head); new(head^.next);
        head^.next^ := first(grid[2], grid[2], name);
        outer(total, 4);
        name[1] := 'I';
        grid[1, 2] := 9
      end.
      """;

  @TempDir Path folder;

  private String file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text).toString();
  }

  /** The rows of the answers, without the folder and with single spaces. */
  private List<String> debug(String file, String commands) {
    Result result = Pvm.runWith(commands.replace("; ", "\n"), "debug", file);
    assertThat(result.err()).isEmpty();
    assertThat(result.status()).isZero();
    return result
        .out()
        .replace(folder + File.separator, "")
        .replace("../programs/", "")
        .lines()
        .map(line -> line.strip().replaceAll(" +", " "))
        .toList();
  }

  @Test
  void nextVisitsEachLineOnceARound() throws IOException {
    assertThat(debug(file("s.tny", SUM), "start; n; n; n; n; n 5; n; n"))
        .containsExactly(
            "main at s.tny:1",
            "1 i := 0;",
            "3 while i < 3 do",
            "4 i := i + 1;",
            "5 sum := sum + i",
            "3 while i < 3 do",
            "5 sum := sum + i",
            "3 while i < 3 do",
            "7 write 60 / (sum - 6)");
  }

  @Test
  void breakpointsMoveToCodeTakeConditionsAndCanBeDeleted() throws IOException {
    assertThat(
            debug(
                file("s.tny", SUM),
                "break 2; break s.tny:5 if i = 2; run; continue; delete 1; continue; locals; info"
                    + " b"))
        .containsSubsequence(
            "Breakpoint 1 in main at s.tny:3",
            "Breakpoint 1, main at s.tny:3",
            "Breakpoint 1, main at s.tny:3",
            "Breakpoint 2, main at s.tny:5",
            "i = 2",
            "sum = 1",
            "Breakpoint 2 in main at s.tny:5 if i = 2, hit once");
  }

  @Test
  void aWatchpointSetBeforeTheRunSeesEachChangeAndOutlastsIt() throws IOException {
    assertThat(debug(file("s.tny", SUM), "watch sum; run; c; run"))
        .filteredOn(row -> row.contains("value"))
        .containsExactly(
            "Old value = 0",
            "New value = 1",
            "Old value = 1",
            "New value = 3",
            "Old value = 0",
            "New value = 1");
  }

  @Test
  void aRunTimeErrorStopsAtTheFaultWithItsOperands() throws IOException {
    List<String> rows = debug(file("s.tny", SUM), "run; print sum; frames; continue; print i");
    assertThat(rows.get(0)).startsWith("Stopped at a run-time error: division by zero");
    assertThat(rows)
        .containsSubsequence(
            "main at s.tny:7", "sum = 6", "The program has ended with status 3.", "i = 3")
        .anyMatch(row -> row.contains("stack: [60, 0]"));
  }

  @Test
  void setChangesTheCourseOfTheProgram() throws IOException {
    assertThat(debug(file("s.tny", SUM), "b 7; r; set var sum = sum + 2 * 2; c"))
        .endsWith("sum = 10", "15", "The program has ended with status 0.");
  }

  @Test
  void followsARecursion() {
    assertThat(
            debug(
                FACTORIAL, "b factorial if n = 2; run; 4; bt; up; print n; delete; finish; stepi"))
        .containsSubsequence(
            "#0 factorial (n = 2) at factorial.pcode:3",
            "#2 factorial (n = 4) at factorial.pcode:15",
            "#3 main at factorial.pcode:23",
            "n = 3",
            "factorial returned 6",
            "=> 14 ret [24]");
  }

  @Test
  void aWatchedLocalEndsWithItsCall() {
    assertThat(debug(FACTORIAL, "b factorial; run; 1; watch n; c"))
        .contains("Watchpoint 2 is deleted, because the call of factorial has ended.");
  }

  @Test
  void eachRunReadsTheInputFileFromItsStart() throws IOException {
    Result result = Pvm.runWith("run\nrun\n", "debug", "--input", file("in.txt", "5\n"), FACTORIAL);
    assertThat(result.out()).isEqualTo("120\nThe program has ended with status 0.\n".repeat(2));
  }

  @Test
  void aContainerShowsItsSourceIfThatIsBesideItAndElseItsInstructions() throws IOException {
    String source = file("s.tny", SUM);
    assertThat(Pvm.run("compile", source).status()).isZero();
    String container = folder.resolve("s.pc").toString();
    assertThat(debug(container, "b 5; r; list 4,5"))
        .endsWith("4 i := i + 1;", "=> 5 sum := sum + i");
    Files.delete(Path.of(source));
    assertThat(debug(container, "b 5; r; p i"))
        .endsWith("Breakpoint 1, main at s.tny:5", "=> 13 lda sum []", "i = 1");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "brake 3 | unknown command 'brake'",
        "fr | may be any of",
        "break 99 | no code on or after line 99",
        "break other.tny:3 | not 'other.tny'",
        "break mian | did you mean 'main'?",
        "delete 4 | no breakpoint or watchpoint 4",
        "print smu | did you mean 'sum'?",
        "print i[1] | has no elements",
        "print i^ | ^ needs a pointer",
        "print (i | expected ')'",
        "print 1 / i | division by zero",
        "print f(1) | unknown name 'f'",
        "print | usage: print EXPR",
        "watch 3 | never changes",
        "finish | no caller",
        "up | no call above",
        "step x | expected a whole number",
        "list 50 | the source has 7",
        "set i := 1.5 | expected int64 but found real",
        "run fast | takes no argument"
      })
  void refusesWrongCommandsAndGoesOn(String command, String message) throws IOException {
    Result result = Pvm.runWith("start\n" + command + "\nprint i", "debug", file("s.tny", SUM));
    assertThat(result.err()).contains(message);
    assertThat(result.out()).endsWith("i = 0\n");
    assertThat(result.status()).isEqualTo(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "grid[2, 1] | 5",
        "GRID[1 + 1][grid[2, 3] + 1] | 2",
        "grid | [[0, 0, 0], [5, 0, 2]]",
        "head^.next^ | (key: 7; hue: blue; next: nil)",
        "head->next->key mod 4 | 3",
        "head^.next^.hue = Blue | true",
        "name[2] | 'd'",
        "name = 'Ada' | true",
        "d | [0.0, 0.5]",
        "d[1] * 3 | 1.5",
        "7 / 2 | 3.5",
        "-7 div 2 | -3",
        "(@total)^ | 0",
        "(head^.next^.next <> nil) and (head^.next^.next^.key > 0) | false"
      })
  void printsExpressionsFromAContainer(String expression, String value) throws IOException {
    assertThat(Pvm.run("compile", file("shapes.pas", SHAPES)).status()).isZero();
    assertThat(debug(folder.resolve("shapes.pc").toString(), "b 25; r; p " + expression))
        .last()
        .asString()
        .endsWith(" = " + value);
  }

  @Test
  void aBreakpointOnAFunctionSeesItsArgumentsAndFinishItsResult() throws IOException {
    assertThat(debug(file("shapes.pas", SHAPES), "b FIRST; r; p open[2]; finish"))
        .contains(
            "Breakpoint 1, first (r = [5, 0, 2], open = [5, 0, 2], s = 'Ada') at shapes.pas:10",
            "open[2] = 2",
            "first returned (key: 7; hue: blue; next: nil)");
  }

  @Test
  void nextPassesOverACallAndStepGoesIn() throws IOException {
    assertThat(debug(file("shapes.pas", SHAPES), "b 24; r; next; step; step"))
        .endsWith(
            "25 outer(total, 4);",
            "outer (acc = 0, n = 4) at shapes.pas:19",
            "19 inner(1)",
            "inner (k = 1) at shapes.pas:15",
            "15 if k > 0 then inner(k - 1)");
  }

  @Test
  void followsStaticLinks() throws IOException {
    List<String> rows =
        debug(
            file("shapes.pas", SHAPES), "b outer.inner if k = 0; r; frames; p n + k; watch acc; c");
    assertThat(rows).filteredOn(row -> row.contains("static link: #2 outer")).hasSize(2);
    assertThat(rows)
        .anyMatch(row -> row.contains("acc = &total -> 0"))
        .contains("n + k = 4", "Watchpoint 2: acc, changed on line 16", "New value = 4");
  }

  @Test
  void printsSetsAndWatchesVariantsThatShareACell() throws IOException {
    String source =
        file(
            "words.pas",
            """
            program words;
            type halves = record low: word; high: smallint end;
            var w: record case byte of
              0: (n: integer); 1: (h: halves); 2: (b: array[1..4] of byte); 3: (x: single) end;
            begin
              w.x := -2;
              w.b[1] := 1;
              w.b[3] := 1;
              writeln(w.n)
            end.
            """);
    String container = folder.resolve("words.pc").toString();
    Pvm.run("compile", source, "-o", container);
    for (String program : List.of(source, container)) {
      assertThat(
              debug(
                  program,
                  "b 7; r; p w; p w.b[4] + 1; watch w.h.high; c; set w.x := 1; p w.n; set w.h.low"
                      + " := 2; delete 2; c"))
          .containsSubsequence(
              "w = (n: -1073741824; h: (low: 0; high: -16384); b: [0, 0, 0, 192]; x: -2.0)",
              "w.b[4] + 1 = 193",
              "Old value = -16384",
              "New value = -16383",
              "w.n = 1065353216",
              "w.h.low = 2",
              "1065353218");
    }
  }

  @Test
  void watchesStringsAndArrays() throws IOException {
    assertThat(debug(file("shapes.pas", SHAPES), "b 25; r; watch name; watch grid[1]; c; c"))
        .containsSubsequence(
            "Old value = 'Ada'",
            "New value = 'Ida'",
            "New value = [0, 9, 0]",
            "Changed: grid[1][2] = 9");
  }

  @Test
  void findsTheVariableOfTheCurrentBlockInC() throws IOException {
    String program =
        """
        struct pair { int a, b; };
        int main(void) {
          struct pair s = {1, 2}, *p = &s;
          for (int i = 10; i < 11; i++)
            s.a += i;
          for (int i = 20; i < 21; i++)
            s.b += i;
          return 0;
        }
        """;
    assertThat(debug(file("b.c", program), "start; b 5; b 7; c; p i; c; p i; p *p; p p->a / 2; bt"))
        .containsSubsequence(
            "main at b.c:3", "i = 10", "i = 20", "*p = {a = 11, b = 2}", "p->a / 2 = 5")
        .endsWith("#0 main at b.c:7");
  }
}
