package pvm.compiler.message;

import pvm.pcode.message.Code;
import pvm.pcode.message.Message;
import pvm.pcode.message.Wording;

/** The errors and warnings of C. */
public enum CMessage implements Message {
  NAME_IN_TYPE(Code.SYNTAX_ERROR, "a name cannot stand in this type"),
  STRAY_BRACE(Code.SYNTAX_ERROR, "this '}' closes nothing"),
  MISSPELT_KEYWORD(Code.SYNTAX_ERROR, "'{0}' does not start a statement", "did you mean '{1}'?"),

  UNCLOSED_HEADER(Code.UNCLOSED_STRING, "this header's name is never closed", "end it with >"),
  UNCLOSED_LITERAL(Code.UNCLOSED_STRING, "this {0} is not closed on its line", "end it with {1}"),

  CHARACTER_LENGTH(
      Code.INVALID_LITERAL, "single quotes hold one character", "a string stands in double quotes"),
  UNICODE_ESCAPE(
      Code.INVALID_LITERAL, "this escape needs the {0} hexadecimal digits of a Unicode character"),
  HEXADECIMAL_ESCAPE(Code.INVALID_LITERAL, "\\x needs hexadecimal digits"),
  ESCAPE_TOO_LARGE(Code.INVALID_LITERAL, "this escape is too large for a character"),
  INVALID_NUMBER(Code.INVALID_LITERAL, "this is not a valid number"),
  INVALID_OCTAL(INVALID_NUMBER, "a number that starts with 0 is octal"),

  SEVERAL_BYTES(
      Code.SUSPICIOUS_LITERAL,
      "this is {0} bytes, not one character",
      "a string stands in double quotes"),
  UNKNOWN_ESCAPE(
      Code.SUSPICIOUS_LITERAL,
      "unknown escape; the backslash is ignored",
      "write \\\\ for a backslash"),

  ENUMERATOR_TOO_LARGE(Code.NUMBER_TOO_LARGE, "the value {0} does not fit in an int"),
  NUMBER_TOO_LARGE(Code.NUMBER_TOO_LARGE, "this number is too large for a long"),

  MISPLACED_ELSE(
      Code.MISPLACED_ELSE,
      "this 'else' has no 'if'",
      "an 'if' governs one statement; put several in braces"),

  INVALID_CONDITION(
      Code.INVALID_DIRECTIVE, "#{0} needs an expression of integers, alone on its line"),
  UNCLOSED_CONDITION(
      Code.INVALID_DIRECTIVE, "this condition is never closed", "end it with #endif"),
  HEADER_NEEDED(Code.INVALID_DIRECTIVE, "#include needs the name of a header", "such as <stdio.h>"),
  MACRO_NAME_NEEDED(Code.INVALID_DIRECTIVE, "#{0} needs the name of a macro"),
  MISPLACED_DIRECTIVE(Code.INVALID_DIRECTIVE, "#{0}{1}"),
  DEFINED_NEEDS_NAME(Code.INVALID_DIRECTIVE, "'defined' needs the name of a macro"),

  ERROR_DIRECTIVE(Code.USER_DIRECTIVE, "#error {0}"),
  WARNING_DIRECTIVE(Code.USER_DIRECTIVE, "#warning {0}"),

  UNKNOWN_ARRAY(Code.UNKNOWN_NAME, "unknown array '{0}'", "declare it first, as in int {0}[10];"),
  UNKNOWN_ENUM(Code.UNKNOWN_NAME, "unknown enum '{0}'"),

  UNKNOWN_MEMBER(Code.UNKNOWN_FIELD, "{0} has no member '{1}'", "did you mean '{2}'?"),

  DEFINED_TWICE(Code.DUPLICATE_NAME, "'{0}' is already defined"),
  DUPLICATE_NAME(Code.DUPLICATE_NAME, "'{0}' is already declared in this scope"),
  DUPLICATE_LABEL(Code.DUPLICATE_NAME, "there is already a label '{0}'"),
  STRUCT_DEFINED_TWICE(Code.DUPLICATE_NAME, "{0} is already defined"),
  DUPLICATE_MEMBER(Code.DUPLICATE_NAME, "there is already a member '{0}'"),
  TAG_DEFINED_TWICE(Code.DUPLICATE_NAME, "the tag '{0}' is already defined"),

  VARIABLE_REDECLARED(Code.CONFLICTING_DECLARATION, "'{0}' is already declared with another type"),
  DECLARED_AS_VARIABLE(Code.CONFLICTING_DECLARATION, "'{0}' is already declared as a variable"),
  FUNCTION_REDECLARED(
      Code.CONFLICTING_DECLARATION, "'{0}' is already declared with another type", "it was '{1}'"),
  ENUM_TAG_AS_STRUCT(Code.CONFLICTING_DECLARATION, "'{0}' is the tag of an enum, not of a struct"),

