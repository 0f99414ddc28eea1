package pvm.pcode.c;

import java.util.HashSet;
import java.util.Set;
import pvm.pcode.type.RecordType;
import pvm.pcode.type.Type;

/**
 * Which pointers may be converted to which. Memory holds one scalar in each cell and has no bytes,
 * so an int cannot be read as four chars. A pointer may go between things that begin alike: an
 * array and its element, a struct and its first member, or two structs with a common beginning.
 */
public final class StrictAliasing {
  /** The low bits of a {@code void *} are the address. The others say what type it came from. */
  public static final int ADDRESS_BITS = 32;

  public static final long ADDRESS_MASK = (1L << ADDRESS_BITS) - 1;

  /** Pointers to pointers are followed this far, since a struct may begin with one to itself. */
  private static final int MAX_INDIRECTION = 8;

  private StrictAliasing() {}

  /** Whether a pointer to {@code from} may become one to {@code to}. */
  public static boolean permits(Type from, Type to) {
    if (to == Type.Scalar.CHAR) {
      return holdsOnlyCharacters(from, new HashSet<>());
    }
    Type one = firstScalar(from);
    Type other = firstScalar(to);
    for (int level = 0;
        one instanceof Type.Pointer left && other instanceof Type.Pointer right;
        level++) {
      if (level == MAX_INDIRECTION) {
        return true;
      }
      one = firstScalar(left.target());
      other = firstScalar(right.target());
    }
    return one == other || one instanceof RecordType || other instanceof RecordType;
  }

  /** The type of the first cell. A struct whose members are not known stands for itself. */
  private static Type firstScalar(Type type) {
    if (type instanceof Type.Array array) {
      return firstScalar(array.element());
    } else if (type instanceof RecordType record && !record.fields().isEmpty()) {
      return firstScalar(record.fields().iterator().next().type());
    }
    return type instanceof Type.Enumeration
        ? Type.Scalar.INT32
        : type == Type.Scalar.UINT64 ? Type.Scalar.INT64 : type;
  }

  private static boolean holdsOnlyCharacters(Type type, Set<RecordType> seen) {
    if (type instanceof Type.Array array) {
      return holdsOnlyCharacters(array.element(), seen);
    }
    if (type instanceof RecordType record && seen.add(record)) {
      for (RecordType.Field field : record.fields()) {
        if (!holdsOnlyCharacters(field.type(), seen)) {
          return false;
        }
      }
    }
    return type == Type.Scalar.CHAR || type instanceof RecordType;
  }
}
