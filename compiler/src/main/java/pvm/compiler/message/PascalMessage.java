package pvm.compiler.message;

import pvm.pcode.message.Code;
import pvm.pcode.message.Message;
import pvm.pcode.message.Wording;

/** The errors and warnings of Pascal. */
public enum PascalMessage implements Message {
  MISPLACED_RANGE(Code.SYNTAX_ERROR, "a range or list of values cannot stand here"),
  MISPLACED_WIDTH(Code.SYNTAX_ERROR, "a field width can only be given in write, writeln and str"),

  UNCLOSED_STRING(
      Code.UNCLOSED_STRING,
      "this string is not closed on its line",
      "end it with '; write '' for a quote within it"),

  CHARACTER_CODE(Code.INVALID_LITERAL, "# needs the code of a character, from 0 to 255"),
  DOUBLE_QUOTES(
      Code.INVALID_LITERAL,
      "a string in Pascal stands between single quotes",
      "type ' instead of \""),

  ABOVE_MAXINT(Code.NUMBER_TOO_LARGE, "this number is larger than maxint, {0}"),
  NUMBER_TOO_WIDE(Code.NUMBER_TOO_LARGE, "this is no number of at most 64 bits"),
  REAL_TOO_LARGE(Code.NUMBER_TOO_LARGE, "this real is too large", "the largest is about 1.8e308"),

  MISPLACED_ELSE(Code.MISPLACED_ELSE, "this 'else' belongs to no 'if'"),
  SEMICOLON_BEFORE_ELSE(MISPLACED_ELSE, "remove the ';' before it"),

  UNCLOSED_CONDITION(Code.INVALID_DIRECTIVE, "this directive has no {$endif}"),

  LABEL_OF_OTHER_BLOCK(
      Code.UNKNOWN_LABEL,
      "the label {0} is not declared in this block",
      "add 'label {0};' before its 'begin'"),
  UNKNOWN_LABEL(
      Code.UNKNOWN_LABEL, "the label {0} is not declared", "add 'label {0};' to the declarations"),

  NAME_IN_UNIT(Code.MISSING_UNIT, "unknown name '{0}'", "it is in the unit {1}: add 'uses {1};'"),

  LABEL_DECLARED_TWICE(Code.DUPLICATE_NAME, "the label {0} is declared twice"),
  LABEL_USED_TWICE(Code.DUPLICATE_NAME, "the label {0} already marks another statement"),
  DUPLICATE_PROGRAM_PARAMETER(Code.DUPLICATE_NAME, "'{0}' stands twice in the header"),
  DUPLICATE_FIELD(Code.DUPLICATE_NAME, "there is already a field '{0}'"),
  DUPLICATE_NAME(Code.DUPLICATE_NAME, "'{0}' is already declared in this block"),
  DUPLICATE_PARAMETER(Code.DUPLICATE_NAME, "there is already a parameter '{0}'"),

  HIDDEN_NAME(
      Code.CONFLICTING_DECLARATION,
      "'{0}' is the name of a {1} here, which hides its outer meaning",
      "ISO 7185 lets that name hold for the whole {2}"),
  DECLARED_AFTER_USE(
      Code.CONFLICTING_DECLARATION,
      "'{0}' is declared here, but this block has already used it in its outer meaning"),
  RESULT_UNLIKE_FORWARD(
      Code.CONFLICTING_DECLARATION, "the result of '{0}' differs from its forward declaration"),

  LABEL_MARKS_NOTHING(Code.MISSING_DEFINITION, "the label {0} marks no statement"),
  FORWARD_WITHOUT_BODY(
      Code.MISSING_DEFINITION, "'{0}' is declared forward, but its body never comes"),

  UNDECLARED_PROGRAM_PARAMETER(
      Code.PROGRAM_PARAMETER,
      "'{0}' is not declared, as ISO 7185 requires; it is taken for a text that is open for"
          + " reading"),
  FILE_NOT_IN_HEADER(
      Code.PROGRAM_PARAMETER,
      "'{0}' is not in the program's header",
      "write 'program name(input, output);'"),

  RESULT_TYPE_MISSING(
      Code.INVALID_DECLARATION,
      "a function needs the type of its result",
      "add it after a colon, as in ': integer'"),
  PROCEDURE_WITH_RESULT(
      Code.INVALID_DECLARATION,
      "a procedure has no result",
      "write 'function' in place of 'procedure'"),

  DEFAULT_FOR_VAR(Code.INVALID_PARAMETER, "a var parameter cannot have a default value"),
  DEFAULT_MISSING(
      Code.INVALID_PARAMETER, "a parameter after one with a default value needs one too"),
  FILE_BY_VALUE(Code.INVALID_PARAMETER, "a file can only be passed as a var parameter"),

