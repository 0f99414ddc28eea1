package pvm.pcode;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import pvm.pcode.syntax.StackEffect;

/**
 * The instruction set. The assembler, the disassembler, the container, the verifier and the table
 * in the manual are all derived from it. A mnemonic is the constant's name in lower case.
 */
public enum Opcode {
  LDC(1, Form.CONSTANT, "-> k", "Push an integer, real, character or boolean constant."),
  LOD(2, Form.VARIABLE, "-> value", "Push the value of a variable."),
  LDA(3, Form.VARIABLE, "-> address", "Push the address of a variable."),
  LCA(4, Form.DATA, "-> address", "Push the address of a constant string or block of cells."),
  LDT(5, Form.TYPE, "-> type", "Push a type, for a routine that needs a value's layout."),
  LDP(6, Form.PROCEDURE, "-> closure", "Push a procedure together with its static link."),
  STO(7, Form.NONE, "address value ->", "Store."),
  STN(8, Form.NONE, "address value -> value", "Store and keep the value."),
  IND(9, Form.NUMBER, "address -> value", "Load from address + k."),
  IXA(10, Form.NUMBER, "address i -> address", "Indexed address: address + i * k."),
  IXD(11, Form.STRIDE, "block i -> address", "Checked address of element i of a counted block."),
  LEN(12, Form.NONE, "block -> n", "Length of a counted block; 0 for nil."),
  MOV(13, Form.NUMBER, "to from ->", "Copy k cells."),
  DUP(14, Form.NONE, "a -> a a", "Duplicate the top value."),
  POP(15, Form.NONE, "a ->", "Drop the top value."),

  ADI(20, Form.NONE, "a b -> a+b", "Add integers; overflow traps."),
  SBI(21, Form.NONE, "a b -> a-b", "Subtract integers; overflow traps."),
  MPI(22, Form.NONE, "a b -> a*b", "Multiply integers; overflow traps."),
  DVI(23, Form.NONE, "a b -> a/b", "Divide integers, rounding towards zero."),
  MOD(24, Form.NONE, "a b -> r", "Remainder, with the sign of a."),
  MDP(25, Form.NONE, "a b -> r", "Modulus in 0..b-1; b must be positive."),
  NGI(26, Form.NONE, "a -> -a", "Negate an integer; overflow traps."),
  ABI(27, Form.NONE, "a -> r", "Absolute value of an integer; overflow traps."),
  ADW(28, Form.NONE, "a b -> a+b", "Add integers, wrapping around."),
  SBW(29, Form.NONE, "a b -> a-b", "Subtract integers, wrapping around."),
  MPW(30, Form.NONE, "a b -> a*b", "Multiply integers, wrapping around."),

  AND(40, Form.NONE, "a b -> r", "Bitwise and."),
  IOR(41, Form.NONE, "a b -> r", "Bitwise inclusive or."),
  XOR(42, Form.NONE, "a b -> r", "Bitwise exclusive or."),
  NOT(43, Form.NONE, "a -> boolean", "True if a is false."),
  SHL(44, Form.NONE, "a n -> r", "Shift left by n mod 64."),
  SHR(45, Form.NONE, "a n -> r", "Shift right by n mod 64, filling with zeros."),
  SAR(46, Form.NONE, "a n -> r", "Shift right by n mod 64, keeping the sign."),
  SXT(47, Form.NUMBER, "a -> r", "Keep the low k bits, as a signed number."),
  ZXT(48, Form.NUMBER, "a -> r", "Keep the low k bits, as an unsigned number."),
  INN(49, Form.NONE, "i set -> boolean", "True if i is in the set of 0..255 at that address."),

  EQU(50, Form.NONE, "a b -> boolean", "Integers: a = b."),
  NEQ(51, Form.NONE, "a b -> boolean", "Integers: a <> b."),
  LES(52, Form.NONE, "a b -> boolean", "Integers: a < b."),
  LEQ(53, Form.NONE, "a b -> boolean", "Integers: a <= b."),
  GRT(54, Form.NONE, "a b -> boolean", "Integers: a > b."),
  GEQ(55, Form.NONE, "a b -> boolean", "Integers: a >= b."),

  ADR(60, Form.NONE, "x y -> x+y", "Add reals; overflow traps."),
  SBR(61, Form.NONE, "x y -> x-y", "Subtract reals; overflow traps."),
  MPR(62, Form.NONE, "x y -> x*y", "Multiply reals; overflow traps."),
  DVR(63, Form.NONE, "x y -> x/y", "Divide reals; overflow and division by zero trap."),
  ADF(64, Form.NONE, "x y -> x+y", "Add reals as IEEE 754 does, without traps."),
  SBF(65, Form.NONE, "x y -> x-y", "Subtract reals as IEEE 754 does, without traps."),
  MPF(66, Form.NONE, "x y -> x*y", "Multiply reals as IEEE 754 does, without traps."),
  DVF(67, Form.NONE, "x y -> x/y", "Divide reals as IEEE 754 does, without traps."),
  NGR(68, Form.NONE, "x -> -x", "Negate a real."),
  ABR(69, Form.NONE, "x -> r", "Absolute value of a real."),
  SQT(70, Form.NONE, "x -> r", "Square root; a negative x traps."),
  FLT(71, Form.NONE, "a -> x", "Convert an integer to a real."),
  TRC(72, Form.NONE, "x -> a", "Convert a real to an integer, towards zero."),
  RND(73, Form.NONE, "x -> a", "Convert a real to the nearest integer, a half to the even one."),
  SNG(74, Form.NONE, "x -> r", "The nearest real of 32 bits; overflow traps."),

