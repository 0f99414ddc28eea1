package pvm.compiler.pascal.syntax;

import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import pvm.compiler.message.PascalMessage;
import pvm.compiler.source.Diagnostics;
import pvm.compiler.source.Lexer;
import pvm.compiler.source.Symbols;
import pvm.compiler.source.Token;

/** The words of Pascal. Keywords come out in lower case, and {@code (.} as {@code [}. */
public final class PascalLexer extends Lexer {
  private static final Set<String> KEYWORDS =
      Token.keys(
          "and",
          "array",
          "begin",
          "case",
          "const",
          "div",
          "do",
          "downto",
          "else",
          "end",
          "file",
          "for",
          "function",
          "goto",
          "if",
          "in",
          "label",
          "mod",
          "nil",
          "not",
          "of",
          "or",
          "packed",
          "procedure",
          "program",
          "record",
          "repeat",
          "set",
          "then",
          "to",
          "type",
          "until",
          "var",
          "while",
          "with");
  private static final Set<String> MORE_KEYWORDS = Token.keys("shl", "shr", "xor", "uses");
  private static final Symbols SYMBOLS =
      new Symbols(
          ":=", "<=", ">=", "<>", "..", ";", "(", ")", ",", "[", "]", ":", "+", "-", "*", "/", "=",
          "<", ">", ".", "^");
  private static final Symbols MORE_SYMBOLS =
      new Symbols("+=", "-=", "*=", "/=", "><", "**", "<<", ">>", "@");

  private final Directives directives;

  public PascalLexer(Diagnostics diagnostics, Directives directives) {
    super(diagnostics);
    this.directives = directives;
  }

  public static Set<String> keywords(Dialect dialect) {
    Set<String> all = new TreeSet<>(KEYWORDS);
    all.addAll(dialect.has(Dialect.Trait.EXTENSIONS) ? MORE_KEYWORDS : Set.of());
    return all;
  }

  @Override
  protected @Nullable Token scan() {
    char c = peek(0);
    if (isLetter(c)) {
      return name();
    }
    if (isDigit(c)) {
      return number();
    }
    if (c == '\'' || (c == '#' && extended())) {
      return string();
    }
    if ((c == '{' && accept("{")) || (c == '(' && accept("(*"))) {
      return comment();
    }
    if ((c == '(' && accept("(.")) || (c == '.' && accept(".)"))) {
      return token(Token.Kind.SYMBOL, c == '(' ? "[" : "]");
    }
    if (c == '"') {
      return doubleQuoted();
    }
    if (!extended()) {
      return accept("@") ? token(Token.Kind.SYMBOL, "^") : symbol(SYMBOLS);
    }
    if (c == '/' && accept("//")) {
      return lineComment();
    }
    if ((c == '$' || c == '%' || c == '&') && Character.digit(peek(1), c == '$' ? 16 : 10) >= 0) {
      position++;
      word();
      return token(Token.Kind.INTEGER);
    }
    Token more = anyOf(MORE_SYMBOLS);
    return more != null ? more : symbol(SYMBOLS);
  }

  @Override
  protected String plainQuoteFor(int quote) {
    return "'";
  }

  private boolean extended() {
    return directives.dialect().has(Dialect.Trait.EXTENSIONS);
  }

  private Token name() {
    String written = word();
    String lower = written.toLowerCase(Locale.ROOT);
    if (KEYWORDS.contains(lower) || (extended() && MORE_KEYWORDS.contains(lower))) {
      return token(Token.Kind.KEYWORD, lower);
    }
    if (written.indexOf('_') >= 0) {
      directives.dialect().extension(diagnostics, span(), "an underscore in a name");
    }
    return token(Token.Kind.NAME, written);
  }

  private Token number() {
    digits();
    int whole = position;
    // Free Pascal also takes "1." for a real.
    if (peek(0) == '.'
        && (isDigit(peek(1))
            || (extended()
                && peek(1) != '.'
                && peek(1) != ')'
                && (!isLetter(peek(1)) || isExponent(1))))) {
      position++;
      digits();
    }
    if (isExponent(0)) {
      position += 2;
      digits();
    }
    if (isLetter(peek(0))) {
      directives
          .dialect()
          .extension(diagnostics, span(), "a number without a space before the next word");
    }
    return token(position == whole ? Token.Kind.INTEGER : Token.Kind.REAL);
  }

