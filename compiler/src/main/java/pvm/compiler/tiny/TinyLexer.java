package pvm.compiler.tiny;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import pvm.compiler.source.Diagnostics;
import pvm.compiler.source.Lexer;
import pvm.compiler.source.Symbols;
import pvm.compiler.source.Token;

/** The words of TINY. */
final class TinyLexer extends Lexer {
  static final Set<String> KEYWORDS =
      Set.of("if", "then", "else", "end", "repeat", "until", "while", "do", "read", "write");

  private static final Symbols SYMBOLS =
      new Symbols(":=", "<=", ">=", "<>", "!=", "<", ">", "=", "+", "-", "*", "/", "(", ")", ";");

  TinyLexer(Diagnostics diagnostics) {
    super(diagnostics);
  }

  @Override
  protected @Nullable Token scan() {
    if (isLetter(peek(0))) {
      return token(KEYWORDS.contains(word()) ? Token.Kind.KEYWORD : Token.Kind.NAME);
    }
    if (isDigit(peek(0))) {
      digits();
      return token(Token.Kind.INTEGER);
    }
    if (accept("{")) {
      return commentUpTo("}");
    }
    return accept("//") ? lineComment() : symbol(SYMBOLS);
  }
}
