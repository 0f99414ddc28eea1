package pvm.compiler.source;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import pvm.compiler.message.SourceMessage;

/** The part of a lexer that does not depend on the language. */
public abstract class Lexer {
  protected final SourceFile source;
  protected final Diagnostics diagnostics;
  protected final String text;
  protected int position;

  /** Where the token that is being read begins. */
  protected int start;

  /** The text again: until HotSpot has compiled a lexer, each {@code charAt} is five calls. */
  private final char[] characters;

  private boolean warnedOfCodePage;

  protected Lexer(Diagnostics diagnostics) {
    this.diagnostics = diagnostics;
    this.source = diagnostics.source();
    this.text = source.text();
    this.characters = text.toCharArray();
  }

  /** Reads the token that begins at {@link #position}; null after an error that yields none. */
  protected abstract @Nullable Token scan();

  /** The next token, which may be a comment. At the end of the text it is always {@code END}. */
  public final Token next() {
    while (true) {
      while (position < characters.length && isSpace(characters[position])) {
        position++;
      }
      start = position;
      Token token = position < characters.length ? scan() : token(Token.Kind.END, "");
      if (token != null) {
        return token;
      }
    }
  }

  /** All remaining tokens but {@code END}, or as many as come before too many errors. */
  public final List<Token> all() {
    List<Token> tokens = new ArrayList<>();
    try {
      for (Token token = next(); token.kind() != Token.Kind.END; token = next()) {
        tokens.add(token);
      }
    } catch (Diagnostics.GiveUp e) {
      // The diagnostics say why.
    }
    return tokens;
  }

  /** White space includes the non-breaking and zero-width kinds that come with pasted text. */
  private static boolean isSpace(char c) {
    return c == ' '
        || (c >= '\t' && c <= '\r')
        || (c >= 0xA0 && (Character.isSpaceChar(c) || c == 0x200B || c == 0xFEFF));
  }

  protected static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  protected static boolean isLetter(char c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_';
  }

  /** The character {@code ahead} places on, or 0 beyond the end. */
  protected final char peek(int ahead) {
    return position + ahead < characters.length ? characters[position + ahead] : 0;
  }

  protected final boolean accept(String wanted) {
    boolean found = text.startsWith(wanted, position);
    position += found ? wanted.length() : 0;
    return found;
  }

  protected final Span span() {
    return new Span(start, position);
  }

  protected final Token token(Token.Kind kind, String meaning) {
    return new Token(kind, meaning, span());
  }

  /** The token whose text is as it is written. */
  protected final Token token(Token.Kind kind) {
    return token(kind, text.substring(start, position));
  }

  /** Reads letters and digits. */
  protected final String word() {
    for (char c = peek(0); isLetter(c) || isDigit(c); c = peek(0)) {
      position++;
    }
    return text.substring(start, position);
  }

  protected final void digits() {
    while (isDigit(peek(0))) {
      position++;
    }
  }

  protected final Token lineComment() {
    int end = text.indexOf('\n', position);
    position = end < 0 ? text.length() : end;
    return token(Token.Kind.COMMENT, "");
  }

  /** Reads a comment whose opening has been read. */
  protected final Token commentUpTo(String closing) {
    int end = text.indexOf(closing, position);
    if (end < 0) {
      unclosedComment(closing);
    } else {
      position = end + closing.length();
    }
    return token(Token.Kind.COMMENT, "");
  }

  protected final void unclosedComment(String closing) {
    diagnostics.unfinished(
        new Span(start, start + closing.length()), SourceMessage.UNCLOSED_COMMENT, closing);
    position = text.length();
  }

  /** Reads one of these symbols, or reports a stray character. */
  protected final @Nullable Token symbol(Symbols symbols) {
    Token token = anyOf(symbols);
    return token != null ? token : stray();
  }

  /** Reads one of these symbols, if one stands here. */
  protected final @Nullable Token anyOf(Symbols symbols) {
    for (String symbol : symbols.startingWith(peek(0))) {
      if (accept(symbol)) {
        return token(Token.Kind.SYMBOL, symbol);
      }
    }
    return null;
  }

  /**
   * The bytes for a piece of a literal. Warns once if they are of a code page that nobody named.
   */
  protected final String bytesOf(String literal) {
    for (int i = 0; i < literal.length(); i++) {
      if (literal.charAt(i) > '~' + 1) {
        if (source.isCodePageUnknown() && !warnedOfCodePage) {
          warnedOfCodePage = true;
          diagnostics.warning(span(), SourceMessage.UNKNOWN_CODE_PAGE);
        }
        return source.bytesOf(literal);
      }
    }
    return literal;
  }

  /**
   * Reports a character that starts no token. A dash or a quoted text still yields what was meant.
   */
  protected final @Nullable Token stray() {
    int c = text.codePointAt(position);
    position += Character.charCount(c);
    if ("\u2010\u2011\u2012\u2013\u2014\u2212\u0096\u0097".indexOf(c) >= 0) {
      diagnostics.error(span(), SourceMessage.TYPOGRAPHIC_DASH);
      return token(Token.Kind.SYMBOL, "-");
    }
    if (isTypographicQuote(c)) {
      diagnostics.error(span(), SourceMessage.TYPOGRAPHIC_QUOTE, plainQuoteFor(c));
      while (position < text.length()
          && peek(0) != '\n'
          && !isTypographicQuote(peek(0))
          && peek(0) != '\''
          && peek(0) != '"') {
        position++;
      }
      position += position < text.length() && peek(0) != '\n' ? 1 : 0;
      return token(Token.Kind.STRING, "?");
    }
    boolean visible = c > ' ' && !Character.isISOControl(c);
    String shown =
        visible ? "'" + Character.toString(c) + "'" : String.format(Locale.ROOT, "U+%04X", c);
    diagnostics.error(
        span(),
        Character.isLetter(c) ? SourceMessage.STRAY_LETTER : SourceMessage.STRAY_CHARACTER,
        shown);
    while (position < text.length() && (peek(0) > '~' || peek(0) == c)) {
      position++;
    }
    return null;
  }

  private static boolean isTypographicQuote(int c) {
    return "\u2018\u2019\u201C\u201D\u201E\u00B4\u0091\u0092\u0093\u0094".indexOf(c) >= 0;
  }

  /** What to type in place of a typographic quote. */
  protected String plainQuoteFor(int quote) {
    return "\u2018\u2019\u00B4\u0091\u0092".indexOf(quote) >= 0 ? "'" : "\"";
  }
}
