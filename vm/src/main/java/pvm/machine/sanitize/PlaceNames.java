package pvm.machine.sanitize;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import pvm.machine.engine.MachineState;
import pvm.machine.link.LinkedProcedure;
import pvm.machine.link.Linker;
import pvm.machine.memory.Memory;
import pvm.machine.reference.ActivationRecord;
import pvm.pcode.Variable;
import pvm.pcode.syntax.Names;
import pvm.pcode.type.RecordType;
import pvm.pcode.type.Type;

/** Finds what a program would call the cell at an address, by a search from its variables. */
final class PlaceNames {
  private static final int MAX_PLACES = 20_000;
  private static final int MAX_FRAMES = 50;
  private static final int MAX_ELEMENTS = 1000;

  private record Place(String name, Type type, long address) {}

  private final Memory memory;
  private final boolean likeC;
  private final Deque<Place> places = new ArrayDeque<>();

  PlaceNames(MachineState state, ActivationRecord innermost) {
    this.memory = state.memory;
    this.likeC = innermost.procedure().module().module().language().equals("c");
    ActivationRecord frame = innermost;
    for (int i = 0; frame != null && i < MAX_FRAMES; i++, frame = frame.caller()) {
      addVariables(frame);
    }
    for (Linker.Global global : state.linker.globals()) {
      places.add(
          new Place(
              Names.display(global.variable().name()), global.variable().type(), global.address()));
    }
  }

  private void addVariables(ActivationRecord frame) {
    LinkedProcedure procedure = frame.procedure();
    List<Variable> variables = procedure.definition().variables();
    for (int i = 0; i < variables.size(); i++) {
      String name = Names.display(variables.get(i).name());
      Type type = variables.get(i).type();
      long address = (long) frame.address() + procedure.offsetOf(i);
      boolean result = name.equals("$result") || (name.equals("result") && !likeC);
      name =
          result
              ? "the result of " + procedure.displayName()
              : Names.isHidden(name) ? "a function's result" : name;
      if (type instanceof Type.Reference reference && !name.startsWith("a ")) {
        places.add(new Place(name, reference.target(), cell(address)));
      } else if (type instanceof Type.OpenArray open) {
        places.add(
            new Place(name, new Type.Array(0, cell(address + 1), open.element()), cell(address)));
      } else {
        places.add(new Place(name, type, address));
      }
    }
  }

  /**
   * The nearest way to it comes first, so a node of a list is named after a pointer right to it.
   */
  String of(int address) {
    for (int seen = 0; seen < MAX_PLACES && !places.isEmpty(); seen++) {
      Place place = places.remove();
      if (address >= place.address() && address < place.address() + place.type().cells()) {
        String name = within(place, address);
        return name.contains(" ") ? name : "'" + name + "'";
      }
      follow(place);
    }
    return "the cell at address " + address;
  }

  private void follow(Place place) {
    if (places.size() >= MAX_PLACES) {
      return;
    }
    if (place.type() instanceof Type.Pointer pointer && cell(place.address()) != 0) {

      places.add(
          new Place(
              likeC ? "*" + place.name() : place.name() + "^",
              pointer.target(),
              cell(place.address())));
    } else if (place.type() instanceof Type.DynamicArray array && cell(place.address()) != 0) {
      long block = cell(place.address());
      places.add(
          new Place(place.name(), new Type.Array(0, cell(block) - 1, array.element()), block + 1));
    } else if (place.type() instanceof RecordType record) {
      for (RecordType.Field field : record.fields()) {
        if (field.bits() == null || !field.type().isAggregate()) {
          places.add(field(place, field));
        }
      }
    } else if (place.type() instanceof Type.Array array
        && !(array.element() instanceof Type.Scalar)) {
      for (long i = 0; i < Math.min(array.length(), MAX_ELEMENTS); i++) {
        places.add(element(place, array, i));
      }
    }
  }

  private String within(Place place, int address) {
    long offset = address - place.address();
    if (place.type() instanceof Type.Array array) {
      return within(element(place, array, offset / array.element().cells()), address);
    } else if (place.type() instanceof Type.ShortString) {
      return offset == 0 ? place.name() : place.name() + "[" + offset + "]";
    } else if (place.type() instanceof Type.FileOf file && offset > 0) {
      return within(new Place(place.name() + "^", file.element(), place.address() + 1), address);
    } else if (place.type() instanceof RecordType record) {
      for (RecordType.Field field :
          record.activeFields(tag -> cell(place.address() + tag.cellOffset()))) {
        if (offset >= field.cellOffset() && offset < field.cellOffset() + field.type().cells()) {
          return field.bits() != null ? place.name() : within(field(place, field), address);
        }
      }
    }
    return place.name();
  }

  private Place field(Place record, RecordType.Field field) {
    String name =
        record.name().startsWith("*") ? record.name().substring(1) + "->" : record.name() + ".";
    return new Place(name + field.name(), field.type(), record.address() + field.cellOffset());
  }

  private static Place element(Place whole, Type.Array array, long position) {
    return new Place(
        whole.name() + "[" + (array.low() + position) + "]",
        array.element(),
        whole.address() + position * array.element().cells());
  }

  private long cell(long address) {
    return address >= 0 && address < memory.cells.length ? memory.cells[(int) address] : 0;
  }
}
