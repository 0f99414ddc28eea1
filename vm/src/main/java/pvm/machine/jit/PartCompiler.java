package pvm.machine.jit;

import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.IRETURN;
import static org.objectweb.asm.Opcodes.PUTFIELD;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import pvm.machine.slot.ControlFlow;
import pvm.machine.slot.Value;

/** Makes the class of one {@link Part}. */
final class PartCompiler extends StatementCompiler {
  // The JVM locals of Part.run.
  private static final int CALLS = 1;
  private static final int FRAME = 3;
  private static final int ENTRY = 4;

  private PartCompiler(Emitter out, CodeLoader loader, Homes homes, ControlFlow flow) {
    super(out, loader, new CellCompiler(out, loader, homes, FRAME, CellCompiler.NONE), flow);
  }

  static ClassFile compile(
      CodeLoader loader, String name, Homes homes, Partition partition, int part) {
    ClassFile file = new ClassFile(name, ClassFile.nameOf(Part.class));
    Emitter out =
        new Emitter(
            file, file.method(0, CodeLoader.METHOD, "(JII)I"), homes.procedure, CALLS, ENTRY + 1);
    new PartCompiler(out, loader, homes, partition.flow).body(partition, part);
    file.codeBytes = out.finish();
    return file;
  }

  private void body(Partition partition, int part) {
    cells.refresh();
    enter(partition.entriesOf(part));
    compile(partition.statementsOf(part));
    goOnAt((part + 1) << Part.ENTRY_BITS);
    for (Map.Entry<Integer, Label> label : labels.entrySet()) {
      if (partition.partOf(label.getKey()) != part) {
        out.place(label.getValue());
        goOnAt(partition.placeOf(label.getKey()));
      }
    }
  }

  private void enter(List<Integer> entries) {
    if (entries.isEmpty()) {
      return;
    }
    Label first = new Label();
    Label[] targets = new Label[entries.size()];
    for (int i = 0; i < targets.length; i++) {
      targets[i] = label(entries.get(i));
    }
    out.code.visitVarInsn(ILOAD, ENTRY);
    out.code.visitTableSwitchInsn(1, targets.length, first, targets);
    out.place(first);
  }

  private void goOnAt(int place) {
    out.pushInt(place);
    out.op(IRETURN);
  }

  @Override
  void leave(@Nullable Value result) {
    if (result != null) {
      out.push(SharedClass.Constant.SUPPORT);
      values.push(result);
      out.code.visitFieldInsn(PUTFIELD, Emitter.SUPPORT, "result", "J");
    }
    goOnAt(Part.RETURN);
  }
}
