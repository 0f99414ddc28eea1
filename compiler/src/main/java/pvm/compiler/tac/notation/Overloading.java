package pvm.compiler.tac.notation;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import pvm.compiler.tac.code.Address;
import pvm.compiler.tac.code.Operator;
import pvm.compiler.tac.code.Quad;
import pvm.compiler.tac.code.TacProgram;
import pvm.pcode.Operand;
import pvm.pcode.routine.MathRoutine;
import pvm.pcode.type.RecordType;
import pvm.pcode.type.Type;

/**
 * Tells integer from real arithmetic in one procedure. A cell has no type, so this follows the text
 * from top to bottom and notes which names were last given a real. The writer asks it too, and uses
 * a symbol only where the reader will understand it.
 */
public final class Overloading {
  /** What is known of a value. */
  public enum Sort {
    INTEGER,
    REAL,
    UNKNOWN
  }

  /** The words that are never the names of variables. */
  public static final Set<String> RESERVED = Set.of("true", "false", "nil", "call", "goto");

  private static final Map<String, List<Operator>> BY_SYMBOL =
      Arrays.stream(Operator.values()).collect(Collectors.groupingBy(Operator::symbol));

  private final TacProgram program;
  private final OperatorMeaning arithmetic;
  private final Map<Address, Sort> assigned = new HashMap<>();
  private final Set<Address> arraysOfReals = new HashSet<>();

  public Overloading(TacProgram program, OperatorMeaning arithmetic) {
    this.program = program;
    this.arithmetic = arithmetic;
  }

  /** What an operator's symbol means for these operands; null if it is not defined for reals. */
  public @Nullable Operator resolve(String symbol, List<Address> operands) {
    List<Operator> candidates = requireNonNull(BY_SYMBOL.get(symbol));
    boolean reals =
        candidates.get(0).takesReals()
            || operands.stream().anyMatch(operand -> sortOf(operand) == Sort.REAL);
    Operator chosen = null;
    for (Operator candidate : candidates) {
      boolean preferred =
          reals
              ? arithmetic.ieee() && candidate.isIeee()
              : arithmetic.wrapping() && candidate.isWrapping();
      if (candidate.takesReals() == reals && (chosen == null || preferred)) {
        chosen = candidate;
      }
    }
    return chosen;
  }

  /** Whether its symbol is read back as the operator of this instruction, with no conversion. */
  public boolean isPlain(Operator operator, List<Address> operands) {
    Operator read = resolve(operator.symbol(), operands);
    if (read == null
        || (read.takesReals()
            && operands.stream().anyMatch(operand -> sortOf(operand) == Sort.INTEGER))) {
      return false;
    }
    return read == operator || (operator.isAddressing() && !read.takesReals());
  }

  public Sort sortOf(Address address) {
    if (address instanceof Address.Temporary) {
      return assigned.getOrDefault(address, Sort.UNKNOWN);
    } else if (address instanceof Address.Name name) {
      return isDeclaredReal(name) || assigned.get(name) == Sort.REAL ? Sort.REAL : Sort.INTEGER;
    }
    Operand.Constant constant = address.constant();
    return constant != null && constant.kind() == Operand.Constant.Kind.REAL
        ? Sort.REAL
        : Sort.INTEGER;
  }

  public boolean isDeclaredReal(@Nullable Address address) {
    return address instanceof Address.Name name && isReal(program.variable(name).type());
  }

  /** Takes note of the next instruction. */
  public void pass(Quad quad) {
    if (quad.result() != null) {
      assigned.put(quad.result(), sortOfResult(quad));
    } else if (quad.kind() == Quad.Kind.STORE
        && program.aggregateAt(quad.argument(0)) != null
        && !(contentAt(quad.argument(0)) instanceof RecordType)
        && sortOf(quad.argument(quad.arguments().size() - 1)) == Sort.REAL) {
      arraysOfReals.add(quad.argument(0));
    }
  }

  /** Whether the declarations say that a load or a store reaches a real. */
  public boolean accessesReal(Quad quad) {
    Type type = contentAt(quad.argument(0));
    Operand.Constant offset = (quad.isIndexed() ? quad.argument(1) : Address.integer(0)).constant();
    if (type instanceof RecordType record && offset != null && record.body().variants().isEmpty()) {
      return record.fields().stream()
          .anyMatch(field -> field.cellOffset() == offset.bits() && isReal(field.type()));
    }
    return isReal(type);
  }

  private Sort sortOfResult(Quad quad) {
    return switch (quad.kind()) {
      case COPY -> sortOf(quad.argument(0));
      case COMPUTE -> requireNonNull(quad.operator()).yieldsReal() ? Sort.REAL : Sort.INTEGER;
      case LOAD ->
          accessesReal(quad) || arraysOfReals.contains(quad.argument(0)) ? Sort.REAL : Sort.UNKNOWN;
      case CALL -> returnsReal(quad.detail()) ? Sort.REAL : Sort.UNKNOWN;
      default -> Sort.INTEGER;
    };
  }

  private boolean returnsReal(Operand callee) {
    if (callee instanceof Operand.RoutineRef reference) {
      return reference.routine() instanceof MathRoutine math
          && (math.compareTo(MathRoutine.FINITE) <= 0 || math == MathRoutine.UNSIGNED_TO_REAL);
    }
    return callee instanceof Operand.ProcedureRef reference
        && isReal(program.procedure(reference.index()).result());
  }

  /** The type of what lies at an address, or for an array that of its innermost elements. */
  private @Nullable Type contentAt(Address base) {
    Type type = null;
    if (base instanceof Address.Location location) {
      type = program.variable(location.name()).type();
    } else if (base instanceof Address.Name name) {
      Type pointer = program.variable(name).type();
      if (pointer instanceof Type.Pointer to) {
        type = to.target();
      } else if (pointer instanceof Type.Reference to) {
        type = to.target();
      } else if (pointer instanceof Type.OpenArray array) {
        type = array.element();
      }
    }
    while (type instanceof Type.Array array) {
      type = array.element();
    }
    return type;
  }

  private static boolean isReal(@Nullable Type type) {
    return type instanceof Type.Scalar scalar && scalar.isReal();
  }
}
