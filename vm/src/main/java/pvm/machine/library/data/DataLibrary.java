package pvm.machine.library.data;

import org.jspecify.annotations.Nullable;
import pvm.machine.link.Linker;
import pvm.machine.memory.Memory;
import pvm.machine.services.Primitive;
import pvm.machine.services.Services;
import pvm.pcode.Trap;
import pvm.pcode.message.TrapMessage;
import pvm.pcode.routine.DataRoutine;
import pvm.pcode.type.BitField;
import pvm.pcode.type.Codec;
import pvm.pcode.type.Type;

/** The routines of {@link DataRoutine}. */
public final class DataLibrary {
  private final Memory memory;
  private final Linker linker;
  private final SharedBlocks blocks;
  private final SetLibrary sets;
  private @Nullable Unwinding unwinding;

  public DataLibrary(Services services, SharedBlocks blocks) {
    this.memory = services.memory();
    this.linker = services.linker();
    this.blocks = blocks;
    this.sets = new SetLibrary(memory);
  }

  public Primitive bind(DataRoutine routine) {
    return switch (routine) {
      case SET_UNION -> (a, b, c, d, e, f) -> sets.combine(a, b, c, -1, -1, -1);
      case SET_INTERSECTION -> (a, b, c, d, e, f) -> sets.combine(a, b, c, 0, 0, -1);
      case SET_DIFFERENCE -> (a, b, c, d, e, f) -> sets.combine(a, b, c, -1, 0, 0);
      case SET_SYMMETRIC_DIFFERENCE -> (a, b, c, d, e, f) -> sets.combine(a, b, c, -1, -1, 0);
      case SET_INCLUDE -> (a, b, c, d, e, f) -> sets.include(a, b, c);
      case SET_EXCLUDE -> (a, b, c, d, e, f) -> sets.exclude(a, b);
      case SET_SUBSET -> (a, b, c, d, e, f) -> sets.isSubset(a, b);
      case SET_CHECK -> (a, b, c, d, e, f) -> sets.check(a, b, c);
      case RETAIN -> (a, b, c, d, e, f) -> blocks.retain(a, linker.type(b));
      case RELEASE -> (a, b, c, d, e, f) -> blocks.release(a, linker.type(b));
      case ENLIST -> (a, b, c, d, e, f) -> unwinding().enlist(a, linker.type(b));
      case ENLISTED -> (a, b, c, d, e, f) -> unwinding().count();
      case UNWIND -> (a, b, c, d, e, f) -> unwinding().unwind(a);
      case SHARE -> (a, b, c, d, e, f) -> blocks.share(a, b, linker.type(c));
      case COPY_MANAGED -> (a, b, c, d, e, f) -> blocks.copy(a, b, linker.type(c));
      case RESIZE_ARRAY -> (a, b, c, d, e, f) -> blocks.resize(a, b, arrayType(c));
      default -> Primitive.gathering(arguments -> rare(routine, arguments));
    };
  }

  private long rare(DataRoutine routine, long[] a) {
    switch (routine) {
      case NEW_ARRAY -> {
        return blocks.newArray(a[0], a[1], a[2], arrayType(a[3]));
      }
      case SLICE_ARRAY -> {
        return blocks.slice(a[0], a[1], a[2], a[3], arrayType(a[4]));
      }
      case SPLICE_ARRAY -> blocks.splice(a[0], a[1], a[2], a[3], a[4], arrayType(a[5]));
      case CHANGE_VARIANT ->
          new NativeBytes(memory, Codec.Source.PASCAL)
              .changeVariant(a[0], linker.type(a[3]), a[1], a[2]);
      case STORE_BITS -> {
        int at = memory.writable(a[0], 1);
        memory.cells[at] = BitField.insert(memory.cells[at], a[1], a[2], a[3]);
      }
      case FILL_BYTES ->
          new NativeBytes(memory, Codec.Source.PASCAL)
              .fill(a[0], linker.type(a[3]), a[1], (byte) a[2]);
      case MOVE_BYTES ->
          new NativeBytes(memory, Codec.Source.PASCAL)
              .move(a[0], linker.type(a[3]), a[1], linker.type(a[4]), a[2]);
      default -> throw new IllegalArgumentException(routine + " is a frequent routine");
    }
    return 0;
  }

  private Unwinding unwinding() {
    unwinding = unwinding != null ? unwinding : new Unwinding(memory, blocks);
    return unwinding;
  }

  private Type.DynamicArray arrayType(long number) {
    if (linker.type(number) instanceof Type.DynamicArray array) {
      return array;
    }
    throw new Trap(TrapMessage.ARRAY_TYPE_NEEDED);
  }
}
