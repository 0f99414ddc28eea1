package pvm.pcode.message;

/**
 * The reasons for which the machine stops a program. They are worded as for Pascal, and again for C
 * where its terms differ.
 */
public enum TrapMessage implements Message {
  UNKNOWN_ENCODING(Code.UNKNOWN_ENCODING, "the encoding {0} is not known here"),

  UNKNOWN_SPECIFIER(Code.INVALID_FORMAT, "Format does not know the specifier {0}"),
  UNFINISHED_CONVERSION(
      Code.INVALID_FORMAT,
      "the format ends inside the conversion {0}; write %% for a percent sign"),
  UNCLOSED_SCAN_SET(Code.INVALID_FORMAT, "the format's '%[' is never closed"),
  WIDTH_TOO_LARGE(Code.INVALID_FORMAT, "a width or precision in a format can be at most {0}"),
  UNKNOWN_CONVERSION(Code.INVALID_FORMAT, "{0} is not a conversion that {1} knows"),

  MISSING_FORMAT_ARGUMENT(Code.FORMAT_MISMATCH, "the format's {0} has no argument"),
  FORMAT_ARGUMENT_TYPE(
      Code.FORMAT_MISMATCH, "the format's {0} needs {1}, but its argument has another type"),
  SPECIFIER_WITHOUT_ARGUMENT(Code.FORMAT_MISMATCH, "Format has no argument left for {0}"),
  SPECIFIER_TYPE(Code.FORMAT_MISMATCH, "Format needs {0} for {1}, and argument {2} is none"),

  DEAD_LABEL(Code.INVALID_JUMP, "goto leads into a procedure that has already returned"),

  BYTES_REINTERPRETED(
      Code.UNSUPPORTED,
      "this void * points to {0}, and reading its bytes as {1} is not supported; memcpy can copy"
          + " them"),
  LONG_DOUBLE_CONVERSION(Code.UNSUPPORTED, "{0} is for long double, which is not supported"),

  PRINTF_TOO_LONG(Code.TOO_LARGE, "one printf can make at most {0} characters"),

  INDEX(Code.INDEX_OUT_OF_RANGE, "index {0} is outside {1}..{2}"),
  INDEX_OF_NOTHING(Code.INDEX_OUT_OF_RANGE, "index {0} is outside an empty array or string"),

  SET_ELEMENT(Code.VALUE_OUT_OF_RANGE, "the set element {0} is outside {1}..{2}"),
  NAMELESS_VALUE(Code.VALUE_OUT_OF_RANGE, "the value {0} has no name in its enumeration"),
  VALUE(Code.VALUE_OUT_OF_RANGE, "value {0} is outside {1}..{2}"),

  UNSIGNED_OVERFLOW(
      Code.INTEGER_OVERFLOW, "integer overflow: {0} {1} {2} does not fit in 64 unsigned bits"),
  SCALED_OVERFLOW(
      Code.INTEGER_OVERFLOW, "overflow: the result does not fit in a currency or a comp"),
  REAL_TOO_LARGE(Code.INTEGER_OVERFLOW, "the real {0} does not fit in an integer"),
  INTEGER_TOO_LARGE(Code.INTEGER_OVERFLOW, "integer overflow: {0} is outside {1}..{2}"),
  OVERFLOW(Code.INTEGER_OVERFLOW, "integer overflow: {0} {1} {2} does not fit in 64 bits"),
  QUOTIENT_OVERFLOW(
      Code.INTEGER_OVERFLOW,
      "integer overflow: {0} div {1} does not fit in 64 bits",
      "",
      "integer overflow: {0} / {1} does not fit in 64 bits"),

  SCALED_BY_ZERO(Code.DIVISION_BY_ZERO, "division by zero"),
  REAL_DIVISION_BY_ZERO(Code.DIVISION_BY_ZERO, "division by zero: {0}"),
  QUOTIENT_BY_ZERO(
      Code.DIVISION_BY_ZERO, "division by zero: {0} div 0", "", "division by zero: {0} / 0"),
  REMAINDER_BY_ZERO(
      Code.DIVISION_BY_ZERO, "division by zero: {0} mod 0", "", "division by zero: {0} % 0"),

  FUNCTION_OVERFLOW(Code.INVALID_ARITHMETIC, "real overflow: the result of {0} is too large"),
  FUNCTION_UNDEFINED(
      Code.INVALID_ARITHMETIC, "invalid real operation: {0} is not defined for this argument"),
  NEGATIVE_MODULUS(Code.INVALID_ARITHMETIC, "the right side of mod is negative: {0} mod {1}"),
  INVALID_REAL(Code.INVALID_ARITHMETIC, "invalid real operation: {0}"),
  REAL_OVERFLOW(Code.INVALID_ARITHMETIC, "real overflow: {0}"),
  SINGLE_OVERFLOW(Code.INVALID_ARITHMETIC, "real overflow: {0} is too large for a single"),
  NEGATIVE_ROOT(Code.INVALID_ARITHMETIC, "square root of the negative number {0}"),

