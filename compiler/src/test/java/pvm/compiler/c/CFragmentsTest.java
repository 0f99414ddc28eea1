package pvm.compiler.c;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import pvm.compiler.Language;
import pvm.compiler.Session;
import pvm.compiler.frontend.FrontEnd;
import pvm.compiler.frontend.Options;
import pvm.compiler.source.CompileException;
import pvm.compiler.source.Diagnostics;
import pvm.compiler.source.SourceFile;
import pvm.compiler.source.Token;
import pvm.compiler.testing.Result;
import pvm.compiler.testing.Trial;
import pvm.compiler.tree.VariableSymbol;
import pvm.machine.Machine;
import pvm.machine.Settings;
import pvm.pcode.PcodeModule;
import pvm.pcode.syntax.Names;
import pvm.pcode.type.Type;

/** Fragments, alone and one after another in a session. */
class CFragmentsTest {
  private final Session session = new Session(Options.DEFAULT);
  private final FrontEnd frontEnd = requireNonNull(session.frontEnd(Language.C));

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      textBlock =
          """
          k = 6; k * 7 => 42
          1 / 4.0 => 0.25
          2 < 3 => 1
          int a[] = {1, 2, 3}; a => {1, 2, 3}
          struct { int x; char s[4]; } v = {1, "hi"}; v => {x = 1, s = "hi"}
          enum { RED, GREEN } c = GREEN; c => GREEN
          int n = 2, a[n + 1]; sizeof a => 12
          output(5) => 5
          int main(void) { puts("ran"); } => ran
          int main(void) { puts("ran"); } 7 => 7
          """)
  void showsTheLastValue(String source, String shown) {
    Result result = Trial.fragment(Language.C, source).run();
    assertThat(result.out()).as(result.err()).isEqualTo(shown + "\n");
  }

  @Test
  void laterFragmentsUseAndReplaceEarlierDeclarations() throws Exception {
    assertThat(
            valueAfter(
                "#define N 3",
                "typedef struct node Node;",
                "struct node { int v[N]; };",
                "Node n = {{1, 2, 3}};",
                "int last(Node *p) { return p->v[N - 1]; }",
                "k = last(&n);",
                "double n = 0.5;",
                "int last(void) { return k * 10; }",
                "int row[k];",
                "last() + (int)(n * 4)"))
        .isEqualTo(32);
    assertThat(frontEnd.variables())
        .extracting(variable -> Names.display(variable.name()))
        .containsExactly("k", "n", "row");
    assertThat(frontEnd.vocabulary()).contains("N", "Node", "last", "printf", "while");
  }

  @Test
  void aFailedFragmentChangesNothing() throws Exception {
    keep("struct s; int x;");
    assertThatThrownBy(() -> keep("#define M 1\nstruct s { char c; }; double x; int y; nothing();"))
        .isInstanceOf(CompileException.class);
    assertThat(frontEnd.vocabulary()).doesNotContain("M", "y");
    assertThat(valueAfter("struct s { long a, b; };", "sizeof(struct s) + sizeof(int)"))
        .isEqualTo(20);
    assertThat(frontEnd.variables())
        .extracting(VariableSymbol::type)
        .containsExactly(Type.Scalar.INT32);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "int f(int x) {",
        "int f(int x)",
        "int x = 5",
        "if (k)",
        "k = 1 +",
        "f(1,",
        "/* open",
        "struct s { int a;",
        "int a[] = {1,",
        "do k++;",
        "#if 0\nk"
      })
  void knowsUnfinishedInput(String source) {
    assertThatThrownBy(() -> keep(source))
        .isInstanceOfSatisfying(CompileException.class, e -> assertThat(e.isIncomplete()).isTrue());
  }

  @ParameterizedTest
  @ValueSource(strings = {"k = ;", "k = 1; }", "#if\n#endif", "int f(void) { k = ) "})
  void knowsWhatNoMoreInputCouldMend(String source) {
    assertThatThrownBy(() -> keep(source))
        .isInstanceOfSatisfying(
            CompileException.class, e -> assertThat(e.isIncomplete()).isFalse());
  }

  @Test
  void theLexerServesHighlighting() {
    List<Token> tokens =
        frontEnd
            .lexer(
                new Diagnostics(
                    SourceFile.of(
                        "text", "#include <stdio.h>\nint c = 'a'; // open \"\n1.5 \"unclosed")))
            .all();
    assertThat(tokens)
        .extracting(token -> token.kind().name())
        .containsExactly(
            "DIRECTIVE",
            "STRING",
            "KEYWORD",
            "NAME",
            "SYMBOL",
            "CHARACTER",
            "SYMBOL",
            "COMMENT",
            "REAL",
            "STRING");
  }

  private long valueAfter(String... fragments) throws Exception {
    try (Machine machine = new Machine(new Settings())) {
      List<Long> stack = List.of();
      for (String fragment : fragments) {
        stack = machine.run(keep(fragment)).stack();
      }
      return stack.get(0);
    }
  }

  private PcodeModule keep(String fragment) throws CompileException {
    PcodeModule module = session.fragment(SourceFile.of("text", fragment), Language.C).module();
    frontEnd.keep();
    return module;
  }
}
