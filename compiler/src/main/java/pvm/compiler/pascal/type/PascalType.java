package pvm.compiler.pascal.type;

import org.jspecify.annotations.Nullable;
import pvm.pcode.type.Type;

/** A type. Each object is one definition; {@link TypeRules} says when two are the same. */
public abstract sealed class PascalType
    permits OrdinalType,
        RealType,
        PointerType,
        ArrayType,
        SequenceType,
        ConformantType,
        RecordOf,
        StringType,
        SetType,
        FileType,
        RoutineType,
        PascalType.Special {
  /** The type of a declaration that had an error. Its uses are not reported again. */
  public static final PascalType UNKNOWN = new Special("an unknown type");

  /** What a procedure yields. */
  public static final PascalType NOTHING = new Special("no value");

  private @Nullable String name;

  /** How it lies in the machine. */
  public abstract Type layout();

  /** How it would be written without its name. */
  abstract String structure();

  /** How many types lie within each other in it. */
  public int depth() {
    return 1;
  }

  public boolean containsFile() {
    return false;
  }

  /** Gives it the name that messages use, unless it has one. */
  public final void christen(String given) {
    name = name == null ? given : name;
  }

  /** Gives it another name, if it has the old one. */
  public final void rename(String old, String given) {
    name = old.equals(name) ? given : name;
  }

  @Override
  public final String toString() {
    return name != null ? name : structure();
  }

  static <T extends PascalType> T named(String name, T type) {
    type.christen(name);
    return type;
  }

  static final class Special extends PascalType {
    private final String description;

    private Special(String description) {
      this.description = description;
    }

    @Override
    public Type layout() {
      return Type.Scalar.INT64;
    }

    @Override
    String structure() {
      return description;
    }
  }
}
