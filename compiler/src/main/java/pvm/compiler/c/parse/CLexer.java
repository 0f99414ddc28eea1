package pvm.compiler.c.parse;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import pvm.compiler.message.CMessage;
import pvm.compiler.source.Diagnostics;
import pvm.compiler.source.Lexer;
import pvm.compiler.source.Span;
import pvm.compiler.source.Symbols;
import pvm.compiler.source.Token;
import pvm.pcode.syntax.Quoting;

/**
 * The words of C. A directive's token is its name; the preprocessor asks for the rest of its line.
 * The text of a character token is the character's value, in decimal.
 */
public final class CLexer extends Lexer {
  public static final Set<String> KEYWORDS =
      Token.keys(
          "auto",
          "break",
          "case",
          "char",
          "const",
          "continue",
          "default",
          "do",
          "double",
          "else",
          "enum",
          "extern",
          "float",
          "for",
          "goto",
          "if",
          "inline",
          "int",
          "long",
          "register",
          "restrict",
          "return",
          "short",
          "signed",
          "sizeof",
          "static",
          "struct",
          "switch",
          "typedef",
          "union",
          "unsigned",
          "void",
          "volatile",
          "while",
          "_Bool",
          "_Complex",
          "_Imaginary");

  private static final Symbols SYMBOLS =
      new Symbols(
          "(", ")", ";", ",", "[", "]", "{", "}", "...", "<<=", ">>=", "->", "++", "--", "<<", ">>",
          "<=", ">=", "==", "!=", "&&", "||", "+=", "-=", "*=", "/=", "%=", "&=", "|=", "^=", "##",
          "+", "-", "*", "/", "%", "&", "|", "^", "~", "!", "<", ">", "=", "?", ":", ".", "#");

  /** Each digraph, and the symbol that it stands for. */
  private static final List<String> DIGRAPHS = List.of("<:", "[", ":>", "]", "<%", "{", "%>", "}");

  private static final String SPLICE = "\\\n";
  private static final String ESCAPE_LETTERS = "abefnrtv\\'\"?";
  private static final String ESCAPED = "\007\b\033\f\n\r\t\013\\'\"?";

  /** Where the last token but a comment ended; -1 at first. */
  private int lastEnd = -1;

  private boolean afterInclude;

  public CLexer(Diagnostics diagnostics) {
    super(diagnostics);
  }

  @Override
  protected @Nullable Token scan() {
    if (accept(SPLICE)) {
      return null;
    }
    if (skipComment()) {
      return token(Token.Kind.COMMENT, "");
    }
    Token token = significant();
    lastEnd = position;
    afterInclude =
        token != null && token.kind() == Token.Kind.DIRECTIVE && token.text().equals("include");
    return token;
  }

  private @Nullable Token significant() {
    char c = peek(0);
    if (c == '"' || c == '\'' || (c == 'L' && (peek(1) == '"' || peek(1) == '\''))) {
      return quoted();
    }
    if (isLetter(c)) {
      String word = word();
      return token(KEYWORDS.contains(word) ? Token.Kind.KEYWORD : Token.Kind.NAME, word);
    }
    if (isDigit(c) || (c == '.' && isDigit(peek(1)))) {
      return number();
    }
    if (atHash() && text.lastIndexOf('\n', position) >= lastEnd) {
      return directive();
    }
    if (c == '<' && afterInclude) {
      return headerName();
    }
    for (int i = 0; i < DIGRAPHS.size(); i += 2) {
      if (accept(DIGRAPHS.get(i))) {
        return token(Token.Kind.SYMBOL, DIGRAPHS.get(i + 1));
      }
    }
    return symbol(SYMBOLS);
  }

  /** Skips blanks and comments, and says whether the line of a directive ends there. */
  boolean atLineEnd() {
    while (position < text.length() && peek(0) != '\n') {
      start = position;
      if (Character.isWhitespace(peek(0)) || Character.isSpaceChar(peek(0))) {
        position++;
      } else if (!accept(SPLICE) && !skipComment()) {
        return false;
      }
    }
    return true;
  }

  /** Whether a parenthesis touches the last token, as it does in a function-like macro. */
  boolean touchesParenthesis() {
    return peek(0) == '(';
  }

  /** Passes over the rest of a line, which need not be made of tokens, and returns it. */
  String restOfLine() {
    int from = position;
    while (!atLineEnd()) {
      char c = text.charAt(position++);
      if (c == '"' || c == '\'') {
        while (position < text.length() && peek(0) != '\n' && !accept(String.valueOf(c))) {
          position = Math.min(position + (peek(0) == '\\' ? 2 : 1), text.length());
        }
      }
    }
    return text.substring(from, position).strip();
  }

  /** Passes over lines that a condition leaves out. Returns the next directive, or the end. */
  Token nextDirective() {
    do {
      restOfLine();
    } while (accept("\n") && (atLineEnd() || !atHash()));
    start = position;
    return position == text.length() ? token(Token.Kind.END, "") : directive();
  }

  private boolean atHash() {
    return peek(0) == '#' || (peek(0) == '%' && peek(1) == ':');
  }

