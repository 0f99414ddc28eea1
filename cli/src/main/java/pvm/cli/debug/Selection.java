package pvm.cli.debug;

import pvm.cli.io.Refusal;
import pvm.machine.memory.CountedBlocks;
import pvm.machine.memory.Memory;
import pvm.machine.view.Places;
import pvm.machine.view.TypeNames;
import pvm.pcode.Operations;
import pvm.pcode.type.RecordType;
import pvm.pcode.type.Type;

/**
 * Takes elements, fields and the targets of pointers, with the checks that the program would make.
 */
final class Selection {
  private final Scope scope;
  private final Memory memory;

  Selection(Scope scope) {
    this.scope = scope;
    this.memory = scope.state().memory;
  }

  Value element(Value whole, long index) {
    Type type = whole.type();
    if (type instanceof Type.Pointer pointer) {
      return stored(
          pointer.target(),
          ((Value.Stored) target(whole)).address() + index * pointer.target().cells());
    }
    long address = whole instanceof Value.Stored stored ? stored.address() : 0;
    if (type instanceof Type.Array array) {
      Operations.checkIndex(index, array.low(), array.high());
      return whole instanceof Value.InCell inCell
          ? inCell.part((index - array.low()) * array.element().bytes(), array.element())
          : stored(array.element(), address + (index - array.low()) * array.element().cells());
    } else if (type instanceof Type.OpenArray array) {
      Operations.checkIndex(index, 0, memory.load(address + 1));
      return stored(array.element(), memory.load(address) + index * array.element().cells());
    } else if (type instanceof Type.ShortString string) {
      Operations.checkIndex(index, 0, string.capacity());
      return stored(Type.Scalar.CHAR, address + index);
    } else if (type instanceof Type.DynamicArray array) {
      return stored(
          array.element(),
          CountedBlocks.element(
              memory, memory.load(address), index, (int) array.element().cells(), 0));
    } else if (type == Type.Scalar.LONGSTRING && address != 0) {
      return stored(
          Type.Scalar.CHAR, CountedBlocks.element(memory, memory.load(address), index, 1, 1));
    }
    throw misfit(whole, "has no elements");
  }

  /** A field of a record, or of the record that a pointer leads to. */
  Value field(Value whole, String name) {
    Value holder = whole.type() instanceof Type.Pointer ? target(whole) : whole;
    if (!(holder.type() instanceof RecordType record) || holder instanceof Value.Computed) {
      throw misfit(holder, "has no fields");
    }
    RecordType.Field field = Places.fieldNamed(record, name);
    if (field == null) {
      throw new Refusal(
          "there is no field '" + name + "' in " + TypeNames.inFull(record, scope.language()));
    }
    if (holder instanceof Value.InCell inCell) {
      return inCell.part(field.byteOffset(), field.type());
    }
    long address = ((Value.Stored) holder).address() + field.cellOffset();
    return field.bits() == null
        ? stored(field.type(), address)
        : new Value.InCell(field.type(), address, field.bits());
  }

  Value target(Value pointer) {
    if (pointer.type() instanceof Type.Array array) {
      return element(pointer, array.low());
    }
    if (pointer.type() instanceof Type.FileOf file && pointer instanceof Value.Stored stored) {
      return stored(file.element(), stored.address() + 1);
    }
    if (!(pointer.type() instanceof Type.Pointer type)) {
      throw misfit(pointer, "points to no known type");
    }
    return stored(type.target(), new Arithmetic(scope).integer(pointer));
  }

  static Value address(Value variable) {
    if (!(variable instanceof Value.Stored stored)) {
      throw new Refusal(
          variable instanceof Value.InCell
              ? "this shares a cell with other variants, and has no address of its own"
              : "only a variable has an address");
    }
    return new Value.Computed(new Type.Pointer(stored.type()), stored.address());
  }

  private Value stored(Type type, long address) {
    return new Value.Stored(type, memory.check(address, type.cells()));
  }

  private Refusal misfit(Value value, String what) {
    return new Refusal(
        "a value of the type " + TypeNames.of(value.type(), scope.language()) + " " + what);
  }
}