  UNDEFINED_FUNCTION(Code.MISSING_DEFINITION, "'{0}' is declared but never defined"),
  UNDEFINED_IN_ENTRY(UNDEFINED_FUNCTION, "define it before its caller, or together with it"),
  UNDEFINED_VARIABLE(Code.MISSING_DEFINITION, "'{0}' is declared extern but never defined"),

  NO_MAIN(Code.MISSING_MAIN, "the program has no function 'main'", "it starts at int main(void)"),

  CALLED_BEFORE_DECLARED(
      Code.IMPLICIT_DECLARATION,
      "'{0}' is called before it is declared",
      "declare it above with a prototype"),
  IMPLICIT_INT(Code.IMPLICIT_DECLARATION, "'{0}' has no type, so it is an int"),

  VOID_VARIABLE(Code.INVALID_DECLARATION, "a variable cannot be void"),
  STATIC_VARIABLE_LENGTH(Code.INVALID_DECLARATION, "an array of variable length cannot be {0}"),
  TYPEDEF_WITH_BODY(Code.INVALID_DECLARATION, "a typedef cannot have a body"),
  MAIN_TYPE(
      Code.INVALID_DECLARATION,
      "'main' cannot have this type",
      "write int main(void) or int main(int argc, char *argv[])"),
  MEMBER_STORAGE(Code.INVALID_DECLARATION, "a member cannot be {0}"),
  NESTED_FUNCTION(
      Code.INVALID_DECLARATION,
      "a function cannot be defined inside another",
      "is a '}' missing before it?"),
  MISPLACED_STORAGE(Code.INVALID_DECLARATION, "'{0}' cannot stand here"),

  VOID_PARAMETER(Code.INVALID_PARAMETER, "a parameter cannot be void"),
  NOT_A_PARAMETER(Code.INVALID_PARAMETER, "'{0}' is not among the parameters"),

  MISPLACED_INITIALIZER(Code.INVALID_INITIALIZER, "'{0}' cannot have an initializer here"),
  VARIABLE_LENGTH_INITIALIZED(
      Code.INVALID_INITIALIZER,
      "an array of variable length cannot have an initializer",
      "use a loop or memset"),
  EMPTY_ARRAY(Code.INVALID_INITIALIZER, "an array needs at least one element"),
  BRACES_NEEDED(Code.INVALID_INITIALIZER, "the values of an array must stand in braces"),
  SINGLE_VALUE_NEEDED(Code.INVALID_INITIALIZER, "{0} takes a single value"),
  TOO_MANY_VALUES(Code.INVALID_INITIALIZER, "there are too many values for {0}"),
  FLEXIBLE_MEMBER_INITIALIZED(
      Code.INVALID_INITIALIZER, "a member without a length cannot have an initializer"),
  NO_SUCH_PART(Code.INVALID_INITIALIZER, "{0} has no such part"),
  STRING_TOO_LONG_FOR_ARRAY(
      Code.INVALID_INITIALIZER, "this string has {0} characters, too many for {1}"),

  MEMBER_AFTER_FLEXIBLE(Code.INVALID_TYPE, "no member can follow an array without a length"),
  EMPTY_STRUCT(Code.INVALID_TYPE, "a struct needs at least one member"),
  INVALID_SPECIFIERS(Code.INVALID_TYPE, "these words do not make a type"),
  STAR_OUTSIDE_PROTOTYPE(Code.INVALID_TYPE, "[*] can only stand in a prototype"),
  LENGTH_NOT_POSITIVE(Code.INVALID_TYPE, "the length of an array must be positive, but is {0}"),
  RESULT_TYPE(
      Code.INVALID_TYPE,
      "a function cannot return {0}",
      "it can return a struct or a pointer to data"),

  INCOMPLETE_TYPE(Code.INCOMPLETE_TYPE, "{0} has no size"),
  INCOMPLETE_STRUCT(INCOMPLETE_TYPE, "its members are not declared here"),
  INCOMPLETE_ARRAY(INCOMPLETE_TYPE, "give the array a length"),

  CONDITION_TYPE(Code.TYPE_MISMATCH, "a condition must be a number or a pointer, but this is {0}"),
  TYPE_MISMATCH(Code.TYPE_MISMATCH, "{0} needs {1}, but this is {2}"),
  INDEX_TYPE(Code.TYPE_MISMATCH, "an index must be an integer, but this is {0}"),
  INTEGER_NEEDED(Code.TYPE_MISMATCH, "{0} must be an integer, but this is {1}"),
  ADDRESS_NEEDED(TYPE_MISMATCH, "& gives its address"),
  STRING_FOR_CHARACTER(TYPE_MISMATCH, "a character stands in single quotes"),

