package pvm.compiler.codegen;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import pvm.compiler.source.SourceFile;
import pvm.compiler.source.Span;
import pvm.compiler.tree.Expression;
import pvm.compiler.tree.ProcedureSymbol;
import pvm.compiler.tree.VariableSymbol;
import pvm.pcode.Instruction;
import pvm.pcode.Opcode;
import pvm.pcode.Operand;
import pvm.pcode.type.Type;

/** The instructions of one procedure, as they are generated. */
final class CodeBuffer {
  final CodeGenerator module;
  final ProcedureSymbol procedure;
  final List<Instruction> code = new ArrayList<>();

  /** The source line of the instructions that come next. */
  int line;

  /** The innermost expression of the source that they are part of, if any. */
  @Nullable Span span;

  private final SourceFile source;
  private final Map<VariableSymbol, Operand> references = new HashMap<>();

  CodeBuffer(CodeGenerator module, ProcedureSymbol procedure, SourceFile source) {
    this.module = module;
    this.procedure = procedure;
    this.source = source;
  }

  void emit(Opcode opcode) {
    emit(opcode, Operand.NONE);
  }

  void emit(Opcode opcode, Operand operand) {
    emit(opcode, operand, opcode.mayTrap());
  }

  /** Emits a load or a store, which may trap only if a pointer leads to its place. */
  void access(Opcode opcode, Operand operand, Expression.Place place) {
    emit(opcode, operand, isBehindPointer(place));
  }

  private void emit(Opcode opcode, Operand operand, boolean mayTrap) {
    code.add(
        new Instruction(
            opcode, operand, line, mayTrap && span != null ? source.rangeOf(span) : null));
  }

  private static boolean isBehindPointer(Expression.Place place) {
    return switch (place.placeKind()) {
      case NAME, ELEMENT -> false;
      case DEREFERENCE ->
          !(((Expression.Dereference) place).pointer().type() instanceof Type.Reference);
      case INDEX -> isBehindPointer(((Expression.Index) place).array());
      case FIELD -> isBehindPointer(((Expression.Field) place).record());
    };
  }

  /** Goes into an expression, and returns the span to go back to after it. */
  @Nullable Span enter(Expression expression) {
    Span outer = span;
    Span own = procedure.spanOf(expression);
    span = own == null ? outer : own;
    return outer;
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

  /** Instructions share their operands, so that a large module has fewer objects. */
  Operand reference(VariableSymbol variable) {
    Operand known = references.get(variable);
    if (known == null) {
      known = newReference(variable);
      references.put(variable, known);
    }
    return known;
  }

  private Operand newReference(VariableSymbol variable) {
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