  NO_DATE(Code.INVALID_CONVERSION, "{0} is no date"),
  NOT_CONVERTIBLE(Code.INVALID_CONVERSION, "{0} is not {1}"),

  ARRAY_LENGTH(Code.INVALID_SIZE, "an array cannot have the length {0}"),
  SIZE_TOO_LARGE(Code.INVALID_SIZE, "a size of {0} bytes is larger than any memory"),
  NEGATIVE_LENGTH(Code.INVALID_SIZE, "the length {0} is negative"),
  FRACTION_DIGITS(
      Code.INVALID_SIZE, "the number of fraction digits is {0}, and must be at least 1"),
  FIELD_WIDTH(Code.INVALID_SIZE, "the field width is {0}, and must be at least 1"),
  BLOCK_SIZE(Code.INVALID_SIZE, "cannot allocate {0} cells"),

  UNDEFINED_VALUE(
      Code.UNDEFINED_VALUE, "{0} is read, but it was never set or its value is undefined"),

  NO_MATCHING_CASE(
      Code.NO_MATCHING_CASE, "no label of this case statement matches the ordinal value {0}"),

  ASSERTION(Code.ASSERTION_FAILED, "{0}"),

  FAILURE(Code.PROGRAM_FAILURE, "{0}"),
  PROBE_HALTED(
      Code.PROGRAM_FAILURE, "the call has halted with status {0}; the program itself goes on"),

  NIL_POINTER(
      Code.NIL_POINTER,
      "nil pointer: it points to no variable",
      "",
      "null pointer: it points to no variable"),

  STRAY_ADDRESS(Code.INVALID_ADDRESS, "an address is outside the machine's memory"),
  ADDRESS_OUTSIDE(Code.INVALID_ADDRESS, "address {0} is outside the machine's memory"),
  NEAR_NIL(
      Code.INVALID_ADDRESS,
      "address {0} is nil plus an offset, or a number used as an address",
      "",
      "address {0} is null plus an offset, or a number used as an address"),

  ARRAY_TYPE_NEEDED(Code.INVALID_CALL, "this routine needs the type of a dynamic array"),
  RECORD_TYPE_NEEDED(Code.INVALID_CALL, "this routine needs the type of a record"),
  NIL_CALLED(Code.INVALID_CALL, "call of a nil procedure", "", "call of a null procedure"),
  NO_PROCEDURE(Code.INVALID_CALL, "call of {0}, which is no procedure"),
  CALL_MISMATCH(Code.INVALID_CALL, "the call does not match the parameters or result of '{0}'"),
  NO_TYPE(Code.INVALID_CALL, "{0} is no type"),

  DISPOSE_UNLIKE_NEW(Code.INVALID_DISPOSE, "dispose names {0} variants, but new named {1}"),
  NIL_DISPOSED(
      Code.INVALID_DISPOSE, "cannot dispose of a nil pointer", "", "cannot free a null pointer"),
  DISPOSED_TWICE(
      Code.INVALID_DISPOSE,
      "double free: this memory has already been disposed",
      "",
      "double free: this memory has already been freed"),
  NO_BLOCK_DISPOSED(
      Code.INVALID_DISPOSE,
      "cannot dispose of this pointer: it does not point to the start of a block on the heap",
      "",
      "cannot free this pointer: it does not point to the start of a block on the heap"),

  USED_AFTER_DISPOSE(
      Code.USE_AFTER_DISPOSE,
      "{0} is used, but its memory was disposed at line {1}",
      "",
      "{0} is used, but its memory was freed at line {1}"),

  OTHER_VARIANT_THAN_NEW(
      Code.INACTIVE_VARIANT,
      "this is another variant than the one that new chose for the variable"),
  VARIANT_USED_WHOLE(
      Code.INACTIVE_VARIANT, "a variable that new made for one variant cannot be used as a whole"),
  INACTIVE_VARIANT(
      Code.INACTIVE_VARIANT, "the field '{0}' belongs to a variant that is not active"),

  VARIABLE_IN_USE(Code.VARIABLE_IN_USE, "{0}"),

  BUFFER_OVERFLOW(Code.BUFFER_OVERFLOW, "buffer overflow: {0} bytes do not fit in an array of {1}"),

  NO_INTEGER(Code.INVALID_INPUT, "expected a 64-bit integer in the input, but found '{0}'"),
  UNEXPECTED_INPUT(Code.INVALID_INPUT, "expected {0} in the input, but found {1}"),

