package pvm.cli.debug;

import pvm.pcode.type.BitField;
import pvm.pcode.type.Type;

/** What an expression in a command yields. */
sealed interface Value {
  Type type();

  /** A variable, an element or a field. */
  record Stored(Type type, long address) implements Value {}

  /** A part of a variant, which has some bits of the cell at an address. */
  record InCell(Type type, long address, BitField bits) implements Value {
    InCell part(long byteOffset, Type partType) {
      return new InCell(partType, address, bits.part(byteOffset, partType));
    }
  }

  /** One cell that is no part of a variable. */
  record Computed(Type type, long bits) implements Value {}

  /** A string literal. */
  record Text(String bytes) implements Value {
    @Override
    public Type type() {
      return Type.Scalar.LONGSTRING;
    }
  }

  static Value of(long integer) {
    return new Computed(Type.Scalar.INT64, integer);
  }

  static Value of(double real) {
    return new Computed(Type.Scalar.REAL, Double.doubleToRawLongBits(real));
  }

  static Value of(boolean truth) {
    return new Computed(Type.Scalar.BOOLEAN, truth ? 1 : 0);
  }

  default boolean isReal() {
    return type() instanceof Type.Scalar scalar && scalar.isReal();
  }
}
