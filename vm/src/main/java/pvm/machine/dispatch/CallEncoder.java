package pvm.machine.dispatch;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import pvm.machine.link.LinkedProcedure;
import pvm.machine.slot.Callee;
import pvm.machine.slot.Statement;
import pvm.machine.slot.Value;

/** Encodes calls of procedures, closures and routines. */
final class CallEncoder {
  private final Emitter out;
  private final ValueEncoder values;

  CallEncoder(Emitter out, ValueEncoder values) {
    this.out = out;
    this.values = values;
  }

  void encode(Statement.Call call) {
    Value.Cell result = call.result();
    boolean direct = result != null && out.slotOf(result) >= 0;
    int resultSlot = result != null && direct ? out.slotOf(result) : out.scratch();
    if (call.callee() instanceof Callee.Builtin builtin) {
      out.supervised(builtin.routine(), resultSlot, slots(call.values()));
    } else if (call.callee() instanceof Callee.Direct callee) {
      call(out.loader.layoutOf(callee.procedure()), call.arguments(), resultSlot);
    } else {
      // The closure is the last of the values.
      out.emit(new Instruction.Call(Op.SUPERVISED, slots(call.values()), 0, resultSlot));
    }
    if (result != null && !direct) {
      values.addresses().storeSlot(Patterns.addressOf(result), resultSlot);
    }
  }

  private void call(Layout callee, List<Value> parameters, int resultSlot) {
    List<Value> arguments = new ArrayList<>(parameters);
    int first = LinkedProcedure.FIRST_PARAMETER;
    if (callee.needsStaticLink()) {
      arguments.add(
          0,
          new Value.Frame(out.layout.procedure.hopsTo(requireNonNull(callee.procedure.parent()))));
      first = LinkedProcedure.STATIC_LINK;
    }
    // The call itself computes one argument like n - 1, into a scratch slot.
    int stepped = arguments.size() <= Instruction.Call.MOST_ARGUMENTS ? arguments.size() - 1 : -1;
    while (stepped >= 0 && Patterns.intStep(arguments.get(stepped)) == 0) {
      stepped--;
    }
    int step = stepped < 0 ? 0 : Patterns.intStep(arguments.get(stepped));
    if (step != 0) {
      arguments.set(stepped, Patterns.first(Patterns.first(arguments.get(stepped))));
    }
    int[] slots = slots(arguments);
    int origin = step == 0 ? 0 : slots[stepped];
    if (step != 0) {
      slots[stepped] = out.scratch();
    }
    Instruction.Call call =
        new Instruction.Call(Op.CALL, slots, callee.fixedAddress + first, resultSlot);
    call.step = step;
    call.origin = origin;
    call.stepped = step == 0 ? 0 : slots[stepped];
    out.emit(call);
    out.loader.link(call, callee);
  }

  private int[] slots(List<Value> arguments) {
    int[] slots = new int[arguments.size()];
    for (int i = 0; i < slots.length; i++) {
      slots[i] = values.slot(arguments.get(i));
    }
    return slots;
  }
}
