package pvm.machine.jit;

import pvm.machine.slot.Statement;
import pvm.machine.slot.Value;
import pvm.pcode.Opcode;

/** Estimates, on the high side, how many bytes of JVM code slot code becomes. */
final class CodeSize {
  /** HotSpot never compiles a method of more bytes than this. */
  static final int LARGEST_COMPILED = 8000;

  private CodeSize() {}

  static int of(Statement statement) {
    int bytes = 14;
    if (statement instanceof Statement.Call call) {
      bytes = 50 + 8 * call.arguments().size();
    } else if (statement instanceof Statement.Switch select) {
      bytes = 60 + 8 * select.table().labels().size();
    } else if (statement instanceof Statement.Clear clear) {
      bytes = 30 + 4 * Math.min(clear.cells(), Homes.MOST);
    } else if (statement instanceof Statement.Store store) {
      bytes = access(store.address());
    } else if (statement instanceof Statement.Label) {
      bytes = 24;
    } else if (statement instanceof Statement.Copy) {
      bytes = 140;
    }
    for (Value value : statement.values()) {
      bytes += of(value);
    }
    return bytes;
  }

  static int of(Value value) {
    int bytes = 4;
    if (value instanceof Value.Cell cell) {
      bytes = cell.hops() > 0 ? 18 : 9;
    } else if (value instanceof Value.Load load) {
      bytes = access(load.address());
    } else if (value instanceof Value.Element) {
      bytes = 100;
    } else if (value instanceof Value.Unary) {
      bytes = 40;
    } else if (value instanceof Value.Binary binary) {
      bytes = of(binary.opcode());
    } else if (!(value instanceof Value.Constant)) {
      bytes = 12;
    }
    for (Value part : value.parts()) {
      bytes += of(part);
    }
    return bytes;
  }

  private static int of(Opcode opcode) {
    return switch (opcode) {
      case ADW, SBW, MPW, AND, IOR, XOR, SHL, SHR, SAR -> 2;
      case EQU, NEQ, LES, LEQ, GRT, GEQ, ADF, SBF, MPF, DVF -> 10;
      case ADI, SBI, MPI, EQR, NER, LTR, LER, GTR, GER -> 24;
      case INN -> 90;
      default -> 50;
    };
  }

  private static int access(Value address) {
    return Interval.staysInVariable(address, 1) ? 6 : 46;
  }
}