  private Token directive() {
    int hash = position;
    position += peek(0) == '#' ? 1 : 2;
    atLineEnd();
    start = position;
    String name = word();
    start = hash;
    return token(Token.Kind.DIRECTIVE, name);
  }

  private Token headerName() {
    while (position < text.length() && peek(0) != '>' && peek(0) != '\n') {
      position++;
    }
    String name = text.substring(start + 1, position);
    if (!accept(">")) {
      diagnostics.error(span(), CMessage.UNCLOSED_HEADER);
    }
    return token(Token.Kind.STRING, name);
  }

  private boolean skipComment() {
    if (accept("/*")) {
      commentUpTo("*/");
      return true;
    }
    if (!accept("//")) {
      return false;
    }
    while (position < text.length() && peek(0) != '\n') {
      position += text.startsWith(SPLICE, position) ? 2 : 1;
    }
    return true;
  }

  /** Takes all that could belong to a number. {@link Numeral} judges it. */
  private Token number() {
    boolean hex = accept("0x") || accept("0X");
    boolean real = false;
    while (isDigit(peek(0)) || isLetter(peek(0)) || peek(0) == '.') {
      boolean exponent = Character.toLowerCase(peek(0)) == (hex ? 'p' : 'e');
      real |= exponent || peek(0) == '.';
      position += exponent && (peek(1) == '+' || peek(1) == '-') ? 2 : 1;
    }
    return token(real ? Token.Kind.REAL : Token.Kind.INTEGER);
  }

  private Token quoted() {
    boolean wide = accept("L");
    String quote = String.valueOf(text.charAt(position++));
    boolean string = quote.equals("\"");
    StringBuilder bytes = new StringBuilder();
    while (!accept(quote)) {
      if (position == text.length() || peek(0) == '\n') {
        diagnostics.error(
            span(), CMessage.UNCLOSED_LITERAL, string ? "string" : "character", quote);
        break;
      } else if (accept("\\")) {
        escape(bytes, wide);
      } else {
        String character = Character.toString(text.codePointAt(position));
        position += character.length();
        bytes.append(wide ? character : bytesOf(character));
      }
    }
    if (string && wide) {
      diagnostics.error(span(), CMessage.UNSUPPORTED_WIDE_STRING);
    }
    return string
        ? token(Token.Kind.STRING, bytes.toString())
        : token(Token.Kind.CHARACTER, Integer.toString(valueOf(bytes.toString(), wide)));
  }

  /** As in gcc, a char has a sign, and several characters make the bytes of an int. */
  private int valueOf(String bytes, boolean wide) {
    if (bytes.isEmpty() || bytes.length() > Integer.BYTES) {
      diagnostics.error(span(), CMessage.CHARACTER_LENGTH);
      return 0;
    }
    if (wide || bytes.length() == 1) {
      return wide ? bytes.codePointAt(0) : (byte) bytes.charAt(0);
    }
    diagnostics.warning(span(), CMessage.SEVERAL_BYTES, bytes.length());
    int value = 0;
    for (int i = 0; i < bytes.length(); i++) {
      value = value << Byte.SIZE | bytes.charAt(i);
    }
    return value;
  }

  private void escape(StringBuilder bytes, boolean wide) {
    int backslash = position - 1;
    char letter = peek(0);
    int simple = ESCAPE_LETTERS.indexOf(letter);
    if (simple >= 0) {
      position++;
      bytes.append(ESCAPED.charAt(simple));
    } else if (accept("u") || accept("U")) {
      int length = letter == 'u' ? 4 : 8;
      int code = code(16, length, length);
      if (!Character.isValidCodePoint(code) || Character.getType(code) == Character.SURROGATE) {
        diagnostics.error(new Span(backslash, position), CMessage.UNICODE_ESCAPE, length);
      } else {
        bytes.append(wide ? Character.toString(code) : Quoting.toBytes(Character.toString(code)));
      }
    } else if (accept("x") || Character.digit(letter, 8) >= 0) {
      int code = letter == 'x' ? code(16, 1, Integer.MAX_VALUE) : code(8, 1, 3);
      if (code < 0 || code > (wide ? Character.MAX_CODE_POINT : 0xFF)) {
        diagnostics.error(
            new Span(backslash, position),
            code < 0 ? CMessage.HEXADECIMAL_ESCAPE : CMessage.ESCAPE_TOO_LARGE);
        code = 0;
      }
      bytes.appendCodePoint(code);
    } else if (!accept("\n")) {
      diagnostics.warning(new Span(backslash, position + 1), CMessage.UNKNOWN_ESCAPE);
    }
  }

  /** Reads the digits of an escape; -1 if there are too few. */
  private int code(int radix, int fewest, int most) {
    int value = 0;
    int count = 0;
    for (; count < most && peek(0) < 0x80 && Character.digit(peek(0), radix) >= 0; count++) {
      value =
          Math.min(
              value * radix + Character.digit(text.charAt(position++), radix),
              Character.MAX_CODE_POINT + 1);
    }
    return count < fewest ? -1 : value;
  }
}
