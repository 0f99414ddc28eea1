package pvm.compiler.codegen;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import pvm.compiler.tree.ProcedureSymbol;
import pvm.compiler.tree.VariableSymbol;
import pvm.pcode.Instruction;
import pvm.pcode.Opcode;
import pvm.pcode.Operand;

/** The instructions of one procedure, as they are generated. */
final class CodeBuffer {
  final CodeGenerator module;
  final ProcedureSymbol procedure;
  final List<Instruction> code = new ArrayList<>();

  /** The source line of the instructions that come next. */
  int line;

  CodeBuffer(CodeGenerator module, ProcedureSymbol procedure) {
    this.module = module;
    this.procedure = procedure;
  }

  void emit(Opcode opcode) {
    emit(opcode, Operand.NONE);
  }

  void emit(Opcode opcode, Operand operand) {
    code.add(new Instruction(opcode, operand, line));
  }

  void emit(Opcode opcode, long amount) {
    emit(opcode, new Operand.Amount((int) amount));
  }

  void constant(long value) {
    emit(Opcode.LDC, Operand.Constant.integer(value));
  }

  void jump(Opcode opcode, int label) {
    emit(opcode, new Operand.Label(module.use(label)));
  }

  void place(int label) {
    emit(Opcode.LAB, new Operand.Label(label));
  }

  Operand reference(VariableSymbol variable) {
    if (variable.owner() == null) {
      return new Operand.VariableRef(Operand.VariableRef.GLOBAL, module.indexOf(variable));
    }
    int hops = 0;
    for (ProcedureSymbol at = procedure; at != variable.owner(); at = requireNonNull(at.parent())) {
      hops++;
    }
    return new Operand.VariableRef(hops, variable.index());
  }

  /** Whether control can reach the end of the code so far. */
  boolean isOpen() {
    return code.isEmpty() || code.get(code.size() - 1).opcode().fallsThrough();
  }
}
