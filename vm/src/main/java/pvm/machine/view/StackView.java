package pvm.machine.view;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import pvm.machine.engine.MachineState;
import pvm.machine.link.LinkedProcedure;
import pvm.machine.reference.ActivationRecord;
import pvm.pcode.PcodeModule;
import pvm.pcode.type.Type;

/** Writes an operand stack, with its top on the right: {@code [&a[2], 1.5, true]}. */
public final class StackView {
  private static final int MAX_VALUES = 16;
  private static final int LONGEST_VALUE = 40;

  private final MachineState state;
  private final Places places;
  private final Map<LinkedProcedure, OperandTypes> types = new HashMap<>();

  public StackView(MachineState state) {
    this.state = state;
    this.places = new Places(state);
  }

  /** The operands of a call as they are now. */
  public String of(ActivationRecord frame) {
    return of(frame, frame.operands(state.memory));
  }

  /**
   * The operands that the current instruction starts with, even if it has taken some and trapped.
   */
  public String before(ActivationRecord frame) {
    int base = frame.address() + frame.procedure().stackBase();
    return of(
        frame,
        Arrays.copyOfRange(
            state.memory.cells, base, base + frame.procedure().flow().depthAt(frame.pc())));
  }

  private String of(ActivationRecord frame, long[] values) {
    LinkedProcedure procedure = frame.procedure();
    PcodeModule module = procedure.module().module();
    List<Type> kinds =
        types
            .computeIfAbsent(procedure, p -> new OperandTypes(module, p.index(), p.flow()))
            .typesAt(frame.pc());
    return of(values, kinds, module.language(), frame);
  }

  /**
   * Values whose types are known. Addresses are named after the globals and the frame's variables.
   */
  public String of(
      long[] values, List<Type> kinds, String language, @Nullable ActivationRecord frame) {
    ValuePrinter printer = new ValuePrinter(state, language).withoutFollowingPointers();
    StringJoiner text = new StringJoiner(", ", "[", "]");
    int first = Math.max(values.length - MAX_VALUES, 0);
    if (first > 0) {
      text.add("... " + first + " more");
    }
    for (int i = first; i < values.length; i++) {
      Type type = kinds.get(i);
      boolean isPlace = type.equals(OperandTypes.PLACE);
      String name =
          isPlace || type instanceof Type.Pointer ? places.nameOf(values[i], frame) : null;
      String value =
          name != null
              ? "&" + name
              : printer.value(
                  isPlace || type instanceof Type.DynamicArray ? Type.Scalar.ADDRESS : type,
                  values[i]);
      text.add(value.length() > LONGEST_VALUE ? value.substring(0, LONGEST_VALUE) + "..." : value);
    }
    return text.toString();
  }
}
