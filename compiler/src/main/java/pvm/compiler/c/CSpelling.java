package pvm.compiler.c;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import pvm.compiler.frontend.Surroundings;
import pvm.compiler.frontend.Words;
import pvm.pcode.Operand;

/**
 * Writes a debugger's expression as C. Only what is spelt as in Pascal changes; that includes
 * {@code =}, which compares. Whatever makes no sense passes through, for the parser to report.
 */
final class CSpelling {
  private static final String QUOTED = "'(?:\\\\.|[^'\\\\]|'')*+'|\"(?:\\\\.|[^\"\\\\])*+\"";
  private static final Map<String, String> OPERATORS =
      Map.of("=", "==", "<>", "!=", "div", "/", "mod", "%", "and", "&&", "or", "||");
  private static final Map<String, String> OPERANDS =
      Map.of("not", "!", "@", "&", "nil", "NULL", "true", "true", "false", "false");
  private static final Pattern START_OF_OPERAND = Pattern.compile("[\\w('~].*");
  private static final Pattern END_OF_OPERAND = Pattern.compile("(?s).*[\\w)\\]'\"]");

  private final Words in;
  private final Surroundings surroundings;
  private final Deque<String> openBrackets = new ArrayDeque<>();
  private String last = "";

  CSpelling(String expression, Surroundings surroundings) {
    this.in = new Words(expression, QUOTED);
    this.surroundings = surroundings;
  }

  String write() {
    StringBuilder text = new StringBuilder();
    while (!in.atEnd()) {
      text.append(in.gap());
      last = spell(in.next());
      text.append(last);
    }
    return text.toString();
  }

  private String spell(String word) {
    String lower = word.toLowerCase(Locale.ROOT);
    switch (word) {
      case "(", "[", "{" -> openBrackets.push(word);
      case ")", "]", "}" -> openBrackets.poll();
      default -> {}
    }
    if (last.equals(".") || last.equals("->")) {
      return word;
    }
    if (END_OF_OPERAND.matcher(last).matches() && OPERATORS.containsKey(lower)) {
      return OPERATORS.get(lower);
    }
    Operand.VariableRef variable = surroundings.here().find(word);
    if (variable != null) {
      return nameFor(word, variable);
    }
    if (word.equals("^") && !startsOperand(in.peek())) {
      return "[0]";
    }
    if (word.equals(",") && "[".equals(openBrackets.peek())) {
      return "][";
    }
    return OPERANDS.getOrDefault(lower, literal(word));
  }

  private static boolean startsOperand(String word) {
    return START_OF_OPERAND.matcher(word).matches()
        && !OPERATORS.containsKey(word.toLowerCase(Locale.ROOT));
  }

  private static String literal(String word) {
    if (word.matches("#\\d+")) {
      return word.substring(1);
    }
    boolean isText = word.length() > "'c'".length() && word.matches("'[^\\\\].*'");
    if (!isText) {
      return word;
    }
    String text = word.substring(1, word.length() - 1).replace("''", "'");
    return text.equals("'") ? "'\\''" : "\"" + text.replace("\"", "\\\"") + "\"";
  }

  /** The compiler's own variables have names that C cannot spell. */
  private String nameFor(String name, Operand.VariableRef variable) {
    String alias = name.replace("$", "__");
    if (!alias.equals(name)) {
      surroundings.expose(alias, variable);
    }
    return alias;
  }
}