  INITIAL_VALUE_COUNT(
      Code.INVALID_INITIALIZER, "this array has {0} elements, but here are {1} values"),
  INITIAL_VALUE_TYPE(Code.INVALID_INITIALIZER, "this is no constant of the type {0}"),

  COUNTED_IN_VARIANT(Code.INVALID_TYPE, "a variant cannot hold long strings or dynamic arrays"),
  ORDINAL_TYPE_NEEDED(
      Code.INVALID_TYPE, "{0} needs an ordinal type, such as 1..10, char or an enumeration"),
  BOUND_TYPES(
      Code.INVALID_TYPE,
      "the bounds of a subrange must be ordinal constants of one type, not {0} and {1}"),
  BOUNDS_REVERSED(Code.INVALID_TYPE, "the lower bound {0} is above the upper bound {1}"),
  SIZE_OUT_OF_RANGE(Code.INVALID_TYPE, "this must be an integer from {0} to {1}"),
  SET_TOO_LARGE(Code.INVALID_TYPE, "the elements of a set must lie within 0..255"),
  FILE_OF_FILES(Code.INVALID_TYPE, "the elements of a file cannot be or contain files"),
  FILE_OF_COUNTED(
      Code.INVALID_TYPE,
      "the elements of a file cannot hold long strings or dynamic arrays",
      "use string[n]"),
  FILE_AS_RESULT(Code.INVALID_TYPE, "the result of a function cannot be a file"),

  RECURSIVE_RECORD(Code.INCOMPLETE_TYPE, "a record cannot contain itself", "use a pointer to it"),

  VAR_ARGUMENT_TYPE(
      Code.TYPE_MISMATCH,
      "a var parameter needs a variable of exactly its type: expected {0} but found {1}"),
  NOT_CONFORMANT(Code.TYPE_MISMATCH, "an argument of the type {0} does not conform to {1}"),
  SECTION_DIFFERS(
      Code.TYPE_MISMATCH,
      "conformant arrays of one section need arguments of one type, but these are {0} and {1}"),
  NO_OVERLOAD(Code.TYPE_MISMATCH, "no version of '{0}' takes {1}"),
  ARGUMENT_TYPE(Code.TYPE_MISMATCH, "'{0}' needs {1} here, not {2}"),
  SELECTOR_TYPE(Code.TYPE_MISMATCH, "a case statement cannot select by a value of the type {0}"),
  TYPE_MISMATCH(Code.TYPE_MISMATCH, "type mismatch: expected {0} but found {1}"),
  INDEX_TYPE(Code.TYPE_MISMATCH, "this index is of the type {0}, but must be of {1}"),
  NOT_A_COLLECTION(
      Code.TYPE_MISMATCH,
      "'for ... in' needs an array, a string, a set or an ordinal type, not {0}"),
  SET_ELEMENT_TYPE(Code.TYPE_MISMATCH, "an element of a set must be of an ordinal type, not {0}"),
  CONDITION_TYPE(Code.TYPE_MISMATCH, "a condition must be boolean, but this is of the type {0}"),
  WITH_NEEDS_RECORD(Code.TYPE_MISMATCH, "'with' needs a record, but this is of the type {0}"),
  NUMBERS_NEEDED(Code.TYPE_MISMATCH, "'{0}' needs an array of numbers"),
  REAL_FOR_INTEGER(TYPE_MISMATCH, "use div for whole division, or round or trunc to convert"),
  TYPES_WRITTEN_ALIKE(TYPE_MISMATCH, "they are written alike, but come from different definitions"),

  SIGN_NEEDS_NUMBER(Code.INVALID_OPERANDS, "a sign needs a number, but this is of the type {0}"),
  NOT_NEEDS_BITS(Code.INVALID_OPERANDS, "'not' cannot be used on {0}"),
  ADDRESS_OF_BITS(
      Code.INVALID_OPERANDS,
      "this shares a cell with other variants, and has no address of its own"),
  ADDRESS_OF_VALUE(Code.INVALID_OPERANDS, "@ needs a variable or a routine"),
  CHAINED_COMPARISON(
      Code.INVALID_OPERANDS,
      "this compares the result of a comparison",
      "comparisons joined by 'and' or 'or' need brackets, as in (a < b) and (b < c)"),
  OPERAND_TYPES(Code.INVALID_OPERANDS, "'{0}' cannot be used between {1} and {2}"),
  COMPARISONS_WITHOUT_BRACKETS(
      OPERAND_TYPES, "comparisons joined by '{0}' need brackets, as in (a < b) {0} (b < c)"),
  WHOLE_DIVISION_OF_REALS(OPERAND_TYPES, "use / for reals, or trunc to make an integer of one"),

