package pvm.compiler.view;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import pvm.compiler.source.Diagnostics;
import pvm.compiler.source.Lexer;
import pvm.compiler.source.SourceFile;
import pvm.compiler.source.Token;
import pvm.compiler.tac.print.Grid;
import pvm.pcode.syntax.Quoting;

/** Lists the tokens of a source, each with its line and column. */
public final class TokenView {
  private TokenView() {}

  /** Lists what a lexer finds. Without one, the source is P-code or three-address text. */
  public static String of(@Nullable Lexer lexer, Diagnostics diagnostics) {
    SourceFile source = diagnostics.source();
    Grid grid = new Grid();
    int line = 0;
    int offset = 0;
    int column = 0;
    for (Token token : (lexer != null ? lexer : new InstructionLexer(diagnostics)).all()) {
      int start = token.span().start();
      if (source.lineOf(start) != line) {
        line = source.lineOf(start);
        offset = source.startOfLine(line);
        column = 1;
      }
      column += source.text().codePointCount(offset, start);
      offset = start;
      String text =
          Quoting.printable(source.textOf(token.span()).replace("\n", "\\n").replace('\t', ' '));
      grid.add(line + ":" + column, token.kind().name().toLowerCase(Locale.ROOT), text);
    }
    return grid.toString();
  }
}
