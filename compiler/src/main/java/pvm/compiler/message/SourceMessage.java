package pvm.compiler.message;

import pvm.pcode.message.Code;
import pvm.pcode.message.Message;
import pvm.pcode.message.Wording;

/** The errors and warnings that are worded alike in every source language. */
public enum SourceMessage implements Message {
  EXPECTED(Code.SYNTAX_ERROR, "expected {0} but found {1}", "{2}"),

  MISSING_SYMBOL(Code.MISSING_SYMBOL, "expected '{0}' before {1}", "add '{0}' here"),

  UNCLOSED_COMMENT(Code.UNFINISHED_TEXT, "this comment is never closed", "end it with {0}"),
  EXPECTED_MORE(Code.UNFINISHED_TEXT, "expected {0}, but the text ends here", "{1}"),

  TYPOGRAPHIC_DASH(Code.STRAY_CHARACTER, "this is a typographic dash", "type - instead"),
  TYPOGRAPHIC_QUOTE(Code.STRAY_CHARACTER, "this is a typographic quote", "type {0} instead"),
  STRAY_CHARACTER(Code.STRAY_CHARACTER, "the character {0} cannot stand here"),
  STRAY_LETTER(STRAY_CHARACTER, "a name has only the letters a to z, digits and _"),

  UNKNOWN_CODE_PAGE(
      Code.UNKNOWN_ENCODING,
      "this text is not UTF-8, so its bytes are written unchanged",
      "name its code page with --encoding, such as --encoding cp1252 or cp437"),

  UNKNOWN_DIRECTIVE(Code.INVALID_DIRECTIVE, "unknown directive '{0}'", "did you mean '{1}'?"),

  UNKNOWN_NAME(Code.UNKNOWN_NAME, "unknown name '{0}'", "did you mean '{1}'?"),
  UNKNOWN_FUNCTION(Code.UNKNOWN_NAME, "unknown function '{0}'", "did you mean '{1}'?"),
  UNKNOWN_TYPE(Code.UNKNOWN_NAME, "unknown type '{0}'", "did you mean '{1}'?"),

  UNKNOWN_FIELD(Code.UNKNOWN_FIELD, "unknown field '{0}'", "did you mean '{1}'?"),

  UNKNOWN_LABEL(Code.UNKNOWN_LABEL, "unknown label '{0}'", "did you mean '{1}'?"),

  TYPE_AS_VALUE(Code.NOT_A_VALUE, "'{0}' is a type, not a value"),

  SOURCE_TOO_LARGE(Code.TOO_LARGE, "the source is larger than {0} MB"),
  TYPES_TOO_DEEP(Code.TOO_LARGE, "types are nested more than {0} deep"),
  TYPE_TOO_LARGE(Code.TOO_LARGE, "this type is too large: it needs more than {0} cells"),
  NESTED_TOO_DEEP(Code.TOO_LARGE, "this is nested or chained more than {0} deep"),

  CONSTANT_INDEX(Code.INDEX_OUT_OF_RANGE, "index {0} is outside {1}..{2}");

  private final Wording wording;

  SourceMessage(Code code, String text) {
    this(code, text, "");
  }

  SourceMessage(Code code, String text, String hint) {
    this.wording = new Wording(code, text, hint);
  }

  /** The same as another, but for its hint. */
  SourceMessage(SourceMessage plain, String hint) {
    this.wording = plain.wording.withHint(hint);
  }

  @Override
  public Wording wording() {
    return wording;
  }
}