  POINTER_MISMATCH(
      Code.POINTER_MISMATCH, "{0} needs {1}, but this is {2}", "add a cast if that is meant"),
  POINTERS_COMPARED(
      Code.POINTER_MISMATCH, "this compares {0} with {1}", "add a cast if that is meant"),

  OPERAND_TYPE(Code.INVALID_OPERANDS, "'{0}' cannot take {1}"),
  ADDRESS_OF_VALUE(Code.INVALID_OPERANDS, "'&' needs a variable, but this is only a value"),
  OPERAND_TYPES(Code.INVALID_OPERANDS, "'{0}' cannot take {1} and {2}"),
  REMAINDER_OF_REALS(OPERAND_TYPES, "fmod gives the remainder of reals"),
  VOID_POINTER_ARITHMETIC(
      Code.INVALID_OPERANDS,
      "arithmetic on 'void *' is not supported",
      "convert it to a pointer to its type first"),

  INVALID_CAST(Code.INVALID_CAST, "{0} cannot be cast to {1}"),

  NOT_A_POINTER(Code.INVALID_SELECTION, "{0}, but this is {1}"),
  VOID_POINTER_FOLLOWED(
      Code.INVALID_SELECTION,
      "a 'void *' points to nothing that can be used",
      "convert it to a pointer to its type first"),
  NOT_A_STRUCT(Code.INVALID_SELECTION, "'.' needs a struct, but this is {0}", "write ->{1}"),
  NOT_A_STRUCT_POINTER(
      Code.INVALID_SELECTION, "'->' needs a pointer to a struct, but this is {0}", "write .{1}"),

  VOID_VALUE(Code.NOT_A_VALUE, "this is void: it has no value to use"),
  FUNCTION_AS_VALUE(
      Code.NOT_A_VALUE,
      "'{0}' is a function, and function pointers are not supported",
      "to call it, write {0}(...)"),

  NOT_A_TYPE(Code.NOT_A_TYPE, "'{0}' is not a type here"),

  CALL_OF_EXPRESSION(
      Code.NOT_CALLABLE,
      "this is not the name of a function, and function pointers are not supported"),
  NOT_A_FUNCTION(Code.NOT_CALLABLE, "'{0}' is not a function"),

  STRING_ASSIGNED(Code.NOT_ASSIGNABLE, "an array cannot be assigned to", "strcpy copies a string"),
  ARRAY_ASSIGNED(STRING_ASSIGNED, "copy its elements"),
  CONST_ASSIGNED(Code.NOT_ASSIGNABLE, "{0} is const and cannot be changed"),
  VALUE_ASSIGNED(Code.NOT_ASSIGNABLE, "{0} is not a variable and cannot be assigned to"),
  CONST_MEMBER_ASSIGNED(
      Code.NOT_ASSIGNABLE, "{0} has a const member and cannot be changed as a whole"),

  NOT_CONSTANT(Code.NOT_CONSTANT, "{0} must be a constant"),
  VARIABLE_LENGTH_RESULT(
      Code.NOT_CONSTANT, "in the result of a function, the length of an array must be a constant"),
  VARIABLE_LENGTH_MEMBER(
      Code.NOT_CONSTANT, "in a struct, the length of an array must be a constant"),
  VARIABLE_LENGTH_GLOBAL(
      Code.NOT_CONSTANT, "outside a function, the length of an array must be a constant"),

  ARGUMENT_COUNT(Code.ARGUMENT_COUNT, "'{0}' takes {1}{2}{3}, but is given {4}"),

  SPARE_FORMAT_ARGUMENT(Code.FORMAT_MISMATCH, "the format has no conversion for this argument"),
  MISSING_FORMAT_ARGUMENT(Code.FORMAT_MISMATCH, "the format's {0} has no argument"),
  FORMAT_ARGUMENT_TYPE(
      Code.FORMAT_MISMATCH, "the format's {0} needs {1}, but this is {2}", "use {3}"),
  STRUCT_IN_FORMAT(
      Code.FORMAT_MISMATCH, "no format can convert {0}", "pass its members one by one"),
  SCAN_NEEDS_ADDRESS(FORMAT_ARGUMENT_TYPE, "& gives its address"),

  SECOND_DEFAULT(Code.DUPLICATE_CASE, "this switch already has a default"),
  DUPLICATE_CASE(Code.DUPLICATE_CASE, "this switch already has a case for {0}"),

  LABEL_OUTSIDE_SWITCH(Code.INVALID_CASE_LABEL, "'{0}' stands outside a switch"),

  OUTSIDE_LOOP(Code.INVALID_JUMP, "'{0}' stands outside a loop{1}"),

