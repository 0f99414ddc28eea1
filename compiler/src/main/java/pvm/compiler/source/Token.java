package pvm.compiler.source;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;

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

  /**
   * A set to look keys up in. A parser asks for every token, and {@code Set.of} divides each time.
   */
  public static Set<String> keys(String... keywordsAndSymbols) {
    return new HashSet<>(Arrays.asList(keywordsAndSymbols));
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
