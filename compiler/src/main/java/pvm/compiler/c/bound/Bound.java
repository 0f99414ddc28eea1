package pvm.compiler.c.bound;

import java.util.List;
import pvm.compiler.c.library.LibraryFunction;
import pvm.compiler.c.library.Slot;
import pvm.compiler.c.syntax.Operator;
import pvm.compiler.c.type.Basic;
import pvm.compiler.c.type.CType;
import pvm.compiler.c.type.StructType;
import pvm.compiler.source.Span;
import pvm.pcode.c.ArgumentKind;

/**
 * A checked expression. An array that is used as a value is a {@link Decay}. The operands of an
 * operator keep their own types, and meet in the type that {@link Basic#meeting} gives.
 */
public sealed interface Bound {
  CType type();

  Span span();

  /** What may be done with an expression besides reading it. */
  enum Access {
    /** Nothing: it is no lvalue. */
    NONE,
    /** Its address may be taken. */
    READ_ONLY,
    /** It may also be assigned to. */
    WRITABLE;

    public static Access of(boolean readOnly) {
      return readOnly ? READ_ONLY : WRITABLE;
    }
  }

  default Access access() {
    return Access.NONE;
  }

  <R> R accept(Visitor<R> visitor);

  /** One method for each kind of expression. */
  interface Visitor<R> {
    R visit(Constant expression);

    R visit(Text expression);

    R visit(Variable expression);

    R visit(CompoundLiteral expression);

    R visit(Dereference expression);

    R visit(Element expression);

    R visit(Member expression);

    R visit(AddressOf expression);

    R visit(Decay expression);

    R visit(Conversion expression);

    R visit(SizeOf expression);

    R visit(WithLengths expression);

    R visit(Unary expression);

    R visit(Binary expression);

    R visit(Logical expression);

    R visit(Conditional expression);

    R visit(Comma expression);

    R visit(Assign expression);

    R visit(Update expression);

    R visit(Call expression);

    R visit(LibraryCall expression);

    R visit(Assertion expression);
  }

  /** A number, a character, or a named constant. A listing shows a character as one. */
  record Constant(long bits, CType type, boolean isCharacter, Span span) implements Bound {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** A string: an array of these bytes and a zero. */
  record Text(String bytes, Span span) implements Bound {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }

    @Override
    public CType type() {
      return CType.Array.of(Basic.CHAR, bytes.length() + 1L);
    }

    @Override
    public Access access() {
      return Access.WRITABLE;
    }
  }

  /** The name of a variable. */
  record Variable(Symbol.Variable symbol, Span span) implements Bound {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }

    @Override
    public CType type() {
      return symbol.type;
    }

    @Override
    public Access access() {
      return Access.of(symbol.readOnly);
    }
  }

  /**
   * {@code (type) {...}}: a variable without a name.
   *
   * @param atStart whether it gets its values before the program runs, and not where it stands
   */
  record CompoundLiteral(
      Symbol.Variable variable,
      List<ArrayLength> lengths,
      InitialValue value,
      boolean atStart,
      Span span)
      implements Bound {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }

    @Override
    public CType type() {
      return variable.type;
    }

    @Override
    public Access access() {
      return Access.of(variable.readOnly);
    }
  }

  /** {@code *pointer}. */
  record Dereference(Bound pointer, CType type, Access access, Span span) implements Bound {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code pointer[index]}. */
  record Element(Bound pointer, Bound index, CType type, Access access, Span span)
      implements Bound {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code struct.member}. With an arrow, the struct is a {@link Dereference}. */
  record Member(Bound struct, StructType.Member member, Access access, Span span) implements Bound {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }

    @Override
    public CType type() {
      return member.type();
    }
  }

  /** {@code &variable}. */
  record AddressOf(Bound variable, CType type, Span span) implements Bound {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** An array as the pointer to its first element. */
  record Decay(Bound array, CType type, Span span) implements Bound {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** A cast, or what an assignment, an argument or a result does without one. */
  record Conversion(Bound operand, CType type, Span span) implements Bound {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code sizeof}. Of an operand only the type is left, since it is not evaluated. */
  record SizeOf(CType measured, Span span) implements Bound {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }

    @Override
    public CType type() {
      return Basic.SIZE;
    }
  }

  /** A cast or {@code sizeof} whose type has lengths to be computed first. */
  record WithLengths(List<ArrayLength> lengths, Bound value, CType type, Span span)
      implements Bound {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** An operator before a scalar. */
  record Unary(UnaryOperator operator, Bound operand, Basic type, Span span) implements Bound {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** The operators of {@link Unary}. */
  enum UnaryOperator {
    PLUS,
    MINUS,
    COMPLEMENT,
    NOT
  }

  /** An operator on numbers or pointers. */
  record Binary(Operator operator, Bound left, Bound right, CType type, Span span)
      implements Bound {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code &&} or {@code ||}. */
  record Logical(boolean isAnd, Bound left, Bound right, Span span) implements Bound {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }

    @Override
    public CType type() {
      return Basic.INT;
    }
  }

  /** {@code condition ? then : otherwise}. Both sides have its type, unless that is void. */
  record Conditional(Bound condition, Bound then, Bound otherwise, CType type, Span span)
      implements Bound {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code first, second}. */
  record Comma(Bound first, Bound second, CType type, Span span) implements Bound {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code target = value}, where the value has the target's type. */
  record Assign(Bound target, Bound value, CType type, Span span) implements Bound {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /**
   * {@code target += operand} and its kin. {@code ++} and {@code --} have the operand 1.
   *
   * @param computed the type of the operator's result, before it is converted to the target's
   * @param yieldsOld whether its value is the one that the target had before
   */
  record Update(
      Operator operator,
      Bound target,
      Bound operand,
      CType computed,
      boolean yieldsOld,
      CType type,
      Span span)
      implements Bound {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** A call of one of the program's functions. The arguments have the parameters' types. */
  record Call(Symbol.Function function, List<Bound> arguments, Span span) implements Bound {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }

    @Override
    public CType type() {
      return function.type().result();
    }
  }

  /**
   * A call of a library function.
   *
   * @param arguments one for each {@link Slot}, to whose type it can be converted
   * @param formatted those after a format
   */
  record LibraryCall(
      LibraryFunction function, List<Bound> arguments, List<Formatted> formatted, Span span)
      implements Bound {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }

    @Override
    public CType type() {
      return function.result().type();
    }
  }

  /** An argument after a format of printf or scanf. */
  record Formatted(Bound value, ArgumentKind kind) {}

  /** {@code assert(claim)}, with its text as it is written. */
  record Assertion(Bound claim, String text, Span span) implements Bound {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }

    @Override
    public CType type() {
      return Basic.VOID;
    }
  }
}
