package pvm.benchmarks.study;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import pvm.machine.link.LinkedModule;
import pvm.machine.link.LinkedProcedure;
import pvm.pcode.Instruction;
import pvm.pcode.Opcode;
import pvm.pcode.Operand;
import pvm.pcode.routine.SystemRoutine;

/**
 * P-code decoded for the three stack variants: one instruction for each, with labels and variables
 * resolved. Instruction {@code i} is {@code op[i]}, with the operands {@code a[i]}, {@code b[i]}
 * and {@code object[i]}.
 */
final class StackCode {
  static final int CONSTANT = 0; // a: the value, or the address of a global
  static final int GLOBAL = 1; // a: its address
  static final int LOCAL = 2; // a: its offset
  static final int OUTER = 3; // a: its offset; b: static links
  static final int ADDRESS = 4; // a: an offset; b: static links
  static final int STORE = 5;
  static final int STORE_KEEP = 6;
  static final int LOAD = 7; // a: an offset
  static final int INDEX = 8; // a: the size of an element
  static final int COPY = 9; // a: cells
  static final int DUP = 10;
  static final int POP = 11;
  static final int ADD = 12;
  static final int SUBTRACT = 13;
  static final int MULTIPLY = 14;
  static final int DIVIDE = 15;
  static final int REMAINDER = 16;
  static final int EQUAL = 17;
  static final int UNEQUAL = 18;
  static final int LESS = 19;
  static final int AT_MOST = 20;
  static final int GREATER = 21;
  static final int AT_LEAST = 22;
  static final int CHECK = 23; // a..b
  static final int UNARY = 24; // object: the Instruction
  static final int BINARY = 25; // object: the Instruction
  static final int JUMP = 26; // a: the place
  static final int IF_FALSE = 27; // a: the place
  static final int IF_TRUE = 28; // a: the place
  static final int SELECT = 29; // object: a JumpTable
  static final int MARK = 30;
  static final int CALL = 31; // object: a Target
  static final int RETURN = 32; // a: results
  static final int ROUTINE = 33; // object: a Routine
  static final int STOP = 34;

  final int[] op;
  final long[] a;
  final long[] b;
  final Object[] object;

  /** Where each procedure starts. */
  final int[] entries;

  final Target main;

  private int size;

  StackCode(LinkedModule module) {
    int room = module.module().procedures().stream().mapToInt(each -> each.code().size() + 1).sum();
    op = new int[room];
    a = new long[room];
    b = new long[room];
    object = new Object[room];
    entries = new int[module.module().procedures().size()];
    main = target(module.main(), null);
    for (LinkedProcedure procedure : module.ownProcedures()) {
      entries[procedure.index()] = size;
      Map<Integer, Integer> places = new HashMap<>();
      int place = size;
      for (Instruction instruction : procedure.definition().code()) {
        if (instruction.opcode() == Opcode.LAB) {
          places.put(instruction.label(), place);
        } else {
          place++;
        }
      }
      for (Instruction instruction : procedure.definition().code()) {
        decode(procedure, instruction, places);
      }
      add(STOP, 0, 0);
    }
  }

  /** The extra cell is for {@link CachedTop}. */
  private static Target target(LinkedProcedure callee, @Nullable LinkedProcedure caller) {
    return new Target(callee, caller, 1, true);
  }

  private void decode(
      LinkedProcedure owner, Instruction instruction, Map<Integer, Integer> places) {
    Operand operand = instruction.operand();
    switch (instruction.opcode()) {
      case LAB -> {}
      case LDC -> add(CONSTANT, ((Operand.Constant) operand).bits(), 0);
      case LCA, LDT -> add(CONSTANT, owner.module().constant(operand), 0);
      case LOD, LDA ->
          variable(owner, (Operand.VariableRef) operand, instruction.opcode() == Opcode.LOD);
      case IND -> add(LOAD, instruction.amount(), 0);
      case IXA -> add(INDEX, instruction.amount(), 0);
      case MOV -> add(COPY, instruction.amount(), 0);
      case CHK, CHX ->
          add(CHECK, ((Operand.Range) operand).low(), ((Operand.Range) operand).high());
      case UJP -> add(JUMP, requireNonNull(places.get(instruction.label())), 0);
      case FJP -> add(IF_FALSE, requireNonNull(places.get(instruction.label())), 0);
      case TJP -> add(IF_TRUE, requireNonNull(places.get(instruction.label())), 0);
      case XJP -> add(SELECT, new JumpTable((Operand.Table) operand, places));
      case CUP ->
          add(
              CALL,
              target(owner.module().procedure(((Operand.ProcedureRef) operand).index()), owner));
      case RET -> add(RETURN, owner.definition().results(), 0);
      case CSP -> add(ROUTINE, ((Operand.RoutineRef) operand).routine());
      case RDI -> add(ROUTINE, SystemRoutine.READ_NUMBER_INTO);
      case WRI -> add(ROUTINE, SystemRoutine.WRITE_NUMBER);
      default -> add(plain(instruction.opcode()), instruction);
    }
  }

  /** The instruction for an opcode that needs no operand. */
  static int plain(Opcode opcode) {
    return switch (opcode) {
      case STO -> STORE;
      case STN -> STORE_KEEP;
      case DUP -> DUP;
      case POP -> POP;
      case ADI -> ADD;
      case SBI -> SUBTRACT;
      case MPI -> MULTIPLY;
      case DVI -> DIVIDE;
      case MOD -> REMAINDER;
      case EQU -> EQUAL;
      case NEQ -> UNEQUAL;
      case LES -> LESS;
      case LEQ -> AT_MOST;
      case GRT -> GREATER;
      case GEQ -> AT_LEAST;
      case MST -> MARK;
      case STP -> STOP;
      default -> opcode.pops() == 1 ? UNARY : BINARY;
    };
  }

  private void variable(LinkedProcedure user, Operand.VariableRef variable, boolean load) {
    if (variable.isGlobal()) {
      add(load ? GLOBAL : CONSTANT, user.module().globalAddress(variable.index()), 0);
    } else {
      int hops = variable.hops();
      add(
          !load ? ADDRESS : hops == 0 ? LOCAL : OUTER,
          user.enclosing(hops).offsetOf(variable.index()),
          hops);
    }
  }

  private void add(int operation, long first, long second) {
    a[size] = first;
    b[size] = second;
    op[size++] = operation;
  }

  private void add(int operation, Object operand) {
    object[size] = operand;
    op[size++] = operation;
  }
}
