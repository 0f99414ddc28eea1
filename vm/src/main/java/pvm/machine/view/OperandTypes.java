package pvm.machine.view;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import pvm.pcode.Instruction;
import pvm.pcode.Opcode;
import pvm.pcode.Operand;
import pvm.pcode.PcodeModule;
import pvm.pcode.Procedure;
import pvm.pcode.syntax.StackEffect;
import pvm.pcode.type.RecordType;
import pvm.pcode.type.Type;
import pvm.pcode.verify.Flow;

/**
 * Guesses the type of each value on the operand stack, by running a procedure with types in place
 * of values. A cell has no tag, so this is how a real comes to be shown as a real. Where paths
 * meet, the first one wins; a wrong guess only changes how a value is shown.
 */
public final class OperandTypes {
  /** A computed address: see {@link #typesAt}. */
  public static final Type PLACE = new Type.Reference(Type.Scalar.INT64);

  /** The names that the stack pictures of opcodes and routines give to reals. */
  private static final Set<String> REALS =
      Set.of("x", "y", "z", "angle", "-x", "x+y", "x-y", "x*y", "x/y");

  /**
   * A value and the stack below it.
   *
   * @param number the value of a constant, or how far an address lies within its target
   */
  private record Value(Type type, long number, @Nullable Value below) {}

  private static final Value BOTTOM = new Value(Type.Scalar.INT64, 0, null);

  private final PcodeModule module;
  private final int owner;
  private final Procedure procedure;
  private final @Nullable Value[] before;

  public OperandTypes(PcodeModule module, int owner, Flow flow) {
    this.module = module;
    this.owner = owner;
    this.procedure = module.procedures().get(owner);
    this.before = new Value[procedure.code().size() + 1];
    Deque<Integer> pending = new ArrayDeque<>();
    reach(0, BOTTOM, pending);
    for (int label : flow.farLabels()) {
      reach(flow.indexOf(label), BOTTOM, pending);
    }
    while (!pending.isEmpty()) {
      int pc = pending.pop();
      Instruction instruction = procedure.code().get(pc);
      Value after = apply(instruction, requireNonNull(before[pc]));
      for (int label : instruction.targets()) {
        reach(flow.indexOf(label), after, pending);
      }
      if (instruction.opcode().fallsThrough()) {
        reach(pc + 1, after, pending);
      }
    }
  }

  /**
   * The types before an instruction, from the bottom. The address of a variable or of a part of one
   * is {@link #PLACE}.
   */
  public List<Type> typesAt(int pc) {
    List<Type> types = new ArrayList<>();
    for (Value value = before[pc]; value != null && value.below() != null; value = value.below()) {
      types.add(value.type() instanceof Type.Reference ? PLACE : value.type());
    }
    Collections.reverse(types);
    return types;
  }

  private void reach(int pc, Value stack, Deque<Integer> pending) {
    if (before[pc] == null) {
      before[pc] = stack;
      if (pc < procedure.code().size()) {
        pending.push(pc);
      }
    }
  }

  private Value apply(Instruction instruction, Value top) {
    if (instruction.opcode() == Opcode.DUP) {
      return new Value(top.type(), top.number(), top);
    }
    StackEffect effect = instruction.effect(procedure, module.procedures());
    Value first = top;
    Value rest = top;
    for (int i = 0; i < effect.pops(); i++) {
      first = rest;
      rest = requireNonNull(rest.below());
    }
    if (effect.pushes() == 0) {
      return rest;
    }
    Operand operand = instruction.operand();
    return switch (instruction.opcode()) {
      case LDC ->
          new Value(typeOf((Operand.Constant) operand), ((Operand.Constant) operand).bits(), rest);
      case IXA ->
          new Value(
              new Type.Reference(target(first.type())),
              offset(first) + top.number() * instruction.amount(),
              rest);
      default -> new Value(resultOf(instruction, first, top), 0, rest);
    };
  }

  private Type resultOf(Instruction instruction, Value first, Value last) {
    Operand operand = instruction.operand();
    return switch (instruction.opcode()) {
      case LOD -> cellOf(module.variable(owner, (Operand.VariableRef) operand).type(), 0);
      case LDA -> new Type.Reference(module.variable(owner, (Operand.VariableRef) operand).type());
      case LCA -> operand instanceof Operand.Text ? Type.Scalar.LONGSTRING : PLACE;
      case LDP -> Type.Scalar.CLOSURE;
      case STN -> last.type();
      case IND -> cellOf(target(first.type()), offset(first) + instruction.amount());
      case IXD ->
          new Type.Reference(
              first.type() instanceof Type.DynamicArray array
                  ? array.element()
                  : target(first.type()));
      case CHK, CHX, CHB, CHN -> first.type();
      case ABR, SQT, SNG -> Type.Scalar.REAL;
      case AND, IOR, XOR -> first.type() == Type.Scalar.BOOLEAN ? first.type() : Type.Scalar.INT64;
      case CUP ->
          requireNonNull(
              module.procedures().get(((Operand.ProcedureRef) operand).index()).result());
      case CSP -> pictured(((Operand.RoutineRef) operand).routine().spec().stack());
      default -> pictured(instruction.opcode().stack());
    };
  }

  private static Type pictured(String stack) {
    String result = stack.substring(stack.lastIndexOf(' ') + 1);
    return switch (result) {
      case "boolean" -> Type.Scalar.BOOLEAN;
      case "address" -> Type.Scalar.ADDRESS;
      case "string" -> Type.Scalar.LONGSTRING;
      default -> REALS.contains(result) ? Type.Scalar.REAL : Type.Scalar.INT64;
    };
  }

  private static Type typeOf(Operand.Constant constant) {
    return switch (constant.kind()) {
      case INTEGER -> Type.Scalar.INT64;
      case REAL -> Type.Scalar.REAL;
      case CHARACTER -> Type.Scalar.CHAR;
      case BOOLEAN -> Type.Scalar.BOOLEAN;
    };
  }

  private static long offset(Value address) {
    return address.type() instanceof Type.Reference ? address.number() : 0;
  }

  private static Type target(Type address) {
    if (address instanceof Type.Reference reference) {
      return reference.target();
    }
    return address instanceof Type.Pointer pointer
        ? pointer.target()
        : address == Type.Scalar.LONGSTRING ? Type.Scalar.CHAR : Type.Scalar.INT64;
  }

  /**
   * The type of one cell of a variable. All elements are alike, so an unknown index counts as 0.
   */
  private static Type cellOf(Type type, long offset) {
    long within = Math.floorMod(offset, Math.max(type.cells(), 1));
    if (type instanceof Type.Array array) {
      return cellOf(array.element(), within);
    }
    if (type instanceof RecordType record) {
      RecordType.Field field = Places.fieldAt(record.fields(), within);
      return field == null ? Type.Scalar.INT64 : cellOf(field.type(), within - field.cellOffset());
    }
    if (type instanceof Type.OpenArray array) {
      return new Type.Reference(array.element());
    }
    return type.isAggregate() ? Type.Scalar.INT64 : type;
  }
}
