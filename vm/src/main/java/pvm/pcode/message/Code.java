package pvm.pcode.message;

import java.util.Locale;

/**
 * The kinds of error, warning and trap. A code is for people to look up and for programs to
 * compare, so it keeps its spelling and its meaning in every release. Many messages share one.
 */
public enum Code {
  // Words and grammar
  SYNTAX_ERROR,
  MISSING_SYMBOL,
  UNFINISHED_TEXT,
  UNCLOSED_STRING,
  STRAY_CHARACTER,
  INVALID_LITERAL,
  SUSPICIOUS_LITERAL,
  NUMBER_TOO_LARGE,
  MISPLACED_ELSE,
  UNKNOWN_ENCODING,
  INVALID_DIRECTIVE,
  USER_DIRECTIVE,
  UNKNOWN_INSTRUCTION,

  // Names and declarations
  UNKNOWN_NAME,
  UNKNOWN_FIELD,
  UNKNOWN_LABEL,
  MISSING_UNIT,
  DUPLICATE_NAME,
  CONFLICTING_DECLARATION,
  MISSING_DEFINITION,
  MISSING_MAIN,
  IMPLICIT_DECLARATION,
  PROGRAM_PARAMETER,
  INVALID_DECLARATION,
  INVALID_PARAMETER,
  INVALID_INITIALIZER,
  INVALID_TYPE,
  INCOMPLETE_TYPE,

  // Expressions
  TYPE_MISMATCH,
  POINTER_MISMATCH,
  INVALID_OPERANDS,
  INVALID_CAST,
  INVALID_SELECTION,
  NOT_A_VALUE,
  NOT_A_TYPE,
  NOT_CALLABLE,
  NOT_ASSIGNABLE,
  NOT_CONSTANT,
  ARGUMENT_COUNT,
  INVALID_ARGUMENT,
  INVALID_FORMAT,
  FORMAT_MISMATCH,

  // Statements
  NOT_A_STATEMENT,
  INVALID_FOR_VARIABLE,
  DUPLICATE_CASE,
  INVALID_CASE_LABEL,
  INVALID_JUMP,
  INVALID_RETURN,
  MISSING_RESULT,

  // The program as a whole
  UNSUPPORTED,
  NOT_STANDARD,
  TOO_LARGE,
  INVALID_MODULE,
  UNREADABLE_FILE,

  // Values, mostly at run time
  INDEX_OUT_OF_RANGE,
  VALUE_OUT_OF_RANGE,
  INTEGER_OVERFLOW,
  DIVISION_BY_ZERO,
  INVALID_ARITHMETIC,
  INVALID_CONVERSION,
  INVALID_SIZE,
  UNDEFINED_VALUE,
  NO_MATCHING_CASE,
  ASSERTION_FAILED,
  PROGRAM_FAILURE,

  // Memory
  NIL_POINTER,
  INVALID_ADDRESS,
  INVALID_CALL,
  INVALID_DISPOSE,
  USE_AFTER_DISPOSE,
  INACTIVE_VARIANT,
  VARIABLE_IN_USE,
  BUFFER_OVERFLOW,

  // Input and files
  INVALID_INPUT,
  END_OF_FILE,
  FILE_NOT_OPEN,
  FILE_ERROR,

  // Stops from outside the program
  STACK_OVERFLOW,
  OUT_OF_MEMORY,
  TIME_LIMIT,
  OUTPUT_LIMIT,
  STEP_LIMIT,
  INTERRUPTED;

  /** Whether a run that ends so has reached a limit, and may not be wrong at all. */
  public boolean isLimit() {
    return this == STACK_OVERFLOW
        || this == OUT_OF_MEMORY
        || this == TIME_LIMIT
        || this == OUTPUT_LIMIT
        || this == STEP_LIMIT;
  }

  /** Its spelling, such as {@code unknown-name}. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
