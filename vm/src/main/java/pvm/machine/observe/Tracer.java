package pvm.machine.observe;

import java.io.OutputStream;
import org.jspecify.annotations.Nullable;
import pvm.machine.engine.MachineState;
import pvm.machine.io.ByteOutput;
import pvm.machine.io.Console;
import pvm.machine.io.Halt;
import pvm.machine.link.LinkedProcedure;
import pvm.machine.reference.ActivationRecord;
import pvm.machine.reference.Observer;
import pvm.machine.view.CodeView;
import pvm.machine.view.StackView;
import pvm.pcode.Opcode;
import pvm.pcode.PcodeModule;
import pvm.pcode.Trap;
import pvm.pcode.syntax.Quoting;

/**
 * Writes each instruction with its line and the operand stack that it leaves. A heading names each
 * source line as the program comes to it.
 */
public final class Tracer implements Observer {
  private static final int INSTRUCTION_WIDTH = 24;
  private static final int LINE_WIDTH = 6;

  private final Console console;
  private final ByteOutput out;
  private final SourceLines source;
  private final CodeView code = new CodeView();
  private final StackView stack;
  private @Nullable LinkedProcedure procedure;
  private int line;
  private int toSkip;

  /** The start of the row for the instruction that is running. */
  private @Nullable String row;

  private boolean mayWrite;

  public Tracer(MachineState state, SourceLines source, OutputStream sink) {
    this.console = state.console;
    this.out = new ByteOutput(sink, state.interruption);
    this.source = source;
    this.stack = new StackView(state);
  }

  /** Leaves out the next instructions, which only set the scene. */
  public Tracer skip(int steps) {
    toSkip = steps;
    return this;
  }

  @Override
  public void beforeStep(ActivationRecord frame) {
    if (toSkip > 0) {
      toSkip--;
      return;
    }
    heading(frame);
    String number = line == 0 ? "" : Integer.toString(line);
    String instruction = code.instruction(frame.procedure(), frame.pc());
    row =
        padding(number, LINE_WIDTH)
            + number
            + "  "
            + instruction
            + padding(instruction, INSTRUCTION_WIDTH)
            + " ";
    Opcode opcode = frame.instruction().opcode();
    // Flushing around each routine keeps the trace and the output in order where they meet.
    mayWrite = opcode == Opcode.CSP || opcode == Opcode.WRI || opcode == Opcode.RDI;
    if (mayWrite) {
      out.flush();
    }
  }

  @Override
  public void afterStep(ActivationRecord frame) {
    if (row != null) {
      endRow(stack.of(frame));
    }
  }

  @Override
  public void trapped(ActivationRecord frame, Trap trap) {
    endRow("trap");
  }

  /** Ends the row of an instruction that halted the program. Call it after the run. */
  public void finish() {
    try {
      endRow("halt");
      out.flush();
    } catch (Halt | Trap unwritable) {
      // The program has ended, and so has the reader of its trace.
    }
  }

  private void heading(ActivationRecord frame) {
    boolean sameProcedure = frame.procedure() == procedure;
    if (sameProcedure && frame.line() == line) {
      return;
    }
    procedure = frame.procedure();
    line = frame.line();
    PcodeModule module = procedure.module().module();
    // In P-code text each line is the instruction itself.
    String text = module.language().equals("pcode") ? null : source.text(module, line);
    if (text != null || !sameProcedure) {
      write(CodeView.place(procedure, line) + (text == null ? "" : ": " + CodeView.excerpt(text)));
    }
  }

  private void endRow(String result) {
    String start = row;
    row = null;
    if (start != null) {
      if (mayWrite) {
        console.flush();
      }
      write(start + result);
    }
  }

  private void write(String text) {
    out.write(Quoting.toBytes(text + "\n"));
  }

  private static String padding(String text, int width) {
    return " ".repeat(Math.max(width - text.length(), 0));
  }
}
