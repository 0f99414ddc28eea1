package pvm.cli.tac;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pvm.cli.Pvm;
import pvm.compiler.testing.Result;

/** The listings of the textbooks. In the tables here, a {@code ·} separates two lines. */
class NotationTest {
  private static final String THIRD_ROW = "t1 = p * 2 · p = t1 · t2 = t1 - 1";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          3 * p - (q + 4) | ldc 3 · lod p · mpi · lod q · ldc 4 · adi · sbi
          p := q - 2 | lda p · lod q · ldc 2 · sbi · sto
          (p := p * 2) - 1 | lda p · lod p · ldc 2 · mpi · stn · ldc 1 · sbi
          if e then write s else write t end | lod e · fjp L1 · lod s · wri · ujp L2 · lab L1 · lod t · wri · lab L2
          while e do write s end | lab L1 · lod e · fjp L2 · lod s · wri · ujp L1 · lab L2
          repeat write s until e | lab L1 · lod s · wri · lod e · fjp L1
          """)
  void pcodeOfTinyIsTheSameDirectlyAndFromRebuiltTrees(String source, String listing) {
    assertThat(show("pcode --plain", "tiny", source)).isEqualTo(listing);
    assertThat(show("pcode --plain --expand tree", "tiny", source)).isEqualTo(listing);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          tac | tiny | p := -(q + r) * 2 | t1 = q + r · t2 = minus t1 · t3 = t2 * 2 · p = t3
          tac --plain | pascal | var p, q, r: integer; p := -(q + r) * 2 | t1 = q + r · t2 = minus t1 · t3 = t2 * 2 · p = t3
          tac --plain | c | int m[4][5], i, j; m[i][j] | t1 = i * 5 · t2 = j * 1 · t3 = t1 + t2 · t4 = m[t3]
          tac --plain --bytes | c | int m[4][5], i, j; m[i][j] | t1 = i * 20 · t2 = j * 4 · t3 = t1 + t2 · t4 = m[t3]
          tac --plain --bytes | pascal | var a: array[1..9] of real; i: integer; a[i] := i | t1 = i - 1 · t2 = t1 * 8 · t3 = inttofloat i · a[t2] = t3
          tac --plain --bytes | c | struct s { int a; double b; } r, *p; p->b = r.b; | t1 = r[8] · p[8] = t1
          tac --plain | c | int x, *p; p = &x; *p = *p + 1; | p = &x · t1 = *p · t2 = t1 + 1 · *p = t2
          tac | tiny | t1 := t3 + t1 * 2 - 1 | .global t1 int64 · .global t3 int64 · t2 = t1 * 2 · t4 = t3 + t2 · t5 = t4 - 1 · t1 = t5
          tac | tiny | write x + (x := 1) | t1 = x · x = 1 · t2 = t1 + 1 · write t2
          tac | pcode | lda p · lod p · ldc 2 · mpi · stn · ldc 1 · sbi | t1 = p * 2 · p = t1 · t2 = t1 - 1
          tac | pcode | lda x · lod a · fjp L1 · ldc 1 · ujp L2 · lab L1 · ldc 2 · lab L2 · sto | if_false a goto L1 · t1 = 1 · goto L2 · label L1 · t1 = 2 · label L2 · x = t1
          tac | tac | (1) x := uminus y · (2) ifFalse x goto (1) · L7: if x goto L7 | label L1 · x = minus y · if_false x goto L1 · label L7 · if x goto L7
          pcode --plain --expand macro | tac | a = b + c | lda a · lod b · lod c · adi · sto
          """)
  void translates(String command, String language, String source, String listing) {
    assertThat(show(command, language, source)).isEqualTo(listing);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          value | t1 = p > 1 · if_false t1 goto L1 · t2 = q > 2 · if_false t2 goto L1 · s = 0 · label L1
          jumps | if p > 1 goto L3 · goto L1 · L3: if q > 2 goto L2 · goto L1 · L2: s = 0 · L1:
          fallthrough | ifFalse p > 1 goto L1 · ifFalse q > 2 goto L1 · s = 0 · L1:
          """)
  void translatesAConditionInThreeWays(String scheme, String listing) {
    assertThat(show("tac --conditions " + scheme, "c", "int p, q, s; if (p > 1 && q > 2) s = 0;"))
        .isEqualTo(listing);
    assertThat(
            show(
                "tac --conditions " + scheme,
                "pascal",
                "var p, q, s: integer; if (p > 1) and (q > 2) then s := 0"))
        .isEqualTo(listing);
  }

  @Test
  void backpatchesTheListsOfAnOrAndAnAnd() {
    assertThat(
            show(
                "tac --conditions jumps --explain --start 100",
                "c",
                "int x, y; if (x < 100 || x > 200 && x != y) x = 0;"))
        .containsSubsequence(
            "(100) if x < 100 goto (106)",
            "(101) goto (102)",
            "backpatch({101}, 102)",
            "backpatch({102}, 104)",
            "truelist = {100, 104}, falselist = {103, 105}",
            "backpatch({100, 104}, 106)",
            "nextlist = {103, 105}");
  }

  @Test
  void threeLinesExpandToThirteenInstructionsOrToSeven() {
    assertThat(show("pcode --plain --expand macro", "tac", THIRD_ROW).split(" · ", -1)).hasSize(13);
    assertThat(show("pcode --plain", "tac", THIRD_ROW))
        .isEqualTo("lda p · lod p · ldc 2 · mpi · stn · ldc 1 · sbi");
    assertThat(Pvm.run("run", "--dump", "--lang", "tac", "-e", lines(THIRD_ROW)).err())
        .contains("stack: [-1]");
  }

  @Test
  void writesTheThreeTables() {
    String source = "a := b * -c + b * -c";
    assertThat(show("quads", "tiny", source))
        .isEqualTo(
            "op arg1 arg2 result · (0) minus c t1 · (1) * b t1 t2 · (2) minus c t3 · (3) * b t3 t4"
                + " · (4) + t2 t4 t5 · (5) = t5 a");
    assertThat(show("triples", "tiny", source))
        .isEqualTo(
            "op arg1 arg2 · (0) minus c · (1) * b (0) · (2) minus c · (3) * b (2) · (4) + (1) (3) ·"
                + " (5) = a (4)");
    assertThat(show("indirect", "tiny", source))
        .contains("(100) (0) | (0) minus c")
        .endsWith("(105) (5) | (5) = a (4)");
    assertThat(show("triples", "tac", "x[i] = y")).endsWith("(0) []= x i · (1) = (0) y");
  }

  @Test
  void equalSubexpressionsShareANodeWithAllTheirNames() {
    assertThat(show("dag", "tac", "a = b + c · b = a - d · c = b + c · d = a - d"))
        .isEqualTo(
            "B1: · n1 b · n2 c · n3 + n1 n2 [a] · n4 d · n5 - n3 n4 [b, d] · n6 + n5 n2 [c]");
  }

  @Test
  void blocksBeginAtTargetsAndAfterJumps() {
    assertThat(
            show("cfg", "tac", "(1) i = 1 · (2) i = i + 1 · (3) if i <= 10 goto (2) · (4) write i"))
        .isEqualTo(
            "main: · ENTRY -> B1 · B1: · i = 1 · -> B2 · B2: · i = i + 1 · if i <= 10 goto B2 · ->"
                + " B2 (true), B3 (false) · B3: · write i · -> EXIT");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a = b + c · b = a - d · c = b + c · d = a - d | a = b + c · b = a - d · c = b + c · d = b
          a = b + c · a = 0 · d = c + b | t1 = b + c · a = t1 · a = 0 · d = t1
          t1 = 2 * 3 · t2 = a < b · x = t1 + a | x = 6 + a
          t1 = a / b · x = 1 | t1 = a / b · x = 1
          x = 1 / 0 | x = 1 / 0
          x = a[i] · a[j] = y · z = a[i] | x = a[i] · a[j] = y · z = a[i]
          x = a[i] · b[j] = y · z = a[i] | x = a[i] · b[j] = y · z = x
          x = a + b · *p = 1 · y = a + b · p = &a | x = a + b · *p = 1 · y = a + b · p = &a
          x = a + b · *p = 1 · y = a + b | x = a + b · *p = 1 · y = x
          entry f · a = 1 · end · x = a + b · call f · y = a + b | entry f · a = 1 · end · x = a + b · call f, 0 · y = a + b
          """)
  void optimizesOnlyWhatCannotHaveChanged(String before, String after) {
    assertThat(show("tac --plain --optimize", "tac", before)).isEqualTo(after);
  }

  @Test
  void symbolsHaveTypeExpressionsWidthsAndOffsets() {
    String source =
        "int m[4][5]; struct s { int tag; double x; } r; double f(int n) { char c; return n; }";
    assertThat(show("symbols --bytes", "c", source))
        .contains(
            "m variable array(4, array(5, integer)) 80 0",
            "r variable record(s) 16 80",
            "x field real 8 8",
            "f function (integer) -> real",
            "c variable char 1 4");
    assertThat(show("symbols", "c", source))
        .contains("array(4, array(5, integer)) 20 0", "record(s) 2 20", "x field real 1 1");
  }

  private static String show(String command, String language, String source) {
    List<String> words = new ArrayList<>(List.of(("show " + command).split(" ", -1)));
    words.addAll(List.of("--lang", language, "-e", lines(source)));
    Result result = Pvm.run(new byte[0], words);
    assertThat(result.status()).as(result.err()).isZero();
    return result
        .out()
        .lines()
        .filter(line -> !line.isEmpty())
        .map(line -> line.strip().replaceAll(" +", " "))
        .collect(Collectors.joining(" · "));
  }

  private static String lines(String text) {
    return text.replace(" · ", "\n");
  }
}
