package pvm.compiler.tac.read;

import pvm.compiler.source.Span;
import pvm.pcode.syntax.LineScanner;

/**
 * A label, an instruction or a directive whose operands are still unread.
 *
 * @param word its first word in lower case; {@code label} for any label, {@code =} for an
 *     assignment
 * @param operands a cursor at what follows that word; for an assignment, at its target
 * @param span the text of it, for messages about the whole
 * @param sourceLine the line that the last {@code .line} gave, or else its own
 */
record Line(String word, LineScanner operands, Span span, int sourceLine) {
  static final String LABEL = "label";
  static final String ASSIGNMENT = "=";

  /** A fresh cursor at the operands. */
  LineScanner in() {
    return operands.copy();
  }

  boolean is(String other) {
    return word.equals(other);
  }

  boolean isDirective() {
    return word.startsWith(".");
  }
}
