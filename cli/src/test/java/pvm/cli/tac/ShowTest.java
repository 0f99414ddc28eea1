package pvm.cli.tac;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import pvm.cli.Pvm;
import pvm.cli.io.Refusal;
import pvm.cli.show.Format;
import pvm.cli.show.Graphviz;
import pvm.cli.show.View;
import pvm.compiler.Compilation;
import pvm.compiler.Language;
import pvm.compiler.Session;
import pvm.compiler.frontend.Options;
import pvm.compiler.source.CompileException;
import pvm.compiler.source.SourceFile;
import pvm.compiler.tac.TacListing;
import pvm.compiler.testing.Result;

/** The options of {@code pvm show}, its pictures, and its limits. */
class ShowTest {
  @TempDir Path scratch;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          tac --format dot | 2 | only ast, cfg and dag have pictures
          ast --format png | 2 | name the png file with -o
          tokens --bytes | 2 | --bytes is for symbols
          cfg --explain | 2 | --explain is for the view tac
          tac --bytes | 2 | --bytes needs a Pascal, C or TINY source
          tac --start -1 | 2 | --start takes a number from 0
          ast | 1 | only Pascal, C and TINY source has a syntax tree
          """)
  void refusesWhatMakesNoSense(String command, int status, String message) {
    Result result = Pvm.run(("show " + command + " --lang tac -e x=1").split(" ", -1));
    assertThat(result.status()).isEqualTo(status);
    assertThat(result.err()).contains(message);
    assertThat(result.out()).isEmpty();
  }

  @Test
  void showsTheTokensOfAProgramThatDoesNotParse() {
    assertThat(Pvm.run("show", "tokens", "-e", "if (\n  'a b' 2.5").out().replaceAll(" +", " "))
        .isEqualTo("1:1 keyword if\n1:4 symbol (\n2:3 string 'a b'\n2:9 real 2.5\n");
    assertThat(
            Pvm.run("show", "tokens", "--lang", "tac", "-e", "x:=1 ; c")
                .out()
                .replaceAll(" +", " "))
        .isEqualTo("1:1 name x\n1:2 symbol :=\n1:4 integer 1\n1:6 comment ; c\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"ast", "cfg", "dag"})
  void aStringStaysTextInALabel(String view) {
    String dot = Pvm.run("show", view, "--format", "dot", "-e", "write('\"]; x [\\N&lt;')").out();
    assertThat(dot).contains("\\\"\\\\\\\"]; x [\\\\\\\\N&amp;lt;\\\"");
  }

  @Test
  void saysSoWhereGraphvizIsMissing() {
    assertThatThrownBy(
            () -> new Graphviz(scratch.resolve("dot").toString()).render("digraph {}", Format.SVG))
        .isInstanceOf(Refusal.class)
        .hasMessageContainingAll("Graphviz", "not installed", "--format dot");
  }

  @Test
  void theEndingOfTheOutputChoosesItsFormatAndTheSourceIsSafe() throws IOException {
    Path source = Files.writeString(scratch.resolve("a.tac"), "x = y + 1\n");
    Path graph = scratch.resolve("a.dot");
    assertThat(Pvm.run("show", "dag", source.toString(), "-o", graph.toString()).status()).isZero();
    assertThat(graph).content().startsWith("digraph dag {");
    assertThat(Pvm.run("show", "tac", source.toString(), "-o", source.toString()).status())
        .isEqualTo(1);
    assertThat(source).hasContent("x = y + 1\n");
  }

  @Test
  void aSumOfTenThousandTermsWorksInEveryView() throws IOException {
    Path source =
        Files.writeString(scratch.resolve("sum.tny"), "x := 1; write x" + " + x".repeat(9_999));
    for (View view : View.values()) {
      Result result = Pvm.run("show", view.toString(), source.toString());
      assertThat(result.status()).as("%s: %s", view, result.err()).isZero();
      assertThat(result.out().length()).as("%s", view).isBetween(1, 4_000_000);
    }
    assertThat(Pvm.run("run", "--expand", "tree", source.toString()).out()).isEqualTo("10000\n");
  }

  @Test
  void listsATreeOrAModuleForOtherTools() throws CompileException {
    Compilation compilation =
        new Session(Options.DEFAULT)
            .fragment(SourceFile.of("line", "3 * p - (q + 4)"), Language.TINY);
    String listing = "t1 = 3 * p\nt2 = q + 4\nt3 = t1 - t2\n";
    assertThat(TacListing.of(requireNonNull(compilation.tree()))).isEqualTo(listing);
    assertThat(TacListing.of(compilation.module())).isEqualTo(listing);
  }

  @ParameterizedTest
  @ValueSource(strings = {"a[ k] + 'x'", "(A[K]) + 'x'", "(a[(k)] + 'x')"})
  void appendingDoesNotDependOnSpelling(String sum) {
    String program = "var a: array[1..2] of ansistring; k: integer; begin a[k] := %s end.";
    assertThat(instructionsOf(program.formatted(sum)))
        .isEqualTo(instructionsOf(program.formatted("a[k] + 'x'")))
        .contains("append");
  }

  private static String instructionsOf(String program) {
    return Pvm.run("show", "pcode", "-e", program).out().replaceAll(" *;.*", "");
  }
}
