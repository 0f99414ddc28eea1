package pvm.pcode.message;

/** The errors of P-code as text. Three-address code shares its directives, and their errors. */
public enum NotationMessage implements Message {
  EXPECTED(Code.SYNTAX_ERROR, "expected {0} but found '{1}'"),
  EXPECTED_MORE(Code.SYNTAX_ERROR, "expected {0} before the end of the line"),

  UNCLOSED_TEXT(Code.UNCLOSED_STRING, "this text has no closing {0}"),

  NO_WHOLE_NUMBER(Code.INVALID_LITERAL, "expected a whole number that fits in 64 bits"),
  UNKNOWN_ESCAPE(
      Code.INVALID_LITERAL, "unknown escape; there are \\n \\r \\t \\0 \\\\ \\' \\\" and \\xHH"),
  CHARACTER_LENGTH(
      Code.INVALID_LITERAL, "a character constant holds one 8-bit character; lca takes a string"),

  REAL_TOO_LARGE(Code.NUMBER_TOO_LARGE, "this real is too large"),
  NUMBER_OUT_OF_RANGE(Code.NUMBER_TOO_LARGE, "expected a number from {0} to {1}"),

  MISPLACED_DIRECTIVE(Code.INVALID_DIRECTIVE, "{0} belongs {1}"),
  UNKNOWN_DIRECTIVE(Code.INVALID_DIRECTIVE, "unknown directive '{0}'", "did you mean '{1}'?"),

  UNKNOWN_INSTRUCTION(Code.UNKNOWN_INSTRUCTION, "unknown instruction '{0}'", "did you mean '{1}'?"),

  NO_SUCH_PARAMETER(Code.UNKNOWN_NAME, "the ent of '{0}' names no such parameter"),
  NO_OUTER_VARIABLE(Code.UNKNOWN_NAME, "no outer variable is called '{0}'"),
  UNKNOWN_TYPE(Code.UNKNOWN_NAME, "unknown type '{0}'"),
  UNKNOWN_PROCEDURE(Code.UNKNOWN_NAME, "unknown procedure '{0}'", "did you mean '{1}'?"),
  UNKNOWN_ROUTINE(Code.UNKNOWN_NAME, "unknown routine '{0}'", "did you mean '{1}'?"),

  UNKNOWN_FIELD(Code.UNKNOWN_FIELD, "unknown field '{0}'", "did you mean '{1}'?"),

  UNKNOWN_LABEL(Code.UNKNOWN_LABEL, "there is no label {0} in {1}"),

  DUPLICATE_PROCEDURE(Code.DUPLICATE_NAME, "there is already a procedure '{0}'"),
  DECLARED_TWICE(Code.DUPLICATE_NAME, "'{0}' is declared twice"),
  DUPLICATE_LABEL(Code.DUPLICATE_NAME, "the label {0} is defined twice"),
  DUPLICATE_TYPE(Code.DUPLICATE_NAME, "there is already a type '{0}'"),
  DUPLICATE_FIELD(Code.DUPLICATE_NAME, "there is already a field '{0}'"),

  SET_ELEMENT_TYPE(
      Code.INVALID_TYPE, "the elements of a set must be integers, characters or named values"),
  PACKED_VARIANTS(
      Code.INVALID_TYPE,
      "the variants in the cell '{0}' must be from 1 to 8 bytes of ordinals, reals and pointers,"
          + " without a tag"),

  RECORD_NOT_YET_DEFINED(Code.INCOMPLETE_TYPE, "the record '{0}' must be defined before this use"),

  NOT_A_RECORD(
      Code.INVALID_SELECTION,
      "this is no record; declare one with '.record point (x, y)' and a variable with '.global p"
          + " point'"),

  TYPES_TOO_DEEP(Code.TOO_LARGE, "types are nested more than {0} deep"),

  UNVERIFIABLE(Code.INVALID_MODULE, "{0}");

  private final Wording wording;

  NotationMessage(Code code, String text) {
    this(code, text, "");
  }

  NotationMessage(Code code, String text, String hint) {
    this.wording = new Wording(code, text, hint);
  }

  @Override
  public Wording wording() {
    return wording;
  }
}
