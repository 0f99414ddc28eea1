package pvm.cli.debug;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import pvm.cli.io.Refusal;
import pvm.pcode.Trap;
import pvm.pcode.syntax.Names;
import pvm.pcode.syntax.Quoting;
import pvm.pcode.type.Type;

/**
 * Parses the expressions of {@code print}, {@code watch} and conditions. A container has no
 * compiler behind it, so the debugger has this small language of its own, which takes the spellings
 * of Pascal and of C.
 */
final class TermParser {
  private static final int MAX_TOKENS = 500;
  private static final Pattern TOKEN =
      Pattern.compile(
          "\\s*+(\\d++(?:\\.\\d++)?(?:[eE][-+]?\\d++)?|[A-Za-z_$][\\w$]*+|#\\d{1,3}|'(?:[^']|'')*+'|\"[^\"]*+\"|->|<=|>=|<>|!=|==|&&|\\|\\||\\S)");

  private static final Set<String> RELATIONS = Set.of("=", "==", "<>", "!=", "<", "<=", ">", ">=");

  /** The binary operators, from those that bind least. */
  private static final List<Set<String>> LEVELS =
      List.of(
          Set.of("||"),
          Set.of("&&"),
          RELATIONS,
          Set.of("+", "-", "or"),
          Set.of("*", "/", "%", "div", "mod", "and"));

  private final List<String> tokens;
  private final List<String> names = new ArrayList<>();
  private int position;

  TermParser(String text) {
    tokens = TOKEN.matcher(text).results().map(token -> token.group(1)).toList();
  }

  Term parse() {
    if (tokens.size() > MAX_TOKENS) {
      throw new Refusal("the expression is too long");
    }
    Term term = binary(0);
    if (position < tokens.size()) {
      throw peek().equals("(")
          ? new Refusal("the debugger calls no functions")
          : expected("the end of the expression");
    }
    return scope -> {
      try {
        return term.in(scope);
      } catch (Trap trap) {
        throw new Refusal(trap.getMessage());
      }
    };
  }

  /** The variables that the parsed expression names. */
  List<String> names() {
    return names;
  }

  private Term binary(int level) {
    if (level == LEVELS.size()) {
      return unary();
    }
    Term term = binary(level + 1);
    while (LEVELS.get(level).contains(peek())) {
      String operator = peek();
      position++;
      Term left = term;
      Term right = binary(level + 1);
      term = scope -> new Arithmetic(scope).apply(operator, left.in(scope), right);
    }
    return term;
  }

  private Term unary() {
    String operator = peek();
    if (!Set.of("-", "not", "!", "*", "&", "@").contains(operator)) {
      return selectors(primary());
    }
    position++;
    Term operand = unary();
    return switch (operator) {
      case "-" -> scope -> new Arithmetic(scope).apply("-", Value.of(0), operand);
      case "*" -> scope -> new Selection(scope).target(operand.in(scope));
      case "&", "@" -> scope -> Selection.address(operand.in(scope));
      default -> scope -> Value.of(!new Arithmetic(scope).isTrue(operand.in(scope)));
    };
  }

  private Term selectors(Term whole) {
    if (accept("^")) {
      return selectors(scope -> new Selection(scope).target(whole.in(scope)));
    }
    if (accept(".") || accept("->")) {
      String field = name("the name of a field");
      return selectors(scope -> new Selection(scope).field(whole.in(scope), field));
    }
    return accept("[") ? selectors(indexes(whole)) : whole;
  }

  private Term indexes(Term array) {
    Term index = binary(0);
    Term element =
        scope ->
            new Selection(scope)
                .element(array.in(scope), new Arithmetic(scope).integer(index.in(scope)));
    if (accept(",")) {
      return indexes(element);
    }
    expect("]");
    return element;
  }

  private Term primary() {
    if (accept("(")) {
      Term inner = binary(0);
      expect(")");
      return inner;
    }
    Value literal = position < tokens.size() ? literal(tokens.get(position)) : null;
    if (literal != null) {
      position++;
      return scope -> literal;
    }
    String name = name("an expression");
    names.add(name);
    return scope -> scope.lookUp(name);
  }

  private static @Nullable Value literal(String token) {
    char first = token.charAt(0);
    if (first >= '0' && first <= '9') {
      try {
        return token.matches("\\d+")
            ? Value.of(Long.parseLong(token))
            : Value.of(Double.parseDouble(token));
      } catch (NumberFormatException e) {
        throw new Refusal("the number " + token + " does not fit in 64 bits");
      }
    }
    if (first == '#' && token.length() > 1) {
      return new Value.Computed(Type.Scalar.CHAR, Integer.parseInt(token.substring(1)));
    }
    if ((first == '\'' || first == '"') && token.length() > 1) {
      String bytes = Quoting.toBytes(token.substring(1, token.length() - 1).replace("''", "'"));
      int escape =
          bytes.length() == 2 && bytes.charAt(0) == '\\' ? "0nt\\".indexOf(bytes.charAt(1)) : -1;
      return first == '"' || (bytes.length() != 1 && escape < 0)
          ? new Value.Text(bytes)
          : new Value.Computed(
              Type.Scalar.CHAR, escape < 0 ? bytes.charAt(0) : "\0\n\t\\".charAt(escape));
    }
    if (token.equalsIgnoreCase("true") || token.equalsIgnoreCase("false")) {
      return Value.of(token.equalsIgnoreCase("true"));
    }
    return token.equalsIgnoreCase("nil") || token.equals("NULL")
        ? new Value.Computed(Type.Scalar.ADDRESS, 0)
        : null;
  }

  private String name(String what) {
    if (peek().isEmpty() || !Names.isStart(peek().charAt(0))) {
      throw expected(what);
    }
    return tokens.get(position++);
  }

  /** The next token in lower case, or nothing at the end. */
  private String peek() {
    return position < tokens.size() ? tokens.get(position).toLowerCase(Locale.ROOT) : "";
  }

  private boolean accept(String symbol) {
    boolean found = peek().equals(symbol);
    position += found ? 1 : 0;
    return found;
  }

  private void expect(String symbol) {
    if (!accept(symbol)) {
      throw expected("'" + symbol + "'");
    }
  }

  private Refusal expected(String what) {
    return new Refusal(
        "expected "
            + what
            + (position < tokens.size()
                ? " but found '" + tokens.get(position) + "'"
                : ", but the line ends here"));
  }
}
