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
    int bytes = 12;
    if (statement instanceof Statement.Call call) {
      bytes = call.callee() instanceof Callee.Indirect ? 50 + 8 * call.arguments().size() : 24;
    } else if (statement instanceof Statement.Switch select) {
      bytes = 60 + 8 * select.table().labels().size();
    } else if (statement instanceof Statement.Clear) {
      bytes = 40;
    } else if (statement instanceof Statement.Store store) {
      bytes = access(store.address());
    } else if (statement instanceof Statement.Label) {
      bytes = 24;
    } else if (statement instanceof Statement.Copy) {
      bytes = 100;
    }
    for (Value value : statement.values()) {
      bytes += of(value);
    }
    return bytes;
  }

  int of(Value value) {
    int bytes = 3;
    if (value instanceof Value.Cell cell) {
      bytes = cell.hops() > 0 ? 18 : 8;
    } else if (value instanceof Value.Load load) {
      bytes = access(load.address());
    } else if (value instanceof Value.Element) {
      bytes = 100;
    } else if (value instanceof Value.Unary unary) {
      bytes = of(unary);
    } else if (value instanceof Value.Binary binary) {
      bytes = of(binary);
    } else if (value instanceof Value.Address address) {
      bytes = address.hops() > 0 ? 16 : 6;
    } else if (!(value instanceof Value.Constant)) {
      bytes = value instanceof Value.Index ? 4 : 16;
    }
    for (Value part : value.parts()) {
      bytes += of(part);
    }
    return bytes;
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