  INVALID_CAST(Code.INVALID_CAST, "a value of the type {0} cannot be cast to {1}"),
  REAL_CAST(INVALID_CAST, "use round or trunc"),

  NOT_AN_ARRAY(Code.INVALID_SELECTION, "this is of the type {0}, which has no elements to index"),
  NOT_A_RECORD(Code.INVALID_SELECTION, "this is of the type {0}, which has no fields"),
  FIELD_OF_POINTER(NOT_A_RECORD, "follow the pointer with ^ first"),
  UNTYPED_POINTER(Code.INVALID_SELECTION, "this pointer has no type to point to"),
  NOT_A_POINTER(Code.INVALID_SELECTION, "this is of the type {0}, and ^ needs a pointer or a file"),

  UNIT_AS_VALUE(Code.NOT_A_VALUE, "'{0}' is a unit, not a value"),
  PROCEDURE_AS_VALUE(Code.NOT_A_VALUE, "this is a call of a procedure, which has no value"),
  PREDECLARED_AS_VALUE(
      Code.NOT_A_VALUE,
      "a predeclared routine cannot be passed or stored",
      "wrap it in a routine of your own"),

  NOT_A_TYPE(Code.NOT_A_TYPE, "'{0}' is not a type"),

  NOT_CALLABLE(Code.NOT_CALLABLE, "this is of the type {0}, and cannot be called"),
  ARRAY_CALLED(NOT_CALLABLE, "an index stands in square brackets"),

  TYPE_NOT_ASSIGNABLE(Code.NOT_ASSIGNABLE, "{0} cannot be assigned"),
  ROUTINE_ASSIGNED(Code.NOT_ASSIGNABLE, "'{0}' is a routine, and cannot be assigned to here"),
  RESULT_SET_OUTSIDE(ROUTINE_ASSIGNED, "only a function's own body can set its result"),
  CONSTANT_PARAMETER_CHANGED(
      Code.NOT_ASSIGNABLE, "{0} is a constant parameter, and cannot be changed"),
  CONSTANT_CHANGED(Code.NOT_ASSIGNABLE, "{0} is a constant, and cannot be changed"),
  VALUE_CHANGED(Code.NOT_ASSIGNABLE, "{0} is not a variable, and cannot be changed"),

  CONSTANT_TRAPS(Code.NOT_CONSTANT, "this constant overflows or divides by zero"),
  NOT_CONSTANT(Code.NOT_CONSTANT, "this must be a constant"),

  CAST_TAKES_ONE(Code.ARGUMENT_COUNT, "a cast takes one value"),
  ARGUMENT_COUNT(Code.ARGUMENT_COUNT, "{0} takes {1}, but this call has {2}"),
  ARGUMENTS_UNLIKE_HEADING(ARGUMENT_COUNT, "it is declared as {3}"),
  PREDECLARED_ARGUMENT_COUNT(Code.ARGUMENT_COUNT, "'{0}' takes {1}, but this call has {2}"),

  CONFORMANT_BY_VALUE(
      Code.INVALID_ARGUMENT,
      "a conformant array cannot be passed on by value",
      "make the parameter a var parameter"),
  VAR_ARGUMENT_PACKED(Code.INVALID_ARGUMENT, "{0} cannot be passed as a var parameter"),
  NO_VARIANT_PART_LEFT(
      Code.INVALID_ARGUMENT, "there is no variant part left for this constant to choose from"),
  NO_SUCH_VARIANT(Code.INVALID_ARGUMENT, "no variant has this label"),
  UNREADABLE_TYPE(Code.INVALID_ARGUMENT, "a value of the type {0} cannot be read from a text"),
  UNWRITABLE_TYPE(Code.INVALID_ARGUMENT, "a value of the type {0} cannot be written to a text"),
  PLACES_NEED_REAL(
      Code.INVALID_ARGUMENT,
      "only a real can be written with decimal places, and this is of the type {0}"),
  ADDRESS_NEEDED(Code.INVALID_ARGUMENT, "SScanf needs the address of a variable here, as in @x"),
  BRACKETS_NEEDED(Code.INVALID_ARGUMENT, "these values must stand in square brackets"),

  VALUE_AS_STATEMENT(Code.NOT_A_STATEMENT, "this is a value, not a statement"),
  VALUE_BEFORE_THE_END(VALUE_AS_STATEMENT, "only the last thing in an entry can be an expression"),
  VARIABLE_AS_STATEMENT(VALUE_AS_STATEMENT, "an assignment is written with :="),

