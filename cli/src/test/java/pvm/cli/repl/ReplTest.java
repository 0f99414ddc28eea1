package pvm.cli.repl;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import pvm.cli.Pvm;
import pvm.compiler.testing.Result;

/** The REPL with piped input. */
class ReplTest {
  @TempDir Path folder;

  private static Result repl(String language, String... lines) {
    return Pvm.runWith(String.join("\n", lines) + "\n", "repl", "--lang", language);
  }

  private static List<String> answers(String language, String... lines) {
    Result result = repl(language, lines);
    assertThat(result.err()).isEmpty();
    assertThat(result.status()).isZero();
    return result.out().lines().toList();
  }

  /** What the program prints that {@code :save} makes of these entries. */
  private List<String> saved(String language, String name, String... lines) {
    String file = folder.resolve(name).toString();
    assertThat(repl(language, String.join("\n", lines), ":save " + file).err())
        .doesNotContain("warning");
    Result result = Pvm.run("run", file);
    assertThat(result.status()).as(result.err()).isZero();
    return result.out().lines().toList();
  }

  @Test
  void earlierEntriesNeverRunAgain() {
    assertThat(answers("tiny", "write 1; x := x + 1", "write 2", "x"))
        .containsExactly("1", "2", "1");
  }

  @Test
  void aNameThatAnAssignmentWouldDeclareIsNotBlamed() {
    assertThat(repl("pascal", "x := y").err()).contains("unknown name 'y'").doesNotContain("'x'");
  }

  @Test
  void laterLinesRunAfterErrors() {
    Result result =
        repl("tiny", "x := 6", "x := 7; y := )", "x := x + 1; x := x / 0", "x", ":vars");
    assertThat(result.out()).isEqualTo("7\nx: integer = 7\n");
    assertThat(result.err())
        .contains("<entry 2>:1:14: error", "<entry 3>:1: run-time error: division by zero");
    assertThat(result.status()).isEqualTo(3);
  }

  @Test
  void anUnfinishedEntryEndsAtACommandOrWithTheInput() {
    Result result = repl("tiny", "1 +", ":lang", "2 *");
    assertThat(result.out()).isEqualTo("tiny\n");
    assertThat(result.err()).contains("<entry 1>:1:4: error", "<entry 2>:1:4: error");
    assertThat(result.status()).isEqualTo(1);
  }

