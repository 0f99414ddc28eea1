package pvm.machine.dispatch;

import static java.util.Objects.requireNonNull;
import static pvm.machine.link.LinkedProcedure.FIRST_PARAMETER;
import static pvm.machine.link.LinkedProcedure.STATIC_LINK;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import pvm.machine.link.LinkedProcedure;
import pvm.machine.memory.FrameStack;
import pvm.machine.memory.Memory;
import pvm.machine.slot.Callee;
import pvm.machine.slot.Escapes;
import pvm.machine.slot.Folding;
import pvm.machine.slot.Liveness;
import pvm.machine.slot.Rewriter;
import pvm.machine.slot.SlotProcedure;
import pvm.machine.slot.Statement;
import pvm.machine.slot.Value;
import pvm.pcode.Opcode;

/**
 * Decides where the cells of one procedure live, and rewrites its slot code in those terms: each
 * cell as one at a fixed address, and each address as a constant or a sum.
 *
 * <p>Most cells are registers (see {@link Subroutine}). A nested procedure uses them directly too,
 * since its static link would lead to the latest call of its parent anyway. Only a variable whose
 * address is taken needs a <em>record</em>, which is at a fixed address unless the procedure can
 * recurse. A closure can lead to an earlier call, so a recursive procedure that has closures within
 * it is <em>linked</em>: what nested procedures use is in its record, and they follow static links.
 */
final class Allocation implements Rewriter {
  /** A larger record stays on the stack, where it takes memory only while it is in use. */
  private static final int LARGEST_FIXED_RECORD = 4096;

  final Subroutine subroutine;
  final SlotProcedure code;
  final boolean isLinked;

  /** The address of its record if that is fixed, or else 0. */
  final int fixedRecord;

  /** The register with the address of its record if that is on the stack, or else 0. */
  final int framePointer;

  private final @Nullable Allocation parent;
  private final Memory memory;

  /** The registers, by the offsets of the cells that they stand for. */
  private final Map<Integer, Integer> registers = new HashMap<>();

  private final Set<Integer> registerAddresses = new HashSet<>();
  private int origin;

  Allocation(
      Subroutine subroutine, SlotProcedure code, @Nullable Allocation parent, Memory memory) {
    this.subroutine = subroutine;
    this.code = code;
    this.parent = parent;
    this.memory = memory;
    Escapes escapes = code.escapes();
    this.isLinked = subroutine.isRecursive() && escapes.isInClosure();
    boolean hasRecord = escapes.isAnyAddressed() || escapes.isInClosure();
    boolean fixed =
        code.procedure().isMain()
            || (!subroutine.isRecursive() && code.frameSize() <= LARGEST_FIXED_RECORD);
    this.fixedRecord = hasRecord && fixed ? memory.reservePermanent(code.frameSize()) : 0;
    this.framePointer = hasRecord && !fixed ? memory.reservePermanent(1) : 0;
    for (int offset = STATIC_LINK; offset <= code.procedure().definition().parameters(); offset++) {
      if (!isInRecord(offset)) {
        registers.put(offset, arrivalOf(offset));
        registerAddresses.add(arrivalOf(offset));
      }
    }
    if (subroutine.isRecursive()) {
      subroutine.saveOnRecursion(neededAfterCalls());
    }
  }

  private int[] neededAfterCalls() {
    Set<Integer> offsets = new TreeSet<>(Liveness.acrossCalls(code));
    offsets.addAll(code.escapes().captured());
    if (hasStaticLink()) {
      offsets.add(STATIC_LINK);
    }
    int[] needed = new int[offsets.size() + 1];
    int count = 0;
    if (framePointer != 0) {
      needed[count++] = framePointer;
    }
    for (int offset : offsets) {
      if (!isInRecord(offset)) {
        needed[count++] = register(offset);
      }
    }
    return Arrays.copyOf(needed, count);
  }

  boolean hasStaticLink() {
    return parent != null && parent.isLinked;
  }

  /** The statements that move into the record those arguments that have to be there. */
  List<Statement> prologue() {
    List<Statement> moves = new ArrayList<>();
    origin = code.statements().get(0).origin();
    for (int offset = hasStaticLink() ? STATIC_LINK : FIRST_PARAMETER;
        offset <= code.procedure().definition().parameters();
        offset++) {
      if (isInRecord(offset)) {
        moves.add(set(cell(0, offset), fixed(arrivalOf(offset))));
      }
    }
    return moves;
  }

  /** Adds the rewritten statement, and after a call perhaps one that moves its result. */
  void rewrite(Statement statement, int scratch, List<Statement> out) {
    origin = statement.origin();
    if (statement instanceof Statement.Assign assign) {
      out.add(set(value(assign.target()), value(assign.value())));
    } else if (statement instanceof Statement.Call call) {
      Statement.Call mapped = (Statement.Call) call.map(this);
      Value place = call.target() == null ? null : value(call.target());
      Value.Cell result =
          place == null ? null : place instanceof Value.Cell cell ? cell : fixed(scratch);
      out.add(new Statement.Call(callee(mapped.callee()), mapped.arguments(), result, origin));
      if (place instanceof Value.Load) {
        out.add(set(place, fixed(scratch)));
      }
    } else {
      out.add(statement.map(this));
    }
  }

