package pvm.compiler.tree;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import pvm.pcode.Opcode;
import pvm.pcode.Operand;
import pvm.pcode.routine.Routine;
import pvm.pcode.type.RecordType;
import pvm.pcode.type.Type;

/**
 * Yields one cell, or nothing if it is a call without a result or the assignment of an aggregate.
 * Operands are evaluated from left to right. Operators are named by their opcodes, and {@link
 * Expressions} makes the nodes, folding constants.
 */
public sealed interface Expression {
  /** Which record it is. The build refuses a switch that leaves one out. */
  enum Kind {
    CONSTANT,
    DATA,
    LAYOUT,
    NAME,
    DEREFERENCE,
    INDEX,
    FIELD,
    ELEMENT,
    ADDRESS_OF,
    OFFSET,
    UNARY,
    BINARY,
    SHORT_CIRCUIT,
    CONDITIONAL,
    ASSIGN,
    SEQUENCE,
    CLOSURE,
    CALL,
    CLOSURE_CALL,
    ROUTINE_CALL
  }

  Kind kind();

  /** The expressions directly within it, in the order of their evaluation. */
  List<Expression> operands();

  /** The type of its value. That of an expression without one means nothing. */
  Type type();

  default boolean hasValue() {
    return true;
  }

  /** An integer, character, boolean or named value, the bits of a real, or nil. */
  record Constant(Type type, long bits) implements Expression {
    @Override
    public Kind kind() {
      return Kind.CONSTANT;
    }

    @Override
    public List<Expression> operands() {
      return List.of();
    }
  }

  /** The address of a constant string or block of cells. */
  record Data(Operand.Data data) implements Expression {
    @Override
    public Type type() {
      return Type.Scalar.ADDRESS;
    }

    @Override
    public Kind kind() {
      return Kind.DATA;
    }

    @Override
    public List<Expression> operands() {
      return List.of();
    }
  }

  /** A type as a value, for a routine that needs a layout. */
  record Layout(Type described) implements Expression {
    @Override
    public Type type() {
      return Type.Scalar.INT64;
    }

    @Override
    public Kind kind() {
      return Kind.LAYOUT;
    }

    @Override
    public List<Expression> operands() {
      return List.of();
    }
  }

  /** Something with an address. As an operand, a scalar place yields its content. */
  sealed interface Place extends Expression {
    /** The kinds of place, for a walk that meets nothing else. */
    enum PlaceKind {
      NAME,
      DEREFERENCE,
      INDEX,
      FIELD,
      ELEMENT
    }

    PlaceKind placeKind();
  }

  /** A variable. */
  record Name(VariableSymbol variable) implements Place {
    @Override
    public Type type() {
      return variable.type();
    }

    @Override
    public Kind kind() {
      return Kind.NAME;
    }

    @Override
    public PlaceKind placeKind() {
      return PlaceKind.NAME;
    }

    @Override
    public List<Expression> operands() {
      return List.of();
    }
  }

  /** What an address points to. Any check for nil is part of {@code pointer}. */
  record Dereference(Expression pointer, Type type) implements Place {
    @Override
    public Kind kind() {
      return Kind.DEREFERENCE;
    }

    @Override
    public PlaceKind placeKind() {
      return PlaceKind.DEREFERENCE;
    }

    @Override
    public List<Expression> operands() {
      return List.of(pointer);
    }
  }

  /**
   * An element of a {@link Type.Array} or a {@link Type.ShortString}. Any check is part of {@code
   * index}.
   */
  record Index(Place array, Expression index, long low, Type type) implements Place {
    @Override
    public Kind kind() {
      return Kind.INDEX;
    }

    @Override
    public PlaceKind placeKind() {
      return PlaceKind.INDEX;
    }

    @Override
    public List<Expression> operands() {
      return List.of(array, index);
    }
  }

  /** A field of a record. */
  record Field(Place record, RecordType.Field field) implements Place {
    @Override
    public Type type() {
      return field.type();
    }

    @Override
    public Kind kind() {
      return Kind.FIELD;
    }

    @Override
    public PlaceKind placeKind() {
      return PlaceKind.FIELD;
    }

    @Override
    public List<Expression> operands() {
      return List.of(record);
    }
  }

  /**
   * An element of a counted block, whose first has the index {@code first}. It is always checked.
   */
  record Element(Expression block, Expression index, int first, Type type) implements Place {
    @Override
    public Kind kind() {
      return Kind.ELEMENT;
    }

    @Override
    public PlaceKind placeKind() {
      return PlaceKind.ELEMENT;
    }

    @Override
    public List<Expression> operands() {
      return List.of(block, index);
    }
  }

  /** The address of a place. */
  record AddressOf(Place place) implements Expression {
    @Override
    public Type type() {
      return new Type.Pointer(place.type());
    }

