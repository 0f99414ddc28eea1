package pvm.compiler.view;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import pvm.compiler.source.Diagnostics;
import pvm.compiler.source.Lexer;
import pvm.compiler.source.Token;

/** The words of P-code text and three-address text, whose readers need no separate lexer. */
final class InstructionLexer extends Lexer {
  private static final Map<Token.Kind, Pattern> PATTERNS = new LinkedHashMap<>();

  static {
    PATTERNS.put(Token.Kind.COMMENT, Pattern.compile("(;|#|//)[^\n]*"));
    PATTERNS.put(Token.Kind.DIRECTIVE, Pattern.compile("\\.[A-Za-z]+"));
    PATTERNS.put(Token.Kind.NAME, Pattern.compile("[A-Za-z_$][\\w$.]*"));
    PATTERNS.put(Token.Kind.REAL, Pattern.compile("\\d++(\\.\\d+([eE][-+]?\\d+)?|[eE][-+]?\\d+)"));
    PATTERNS.put(Token.Kind.INTEGER, Pattern.compile("\\d+"));
    PATTERNS.put(Token.Kind.CHARACTER, Pattern.compile("'(?:[^'\\\\\n]|\\\\.)*+'"));
    PATTERNS.put(Token.Kind.STRING, Pattern.compile("\"(?:[^\"\\\\\n]|\\\\.)*+\""));
    PATTERNS.put(Token.Kind.SYMBOL, Pattern.compile("(?s)[:<>=!]=|<>|<<|>>>?|&&|\\|\\||\\.\\.|."));
  }

  InstructionLexer(Diagnostics diagnostics) {
    super(diagnostics);
  }

  @Override
  protected Token scan() {
    for (Map.Entry<Token.Kind, Pattern> entry : PATTERNS.entrySet()) {
      Matcher match = entry.getValue().matcher(text).region(position, text.length());
      if (match.lookingAt()) {
        position = match.end();
        return token(entry.getKey());
      }
    }
    throw new IllegalStateException("any character is at least a symbol");
  }
}
