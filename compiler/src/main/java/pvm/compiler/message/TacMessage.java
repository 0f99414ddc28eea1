package pvm.compiler.message;

import pvm.pcode.message.Code;
import pvm.pcode.message.Message;
import pvm.pcode.message.Wording;

/** The errors of three-address code. */
public enum TacMessage implements Message {
  STRAY_END(
      Code.SYNTAX_ERROR, "this 'end' belongs to no 'entry'; the main program ends with 'halt'"),
  SECOND_OPERATOR(
      Code.SYNTAX_ERROR, "an instruction has one operator; compute a part into a temporary first"),
  SECOND_INDEX(
      Code.SYNTAX_ERROR,
      "an array has one index here; compute the element's offset first, as in 't1 = i * 5'"),
  ADDRESS_OF_ELEMENT(Code.SYNTAX_ERROR, "the address of an element is written '&{0} + offset'"),
  NO_OPERAND(Code.SYNTAX_ERROR, "expected a name or a constant but found '{0}'"),
  CALL_WITH_BRACKETS(
      Code.SYNTAX_ERROR,
      "a call is written as 'param x' for each argument, and then 'call {0}, n'"),

  CHARACTER_LENGTH(
      Code.INVALID_LITERAL,
      "a character constant holds one 8-bit character; a string stands in \" \""),

  TABLE_TOO_WIDE(Code.NUMBER_TOO_LARGE, "the values of this table do not fit in 64 bits"),

  NO_SUCH_PARAMETER(Code.UNKNOWN_NAME, "the entry of {0} names no such parameter"),

  UNKNOWN_LABEL(Code.UNKNOWN_LABEL, "there is no label {0} in {1}"),

  DUPLICATE_LABEL(Code.DUPLICATE_NAME, "this label is defined twice in {0}"),

  NESTED_IN_ITSELF(Code.INVALID_DECLARATION, "a procedure cannot be nested in itself"),
  IMPORTED_WITH_CODE(Code.INVALID_DECLARATION, "{0} is imported, so it cannot have code"),

  WIDE_PARAMETER(
      Code.INVALID_PARAMETER,
      "a parameter or a result has one cell; pass the address of anything larger"),

  ADDRESS_OF_TEMPORARY(
      Code.INVALID_OPERANDS, "a temporary has no address; declare it with '.local {0}'"),
  REAL_OPERAND(Code.INVALID_OPERANDS, "'{0}' takes integers, but is given a real"),

  NOT_A_RECORD(
      Code.INVALID_SELECTION,
      "this is no record; declare one with '.record point (x, y)' and '.global p point'"),

  NO_RESULT(Code.NOT_A_VALUE, "'{0}' returns no value"),

  UNREACHABLE_PROCEDURE(Code.NOT_CALLABLE, "{0} is nested in {1} and cannot be reached from here"),

  NOT_ASSIGNABLE(Code.NOT_ASSIGNABLE, "only a name, a[i] or *p can be given a value"),
  STRUCTURE_ASSIGNED(
      Code.NOT_ASSIGNABLE,
      "'{0}' is an array or a record, and cannot be given one value",
      "set a cell of it, as in {0}[0]"),

  ARGUMENT_COUNT(Code.ARGUMENT_COUNT, "'{0}' has {1} {2}"),
  SPARE_PARAMETER(Code.ARGUMENT_COUNT, "no call takes this parameter"),
  MISSING_PARAMETER(Code.ARGUMENT_COUNT, "this call needs {0} 'param' before it, but finds {1}"),
  PARAMETERS_UNNAMED(
      Code.ARGUMENT_COUNT,
      "'{0}' has {1} {2}; name them after the procedure, as in 'entry {0} x y'"),

  JUMP_NOT_OUTWARD(
      Code.INVALID_JUMP, "this jump must lead to an enclosing procedure or the main program"),

  RETURN_WITHOUT_VALUE(Code.INVALID_RETURN, "{0} returns a value, so this return needs one too"),

  TOO_MANY_PARAMETERS(Code.TOO_LARGE, "a procedure has at most {0} parameters"),
  PROCEDURES_TOO_DEEP(Code.TOO_LARGE, "procedures are nested more than {0} deep"),
  VARIABLE_TOO_LARGE(Code.TOO_LARGE, "'{0}' needs more than {1} cells"),
  TYPE_TOO_LARGE(Code.TOO_LARGE, "this type needs more than {0} cells");

  private final Wording wording;

  TacMessage(Code code, String text) {
    this(code, text, "");
  }

  TacMessage(Code code, String text, String hint) {
    this.wording = new Wording(code, text, hint);
  }

  @Override
  public Wording wording() {
    return wording;
  }
}
