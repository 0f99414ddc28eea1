package pvm.compiler.c.syntax;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import pvm.pcode.Opcode;

/** The operators that compute a value from two, with their instructions. */
public enum Operator {
  TIMES("*", 10, Opcode.MPI, Opcode.MPF),
  DIVIDE("/", 10, Opcode.DVI, Opcode.DVF),
  REMAINDER("%", 10, Opcode.MOD, null),
  PLUS("+", 9, Opcode.ADI, Opcode.ADF),
  MINUS("-", 9, Opcode.SBI, Opcode.SBF),
  SHIFT_LEFT("<<", 8, Opcode.SHL, null),
  SHIFT_RIGHT(">>", 8, Opcode.SAR, null),
  LESS("<", 7, Opcode.LES, Opcode.LTR),
  AT_MOST("<=", 7, Opcode.LEQ, Opcode.LER),
  GREATER(">", 7, Opcode.GRT, Opcode.GTR),
  AT_LEAST(">=", 7, Opcode.GEQ, Opcode.GER),
  EQUAL("==", 6, Opcode.EQU, Opcode.EQR),
  UNEQUAL("!=", 6, Opcode.NEQ, Opcode.NER),
  AND("&", 5, Opcode.AND, null),
  XOR("^", 4, Opcode.XOR, null),
  OR("|", 3, Opcode.IOR, null);

  private static final Map<String, Operator> BY_SYMBOL = new HashMap<>();

  static {
    for (Operator operator : values()) {
      BY_SYMBOL.put(operator.symbol, operator);
    }
  }

  private final String symbol;
  private final int precedence;
  private final Opcode onIntegers;
  private final @Nullable Opcode onReals;

  Operator(String symbol, int precedence, Opcode onIntegers, @Nullable Opcode onReals) {
    this.symbol = symbol;
    this.precedence = precedence;
    this.onIntegers = onIntegers;
    this.onReals = onReals;
  }

  public static Operator of(String symbol) {
    return requireNonNull(BY_SYMBOL.get(symbol));
  }

  /** How tightly a symbol binds, {@code &&} and {@code ||} included; 0 if it is no operator. */
  public static int precedenceOf(String symbol) {
    Operator operator = BY_SYMBOL.get(symbol);
    return operator != null
        ? operator.precedence
        : symbol.equals("&&") ? 2 : symbol.equals("||") ? 1 : 0;
  }

  public String symbol() {
    return symbol;
  }

  public Opcode onIntegers() {
    return onIntegers;
  }

  /** The instruction that wraps around where {@link #onIntegers} would trap. */
  public Opcode wrapping() {
    return switch (this) {
      case PLUS -> Opcode.ADW;
      case MINUS -> Opcode.SBW;
      case TIMES -> Opcode.MPW;
      default -> onIntegers;
    };
  }

  public boolean shifts() {
    return this == SHIFT_LEFT || this == SHIFT_RIGHT;
  }

  /** Null if it takes integers only. */
  public @Nullable Opcode onReals() {
    return onReals;
  }

  public boolean compares() {
    return onIntegers.negated() != null;
  }
}
