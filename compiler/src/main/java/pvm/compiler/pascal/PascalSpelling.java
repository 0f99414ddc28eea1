package pvm.compiler.pascal;

import java.util.Locale;
import java.util.Map;
import java.util.Set;
import pvm.compiler.frontend.Options;
import pvm.compiler.frontend.Surroundings;
import pvm.compiler.frontend.Words;
import pvm.compiler.pascal.syntax.Directives;
import pvm.compiler.pascal.syntax.PascalLexer;
import pvm.pcode.Operand;

/**
 * Writes a debugger's expression as Pascal. Only what is spelt as in C changes. Whatever makes no
 * sense passes through, for the parser to report.
 */
final class PascalSpelling {
  private static final String QUOTED = "'(?:[^']|'')*+'|\"[^\"]*+\"";
  private static final Map<String, String> OPERATORS = Map.of("==", "=", "!=", "<>", "%", " mod ");
  private static final Set<String> AFTER_TERM = Set.of("", ",", "&&", "||", ")", "]");
  private static final Set<String> KEYWORDS =
      PascalLexer.keywords(new Directives(Options.DEFAULT).dialect());

  private final Words in;
  private final Surroundings surroundings;

  PascalSpelling(String expression, Surroundings surroundings) {
    this.in = new Words(expression, QUOTED);
    this.surroundings = surroundings;
  }

  String write() {
    StringBuilder text = new StringBuilder(list());
    while (!in.atEnd()) {
      text.append(in.next()).append(list());
    }
    return text.toString();
  }

  private String list() {
    StringBuilder text = new StringBuilder(logical());
    while (in.accept(",")) {
      text.append(',').append(logical());
    }
    return text.toString();
  }

  /**
   * C's operators bind less than a comparison and take any number, so their operands are wrapped.
   */
  private String logical() {
    String first = term();
    if (!in.peek().equals("&&") && !in.peek().equals("||")) {
      return first;
    }
    StringBuilder text = new StringBuilder(truthOf(first));
    while (in.peek().equals("&&") || in.peek().equals("||")) {
      text.append(in.next().equals("&&") ? " and " : " or ").append(truthOf(term()));
    }
    return text.toString();
  }

  private static String truthOf(String operand) {
    return PascalProbes.TRUTH + "(" + operand + ")";
  }

  private String term() {
    StringBuilder text = new StringBuilder(operand());
    while (!AFTER_TERM.contains(in.peek())) {
      text.append(in.gap());
      String operator = in.next();
      text.append(OPERATORS.getOrDefault(operator, operator)).append(operand());
    }
    return text.toString();
  }

  private String operand() {
    if (AFTER_TERM.contains(in.peek())) {
      return "";
    }
    String gap = in.gap();
    String word = in.next();
    Operand.VariableRef variable = surroundings.here().find(word);
    if (variable != null) {
      return selectors(gap + nameFor(word, variable));
    }
    return gap
        + switch (word.toLowerCase(Locale.ROOT)) {
          case "*" -> "(" + operand() + ")^";
          case "!" -> " not " + truthOf(operand());
          case "&" -> (in.peek().matches("\\d+") ? "&" : "@") + operand();
          case "-", "+", "--", "@", "%", "not" -> word + operand();
          case "(", "[" -> selectors(bracketed(word));
          case "null" -> "nil";
          default ->
              word.length() > 1 && word.startsWith("\"")
                  ? "'" + word.substring(1, word.length() - 1).replace("'", "''") + "'"
                  : selectors(word);
        };
  }

  private String selectors(String whole) {
    StringBuilder text = new StringBuilder(whole);
    while (true) {
      switch (in.peek()) {
        case "^" -> text.append(in.next());
        case ".", "->" -> text.append(in.next().equals(".") ? "." : "^.").append(in.next());
        case "(", "[" -> text.append(bracketed(in.next()));
        default -> {
          return text.toString();
        }
      }
    }
  }

  private String bracketed(String opening) {
    String inside = list();
    return opening + inside + in.next();
  }

  /** In another language a variable may be called {@code end}, or differ from one in case alone. */
  private String nameFor(String name, Operand.VariableRef variable) {
    boolean isPlain =
        !name.contains("$")
            && !KEYWORDS.contains(name.toLowerCase(Locale.ROOT))
            && surroundings.here().names().stream().filter(name::equalsIgnoreCase).count() == 1;
    if (isPlain) {
      return name;
    }
    String alias = name.replace("$", "_") + "_" + surroundings.variables().size();
    surroundings.expose(alias, variable);
    return alias;
  }
}
