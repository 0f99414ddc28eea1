package pvm.pcode.syntax;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

/**
 * Writes text between quotes so that {@link LineScanner} reads it back, and a terminal shows it.
 */
public final class Quoting {
  private Quoting() {}

  /** Quotes 8-bit characters. All but printable ASCII are written as escapes. */
  public static String quote(String characters, char quote) {
    StringBuilder text = new StringBuilder().append(quote);
    for (int i = 0; i < characters.length(); i++) {
      char c = characters.charAt(i);
      if (c == quote || c == '\\') {
        text.append('\\').append(c);
      } else if (c == '\n') {
        text.append("\\n");
      } else if (c == '\t') {
        text.append("\\t");
      } else if (c < ' ' || c > '~') {
        text.append("\\x")
            .append(Character.forDigit((c >> 4) & 15, 16))
            .append(Character.forDigit(c & 15, 16));
      } else {
        text.append(c);
      }
    }
    return text.append(quote).toString();
  }

  /** The UTF-8 bytes of a string, one in each character. */
  public static String toBytes(String text) {
    return new String(text.getBytes(UTF_8), ISO_8859_1);
  }

  /** The inverse of {@link #toBytes}. */
  public static String fromBytes(String bytes) {
    return new String(bytes.getBytes(ISO_8859_1), UTF_8);
  }

  /** Makes text safe for a message: control characters cannot reach the terminal. */
  public static String printable(String text) {
    StringBuilder safe = new StringBuilder(text);
    for (int i = 0; i < safe.length(); i++) {
      if (Character.isISOControl(safe.charAt(i))) {
        safe.setCharAt(i, '?');
      }
    }
    return safe.toString();
  }
}