  FOR_VARIABLE_CHANGED(
      Code.INVALID_FOR_VARIABLE, "the variable of a for statement cannot be changed within it"),
  FOR_VARIABLE_TYPE(
      Code.INVALID_FOR_VARIABLE,
      "the variable of a for statement must be of an ordinal type, not {0}"),
  FOR_VARIABLE_NOT_LOCAL(
      Code.INVALID_FOR_VARIABLE,
      "the variable of a for statement must be declared in the var section of the same block"),
  FOR_VARIABLE_THREATENED(
      Code.INVALID_FOR_VARIABLE,
      "'{0}' cannot control a for statement, because a routine of this block may change it"),

  DUPLICATE_STRING_LABEL(
      Code.DUPLICATE_CASE, "duplicate case label: this string is already covered"),
  DUPLICATE_CASE_LABEL(Code.DUPLICATE_CASE, "duplicate case label: {0} is already covered"),
  SECOND_OTHERS(Code.DUPLICATE_CASE, "this case statement already has 'others'"),

  EMPTY_LABEL_RANGE(
      Code.INVALID_CASE_LABEL, "this range is empty: its first value is above its last"),
  LABEL_TYPE(Code.INVALID_CASE_LABEL, "this label is of the type {0}, but the selector is of {1}"),
  LABEL_OUTSIDE_TAG(Code.INVALID_CASE_LABEL, "the variant label {0} is no value of the tag's type"),
  MISSING_VARIANT(
      Code.INVALID_CASE_LABEL,
      "no variant has the label {0}; each value of the tag's type needs one"),

  GOTO_INTO_STATEMENT(
      Code.INVALID_JUMP, "a goto cannot lead into a structured statement from outside it"),
  OUTSIDE_LOOP(Code.INVALID_JUMP, "'{0}' is not inside a loop", "to leave a routine, use 'exit'"),

  EXIT_WITH_VALUE(Code.INVALID_RETURN, "only a function can exit with a value"),

  RESULT_NEVER_SET(Code.MISSING_RESULT, "the function '{0}' never assigns its result"),

  UNSUPPORTED_UNIT(
      Code.UNSUPPORTED,
      "the unit '{0}' is not supported",
      "there are {1}, and no units of one's own"),
  UNSUPPORTED_NAME(
      Code.UNSUPPORTED, "'{0}' is not supported", "pvm runs procedural Pascal in one file"),
  UNSUPPORTED_INCLUDE(
      Code.UNSUPPORTED,
      "including or linking other files is not supported",
      "put the whole program in one file"),
  UNSUPPORTED_MODE(
      Code.UNSUPPORTED,
      "the mode '{0}' is not supported",
      "there are objfpc, fpc, tp, delphi, iso and web"),
  UNSUPPORTED_FEATURE(
      Code.UNSUPPORTED, "{0} are not supported", "pvm runs procedural Pascal in one file"),
  UNSUPPORTED_DIRECTIVE(
      Code.UNSUPPORTED, "the directive ${0} is not supported", "$ifdef and $ifndef are"),
  UNSUPPORTED_GRAPHICS(
      Code.UNSUPPORTED,
      "graphics (the unit graph) are not supported",
      "there are {1}, and no units of one's own"),

  NOT_STANDARD(Code.NOT_STANDARD, "{0} is not part of ISO 7185 Pascal"),

  ELEMENTS_TOO_LARGE(Code.TOO_LARGE, "these elements are too large"),
  VARIABLES_TOO_LARGE(
      Code.TOO_LARGE, "with '{0}', the variables of this block need more than {1} cells"),
  VARIANTS_TOO_DEEP(Code.TOO_LARGE, "variants are nested more than {0} deep"),
  ROUTINES_TOO_DEEP(Code.TOO_LARGE, "routines are nested more than {0} deep"),
  TOO_MANY_PARAMETERS(Code.TOO_LARGE, "a routine must have fewer than {0} parameters"),

  CONSTANT_OUT_OF_RANGE(Code.VALUE_OUT_OF_RANGE, "the value {0} is outside {1}..{2}");

  private final Wording wording;

  PascalMessage(Code code, String text) {
    this(code, text, "");
  }

  PascalMessage(Code code, String text, String hint) {
    this.wording = new Wording(code, text, hint);
  }

  /** The same as another, but for its hint. */
  PascalMessage(PascalMessage plain, String hint) {
    this.wording = plain.wording.withHint(hint);
  }

  @Override
  public Wording wording() {
    return wording;
  }
}
