package pvm.pcode.message;

import org.jspecify.annotations.Nullable;

/**
 * How a message is put. In the text and in the hint, {@code {0}} stands for the first argument, and
 * so on. A hint that needs an argument which is null is not given.
 */
public record Wording(Code code, String text, String hint) {
  public Wording withHint(String other) {
    return new Wording(code, text, other);
  }

  public Report with(@Nullable Object... arguments) {
    return new Report(code, fill(text, arguments), fill(hint, arguments));
  }

  /** Reads the template alone, so that an argument may hold anything that a user wrote. */
  private static String fill(String template, @Nullable Object[] arguments) {
    StringBuilder filled = new StringBuilder();
    int at = 0;
    while (at < template.length()) {
      if (isPlaceholder(template, at)) {
        Object argument = arguments[template.charAt(at + 1) - '0'];
        if (argument == null) {
          return "";
        }
        filled.append(argument);
        at += "{0}".length();
      } else {
        filled.append(template.charAt(at++));
      }
    }
    return filled.toString();
  }

  private static boolean isPlaceholder(String template, int at) {
    return template.startsWith("{", at)
        && template.startsWith("}", at + 2)
        && Character.isDigit(template.charAt(at + 1));
  }
}
