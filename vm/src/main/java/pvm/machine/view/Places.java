package pvm.machine.view;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import pvm.machine.engine.MachineState;
import pvm.machine.link.Linker;
import pvm.machine.reference.ActivationRecord;
import pvm.pcode.Variable;
import pvm.pcode.syntax.Names;
import pvm.pcode.type.RecordType;
import pvm.pcode.type.Type;

/** Finds the variable, element or field that lies at an address. */
public final class Places {
  /** How many callers are searched. In a deep recursion the rest would cost more than they tell. */
  private static final int MAX_CALLERS = 64;

  private final MachineState state;
  private final NavigableMap<Long, Variable> globals = new TreeMap<>();

  /** The globals are those that the machine has when the first address is looked up. */
  public Places(MachineState state) {
    this.state = state;
  }

  /** Such as {@code a[3].x}, or null if no global and no variable of these calls is there. */
  public @Nullable String nameOf(long address, @Nullable ActivationRecord innermost) {
    if (globals.isEmpty()) {
      for (Linker.Global global : state.linker.globals()) {
        globals.put((long) global.address(), global.variable());
      }
    }
    Map.Entry<Long, Variable> global = globals.floorEntry(address);
    String name = global == null ? null : within(global.getValue(), address - global.getKey());
    ActivationRecord frame = innermost;
    for (int searched = 0; name == null && frame != null && searched < MAX_CALLERS; searched++) {
      List<Variable> variables = frame.procedure().definition().variables();
      for (int i = 0; name == null && i < variables.size(); i++) {
        name = within(variables.get(i), address - frame.address() - frame.procedure().offsetOf(i));
      }
      frame = frame.caller();
    }
    return name;
  }

  private static @Nullable String within(Variable variable, long offset) {
    return offset < 0 || offset >= variable.type().cells()
        ? null
        : Names.display(variable.name()) + path(variable.type(), offset);
  }

  /** A variable and its first part have one address, which takes the shorter name. */
  private static String path(Type type, long offset) {
    if (offset == 0) {
      return "";
    }
    if (type instanceof Type.Array array) {
      long size = array.element().cells();
      return "[" + (array.low() + offset / size) + "]" + path(array.element(), offset % size);
    }
    RecordType.Field field =
        type instanceof RecordType record ? fieldAt(record.fields(), offset) : null;
    return field != null && field.bits() != null
        ? ""
        : field == null
            ? "+" + offset
            : "." + field.name() + path(field.type(), offset - field.cellOffset());
  }

  static RecordType.@Nullable Field fieldAt(Collection<RecordType.Field> fields, long offset) {
    for (RecordType.Field field : fields) {
      long cells = field.bits() != null ? 1 : field.type().cells();
      if (offset >= field.cellOffset() && offset < field.cellOffset() + cells) {
        return field;
      }
    }
    return null;
  }

  /** The field with this name, or else the first that has it in another letter case. */
  public static RecordType.@Nullable Field fieldNamed(RecordType record, String name) {
    RecordType.Field exact = record.field(name);
    return exact != null
        ? exact
        : record.fields().stream()
            .filter(field -> field.name().equalsIgnoreCase(name))
            .findFirst()
            .orElse(null);
  }
}