  @Test
  void aProgramReadsTheLinesAfterItsEntry() {
    assertThat(answers("tiny", "read a; read b", "6", "7 8", "a * b")).containsExactly("42");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void readsScriptsAsWindowsSavesThem(String encoding) {
    byte[] script = "\ufeffx := 6\r\n:lang\r\nx * 7".getBytes(Charset.forName(encoding));
    assertThat(Pvm.run(script, List.of("repl", "--lang", "tiny")).out()).isEqualTo("tiny\n42\n");
  }

  @Test
  void theStackOfPcodePersistsWithItsTypes() {
    assertThat(
            answers(
                "pcode",
                "ldc 1.5",
                "lda v",
                "ldc 2",
                "ixa 1",
                "ldc 9",
                "sto",
                "dup",
                "adr",
                "lca \"hi\"",
                "ldc true",
                ":vars"))
        .containsExactly(
            "[1.5]",
            "[1.5, &v]",
            "[1.5, &v, 2]",
            "[1.5, &v[2]]",
            "[1.5, &v[2], 9]",
            "[1.5]",
            "[1.5, 1.5]",
            "[3.0]",
            "[3.0, 'hi']",
            "[3.0, 'hi', true]",
            "v: array(0..2, int64) = [0, 0, 9]");
  }

  @Test
  void anErrorLeavesTheStackOfPcodeAsItWas() {
    Result result = repl("pcode", "ldc 5", "adi", "ldc 0", "dvi", "adi");
    assertThat(result.out()).isEqualTo("[5]\n[5, 0]\n[5]\n");
    assertThat(result.err())
        .contains("adi needs 2 values on the stack, but finds 1", "division by zero");
  }

  @Test
  void aDeepStackOfPcodeLosesNothing() {
    assertThat(answers("pcode", "ldc 1\n".repeat(100) + "adi\n".repeat(98) + "adi"))
        .endsWith("[100]");
  }

  @Test
  void pcodeWaitsForProceduresCallsAndLoopsToClose() {
    String[] lines = {
      "ent sq n",
      "lod n",
      "dup",
      "mpi",
      "ret",
      ".end",
      "ldc 3",
      "again: lda n",
      "lod n",
      "ldc 1",
      "adi",
      "stn",
      "ldc 4",
      "les",
      "tjp again",
      "mst",
      "lod n",
      "cup sq",
      "adi",
      "wri"
    };
    assertThat(answers("pcode", lines))
        .containsExactly("[3]", "[3]", "[3, 16]", "[19]", "19", "[]");
    assertThat(saved("pcode", "a.pcode", lines)).containsExactly("19");
  }

  @Test
  void pcodeSeesTheOtherLanguagesAndCannotDisturbThem() {
    String[] lines = {
      "x := 6", ":lang pcode", "lod x", "wri", ".global x", "lod x", "wri", ":lang tiny", "x"
    };
    assertThat(answers("tiny", lines)).containsExactly("[6]", "6", "[]", "[0]", "0", "[]", "6");
    assertThat(saved("tiny", "mixed.pcode", lines)).containsExactly("6", "0", "6");
  }

  @Test
  void pcodeKeepsItsRecords() {
    assertThat(
            answers(
                "pcode",
                ".record pt (x, y)",
                ".global p pt",
                "ldc field_offset(p, y)",
                ".record pt (z)",
                ":type p"))
        .containsExactly("[1]", "pt = record x: int64; y: int64 end");
  }

  @Test
  void listsAnEntryByNumberOrByTextWithoutRunningIt() {
    assertThat(answers("tiny", "x := 6", "write 1", ":pcode 1", ":pcode x := x", ":pcode", "x"))
        .map(String::strip)
        .containsExactly(
            "1", "lda x", "ldc 6", "sto", "lda x", "lod x", "sto", "ldc 1", "wri", "6");
  }

  @Test
  void tracesOnlyWhileAsked() {
    Result result = repl("pcode", "ldc 6", ":trace on", "ldc 7", ":trace off", "mpi");
    assertThat(result.err()).containsPattern("ldc 7 +\\[6, 7]").doesNotContain("ldc 6", "mpi");
    assertThat(result.out()).endsWith("[42]\n");
  }

  @Test
  void timesEntries() {
    assertThat(String.join(" ", answers("tiny", ":time 1", "2", ":time on", "3", ":time", "4")))
        .matches("1 time: [\\d.]+ ms 2 3 time: [\\d.]+ ms 4");
  }

  @Test
  void resetForgetsAndQuitLeaves() {
    assertThat(answers("tiny", "x := 6", ":reset", "x", ":q", "7")).containsExactly("0");
  }

  @Test
  void loadsSourcesAndContainers() {
    assertThat(
            answers(
                "pcode",
                ":load ../programs/factorial.tny",
                "5",
                "product + 1",
                ":load ../programs/factorial.pc",
                "3",
                "lod product"))
        .containsExactly("120", "121", "6", "[]", "[6]");
  }

  @Test
  void savesTinyWithoutTheEntriesThatFailed() {
    assertThat(saved("tiny", "a.tny", "x := 6 // six", "x / 0", "x +", "y := )", "y := 7; x * y;"))
        .containsExactly("42");
  }

  @Test
  void saveOverwritesOnlyWhenTold() throws IOException {
    Path file = Files.writeString(folder.resolve("work.tny"), "precious");
    assertThat(repl("tiny", "1", ":save " + file).err()).contains(":save! ");
    assertThat(file).hasContent("precious");
    answers("tiny", "1", ":save! " + file, "2", ":save " + file);
    assertThat(file).hasContent("write 1;\nwrite 2;");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        ":vras | did you mean :vars?", ":t | may be any of", ":trace maybe | usage: :trace on",
            ":load | usage: :load FILE", ":load none.tny | cannot read 'none.tny'",
        ":lang cobol | has no language 'cobol'", ":pcode 9 | no entry 9",
            ":type x := 1 | is no expression", ":save a.tny | no entries",
            ":reset now | usage: :reset"
      })
  void refusesWrongCommands(String command, String message) {
    Result result = repl("tiny", command, "1");
    assertThat(result.err()).contains(message);
    assertThat(result.out()).isEqualTo("1\n");
    assertThat(result.status()).isNotZero();
  }

  @Test
  void pvmAloneIsAPascalRepl() {
    assertThat(Pvm.runWith("x := 6\nx * 7\n")).isEqualTo(new Result(0, "42\n", ""));
  }

  @Test
  void showsValuesOfEveryType() {
    assertThat(
            answers(
                "pascal",
                "type colour = (red, green, blue);",
                "type point = record x, y: real end;",
                "var p: point; a: array[1..25] of byte;",
                "p.y := 0.5",
                "succ(red)",
                "[red, blue]",
                "p",
                "'it''s'",
                "1 < 2",
                "a"))
        .containsExactly(
            "green",
            "[red, blue]",
            "(x: 0.0; y: 0.5)",
            "'it''s'",
            "true",
            "[" + "0, ".repeat(20) + "... 5 more]");
  }