  private boolean isExponent(int ahead) {
    int sign = peek(ahead + 1) == '+' || peek(ahead + 1) == '-' ? 1 : 0;
    return (peek(ahead) == 'e' || peek(ahead) == 'E') && isDigit(peek(ahead + 1 + sign));
  }

  /** Quoted pieces and character codes in a row make one string. */
  private Token string() {
    StringBuilder bytes = new StringBuilder();
    while (peek(0) == '\'' || (peek(0) == '#' && extended())) {
      bytes.append(accept("#") ? characterCode() : quoted());
    }
    return token(Token.Kind.STRING, bytes.toString());
  }

  private String quoted() {
    StringBuilder piece = new StringBuilder();
    for (position++; position < text.length() && peek(0) != '\n'; position++) {
      if (peek(0) == '\'' && peek(1) != '\'') {
        position++;
        return bytesOf(piece.toString());
      }
      position += peek(0) == '\'' ? 1 : 0;
      piece.append(peek(0));
    }
    diagnostics.error(span(), PascalMessage.UNCLOSED_STRING);
    return "??";
  }

  private String characterCode() {
    int radix = accept("$") ? 16 : 10;
    int first = position;
    int code = 0;
    for (; peek(0) < 128 && Character.digit(peek(0), radix) >= 0; position++) {
      code = Math.min(code * radix + Character.digit(peek(0), radix), 256);
    }
    if (position == first || code > 255) {
      diagnostics.error(span(), PascalMessage.CHARACTER_CODE);
    }
    return String.valueOf((char) (code & 0xFF));
  }

  private Token doubleQuoted() {
    do {
      position++;
    } while (position < text.length() && peek(0) != '"' && peek(0) != '\n');
    accept("\"");
    diagnostics.error(span(), PascalMessage.DOUBLE_QUOTES);
    return token(Token.Kind.STRING, "??");
  }

  private Token comment() {
    boolean braces = text.charAt(start) == '{';
    boolean directive = peek(0) == '$';
    int content = position;
    int contentEnd =
        skipComment(braces, !directive && directives.dialect().has(Dialect.Trait.NESTED_COMMENTS));
    if (!directive || contentEnd < 0) {
      return token(Token.Kind.COMMENT, "");
    }
    directive(text.substring(content + 1, contentEnd).toLowerCase(Locale.ROOT));
    return token(Token.Kind.DIRECTIVE);
  }

  /** Moves past the end of a comment, and returns where its text ends, or -1. */
  private int skipComment(boolean braces, boolean nests) {
    for (int depth = 1; position < text.length(); ) {
      int here = position;
      char c = peek(0);
      if (c != '{' && c != '}' && c != '(' && c != '*') {
        position++;
      } else if (((braces || !extended()) && accept("}"))
          || ((!braces || !extended()) && accept("*)"))) {
        if (--depth == 0) {
          return here;
        }
      } else if (nests
          && (braces ? accept("{") : !text.startsWith("(*)", position) && accept("(*"))) {
        depth++;
      } else {
        position++;
      }
    }
    unclosedComment(braces ? "}" : "*)");
    return -1;
  }

  private void directive(String content) {
    int split = 0;
    while (split < content.length() && isLetter(content.charAt(split))) {
      split++;
    }
    String name = content.substring(0, split);
    String argument = content.substring(split).strip();
    switch (name) {
      case "ifdef", "ifndef" -> {
        if (directives.isDefined(argument) != name.equals("ifdef")) {
          skipBranch();
        }
      }
      case "else" -> skipBranch();
      case "if", "ifopt", "elseif" ->
          throw diagnostics.fatal(span(), PascalMessage.UNSUPPORTED_DIRECTIVE, name);
      default -> directives.apply(name, argument, span(), diagnostics);
    }
  }

  /** Skips to the $else or $endif that belongs to the directive just read. */
  private void skipBranch() {
    Matcher next =
        Pattern.compile("(?i)\\{\\$(ifend|if|else|endif)[^}]*+}")
            .matcher(text)
            .region(position, text.length());
    for (int depth = 0; next.find(); ) {
      String word = next.group(1).toLowerCase(Locale.ROOT);
      if (depth == 0 && !word.equals("if")) {
        position = next.end();
        return;
      }
      depth += word.equals("if") ? 1 : word.equals("else") ? 0 : -1;
    }
    throw diagnostics.fatal(span(), PascalMessage.UNCLOSED_CONDITION);
  }
}
