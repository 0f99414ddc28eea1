package pvm.compiler.source;

import java.util.Arrays;

/** The operators and punctuation of a language, by their first character. */
public final class Symbols {
  private static final int ASCII = 128;
  private static final String[] NONE = {};

  private final String[][] byFirst = new String[ASCII][];

  /** The first that fits is taken, so list longer ones first. */
  public Symbols(String... symbols) {
    Arrays.fill(byFirst, NONE);
    for (String symbol : symbols) {
      String[] earlier = byFirst[symbol.charAt(0)];
      String[] all = Arrays.copyOf(earlier, earlier.length + 1);
      all[earlier.length] = symbol;
      byFirst[symbol.charAt(0)] = all;
    }
  }

  String[] startingWith(char first) {
    return first < ASCII ? byFirst[first] : NONE;
  }
}
