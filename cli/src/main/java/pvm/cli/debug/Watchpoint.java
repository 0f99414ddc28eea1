package pvm.cli.debug;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import pvm.machine.engine.MachineState;
import pvm.machine.inspect.Binding;
import pvm.machine.inspect.StoppedMachine;
import pvm.machine.memory.CountedBlocks;
import pvm.machine.memory.Memory;
import pvm.machine.reference.ActivationRecord;
import pvm.pcode.Trap;
import pvm.pcode.type.Type;

/** Stops the program when the value of an expression changes. */
final class Watchpoint {
  private final String text;
  private final Query query;

  /** The call whose variables it names; null if it names only globals. */
  private final @Nullable ActivationRecord frame;

  private long[] cells = new long[0];
  private String shown = "";

  Watchpoint(String text, Query query, @Nullable ActivationRecord frame) {
    this.text = text;
    this.query = query;
    this.frame = frame;
  }

  @Nullable ActivationRecord frame() {
    return frame;
  }

  /** Takes a new look, and says what has changed since the last; null if nothing has. */
  @Nullable String change(MachineState state, String language) {
    long[] before = cells;
    String old = shown;
    try {
      return query.evaluate(
          state, frame, value -> change(value, new StoppedMachine(state, language, frame)));
    } catch (Trap unreachable) {
      cells = new long[0];
      shown = "<" + unreachable.report(language).text() + ">";
      return before.length == 0 ? null : describe(old);
    }
  }

  private @Nullable String change(Binding value, StoppedMachine machine) {
    long[] before = cells;
    String old = shown;
    cells = cellsOf(value, machine.state().memory);
    if (Arrays.equals(before, cells) && !value.type().isManaged()) {
      return null;
    }
    shown = machine.show(value);
    // A string that moves, or that is deep within a record, is judged by how it reads.
    boolean same =
        shown.equals(old)
            && (Arrays.equals(before, cells)
                || (value.type().isManaged() && value.type().isAggregate()));
    return same ? null : describe(old) + firstDifference(value, before, machine);
  }

  private String describe(String old) {
    return "Old value = " + old + "\nNew value = " + shown + "\n";
  }

  /** A long array is cut short, and then the two values alone may not show what has changed. */
  private String firstDifference(Binding value, long[] before, StoppedMachine machine) {
    if (!(value.type() instanceof Type.Array array)
        || before.length != cells.length
        || Arrays.equals(before, cells)) {
      return "";
    }
    long size = array.element().cells();
    long index = Arrays.mismatch(before, cells) / size;
    return "Changed: "
        + text
        + "["
        + (array.low() + index)
        + "] = "
        + machine.show(
            Binding.at(array.element(), value.address() + index * size, machine.state().memory))
        + "\n";
  }

  /** The cells that make up a value. Unless it is the same, the copy is a new array. */
  private long[] cellsOf(Binding value, Memory memory) {
    Type type = value.type();
    long start = value.address();
    long count = type.cells();
    if (type instanceof Type.OpenArray array) {
      count = (memory.load(start + 1) + 1) * array.element().cells();
      start = memory.load(start);
    } else if (type instanceof Type.ShortString string) {
      count = 1 + Math.min(memory.load(start), string.capacity());
    } else if (type.isManaged() && !type.isAggregate()) {
      start = memory.load(start);
      count =
          1
              + CountedBlocks.length(memory, start)
                  * (type instanceof Type.DynamicArray array ? array.element().cells() : 1);
      if (start == 0) {
        return new long[1];
      }
    }
    int from = memory.check(start, count);
    int to = from + (int) count;
    return Arrays.equals(cells, 0, cells.length, memory.cells, from, to)
        ? cells
        : Arrays.copyOfRange(memory.cells, from, to);
  }

  @Override
  public String toString() {
    return text;
  }
}
