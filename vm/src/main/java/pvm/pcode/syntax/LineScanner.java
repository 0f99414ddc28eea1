package pvm.pcode.syntax;

import org.jspecify.annotations.Nullable;
import pvm.pcode.message.Message;
import pvm.pcode.message.NotationMessage;

/** A cursor over one line of P-code text, which skips white space and a final comment. */
public final class LineScanner {
  private final String text;
  private final int line;
  private int position;
  private int lastStart;

  public LineScanner(String text, int line) {
    this.text = text;
    this.line = line;
  }

  /** A second cursor at the same place. */
  public LineScanner copy() {
    LineScanner copy = new LineScanner(text, line);
    copy.position = position;
    copy.lastStart = lastStart;
    return copy;
  }

  public int line() {
    return line;
  }

  public boolean atEnd() {
    while (position < text.length() && isSpace(text.charAt(position))) {
      position++;
    }
    return position == text.length()
        || text.charAt(position) == ';'
        || text.charAt(position) == '#'
        || text.startsWith("//", position);
  }

  public void expectEnd() throws SyntaxException {
    if (!atEnd()) {
      throw expected("the end of the line");
    }
  }

  /** What is left of the line; at its end, that is any comment. */
  public String rest() {
    return text.substring(position);
  }

  public boolean sees(char c) {
    return !atEnd() && text.charAt(position) == c;
  }

  public boolean seesName() {
    return !atEnd() && Names.isStart(text.charAt(position));
  }

  public boolean accept(String symbol) {
    if (atEnd() || !text.startsWith(symbol, position)) {
      return false;
    }
    lastStart = position;
    position += symbol.length();
    return true;
  }

  public void expect(String symbol) throws SyntaxException {
    if (!accept(symbol)) {
      throw expected("'" + symbol + "'");
    }
  }

  /** Takes the next name if it is this word, in any letter case. */
  public boolean acceptWord(String word) {
    if (!seesName() || !text.substring(position, endOfWord()).equalsIgnoreCase(word)) {
      return false;
    }
    take(endOfWord());
    return true;
  }

  public String name(String what) throws SyntaxException {
    if (!seesName()) {
      throw expected(what);
    }
    return take(endOfWord());
  }

  /** A name or a whole number, either of which may name a label. */
  public String word(String what) throws SyntaxException {
    if (atEnd() || endOfWord() == position) {
      throw expected(what);
    }
    return take(endOfWord());
  }

  public long integer() throws SyntaxException {
    return integer(Long.MIN_VALUE, Long.MAX_VALUE);
  }

  public long integer(long low, long high) throws SyntaxException {
    String digits = number();
    try {
      long value = Long.parseLong(digits);
      if (value >= low && value <= high) {
        return value;
      }
    } catch (NumberFormatException e) {
      throw errorAtLast(NotationMessage.NO_WHOLE_NUMBER);
    }
    throw errorAtLast(NotationMessage.NUMBER_OUT_OF_RANGE, low, high);
  }

  /** The text of a signed integer or real. */
  public String number() throws SyntaxException {
    int start = atEnd() ? position : afterSign(position);
    int end = afterDigits(start);
    if (end == start) {
      throw expected("a number");
    }
    if (text.startsWith(".", end) && afterDigits(end + 1) > end + 1) {
      end = afterDigits(end + 1);
    }
    if (text.regionMatches(true, end, "e", 0, 1)
        && afterDigits(afterSign(end + 1)) > afterSign(end + 1)) {
      end = afterDigits(afterSign(end + 1));
    }
    return take(end);
  }

  /** The 8-bit characters between two quotes. Those beyond ASCII stand for their UTF-8 bytes. */
  public String quoted(char quote) throws SyntaxException {
    expect(String.valueOf(quote));
    StringBuilder characters = new StringBuilder();
    while (position < text.length()) {
      int c = text.codePointAt(position);
      position += Character.charCount(c);
      if (c == quote) {
        return characters.toString();
      }
      characters.append(
          c == '\\' ? String.valueOf(escape()) : Quoting.toBytes(Character.toString(c)));
    }
    throw errorAtLast(NotationMessage.UNCLOSED_TEXT, quote);
  }

  private char escape() throws SyntaxException {
    char c = position < text.length() ? text.charAt(position++) : ' ';
    int known = "nrt0\\'\"".indexOf(c);
    if (known >= 0) {
      return "\n\r\t\0\\'\"".charAt(known);
    }
    if (c == 'x' && position + 2 <= text.length()) {
      int high = Character.digit(text.charAt(position++), 16);
      int low = Character.digit(text.charAt(position++), 16);
      if (high >= 0 && low >= 0) {
        return (char) (high * 16 + low);
      }
    }
    throw errorAtLast(NotationMessage.UNKNOWN_ESCAPE);
  }

  /** A fault in the word that was read last. */
  public SyntaxException errorAtLast(Message message, @Nullable Object... arguments) {
    int length = text.substring(lastStart, position).stripTrailing().length();
    return new SyntaxException(message.with(arguments), line, lastStart, length);
  }

  /** The word that was read last is none of those known. The hint names the nearest. */
  public SyntaxException unknown(Message message, String name, Iterable<String> known) {
    return errorAtLast(message, name, Spelling.nearest(name, known));
  }

  public SyntaxException expected(String what) {
    if (atEnd()) {
      return new SyntaxException(NotationMessage.EXPECTED_MORE.with(what), line, position, 1);
    }
    int end = Math.max(endOfWord(), text.offsetByCodePoints(position, 1));
    String found = Quoting.printable(text.substring(position, end));
    return new SyntaxException(
        NotationMessage.EXPECTED.with(what, found), line, position, end - position);
  }

  private String take(int end) {
    lastStart = position;
    position = end;
    return text.substring(lastStart, end);
  }

  private int endOfWord() {
    int end = position;
    while (end < text.length() && Names.isPart(text.charAt(end))) {
      end++;
    }
    return end;
  }

  private int afterSign(int at) {
    return text.startsWith("-", at) || text.startsWith("+", at) ? at + 1 : at;
  }

  private int afterDigits(int from) {
    int end = from;
    while (end < text.length() && text.charAt(end) >= '0' && text.charAt(end) <= '9') {
      end++;
    }
    return end;
  }

  private static boolean isSpace(char c) {
    return Character.isWhitespace(c) || Character.isSpaceChar(c);
  }
}
