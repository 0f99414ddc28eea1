package pvm.compiler.frontend;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * The words of a debugger's expression, each with the white space before it, and a cursor on them.
 */
public final class Words {
  private static final String NAME = "[A-Za-z_$][\\w$]*+";
  private static final String NUMBER = "\\d\\w*+(?:\\.\\d\\w*+)?(?:(?<=[eE])[-+]\\d++)?";
  private static final String SYMBOL =
      "->|<<=?|>>=?|<>|&&|\\|\\||\\+\\+|--|\\.\\.|[-+*/%&|<>=!:]=|\\S";

  private final List<MatchResult> words;
  private int position;

  /** {@code quoted} is the pattern of the language's strings and characters. */
  public Words(String text, String quoted) {
    String word = String.join("|", NAME, NUMBER, "#\\d++", quoted, SYMBOL);
    this.words = Pattern.compile("(\\s*+)(" + word + ")").matcher(text).results().toList();
  }

  public boolean atEnd() {
    return position == words.size();
  }

  /** The next word, or the empty string at the end. */
  public String peek() {
    return atEnd() ? "" : words.get(position).group(2);
  }

  /** The white space before the next word. */
  public String gap() {
    return atEnd() ? "" : words.get(position).group(1);
  }

  public String next() {
    String word = peek();
    position += atEnd() ? 0 : 1;
    return word;
  }

  public boolean accept(String word) {
    boolean found = peek().equals(word);
    position += found ? 1 : 0;
    return found;
  }
}
