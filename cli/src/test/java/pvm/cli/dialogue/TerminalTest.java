package pvm.cli.dialogue;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static pvm.cli.dialogue.VirtualTerminal.CTRL_C;
import static pvm.cli.dialogue.VirtualTerminal.CTRL_D;
import static pvm.cli.dialogue.VirtualTerminal.TAB;
import static pvm.cli.dialogue.VirtualTerminal.UP;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pvm.cli.io.SourceSettings;
import pvm.cli.io.Streams;
import pvm.cli.repl.Repl;
import pvm.compiler.Language;
import pvm.compiler.frontend.Options;
import pvm.machine.Settings;

/** The REPL and the debugger, driven key by key through JLine. */
class TerminalTest {
  @TempDir Path folder;

  private Path history() {
    return folder.resolve("state/history");
  }

  private VirtualTerminal repl(Language language) throws IOException {
    return new VirtualTerminal(
        history(),
        dialogue ->
            new Repl(dialogue, new Settings(), new SourceSettings(language, null, Options.DEFAULT))
                .run(List.of()));
  }

  private VirtualTerminal debugger(String program) throws IOException {
    String file = Files.writeString(folder.resolve("p.tny"), program).toString();
    return new VirtualTerminal(history(), dialogue -> ManualTest.debug(dialogue, file));
  }

  @Test
  void completesNamesKeywordsCommandsAndPaths() throws Exception {
    Files.writeString(folder.resolve("seven and more.tny"), "write 700 + 7");
    try (VirtualTerminal user = repl(Language.TINY)) {
      user.answer("tiny 1> ", "counter := 6");
      user.answer("tiny 2> ", "wr" + TAB + " cou" + TAB + " * 7").await("\n42\n");
      user.answer("tiny 3> ", ":va" + TAB).await("counter: integer = 6\n");
      user.answer("tiny 3> ", ":load " + folder + "/sev" + TAB).await("\n707\n");
    }
  }

  @Test
  void continuesAnUnfinishedEntryAndRecallsItWhole() throws Exception {
    try (VirtualTerminal user = repl(Language.TINY)) {
      user.answer("tiny 1> ", "repeat")
          .answer("...> ", "x := x + 100; write x")
          .answer("...> ", "until 1 = 1")
          .await("\n100\n");
      user.answer("tiny 2> ", UP).await("\n200\n");
    }
  }

  @Test
  void ctrlCStopsALoopAndKeepsTheVariables() throws Exception {
    try (VirtualTerminal user = repl(Language.TINY)) {
      user.answer("tiny 1> ", "x := 41 + 1; write x; while 1 = 1 do y := 1 end").await("\n42\n");
      user.type(CTRL_C).await("interrupted");
      user.answer("tiny 2> ", "x + 1").await("\n43\n");
    }
  }

  @Test
  void ctrlCDropsAnUnfinishedEntryAndCtrlDLeaves() throws Exception {
    try (VirtualTerminal user = repl(Language.TINY)) {
      user.answer("tiny 1> ", "x := 5 +").await("...> ").type(CTRL_C);
      user.answer("tiny 1> ", "x / 0").await("division by zero").await("tiny 2> ").type(CTRL_D);
      assertThat(user.status()).isZero();
    }
  }

  @Test
  void historyOutlastsARun() throws Exception {
    try (VirtualTerminal user = repl(Language.TINY)) {
      user.answer("tiny 1> ", "{ \\n ! } 20 +")
          .answer("...> ", "22")
          .await("\n42\n")
          .answer("tiny 2> ", ":quit");
      assertThat(user.status()).isZero();
    }
    assertThat(history()).hasContent("{ \\\\n ! } 20 +\\n22\n:quit\n");
    try (VirtualTerminal user = repl(Language.TINY)) {
      user.answer("tiny 1> ", UP + UP).await("\n42\n");
    }
  }

  @Test
  void anyTextIsAHistoryAndALongOneIsCutBack() throws IOException {
    Path file =
        Files.write(
            folder.resolve("history"),
            ("old\n".repeat(2000) + "a\\\\nb\\nc\\x\\\n\u00ff\n").getBytes(ISO_8859_1));
    assertThat(new HistoryFile(file).load())
        .hasSize(1000)
        .endsWith("old", "a\\nb\nc\\x\\", "\ufffd");
    assertThat(Files.readAllLines(file)).hasSize(1000);
  }