  /** Only a call through a closure passes a static link. */
  private Callee callee(Callee callee) {
    if (callee instanceof Callee.Direct direct && direct.procedure().parent() != null) {
      int hops = code.procedure().hopsTo(direct.procedure().parent());
      if (enclosing(hops).isLinked) {
        return new Callee.Indirect(closure(direct.procedure(), recordAt(hops)));
      }
    }
    return callee;
  }

  @Override
  public Value value(Value value) {
    if (value instanceof Value.Cell cell) {
      return cell.hops() == Value.GLOBAL ? cell : cell(cell.hops(), cell.offset());
    } else if (value instanceof Value.Address address) {
      return address.hops() == Value.GLOBAL
          ? new Value.Constant(address.offset())
          : address(address.hops(), address.offset());
    } else if (value instanceof Value.Frame frame) {
      return recordAt(frame.hops());
    } else if (value instanceof Value.Closure closure) {
      return closure(closure.procedure(), value(closure.staticLink()));
    }
    return value.map(this);
  }

  private Value closure(LinkedProcedure procedure, Value staticLink) {
    return staticLink instanceof Value.Constant record
        ? new Value.Constant(procedure.closure(record.value()))
        : new Value.Binary(
            Opcode.ADW,
            new Value.Binary(
                Opcode.MPW, staticLink, new Value.Constant(1L << Integer.SIZE), origin),
            new Value.Constant(procedure.closure(0)),
            origin);
  }

  private Value cell(int hops, int offset) {
    Allocation owner = enclosing(hops);
    if (!owner.isInRecord(offset)) {
      return fixed(owner.register(offset));
    }
    return owner.fixedRecord != 0
        ? fixed(owner.fixedRecord + offset)
        : new Value.Load(address(hops, offset), origin);
  }

  private Value address(int hops, int offset) {
    Value record = recordAt(hops);
    return record instanceof Value.Constant known
        ? new Value.Constant(known.value() + offset)
        : Folding.offset(record, offset);
  }

  /** The address of the record that is {@code hops} static links away; 0 if there is none. */
  private Value recordAt(int hops) {
    Allocation owner = enclosing(hops);
    if (owner.framePointer == 0) {
      return new Value.Constant(owner.fixedRecord);
    }
    return hops > 0 && owner.isLinked ? cell(hops - 1, STATIC_LINK) : fixed(owner.framePointer);
  }

  private Statement set(Value place, Value value) {
    return place instanceof Value.Load inRecord
        ? new Statement.Store(inRecord.address(), value, origin)
        : new Statement.Assign((Value.Cell) place, value, origin);
  }

  private boolean isInRecord(int offset) {
    return code.escapes().isAddressed(offset)
        || (isLinked && (offset == STATIC_LINK || code.escapes().captured().contains(offset)));
  }

  private int register(int offset) {
    Integer address = registers.get(offset);
    if (address == null) {
      address = memory.reservePermanent(1);
      registers.put(offset, address);
      registerAddresses.add(address);
    }
    return address;
  }

  /** Whether a cell is a register, to which no pointer of a right program leads. */
  boolean isRegister(int address) {
    return address == framePointer
        || registerAddresses.contains(address)
        || (parent != null && parent.isRegister(address));
  }

  /**
   * Whether a call from here could set a register, as the parameter with a number below {@code
   * number}, while that still holds a variable.
   */
  boolean isEarlierParameter(int register, int number) {
    return (register >= subroutine.parameters
            && register
                < subroutine.parameters
                    + Math.min(number, code.procedure().definition().parameters()))
        || (parent != null && parent.isEarlierParameter(register, number));
  }

  /** The register in which a call passes the static link or an argument. */
  private int arrivalOf(int offset) {
    return subroutine.parameters + offset - FIRST_PARAMETER;
  }

  private Allocation enclosing(int hops) {
    return hops == 0 ? this : requireNonNull(parent).enclosing(hops - 1);
  }

  private static Value.Cell fixed(int address) {
    return new Value.Cell(Value.GLOBAL, address);
  }

  /**
   * Lays the latest call out as slot code describes it, for another engine, and returns the address
   * of its record. The static link is right only if it {@link #hasStaticLink}.
   */
  int spill(FrameStack frames) {
    int record =
        fixedRecord != 0
            ? fixedRecord
            : framePointer != 0
                ? (int) memory.cells[framePointer]
                : frames.allocate(code.frameSize());
    for (Map.Entry<Integer, Integer> register : registers.entrySet()) {
      memory.store((long) record + register.getKey(), memory.cells[register.getValue()]);
    }
    return record;
  }
}
