package pvm.pcode.text;

import org.jspecify.annotations.Nullable;
import pvm.pcode.message.Message;
import pvm.pcode.syntax.LineScanner;
import pvm.pcode.syntax.SyntaxException;

/**
 * A label, an instruction or a directive whose operands are still unread.
 *
 * @param word the mnemonic or directive in lower case; {@code lab} for both forms of label
 * @param head a cursor just after that word, for messages about the whole statement
 * @param sourceLine the line that the last {@code .line} gave, or else its own
 */
record Statement(String word, LineScanner head, int sourceLine) {
  /** A fresh cursor at the operands. */
  LineScanner operands() {
    return head.copy();
  }

  boolean is(String mnemonic) {
    return word.equals(mnemonic);
  }

  boolean isDirective() {
    return word.startsWith(".");
  }

  SyntaxException error(Message message, @Nullable Object... arguments) {
    return head.errorAtLast(message, arguments);
  }
}