  @Test
  void olderCodeKeepsTheDefinitionsThatItWasCompiledWith() {
    String[] lines = {
      "x := 6",
      "function f: integer; begin f := x end;",
      "function g: integer; begin g := f end;",
      "var x: string;",
      "x := 'new'",
      "function f: integer; begin f := 7 end;",
      "g * f",
      "writeln(x)"
    };
    assertThat(answers("pascal", lines)).containsExactly("42", "new");
    assertThat(saved("pascal", "a.pas", lines)).containsExactly("42", "new");
  }

  @Test
  void sectionsAndElseMayContinueOnLaterLines() {
    assertThat(
            answers(
                "pascal",
                "type link = ^node;",
                "node = record next: link end;",
                "var",
                "  p: link;",
                "  n, m: integer;",
                "n = m",
                "if p <> nil then writeln(1)",
                "else writeln(2)"))
        .containsExactly("true", "2");
  }

  @Test
  void heapAndOpenFilesPersist() {
    assertThat(
            answers(
                "pascal",
                "var t: text; p: ^integer;",
                "new(p); p^ := 6",
                "assign(t, '" + folder.resolve("t.txt") + "'); rewrite(t)",
                "writeln(t, p^ * 7)",
                "reset(t)",
                "readln(t, p^)",
                "p^"))
        .containsExactly("42");
  }

  @Test
  void aLineThatEofOnlyLookedAtIsStillAnEntry() {
    assertThat(answers("pascal", "eof", "write(1)", "2")).containsExactly("false", "1", "2");
  }

  @Test
  void tracedAndUntracedEntriesShareTheirProcedures() {
    assertThat(
            repl(
                    "pascal",
                    ":trace on",
                    "function f(n: integer): integer; begin f := n * 7 end;",
                    "f(1)",
                    ":trace off",
                    "f(6)")
                .out())
        .isEqualTo("7\n42\n");
  }

  @Test
  void variablesThatDoNotFitAreNotDeclared() {
    Result result =
        Pvm.runWith("var a: array[1..1000000] of real;\na[1]\n1\n", "repl", "--memory", "1M");
    assertThat(result.err()).contains("out of memory", "unknown name 'a'");
    assertThat(result.out()).isEqualTo("1\n");
  }

  @Test
  void listsOneProcedureAsThreeAddressCode() {
    assertThat(
            answers(
                "c",
                "int x;",
                "int x;",
                "int f(int n) { return n; } int g() { return x; }",
                ":tac g"))
        .containsExactly("entry g", "return x", "end");
  }

  @Test
  void savesCWithItsStatementsInMainAndItsRedefinitionsRenamed() {
    String[] lines = {
      "#define SIX 6",
      "int x = SIX, v[] = {1, 2}",
      "typedef struct { int x; } box;",
      "int seven(void) {",
      "  return x + v[0];",
      "}",
      "box b;",
      "b.x = seven();",
      "long x = b.x * 2;",
      "if (x < 0) puts(\"less\");",
      "else puts(\"more\");",
      "x * seven() + b.x",
      "int main(void) { puts(\"main\"); return 0; }"
    };
    assertThat(answers("c", lines)).containsExactly("more", "105", "main");
    assertThat(saved("c", "a.c", lines)).containsExactly("more", "105", "main");
  }

  @Test
  void saveWarnsOfAStoppedEntryThatLaterOnesNeed() {
    assertThat(
            repl("pascal", "z := 0", "x := 1 div z", "x", ":save " + folder.resolve("a.pas")).err())
        .contains("may stop at the entries [2]");
  }

  @Test
  void namesTypesAsTheSourceDoes() {
    assertThat(
            answers(
                "pascal",
                "type colour = (red, green);",
                "var c: colour; n: 1..9;",
                "n := 3",
                ":vars",
                ":type succ(c)",
                ":type n / 2"))
        .containsExactly("c: colour = red", "n: 1..9 = 3", "colour", "real");
  }

  @Test
  void anUndeclaredNameIsAnIntInAnEntryOfCButNotInAProgram() throws IOException {
    assertThat(saved("c", "a.c", "n = 6;", "n * 7")).containsExactly("42");
    Path program = Files.writeString(folder.resolve("b.c"), "int main(void) { return totl; }");
    assertThat(repl("c", ":load " + program).err()).contains("unknown name 'totl'");
  }

  @Test
  void aScriptInACodePageNeedsItsName() {
    byte[] script = "1\r'caf\u00e9'\r".getBytes(ISO_8859_1);
    assertThat(Pvm.run(script, List.of("repl", "--encoding", "cp1252")).out())
        .isEqualTo("1\n'caf\u00e9'\n");
    assertThat(Pvm.run(script, List.of("repl")).err()).containsOnlyOnce("not UTF-8");
  }
}
