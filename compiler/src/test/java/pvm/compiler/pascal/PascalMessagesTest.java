package pvm.compiler.pascal;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import pvm.compiler.Language;
import pvm.compiler.testing.Result;
import pvm.compiler.testing.Trial;

/** What a Pascal program with mistakes is told, and that it is told nothing more. */
class PascalMessagesTest {
  @ParameterizedTest
  @CsvFileSource(resources = "/pascal-messages.txt", delimiterString = "==>", quoteCharacter = '`')
  void oneMistakeGetsOneMessage(String program, String message) {
    Result result = Trial.program(Language.PASCAL, program.replace("\\n", "\n")).check();
    assertThat(result.err()).contains(message).containsOnlyOnce(": error: ");
    assertThat(result.status()).isEqualTo(1);
  }

  @Test
  void showsTheLineWithACaretAndASuggestion() {
    String program = "var total: integer;\nbegin\n\ttotal := totl + 1\nend.";
    assertThat(Trial.program(Language.PASCAL, program).check().err())
        .isEqualTo(
            """
            <stdin>:3:11: error: unknown name 'totl'
             3 |         total := totl + 1
               |                  ^^^^ did you mean 'total'?
            """);
  }

  @Test
  void reportsErrorsOfSyntaxAndOfTypeInOneRun() {
    String program =
        "var i: integer;\nbegin\n  i := 1\n  i := (2;\n  i := true;\n  writeln(a, b)\nend.";
    assertThat(
            Trial.program(Language.PASCAL, program)
                .check()
                .err()
                .lines()
                .filter(line -> line.contains("error"))
                .map(line -> line.split(":", -1)[1]))
        .containsExactly("3", "4", "5", "6", "6");
  }
}
