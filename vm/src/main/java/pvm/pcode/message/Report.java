package pvm.pcode.message;

/**
 * A message with its arguments filled in. Only its code may be tested: the text is for people.
 *
 * @param hint what to do about it, or the empty string
 */
public record Report(Code code, String text, String hint) {}
