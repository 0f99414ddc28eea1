package pvm.compiler.source;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import pvm.compiler.message.SourceMessage;
import pvm.pcode.message.Message;

/** What a recursive-descent parser reads from: tokens with look-ahead, and its syntax errors. */
public final class TokenStream {
  /** How deep constructs may be nested. A chain of operators or of else-ifs counts as nesting. */
  public static final int MAX_NESTING = 20_000;

  /** Unwinds the parser to a rule that can resume. The error has been reported. */
  public static final class SyntaxError extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private SyntaxError() {
      super(null, null, false, false);
    }
  }

  /** After an error, this many tokens must fit before another error is believed. */
  private static final int TOKENS_TO_RECOVER = 3;

  private final Supplier<Token> tokens;
  private final Diagnostics diagnostics;

  /** The next token, once it has been read. A parser asks for it a dozen times. */
  private @Nullable Token current;

  /** Those after it that have been read. */
  private final List<Token> ahead = new ArrayList<>();

  private Token previous = new Token(Token.Kind.END, "", new Span(0, 0));
  private int tokensSinceError = TOKENS_TO_RECOVER;
  private int nesting;

  public TokenStream(Supplier<Token> tokens, Diagnostics diagnostics) {
    this.tokens = tokens;
    this.diagnostics = diagnostics;
  }

  public Diagnostics diagnostics() {
    return diagnostics;
  }

  /** Tokens are read only when asked for, so that text after a program's end is never judged. */
  public Token peek() {
    if (current == null) {
      current = read();
    }
    return current;
  }

  public Token peek(int distance) {
    Token first = peek();
    while (ahead.size() < distance) {
      ahead.add(read());
    }
    return distance == 0 ? first : ahead.get(distance - 1);
  }

  private Token read() {
    while (true) {
      int errors = diagnostics.errorCount();
      Token token = tokens.get();
      tokensSinceError = diagnostics.errorCount() > errors ? 0 : tokensSinceError;
      if (token.kind() != Token.Kind.COMMENT && token.kind() != Token.Kind.DIRECTIVE) {
        return token;
      }
    }
  }

  public Token previous() {
    return previous;
  }

  public Token next() {
    previous = peek();
    current = ahead.isEmpty() ? null : ahead.remove(0);
    tokensSinceError++;
    return previous;
  }

  public boolean at(String keywordOrSymbol) {
    return peek().is(keywordOrSymbol);
  }

  public boolean at(Token.Kind kind) {
    return peek().kind() == kind;
  }

  public boolean accept(String keywordOrSymbol) {
    boolean found = at(keywordOrSymbol);
    if (found) {
      next();
    }
    return found;
  }

  public Token expect(String keywordOrSymbol) {
    return expect(keywordOrSymbol, "");
  }

  public Token expect(String keywordOrSymbol, String hint) {
    if (!at(keywordOrSymbol)) {
      throw expected("'" + keywordOrSymbol + "'", hint);
    }
    return next();
  }

  public Token expectName() {
    if (!at(Token.Kind.NAME)) {
      throw expected(
          "a name", at(Token.Kind.KEYWORD) ? "'" + peek().text() + "' is a reserved word" : "");
    }
    return next();
  }

  /** From a span to the end of the token that was read last. */
  public Span since(Span first) {
    return first.to(previous.span());
  }

  /** Reports that something else should stand here. Throw the result, or go on as if it did. */
  public SyntaxError expected(String what, String hint) {
    Token found = peek();
    if (tokensSinceError >= TOKENS_TO_RECOVER) {
      if (found.kind() == Token.Kind.END) {
        diagnostics.unfinished(afterPrevious(), SourceMessage.EXPECTED_MORE, what, hint);
      } else {
        diagnostics.error(found.span(), SourceMessage.EXPECTED, what, describe(found), hint);
      }
    }
    tokensSinceError = 0;
    return new SyntaxError();
  }

  /** Reports a symbol that was left out, at the place where it belongs. The parser can go on. */
  public void missing(String symbol) {
    if (at(Token.Kind.END)) {
      expected("'" + symbol + "'", "");
    } else if (tokensSinceError >= TOKENS_TO_RECOVER) {
      diagnostics.error(afterPrevious(), SourceMessage.MISSING_SYMBOL, symbol, describe(peek()));
    }
    tokensSinceError = 0;
  }

  /** Reports any other syntax error. Throw the result, or go on. */
  public SyntaxError error(Span span, Message message, @Nullable Object... arguments) {
    if (tokensSinceError >= TOKENS_TO_RECOVER) {
      diagnostics.error(span, message, arguments);
    }
    tokensSinceError = 0;
    return new SyntaxError();
  }

  /** Skips to the next of these keywords and symbols, or to the end. */
  public void skipTo(Set<String> stops) {
    while (!at(Token.Kind.END) && !stops.contains(peek().key())) {
      next();
    }
    tokensSinceError = 0;
  }

  /** Goes one level deeper, and returns the level to give to {@link #leave}. */
  public int enter() {
    if (nesting == MAX_NESTING) {
      throw diagnostics.fatal(peek().span(), SourceMessage.NESTED_TOO_DEEP, MAX_NESTING);
    }
    return nesting++;
  }

  public void leave(int level) {
    nesting = level;
  }

  private Span afterPrevious() {
    return new Span(previous.span().end(), previous.span().end() + 1);
  }

  private String describe(Token token) {
    String written = diagnostics.source().textOf(token.span());
    return token.kind() == Token.Kind.STRING
        ? "a string"
        : "'" + (written.length() > 40 ? written.substring(0, 40) + "..." : written) + "'";
  }
}