  @Test
  void worksOnWhenTheHistoryCannotBeWritten() throws Exception {
    Files.writeString(folder.resolve("state"), "a file where the folder should be");
    try (VirtualTerminal user = repl(Language.TINY)) {
      user.answer("tiny 1> ", "1 + 1").await("warning: cannot write the history").await("\n2\n");
      user.answer("tiny 2> ", "2 + 2").await("\n4\n");
      assertThat(user.text()).containsOnlyOnce("warning");
    }
  }

  @Test
  void coloursKeywords() throws Exception {
    assumeTrue(Streams.colourWanted());
    try (VirtualTerminal user = repl(Language.TINY)) {
      user.answer("tiny 1> ", "write 3 + 4").await("\n7\n");
      assertThat(user.raw()).containsPattern("\033\\[[0-9;]*34[0-9;]*mwrite");
    }
  }

  @Test
  void pastedLinesRunOneByOne() throws Exception {
    try (VirtualTerminal user = repl(Language.TINY)) {
      user.answer("tiny 1> ", "\033[200~x := 6\r\rx * 7\r:vars\033[201~")
          .await("\n42\nx: integer = 6\n");
    }
  }

  @Test
  void theDebuggerCompletesRepeatsAndPausesAtCtrlC() throws Exception {
    try (VirtualTerminal user =
        debugger("total := 1;\ntotal := 20 + 22;\nwrite total;\nwhile 1 = 1 do total := 7 end")) {
      user.answer("(pvm) ", "sta" + TAB).await("1  total := 1;");
      user.answer("(pvm) ", "next").await("2  total := 20 + 22;");
      user.answer("(pvm) ", "").await("3  write total;");
      user.answer("(pvm) ", "print to" + TAB).await("total = 42");
      user.answer("(pvm) ", "continue")
          .await("\n42\n")
          .type(CTRL_C)
          .await("Interrupted.")
          .await("4  while");
      user.answer("(pvm) ", UP + UP).await("total = ").await("(pvm) ").type(CTRL_D);
      assertThat(user.status()).isZero();
    }
  }

  @Test
  void completesFieldsThroughIndexesAndPointers() throws Exception {
    try (VirtualTerminal user = repl(Language.PASCAL)) {
      user.answer("pascal 1> ", "type link = ^node;")
          .answer("...> ", "node = record weight: integer; next: link end;");
      user.answer("pascal 2> ", "var")
          .answer("...> ", "a: array[1..2, 1..2] of node;")
          .answer("...> ", "i: integer;")
          .answer("...> ", "");
      user.answer(
          "pascal 3> ", "new(a[1, i + 1].ne" + TAB + "); A[1][1].next^.WE" + TAB + " := 6 * 7");
      user.answer("pascal 4> ", "a[1, 1].next^").await("(weight: 42; next: nil)");
    }
  }

  @Test
  void aProgramReadsAtTheTerminalAndCtrlCBreaksOffTheRead() throws Exception {
    try (VirtualTerminal user = repl(Language.PASCAL)) {
      String ask = "write(50 * 2, '% sure? '); readln(n)";
      user.answer("pascal 1> ", "n := 0")
          .answer("pascal 2> ", ask)
          .await("100% sure? ")
          .answer("100% sure? ", "21");
      user.answer("pascal 3> ", ask)
          .await("100% sure? ")
          .await("100% sure? ")
          .type(CTRL_C)
          .await("interrupted");
      user.answer("pascal 4> ", "n * 2").await("\n42\n");
      assertThat(Files.readAllLines(history())).doesNotContain("21");
    }
  }

  @Test
  void aProgramReadsSingleKeys() throws Exception {
    try (VirtualTerminal user = repl(Language.PASCAL)) {
      user.answer("pascal 1> ", "uses crt;")
          .answer("pascal 2> ", "writeln(6 * 7); ord(readkey)")
          .await("\n42\n")
          .type("A")
          .await("65\n");
    }
  }
}