  RETURN_OUTSIDE_FUNCTION(Code.INVALID_RETURN, "'return' stands outside a function"),
  RETURN_WITHOUT_VALUE(Code.INVALID_RETURN, "'{0}' must return {1}"),
  RETURN_WITH_VALUE(Code.INVALID_RETURN, "'{0}' is void and cannot return a value"),

  MAY_NOT_RETURN(Code.MISSING_RESULT, "'{0}' may reach its end without returning a value"),

  ADDRESS_CAST(
      Code.UNSUPPORTED,
      "a cast from {0} to {1} is not supported",
      "an address counts cells, not bytes, so pointers and integers do not mix"),
  REINTERPRETING_CAST(
      ADDRESS_CAST, "memory has no bytes to read as another type; memcpy can copy them"),
  UNSUPPORTED_VARIADIC(
      Code.UNSUPPORTED, "functions with a variable number of arguments (...) are not supported"),
  UNSIGNED_ARITHMETIC(
      Code.UNSUPPORTED,
      "this number is an unsigned int, and unsigned arithmetic is not supported",
      "an L after it makes it a long"),
  UNSUPPORTED_LONG_DOUBLE(Code.UNSUPPORTED, "long double is not supported", "use double"),
  UNSUPPORTED_FUNCTION_POINTER(
      Code.UNSUPPORTED,
      "function pointers are not supported",
      "a function can only be called, by its name"),
  UNSUPPORTED_WIDE_STRING(Code.UNSUPPORTED, "wide strings are not supported", "leave out the L"),
  UNSUPPORTED_BIT_FIELD(Code.UNSUPPORTED, "bit-fields are not supported", "use a whole int"),
  UNSUPPORTED_UNSIGNED(Code.UNSUPPORTED, "unsigned types are not supported", "use int or long"),
  UNSUPPORTED_UNION(Code.UNSUPPORTED, "a union is not supported", "use a struct"),
  UNSUPPORTED_COMPLEX(Code.UNSUPPORTED, "{0} numbers are not supported"),
  UNSUPPORTED_STATEMENT_EXPRESSION(
      Code.UNSUPPORTED, "statements inside an expression are not supported"),
  UNSUPPORTED_LONG_DOUBLE_NUMBER(
      Code.UNSUPPORTED, "long double is not supported", "leave out the L"),
  UNSUPPORTED_UNSIGNED_NUMBER(
      Code.UNSUPPORTED, "unsigned numbers are not supported", "leave out the U"),
  UNSUPPORTED_PRAGMA(Code.UNSUPPORTED, "#pragma {0} is not supported"),
  UNSUPPORTED_HEADER(
      Code.UNSUPPORTED,
      "the header '{0}' is not supported",
      "a program is one file, with standard headers such as <stdio.h>"),
  MISSPELT_HEADER(UNSUPPORTED_HEADER, "did you mean '{1}'?"),
  UNSUPPORTED_MACRO(
      Code.UNSUPPORTED, "function-like macros are not supported", "make '{0}' a function"),
  UNSUPPORTED_PASTING(Code.UNSUPPORTED, "pasting tokens with ## is not supported"),
  UNSUPPORTED_CASE_RANGE(
      Code.UNSUPPORTED, "case ranges are not supported", "give each value its own case"),
  UNSIGNED_NAME(Code.UNSUPPORTED, "'{0}' is unsigned, and unsigned types are not supported"),
  NEEDS_FUNCTION_POINTER(
      Code.UNSUPPORTED, "'{0}' needs a function pointer, and function pointers are not supported"),
  NEEDS_VARIADIC_FUNCTION(
      Code.UNSUPPORTED, "'{0}' is not supported: a function has a fixed number of parameters"),
  NOT_IN_LIBRARY(Code.UNSUPPORTED, "'{0}' is not supported: it is not in this subset's library"),

  TOO_MANY_PENDING_ARGUMENTS(
      Code.TOO_LARGE, "the calls around this one have more than {0} arguments together"),
  VARIABLES_TOO_LARGE(Code.TOO_LARGE, "the variables need more than {0} cells together"),
  TOO_MANY_PARAMETERS(Code.TOO_LARGE, "a function must have fewer than {0} parameters"),
  STRING_TOO_LONG(Code.TOO_LARGE, "this string is too long"),
  EXPANSION_TOO_LARGE(Code.TOO_LARGE, "the macros expand to more than {0} tokens"),

  DESIGNATOR_OUT_OF_RANGE(Code.INDEX_OUT_OF_RANGE, "index {0} is outside 0..{1}");

  private final Wording wording;

  CMessage(Code code, String text) {
    this(code, text, "");
  }

  CMessage(Code code, String text, String hint) {
    this.wording = new Wording(code, text, hint);
  }

  /** The same as another, but for its hint. */
  CMessage(CMessage plain, String hint) {
    this.wording = plain.wording.withHint(hint);
  }

  @Override
  public Wording wording() {
    return wording;
  }
}
