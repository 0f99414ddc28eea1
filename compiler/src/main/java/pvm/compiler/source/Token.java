package pvm.compiler.source;

/**
 * A word of a program.
 *
 * @param text what it means: a keyword or symbol in its usual spelling, a name or number as it is
 *     written, or the bytes of a string without quotes and escapes
 */
public record Token(Kind kind, String text, Span span) {
  /** The kinds of word that all languages have. */
  public enum Kind {
    NAME,
    KEYWORD,
    SYMBOL,
    INTEGER,
    REAL,
    CHARACTER,
    STRING,
    COMMENT,
    DIRECTIVE,
    END
  }

  /** Whether it is this keyword or symbol. */
  public boolean is(String keywordOrSymbol) {
    return (kind == Kind.KEYWORD || kind == Kind.SYMBOL) && text.equals(keywordOrSymbol);
  }

  /** Its text if it is a keyword or symbol, and otherwise nothing: a parser can switch on that. */
  public String key() {
    return kind == Kind.KEYWORD || kind == Kind.SYMBOL ? text : "";
  }
}
