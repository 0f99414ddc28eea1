package pvm.compiler.tac.code;

import static java.util.Objects.requireNonNull;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import pvm.pcode.Opcode;
import pvm.pcode.Operand;
import pvm.pcode.Operations;
import pvm.pcode.Trap;

/**
 * The operators, each with its symbol and the P-code instruction that defines it. Of those that
 * share a symbol, the first is the one that the symbol means for integers.
 */
public enum Operator {
  ADD("+", Opcode.ADI),
  SUBTRACT("-", Opcode.SBI),
  MULTIPLY("*", Opcode.MPI),
  DIVIDE("/", Opcode.DVI),
  REMAINDER("%", Opcode.MOD),
  MODULUS("modulo", Opcode.MDP),
  NEGATE("minus", Opcode.NGI),
  ABSOLUTE("abs", Opcode.ABI),
  ADD_WRAPPING("+", Opcode.ADW),
  SUBTRACT_WRAPPING("-", Opcode.SBW),
  MULTIPLY_WRAPPING("*", Opcode.MPW),

  // The arithmetic of addresses, which a listing does not tell from that of integers.
  ADD_OFFSET("+", Opcode.ADW),
  SUBTRACT_OFFSET("-", Opcode.SBW),
  SCALE("*", Opcode.MPW),

  AND("&", Opcode.AND),
  OR("|", Opcode.IOR),
  XOR("^", Opcode.XOR),
  NOT("not", Opcode.NOT),
  SHIFT_LEFT("<<", Opcode.SHL),
  SHIFT_RIGHT(">>", Opcode.SAR),
  SHIFT_RIGHT_UNSIGNED(">>>", Opcode.SHR),
  SIGN_EXTEND("signed", Opcode.SXT),
  ZERO_EXTEND("unsigned", Opcode.ZXT),

  // These first make 0 or 1 of each operand.
  BOTH("&&", Opcode.AND),
  EITHER("||", Opcode.IOR),

  EQUAL("==", Opcode.EQU),
  UNEQUAL("!=", Opcode.NEQ),
  LESS("<", Opcode.LES),
  AT_MOST("<=", Opcode.LEQ),
  GREATER(">", Opcode.GRT),
  AT_LEAST(">=", Opcode.GEQ),
  TO_REAL("inttofloat", Opcode.FLT),

  MEMBER("in", Opcode.INN),
  LENGTH("length", Opcode.LEN),
  ELEMENT("element", Opcode.IXD),

  CHECK_RANGE("check", Opcode.CHK),
  CHECK_INDEX("check_index", Opcode.CHX),
  CHECK_OPEN_INDEX("check_index", Opcode.CHB),
  CHECK_POINTER("check_pointer", Opcode.CHN),

  ADD_REAL("+", Opcode.ADR),
  SUBTRACT_REAL("-", Opcode.SBR),
  MULTIPLY_REAL("*", Opcode.MPR),
  DIVIDE_REAL("/", Opcode.DVR),
  ADD_IEEE("+", Opcode.ADF),
  SUBTRACT_IEEE("-", Opcode.SBF),
  MULTIPLY_IEEE("*", Opcode.MPF),
  DIVIDE_IEEE("/", Opcode.DVF),
  NEGATE_REAL("minus", Opcode.NGR),
  ABSOLUTE_REAL("abs", Opcode.ABR),
  TO_SINGLE("single", Opcode.SNG),
  SQUARE_ROOT("sqrt", Opcode.SQT),
  TRUNCATE("trunc", Opcode.TRC),
  ROUND("round", Opcode.RND),
  EQUAL_REAL("==", Opcode.EQR),
  UNEQUAL_REAL("!=", Opcode.NER),
  LESS_REAL("<", Opcode.LTR),
  AT_MOST_REAL("<=", Opcode.LER),
  GREATER_REAL(">", Opcode.GTR),
  AT_LEAST_REAL(">=", Opcode.GER);

  private static final Map<Opcode, Operator> BY_OPCODE = new EnumMap<>(Opcode.class);

  static {
    for (Operator operator : values()) {
      BY_OPCODE.putIfAbsent(operator.opcode, operator);
    }
  }

  private final String symbol;
  private final Opcode opcode;

  Operator(String symbol, Opcode opcode) {
    this.symbol = symbol;
    this.opcode = opcode;
  }

  /** The operator for an instruction that computes or checks a value. */
  public static Operator of(Opcode opcode) {
    return requireNonNull(BY_OPCODE.get(opcode));
  }

  public String symbol() {
    return symbol;
  }

  public Opcode opcode() {
    return opcode;
  }

  public int arity() {
    return opcode.pops();
  }

  /** Whether it is written between its operands. */
  public boolean isInfix() {
    return arity() == 2 && this != ELEMENT && !isCheck();
  }

  public boolean isCheck() {
    return isAmong(CHECK_RANGE, CHECK_POINTER);
  }

  public boolean isRelation() {
    return isAmong(EQUAL, AT_LEAST) || isAmong(EQUAL_REAL, AT_LEAST_REAL);
  }

  public boolean isLogical() {
    return this == BOTH || this == EITHER;
  }

  public boolean isWrapping() {
    return isAmong(ADD_WRAPPING, MULTIPLY_WRAPPING);
  }

  public boolean isAddressing() {
    return isAmong(ADD_OFFSET, SCALE);
  }

  public boolean isIeee() {
    return isAmong(ADD_IEEE, DIVIDE_IEEE);
  }

  public boolean takesReals() {
    return isAmong(ADD_REAL, AT_LEAST_REAL);
  }

  public boolean yieldsReal() {
    return this == TO_REAL || isAmong(ADD_REAL, SQUARE_ROOT);
  }

  public boolean readsMemory() {
    return isAmong(MEMBER, ELEMENT);
  }

  public boolean isCommutative() {
    return switch (opcode) {
      case ADI, MPI, ADW, MPW, AND, IOR, XOR, EQU, NEQ -> true;
      default -> false;
    };
  }

  public boolean canTrap() {
    return isAmong(ADD, ABSOLUTE) || isAmong(MEMBER, DIVIDE_REAL) || isAmong(TO_SINGLE, ROUND);
  }

  /** Its value for constant operands; null if only the running program can tell, or if it traps. */
  public Operand.@Nullable Constant fold(List<Address> operands, Operand detail) {
    Operand.Constant first = operands.get(0).constant();
    Operand.Constant last = operands.get(operands.size() - 1).constant();
    if (first == null || last == null || readsMemory()) {
      return null;
    }
    long a = isLogical() && first.bits() != 0 ? 1 : first.bits();
    long b = isLogical() && last.bits() != 0 ? 1 : last.bits();
    boolean truth = isRelation() || isLogical() || this == NOT;
    try {
      return new Operand.Constant(
          yieldsReal()
              ? Operand.Constant.Kind.REAL
              : truth ? Operand.Constant.Kind.BOOLEAN : Operand.Constant.Kind.INTEGER,
          arity() == 1 ? Operations.unary(opcode, detail, a) : Operations.binary(opcode, a, b));
    } catch (Trap trap) {
      return null;
    }
  }

  private boolean isAmong(Operator first, Operator last) {
    return compareTo(first) >= 0 && compareTo(last) <= 0;
  }
}
