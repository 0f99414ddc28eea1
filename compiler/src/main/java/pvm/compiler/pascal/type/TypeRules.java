package pvm.compiler.pascal.type;

import org.jspecify.annotations.Nullable;
import pvm.compiler.pascal.syntax.Dialect;

/** When two types are the same, and when one is compatible with another, in a dialect. */
public final class TypeRules {
  /** How deep types may lie within each other. */
  public static final int MAX_DEPTH = 100;

  private final boolean byName;

  public TypeRules(Dialect dialect) {
    this.byName = dialect.has(Dialect.Trait.NAME_EQUIVALENCE);
  }

  /** Whether a variable of one may stand for a variable of the other. */
  public boolean same(PascalType a, PascalType b) {
    return a == b || (!byName && alike(a, b, 0));
  }

  private boolean alike(PascalType a, PascalType b, int depth) {
    if (a == b || depth > MAX_DEPTH) {
      return true;
    }
    if (a instanceof OrdinalType x && b instanceof OrdinalType y) {
      return x.host() == y.host() && x.storage() == y.storage();
    } else if (a instanceof ArrayType x && b instanceof ArrayType y) {
      return x.length() == y.length() && alike(x.element(), y.element(), depth + 1);
    } else if (a instanceof SequenceType x && b instanceof SequenceType y) {
      return x.isOpen() == y.isOpen() && alike(x.element(), y.element(), depth + 1);
    } else if (a instanceof StringType x && b instanceof StringType y) {
      return x.room() == y.room();
    } else if (a instanceof PointerType x && b instanceof PointerType y) {
      return x.target() == null || y.target() == null || alike(x.target(), y.target(), depth + 1);
    } else if (a instanceof FileType x && b instanceof FileType y) {
      return x != FileType.TEXT && y != FileType.TEXT && alike(x.element(), y.element(), depth + 1);
    } else if (a instanceof SetType x && b instanceof SetType y) {
      return compatible(x, y);
    }
    return a instanceof RoutineType x && b instanceof RoutineType y && congruent(x, y);
  }

  public boolean compatible(SetType a, SetType b) {
    boolean packing =
        !byName
            || a.packing() == b.packing()
            || a.packing() == SetType.Packing.EITHER
            || b.packing() == SetType.Packing.EITHER;
    return packing
        && (a.element() == null || b.element() == null || a.element().host() == b.element().host());
  }

  public boolean compatible(PointerType a, PointerType b) {
    return a == PointerType.ANY || b == PointerType.ANY || same(a, b);
  }

  /** Whether two routines can be called in the same way. */
  public boolean congruent(RoutineType a, RoutineType b) {
    return same(a.result(), b.result()) && sameParameters(a, b);
  }

  public boolean sameParameters(RoutineType a, RoutineType b) {
    if (a.parameters().size() != b.parameters().size()) {
      return false;
    }
    for (int i = 0; i < a.parameters().size(); i++) {
      RoutineType.Parameter x = a.parameters().get(i);
      RoutineType.Parameter y = b.parameters().get(i);
      boolean types =
          (x.type() instanceof RoutineType p && y.type() instanceof RoutineType q)
              ? congruent(p, q)
              : equivalent(x.type(), y.type());
      if (!types
          || x.mode().asPassed() != y.mode().asPassed()
          || (byName && x.section() != y.section())) {
        return false;
      }
    }
    return true;
  }

  /**
   * Conformant array schemas are alike if they are written alike, but for the names of their
   * bounds.
   */
  private boolean equivalent(PascalType a, PascalType b) {
    if (a instanceof ConformantType x && b instanceof ConformantType y) {
      return x.isPacked() == y.isPacked()
          && same(x.index(), y.index())
          && equivalent(x.element(), y.element());
    }
    return same(a, b);
  }

  public static boolean isInteger(PascalType type) {
    return type instanceof OrdinalType ordinal && ordinal.isInteger();
  }

  public static boolean isNumber(PascalType type) {
    return type instanceof RealType || isInteger(type);
  }

  public static boolean isChar(PascalType type) {
    return type instanceof OrdinalType ordinal && ordinal.host() == OrdinalType.CHAR;
  }

  public static boolean isBoolean(PascalType type) {
    return type instanceof OrdinalType ordinal && ordinal.host() == OrdinalType.BOOLEAN;
  }

  public static boolean isDynamic(PascalType type) {
    return type instanceof SequenceType sequence && !sequence.isOpen();
  }

  /** The type of the elements of an array of any kind, or of a string; otherwise null. */
  public static @Nullable PascalType elementOf(PascalType type) {
    if (type instanceof ArrayType array) {
      return array.element();
    } else if (type instanceof SequenceType sequence) {
      return sequence.element();
    }
    return type instanceof StringType ? OrdinalType.CHAR : null;
  }

  /** Whether it is an array of characters that counts as a string. */
  public boolean isCharArray(PascalType type) {
    return type instanceof ArrayType array
        && (byName ? array.isStandardString() : isChar(array.element()));
  }

  /** Whether a value of it can be used as a string. */
  public boolean isText(PascalType type) {
    return type instanceof StringType
        || isChar(type)
        || isCharArray(type)
        || (type instanceof SequenceType open && open.isOpen() && isChar(open.element()));
  }
}
