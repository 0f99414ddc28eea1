package pvm.compiler.pascal;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import pvm.compiler.Language;
import pvm.compiler.testing.Trial;

/** Which variants get one cell. The programs in {@code variants} show that they then work. */
class SmallVariantsTest {
  private static String listing(String statements) {
    String program =
        """
        program p;
        type
          a = record case boolean of false: (n: integer); true: (low, high: word) end;
          b = record case boolean of false: (n: integer); true: (low, high: word) end;
          c = record case boolean of false: (n: int64); true: (w: word; m: int64) end;
        var x: a; y: b; z: c; p: pointer;
        begin
        """;
    return Trial.program(Language.PASCAL, program + statements + " end.").listing(false);
  }

  @Test
  void smallVariantsNeedNoTestAndNoConversion() {
    assertThat(listing("x.high := y.low; with y do inc(high)"))
        .contains(".record a (=", ".record b (=", ".record c (?", "store_bits")
        .doesNotContain("change_variant", "fjp", "tjp");
  }

  @Test
  void anAddressCostsOnlyItsOwnTypeTheCell() {
    assertThat(listing("x.high := 1; p := @y.low"))
        .contains(".record a (=", ".record b (?", ".global x a\n", ".global y b\n");
  }
}
