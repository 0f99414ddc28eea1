package pvm.compiler.message;

import pvm.pcode.message.Code;
import pvm.pcode.message.Message;
import pvm.pcode.message.Wording;

/** The errors of TINY. */
public enum TinyMessage implements Message {
  STRAY_KEYWORD(Code.SYNTAX_ERROR, "this '{0}' belongs to no statement"),
  EQUALS_FOR_ASSIGNMENT(
      Code.SYNTAX_ERROR, "expected ':=' but found '='", "an assignment is written with :="),
  NO_STATEMENT(Code.SYNTAX_ERROR, "expected a statement but found '{0}'", "did you mean '{1}'?"),

  NUMBER_TOO_WIDE(
      Code.NUMBER_TOO_LARGE, "this number does not fit in 64 bits", "the largest is {0}");

  private final Wording wording;

  TinyMessage(Code code, String text) {
    this(code, text, "");
  }

  TinyMessage(Code code, String text, String hint) {
    this.wording = new Wording(code, text, hint);
  }

  @Override
  public Wording wording() {
    return wording;
  }
}
