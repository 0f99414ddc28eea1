package pvm.compiler.c.type;

import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import pvm.pcode.type.Type;

/** A type of C. Whether it is {@code const} is kept by whatever has the type. */
public sealed interface CType
    permits Basic, CType.Enumerated, CType.Pointer, CType.Array, CType.Function, StructType {
  /** How its values lie in the machine. */
  Type layout();

  /** How C declares {@code inner} to be of this type. */
  String declaring(String inner);

  /** How a message names it. */
  default String describe() {
    return "'" + declaring("") + "'";
  }

  /** The type that it computes with, or null if it is no number. */
  default @Nullable Basic number() {
    return null;
  }

  default boolean isNumber() {
    return number() != null;
  }

  default boolean isReal() {
    return this == Basic.FLOAT || this == Basic.DOUBLE;
  }

  default boolean isInteger() {
    return isNumber() && !isReal();
  }

  default boolean isScalar() {
    return isNumber() || this instanceof Pointer;
  }

  default boolean isAggregate() {
    return this instanceof Array || this instanceof StructType;
  }

  default boolean isVoidPointer() {
    return this instanceof Pointer pointer && pointer.target() == Basic.VOID;
  }

  /** Whether it has a size. */
  default boolean isComplete() {
    return true;
  }

  /** Whether its size is known only at run time. */
  default boolean isVariable() {
    return false;
  }

  /** Whether it is, holds or points to a variable-length array. */
  default boolean involvesVariableLength() {
    return isVariable()
        || (this instanceof Pointer pointer && pointer.target().involvesVariableLength())
        || (this instanceof Array array && array.element().involvesVariableLength());
  }

  /** The largest part of it whose size is a constant. */
  default CType fixedPart() {
    return this instanceof Array array && isVariable() ? array.element().fixedPart() : this;
  }

  /** The type of an array's innermost elements; any other type is its own. */
  default CType innermost() {
    return this instanceof Array array ? array.element().innermost() : this;
  }

  /** How deep types lie within it. Behind a pointer, a struct's members do not count. */
  default int depth(boolean behindPointer) {
    return 0;
  }

  /** Whether two declarations of one thing may give it these two types. */
  default boolean agreesWith(CType other) {
    return this == other || (isNumber() && number() == other.number());
  }

  /** An enum, which computes as an int. */
  record Enumerated(String name, Type.Enumeration layout) implements CType {
    @Override
    public Basic number() {
      return Basic.INT;
    }

    @Override
    public String declaring(String inner) {
      return ("enum " + name + " " + inner).strip();
    }
  }

  /** A pointer; {@code readOnly} says that its target is {@code const}. */
  record Pointer(CType target, boolean readOnly) implements CType {
    public static Pointer to(CType target) {
      return new Pointer(target, false);
    }

    @Override
    public Type layout() {
      return target == Basic.VOID ? Type.Scalar.ADDRESS : new Type.Pointer(target.layout());
    }

    @Override
    public String declaring(String inner) {
      return target.declaring(target instanceof Array ? "(*" + inner + ")" : "*" + inner);
    }

    @Override
    public int depth(boolean behindPointer) {
      return 1 + target.depth(true);
    }

    @Override
    public boolean agreesWith(CType other) {
      return other instanceof Pointer pointer && target.agreesWith(pointer.target);
    }
  }

  /**
   * An array. One without either kind of length is incomplete.
   *
   * @param fixedLength its length if that is a constant, and otherwise 0
   */
  record Array(CType element, long fixedLength, @Nullable VariableLength variableLength)
      implements CType {
    public static Array of(CType element, long length) {
      return new Array(element, length, null);
    }

    @Override
    public Type layout() {
      return new Type.Array(0, fixedLength() - 1, element.layout());
    }

    @Override
    public String declaring(String inner) {
      return element.declaring(
          inner
              + "["
              + (fixedLength() > 0 ? Long.toString(fixedLength()) : isComplete() ? "*" : "")
              + "]");
    }

    @Override
    public boolean isComplete() {
      return fixedLength > 0 || variableLength != null;
    }

    @Override
    public boolean isVariable() {
      return variableLength != null || element.isVariable();
    }

    @Override
    public int depth(boolean behindPointer) {
      return 1 + element.depth(behindPointer);
    }

    @Override
    public boolean agreesWith(CType other) {
      return other instanceof Array array
          && element.agreesWith(array.element)
          && (fixedLength() == 0
              || array.fixedLength() == 0
              || fixedLength() == array.fixedLength());
    }
  }

  /** A function. Without a prototype, its parameters are not known. */
  record Function(CType result, List<CType> parameters, boolean prototype) implements CType {
    @Override
    public Type layout() {
      return Type.Scalar.CLOSURE;
    }

    @Override
    public String declaring(String inner) {
      StringJoiner list = new StringJoiner(", ", inner + "(", ")");
      for (CType parameter : parameters) {
        list.add(parameter.declaring(""));
      }
      return result.declaring(list.toString());
    }

    @Override
    public boolean isComplete() {
      return false;
    }

    @Override
    public boolean agreesWith(CType other) {
      if (!(other instanceof Function function) || !result.agreesWith(function.result)) {
        return false;
      }
      if (!prototype || !function.prototype) {
        return true;
      }
      boolean agree = parameters.size() == function.parameters.size();
      for (int i = 0; agree && i < parameters.size(); i++) {
        agree = parameters.get(i).agreesWith(function.parameters.get(i));
      }
      return agree;
    }
  }
}
