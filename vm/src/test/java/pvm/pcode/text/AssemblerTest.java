package pvm.pcode.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pvm.pcode.PcodeModule;
import pvm.pcode.container.Container;
import pvm.pcode.message.Report;

/** What the assembler infers, and what it and the verifier refuse. A bar separates lines. */
class AssemblerTest {
  private static PcodeModule assemble(String lines) throws AssemblyException {
    return Assembler.assemble("test", lines.replace('|', '\n'));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      quoteCharacter = '`',
      textBlock =
          """
          ldc 1|lodd x ! 2 ! did you mean 'lod'?
          ldc ! 1 ! expected a number
          ldc 1 2 ! 1 ! expected the end of the line
          ldc 99999999999999999999 ! 1 ! fits in 64 bits
          lca "open ! 1 ! no closing
          L1:|lab l1 ! 2 ! defined twice
          ldc 1|fjp L1|ldc 2|L1: stp ! 4 ! on one way to this label
          ldc 1|cup f|ent f x|ret ! 2 ! needs an mst
          ldc 1|mst|ldc 2|adi ! 4 ! after the last mst
          ent f|ret|mst|ldc 1|ldc 2|cup f ! 6 ! as in 'ent f x y'
          ent f x|ret|mst|cup f ! 4 ! has 1 parameter
          ent f|ldc 1|ldc 2|ret ! 4 ! ret finds 2 values
          ent f|ldc 1|wri|.end ! 3 ! can run off its end
          ret ! 1 ! outside a procedure
          L1: stp|ent f|ujp L1|.end ! 3 ! no label L1 in 'f'
          ent f|ret|ent g|.in f|ret|mst|cup g ! 7 ! cannot be reached from here
          ent f|L1: ret|ent g|gto f L1|.end ! 4 ! must lead to an enclosing procedure
          ent f x|.param x array(2, char)|ret ! 1 ! must be a scalar
          ldc 1|sxt 65 ! 2 ! out of range
          csp write_lin ! 1 ! did you mean 'write_line'?
          .global a array(1..2000000000, char) ! 1 ! need more than
          .record r (next: r) ! 1 ! must be defined before
          .record r (=c, [1] (a, b)) ! 1 ! must be from 1 to 8 bytes
          .record r (=c, [1] (s: longstring)) ! 1 ! must be from 1 to 8 bytes
          .record r (=c, [1] (?t: char, [1] (b: char))) ! 1 ! without a tag
          lda p|ind field_offset(p, x) ! 2 ! this is no record
          """)
  void refuses(String text, int line, String message) {
    assertThatThrownBy(() -> assemble(text))
        .isInstanceOfSatisfying(
            AssemblyException.class,
            refusal -> {
              Report report = refusal.faults().get(0).report();
              assertThat(report.text() + "; " + report.hint()).contains(message);
              assertThat(refusal.faults().get(0).line()).isEqualTo(line);
            });
  }

  @Test
  void findsTheEndOfAProcedureAfterItsLastRet() throws AssemblyException {
    PcodeModule module =
        assemble("ent f n|L1: lod n|fjp L2|ldc 1|ret|L2: ujp L1|mst|ldc 1|cup f|wri");
    assertThat(Disassembler.plain(module, PcodeModule.MAIN)).isEqualTo("mst\nldc 1\ncup f\nwri\n");
    assertThat(module.procedures().get(1).results()).isEqualTo(1);
  }

  @Test
  void worksOutSizesAndOffsets() throws AssemblyException {
    PcodeModule module =
        assemble(
            ".record r (a: array(3, real), b)|.global v array(1..5, r)|ldc elem_size(v)|ldc"
                + " field_offset(r, b)|ldc field_offset(v, b)|ldc elem_size(other)");
    assertThat(Disassembler.plain(module)).isEqualTo("ldc 4\nldc 3\nldc 3\nldc 1\n");
  }

  @Test
  void keepsHiddenVariablesAndOddConstantsThroughAListing() throws AssemblyException {
    PcodeModule module =
        assemble(
            ".global x|ent f x|lod x^|lod x|ldc real(-1)|ldc '\\xff'|lca \"é\\\"\"|ldc"
                + " -0.0|pop|pop|pop|pop|adi|ret");
    assertThat(Disassembler.plain(module))
        .contains("lod x^\nlod x\nldc real(-1)\nldc '\\xff'\nlca \"\\xc3\\xa9\\\"\"\nldc -0.0\n");
    assertThat(Container.write(Assembler.assemble("other", Disassembler.full(module))))
        .isEqualTo(Container.write(module));
  }
}