  EQR(80, Form.NONE, "x y -> boolean", "Reals: x = y."),
  NER(81, Form.NONE, "x y -> boolean", "Reals: x <> y."),
  LTR(82, Form.NONE, "x y -> boolean", "Reals: x < y."),
  LER(83, Form.NONE, "x y -> boolean", "Reals: x <= y."),
  GTR(84, Form.NONE, "x y -> boolean", "Reals: x > y."),
  GER(85, Form.NONE, "x y -> boolean", "Reals: x >= y."),

  CHK(90, Form.RANGE, "a -> a", "Trap unless the value is in low..high."),
  CHX(91, Form.RANGE, "i -> i", "Trap unless the index is in low..high."),
  CHB(92, Form.NONE, "i high -> i", "Trap unless the index is in 0..high."),
  CHN(93, Form.NONE, "address -> address", "Trap if the pointer is nil."),

  LAB(100, Form.LABEL, "->", "Mark the place that jumps to this label reach."),
  UJP(101, Form.LABEL, "->", "Jump."),
  FJP(102, Form.LABEL, "boolean ->", "Jump if false."),
  TJP(103, Form.LABEL, "boolean ->", "Jump if true."),
  XJP(104, Form.TABLE, "a ->", "Jump to label number a - low of the table, or to the default."),
  GTO(105, Form.FAR_LABEL, "->", "Leave procedures and jump to a label of an enclosing one."),
  MST(106, Form.NONE, "->", "Mark the stack: the arguments of a call follow."),
  CUP(107, Form.PROCEDURE, "arguments -> result", "Call a procedure."),
  CIP(108, Form.SIGNATURE, "arguments closure -> result", "Call the procedure that ldp pushed."),
  CSP(109, Form.ROUTINE, "arguments -> result", "Call a routine of the run-time library."),
  RET(110, Form.NONE, "result ->", "Return, with a result if the procedure has one."),
  STP(111, Form.NONE, "->", "Stop the program."),

  RDI(120, Form.NONE, "address ->", "Read an integer from standard input."),
  WRI(121, Form.NONE, "value ->", "Write an integer and a newline.");

  private static final @Nullable Opcode[] BY_NUMBER = new Opcode[256];

  static {
    for (Opcode opcode : values()) {
      BY_NUMBER[opcode.number] = opcode;
    }
  }

  private final int number;
  private final Form form;
  private final String stack;
  private final String meaning;
  private final int pops;
  private final int pushes;

  Opcode(int number, Form form, String stack, String meaning) {
    this.number = number;
    this.form = form;
    this.stack = stack;
    this.meaning = meaning;
    StackEffect effect = StackEffect.parse(stack);
    this.pops = effect.pops();
    this.pushes = effect.pushes();
  }

  /** The opcode that a container writes as this byte, if there is one. */
  public static @Nullable Opcode withNumber(int number) {
    return BY_NUMBER[number & 0xFF];
  }

  /** The opcode with this mnemonic in any letter case, if there is one. */
  public static @Nullable Opcode withMnemonic(String mnemonic) {
    for (Opcode opcode : values()) {
      if (opcode.name().equalsIgnoreCase(mnemonic)) {
        return opcode;
      }
    }
    return null;
  }

  public int number() {
    return number;
  }

  public String mnemonic() {
    return name().toLowerCase(Locale.ROOT);
  }

  public Form form() {
    return form;
  }

  /** The stack before and after, with its top on the right. */
  public String stack() {
    return stack;
  }

  public String meaning() {
    return meaning;
  }

  /** How many values it takes. For calls and {@code ret}, ask {@link Instruction#effect}. */
  public int pops() {
    return pops;
  }

  /** How many values it leaves. For calls, ask {@link Instruction#effect}. */
  public int pushes() {
    return pushes;
  }

  /** Whether it only checks a value, and is therefore left out of a textbook listing. */
  public boolean isCheck() {
    return this == CHK || this == CHX || this == CHN;
  }

  /** Whether it may trap though every address that it is given is good. */
  public boolean mayTrap() {
    return switch (this) {
      case ADI, SBI, MPI, DVI, MOD, MDP, NGI, ABI, ADR, SBR, MPR, DVR, SQT, TRC, RND, SNG -> true;
      case IXD, CHK, CHX, CHB, CHN, CUP, CIP, CSP, RDI -> true;
      default -> false;
    };
  }

  /** Whether the next instruction can run after it. */
  public boolean fallsThrough() {
    return this != UJP && this != XJP && this != GTO && this != RET && this != STP;
  }

  /** For an integer comparison, the one that gives the opposite answer; otherwise null. */
  public @Nullable Opcode negated() {
    return switch (this) {
      case EQU -> NEQ;
      case NEQ -> EQU;
      case LES -> GEQ;
      case LEQ -> GRT;
      case GRT -> LEQ;
      case GEQ -> LES;
      default -> null;
    };
  }
}
