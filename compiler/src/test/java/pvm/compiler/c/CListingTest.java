package pvm.compiler.c;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pvm.compiler.Language;
import pvm.compiler.testing.Trial;

/** C gives the P-code that the textbooks print. */
class CListingTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      textBlock =
          """
          3 * p - (q + 4) => ldc 3, lod p, mpi, lod q, ldc 4, adi, sbi
          p = q - 2; => lda p, lod q, ldc 2, sbi, sto
          (p = p * 2) - 1 => lda p, lod p, ldc 2, mpi, stn, ldc 1, sbi
          int v[10]; v[k-1] = v[k] * 5; => lda v, lod k, ldc 1, sbi, ixa 1, lda v, lod k, ixa 1, ind 0, ldc 5, mpi, sto
          struct s { int v; struct s *next; } *n; n->next = n; => lod n, ldc 1, ixa 1, lod n, sto
          struct s { int v; struct s *next; } *n; n = n->next; => lda n, lod n, ind 1, sto
          if (e) s = 1; else t = 2; => lod e, fjp L1, lda s, ldc 1, sto, ujp L2, lab L1, lda t, ldc 2, sto, lab L2
          while (e) s++; => lab L1, lod e, fjp L2, lda s, lod s, ldc 1, adi, sto, ujp L1, lab L2
          while (e) break; => lab L1, lod e, fjp L2, ujp L2, ujp L1, lab L2
          do s = 1; while (!e); => lab L1, lda s, ldc 1, sto, lod e, fjp L1
          bool a, b; a && b => lod a, fjp L1, lod b, ujp L2, lab L1, ldc false, lab L2
          a && b < 2 => lod a, fjp L1, lod b, ldc 2, les, ujp L2, lab L1, ldc false, lab L2
          if (a && b) c = 1; => lod a, fjp L1, lod b, fjp L1, lda c, ldc 1, sto, lab L1
          int f(int x, int y) { return x + y; } f(2, k) => ent f x y, lod x, lod y, adi, ret, mst, ldc 2, lod k, cup f
          """)
  void matchesTheBook(String source, String listing) {
    assertThat(String.join(", ", listing(source, "--plain"))).isEqualTo(listing);
  }

  @Test
  void aDenseSwitchJumpsThroughATable() {
    assertThat(
            listing(
                "switch (k) { case 1: a = 1; case 2: a = 2; break; case 3: a = 3; }", "--plain"))
        .anyMatch(line -> line.startsWith("xjp"))
        .doesNotContain("equ");
  }

  @Test
  void aLimitThatCannotChangeIsComputedBeforeItsLoop() {
    List<String> code =
        listing("void f(int n) { for (int i = 0; i < n - 1; i++) output(i); }", "--plain");
    assertThat(code).containsOnlyOnce("sbi").containsSubsequence("sbi", "lab L1");
  }

  @Test
  void aSparseSwitchCompares() {
    assertThat(
            listing("switch (k) { case 1: a = 1; case 200: a = 2; case 30000: a = 3; }", "--plain"))
        .noneMatch(line -> line.startsWith("xjp"))
        .contains("equ");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      textBlock =
          """
          x = a + b * c; => 2
          x = a / b; => 1
          x = a / 2 % b < (c & 3); => 0
          char c; x = c - 48; => 0
          long n; n = n * n + 1; => 0
          int v[9]; v[i + 1] = 0; => 0
          """)
  void checksOnlyWhatCanOverflow(String source, long checks) {
    assertThat(listing(source).stream().filter(line -> line.startsWith("chk")).count())
        .isEqualTo(checks);
  }

  private static List<String> listing(String source, String... options) {
    Trial trial = Trial.fragment(Language.C, source).with(options);
    assertThat(trial.check().err()).isEmpty();
    return trial.listing(List.of(options).contains("--plain")).lines().map(String::strip).toList();
  }
}