  NO_INTEGER_LEFT(Code.END_OF_FILE, "expected an integer, but the input has ended"),
  PAST_THE_END(Code.END_OF_FILE, "reading past the end of {0}"),
  INPUT_ENDED(Code.END_OF_FILE, "expected {0} in the input, but it has ended"),

  NO_STREAM(Code.FILE_NOT_OPEN, "this stream is not stdin, stdout or stderr"),
  CLOSED_TWICE(Code.FILE_NOT_OPEN, "{0} cannot be closed: it is not open"),
  FILE_UNDEFINED(Code.FILE_NOT_OPEN, "the file is undefined: nothing has been written to it"),
  FILE_UNNAMED(Code.FILE_NOT_OPEN, "the file has no name; call assign first"),
  FILE_NOT_OPEN(Code.FILE_NOT_OPEN, "{0} is not open; call {1} first"),
  FILE_MODE(Code.FILE_NOT_OPEN, "{0} is not open for {1} in this way"),

  TERMINAL_FAILED(Code.FILE_ERROR, "cannot use the terminal: {0}"),
  INPUT_FAILED(Code.FILE_ERROR, "cannot read the input: {0}"),
  OUTPUT_FAILED(Code.FILE_ERROR, "cannot write the output: {0}"),
  NAME_NEEDED(Code.FILE_ERROR, "{0} must have a name and be closed for this"),
  TOO_MANY_FILES(Code.FILE_ERROR, "more than {0} files are open"),
  FILE_FAILED(Code.FILE_ERROR, "cannot {0} '{1}': {2}"),
  SEEK_FAILED(Code.FILE_ERROR, "cannot seek to element {0}"),
  BLANK_FILE_NAME(Code.FILE_ERROR, "cannot open a file whose name is blank"),

  CALLS_FILL_JAVA_HEAP(Code.STACK_OVERFLOW, "stack overflow: out of memory: the Java heap is full"),
  CALLS_FILL_JAVA_STACK(
      Code.STACK_OVERFLOW, "stack overflow: out of memory: the Java stack is full"),
  CALLS_TOO_DEEP(
      Code.STACK_OVERFLOW,
      "stack overflow: the call depth has reached {0}; does the recursion never end?"),
  STACK_BEYOND_MEMORY(Code.STACK_OVERFLOW, "stack overflow: {0}", "{1}"),

  JAVA_HEAP_FULL(Code.OUT_OF_MEMORY, "out of memory: the Java heap is full"),
  ARRAY_TOO_LARGE(Code.OUT_OF_MEMORY, "out of memory: an array of {0} elements is too large"),
  TOO_MANY_BYTES(
      Code.OUT_OF_MEMORY, "out of memory: more than 1 GB cannot be treated as bytes at once"),
  NO_ROOM_IN_JAVA_HEAP(
      Code.OUT_OF_MEMORY,
      "out of memory: the Java heap has no room for the {0} that the program needs"),
  MEMORY_LIMIT(
      Code.OUT_OF_MEMORY,
      "out of memory: the program needs more than the memory limit of {0}",
      "--memory sets the limit; each number or character takes 8 bytes"),

  TIME_LIMIT(Code.TIME_LIMIT, "the time limit of {0} s was reached"),

  OUTPUT_LIMIT(Code.OUTPUT_LIMIT, "the output limit of {0} bytes was reached"),

  STEP_LIMIT(Code.STEP_LIMIT, "the step limit of {0} was reached"),

  INTERRUPTED(Code.INTERRUPTED, "interrupted");

  private final Wording wording;
  private final String textInC;

  TrapMessage(Code code, String text) {
    this(code, text, "");
  }

  TrapMessage(Code code, String text, String hint) {
    this(code, text, hint, text);
  }

  TrapMessage(Code code, String text, String hint, String textInC) {
    this.wording = new Wording(code, text, hint);
    this.textInC = textInC;
  }

  @Override
  public Wording wording() {
    return wording;
  }

  /** The wording for a program in a language, which is named as a module names it. */
  public Wording wordingFor(String language) {
    String directive =
        switch (this) {
          case VALUE, INTEGER_TOO_LARGE -> "{$R-}";
          case OVERFLOW, QUOTIENT_OVERFLOW, UNSIGNED_OVERFLOW -> "{$Q-}";
          default -> null;
        };
    String unchecked = "--unchecked turns this check off, and values then wrap around";
    return switch (language) {
      case "pascal" ->
          directive == null ? wording : wording.withHint(directive + " or " + unchecked);
      case "c" ->
          new Wording(wording.code(), textInC, directive == null ? wording.hint() : unchecked);
      default -> wording;
    };
  }
}
