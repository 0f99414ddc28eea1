package pvm.compiler.tac.read;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import pvm.compiler.tac.code.Operator;
import pvm.pcode.syntax.LineScanner;
import pvm.pcode.syntax.Names;
import pvm.pcode.syntax.SyntaxException;

/** The ways in which operators are written. */
final class Spellings {
  /** An operator, and whether it was named by its mnemonic, which has only one meaning. */
  record Spelt(Operator operator, boolean exact) {}

  private static final Map<String, String> SYNONYMS =
      Map.ofEntries(
          Map.entry("=", "=="),
          Map.entry("<>", "!="),
          Map.entry("≠", "!="),
          Map.entry("≤", "<="),
          Map.entry("≥", ">="),
          Map.entry("−", "-"),
          Map.entry("–", "-"),
          Map.entry("∗", "*"),
          Map.entry("×", "*"),
          Map.entry("div", "/"),
          Map.entry("or", "|"),
          Map.entry("uminus", "minus"),
          Map.entry("inttoreal", "inttofloat"));

  private static final Map<String, Spelt> ALL = new HashMap<>();

  /** The infix symbols, each before those that it begins with. */
  private static final List<String> SYMBOLS;

  static {
    for (Operator operator : Operator.values()) {
      if (!operator.isCheck()) {
        ALL.putIfAbsent(operator.opcode().mnemonic(), new Spelt(operator, true));
        ALL.putIfAbsent(operator.symbol(), new Spelt(operator, operator.isLogical()));
      }
    }
    SYNONYMS.forEach((synonym, symbol) -> ALL.put(synonym, ALL.get(symbol)));
    SYMBOLS =
        ALL.keySet().stream()
            .filter(symbol -> !Names.isValid(symbol))
            .sorted(Comparator.comparingInt(String::length).reversed())
            .toList();
  }

  private Spellings() {}

  /** Takes an operator that stands between its operands, if one comes next. */
  static @Nullable Spelt infix(LineScanner in) throws SyntaxException {
    if (in.seesName()) {
      Spelt word = word(in);
      return word != null && word.operator().isInfix() && in.acceptWord(in.copy().name(""))
          ? word
          : null;
    }
    for (String symbol : SYMBOLS) {
      if (in.accept(symbol)) {
        return ALL.get(symbol);
      }
    }
    return null;
  }

  /** Takes an operator that stands before its operands, if one comes next. */
  static @Nullable Spelt prefix(LineScanner in) throws SyntaxException {
    if (in.accept("!")) {
      return ALL.get("not");
    } else if (in.accept("(float)") || in.accept("(real)")) {
      return ALL.get("inttofloat");
    } else if (in.accept("(int)")) {
      return ALL.get("trunc");
    } else if (!seesNumber(in) && (in.accept("-") || in.accept("−") || in.accept("–"))) {
      return ALL.get("minus");
    }
    Spelt word = in.seesName() ? word(in) : null;
    if (word == null || word.operator().isInfix()) {
      return null;
    }
    LineScanner after = in.copy();
    String name = after.name("");
    return isOperandOf(after) && in.acceptWord(name) ? word : null;
  }

  static boolean seesNumber(LineScanner in) {
    try {
      in.copy().number();
      return true;
    } catch (SyntaxException e) {
      return false;
    }
  }

  /** A word such as {@code length} is a variable, unless an operand follows it. */
  private static boolean isOperandOf(LineScanner rest) throws SyntaxException {
    if (!rest.seesName()) {
      return seesNumber(rest)
          || rest.sees('(')
          || rest.sees('\'')
          || rest.sees('"')
          || rest.sees('{');
    }
    return !rest.copy().acceptWord("goto")
        && (infix(rest) == null || rest.atEnd() || rest.sees(','));
  }

  private static @Nullable Spelt word(LineScanner in) throws SyntaxException {
    return ALL.get(in.copy().name("").toLowerCase(Locale.ROOT));
  }
}
