package pvm.machine.jit;

import pvm.machine.slot.Callee;
import pvm.machine.slot.Statement;
import pvm.machine.slot.Value;

/** Estimates, on the high side, how many bytes of JVM code the slot code of a procedure becomes. */
final class CodeSize {
  /** HotSpot never compiles a method of more bytes than this. */
  static final int LARGEST_COMPILED = 8000;

  private final Ranges ranges;

  CodeSize(Ranges ranges) {
    this.ranges = ranges;
  }

  int of(Statement statement) {
    int bytes =
        switch (statement.kind()) {
          case ASSIGN, JUMP, BRANCH, FAR_JUMP, RETURN, STOP -> 12;
          case CALL -> of((Statement.Call) statement);
          case SWITCH -> 60 + 8 * ((Statement.Switch) statement).table().labels().size();
          case CLEAR -> 40;
          case STORE -> access(((Statement.Store) statement).address());
          case LABEL -> 24;
          case COPY -> 100;
        };
    for (Value value : statement.values()) {
      bytes += of(value);
    }
    return bytes;
  }

  int of(Value value) {
    int bytes =
        switch (value.kind()) {
          case CONSTANT -> 3;
          case CELL -> ((Value.Cell) value).hops() > 0 ? 18 : 8;
          case ADDRESS -> ((Value.Address) value).hops() > 0 ? 16 : 6;
          case FRAME, CLOSURE -> 16;
          case LOAD -> access(((Value.Load) value).address());
          case INDEX -> 4;
          case ELEMENT -> 100;
          case UNARY -> of((Value.Unary) value);
          case BINARY -> of((Value.Binary) value);
        };
    for (Value part : value.parts()) {
      bytes += of(part);
    }
    return bytes;
  }

  private static int of(Statement.Call call) {
    return call.callee() instanceof Callee.Indirect ? 50 + 8 * call.arguments().size() : 24;
  }

  private int of(Value.Unary unary) {
    return switch (unary.opcode()) {
      case CHK, CHX -> ranges.isProved(unary) ? 5 : 32;
      case SXT, ZXT, NGR, ABR, FLT, NOT -> 12;
      case CHN -> 22;
      default -> 52;
    };
  }

  private int of(Value.Binary binary) {
    return switch (binary.opcode()) {
      case ADW, SBW, MPW, AND, IOR, XOR, SHL, SHR, SAR -> 2;
      case EQU, NEQ, LES, LEQ, GRT, GEQ, ADF, SBF, MPF, DVF -> 10;
      case ADI, SBI, MPI -> ranges.of(binary).isAll() ? 24 : 8;
      case DVI, MOD, MDP -> ranges.of(binary.right()).low() > 0 ? 16 : 44;
      case EQR, NER, LTR, LER, GTR, GER -> 18;
      case INN -> 90;
      default -> 50;
    };
  }

  private int access(Value address) {
    return ranges.isSafe(address, 1) ? 5 : 46;
  }
}