    @Override
    public Kind kind() {
      return Kind.ADDRESS_OF;
    }

    @Override
    public List<Expression> operands() {
      return List.of(place);
    }
  }

  /** The address that is {@code count} elements after {@code pointer}. */
  record Offset(Expression pointer, Expression count, Type element) implements Expression {
    @Override
    public Type type() {
      return new Type.Pointer(element);
    }

    @Override
    public Kind kind() {
      return Kind.OFFSET;
    }

    @Override
    public List<Expression> operands() {
      return List.of(pointer, count);
    }
  }

  /** An operator, conversion or check with one operand; {@code len} is one too. */
  record Unary(Opcode opcode, Operand operand, Expression value, Type type) implements Expression {
    @Override
    public Kind kind() {
      return Kind.UNARY;
    }

    @Override
    public List<Expression> operands() {
      return List.of(value);
    }
  }

  /** An operator with two operands; {@code inn} and {@code chb} are such. */
  record Binary(Opcode opcode, Expression left, Expression right, Type type) implements Expression {
    @Override
    public Kind kind() {
      return Kind.BINARY;
    }

    @Override
    public List<Expression> operands() {
      return List.of(left, right);
    }
  }

  /** {@code and} or {@code or} on booleans, which evaluates its right side only if it must. */
  record ShortCircuit(boolean isAnd, Expression left, Expression right) implements Expression {
    @Override
    public Type type() {
      return Type.Scalar.BOOLEAN;
    }

    @Override
    public Kind kind() {
      return Kind.SHORT_CIRCUIT;
    }

    @Override
    public List<Expression> operands() {
      return List.of(left, right);
    }
  }

  /** {@code condition ? then : otherwise}, on scalars. */
  record Conditional(Expression condition, Expression then, Expression otherwise)
      implements Expression {
    @Override
    public Type type() {
      return then.type();
    }

    @Override
    public Kind kind() {
      return Kind.CONDITIONAL;
    }

    @Override
    public List<Expression> operands() {
      return List.of(condition, then, otherwise);
    }
  }

  /** Stores a scalar and yields it, or copies an aggregate from the place {@code value}. */
  record Assign(Place target, Expression value) implements Expression {
    @Override
    public Type type() {
      return target.type();
    }

    @Override
    public boolean hasValue() {
      return !target.type().isAggregate();
    }

    @Override
    public Kind kind() {
      return Kind.ASSIGN;
    }

    @Override
    public List<Expression> operands() {
      return List.of(target, value);
    }
  }

  /** Runs statements, which no jump may enter or leave, and then yields a value. */
  record Sequence(List<Statement> effects, Expression value) implements Expression {
    @Override
    public Type type() {
      return value.type();
    }

    @Override
    public boolean hasValue() {
      return value.hasValue();
    }

    @Override
    public Kind kind() {
      return Kind.SEQUENCE;
    }

    @Override
    public List<Expression> operands() {
      return List.of(value);
    }
  }

  /** A procedure as a value. */
  record Closure(ProcedureSymbol procedure) implements Expression {
    @Override
    public Type type() {
      return Type.Scalar.CLOSURE;
    }

    @Override
    public Kind kind() {
      return Kind.CLOSURE;
    }

    @Override
    public List<Expression> operands() {
      return List.of();
    }
  }

  /** A call of a procedure. */
  record Call(ProcedureSymbol procedure, List<Expression> arguments) implements Expression {
    @Override
    public Type type() {
      return Objects.requireNonNullElse(procedure.result(), Type.Scalar.INT64);
    }

    @Override
    public boolean hasValue() {
      return procedure.result() != null;
    }

    @Override
    public Kind kind() {
      return Kind.CALL;
    }

    @Override
    public List<Expression> operands() {
      return arguments;
    }
  }

  /** A call of a closure, which is evaluated after the arguments. */
  record ClosureCall(Expression closure, List<Expression> arguments, @Nullable Type result)
      implements Expression {
    @Override
    public Type type() {
      return Objects.requireNonNullElse(result, Type.Scalar.INT64);
    }

    @Override
    public boolean hasValue() {
      return result != null;
    }

    @Override
    public Kind kind() {
      return Kind.CLOSURE_CALL;
    }

    @Override
    public List<Expression> operands() {
      List<Expression> all = new ArrayList<>(arguments);
      all.add(closure);
      return all;
    }
  }

  /** A call of a routine of the run-time library. */
  record RoutineCall(Routine routine, List<Expression> arguments, Type type) implements Expression {
    @Override
    public boolean hasValue() {
      return routine.spec().results() > 0;
    }

    @Override
    public Kind kind() {
      return Kind.ROUTINE_CALL;
    }

    @Override
    public List<Expression> operands() {
      return arguments;
    }
  }
}
