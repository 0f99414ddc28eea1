package pvm.compiler.view;

import static java.util.Objects.requireNonNull;

import java.util.Locale;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import pvm.pcode.type.RecordType;
import pvm.pcode.type.Type;

/** Writes types as the type expressions of the textbooks. */
final class TypeExpression {
  /** What the language calls {@code integer}. */
  private final Type integer;

  TypeExpression(String language) {
    this.integer =
        language.equals("pascal") || language.equals("c") ? Type.Scalar.INT32 : Type.Scalar.INT64;
  }

  String of(Type type) {
    if (type instanceof Type.Scalar scalar) {
      return type == integer ? "integer" : scalar.name().toLowerCase(Locale.ROOT);
    } else if (type instanceof Type.Array array) {
      return "array("
          + (array.low() == 0 ? array.length() : array.low() + ".." + array.high())
          + ", "
          + of(array.element())
          + ")";
    } else if (type instanceof RecordType record) {
      return "record(" + record.name() + ")";
    } else if (type instanceof Type.Enumeration enumeration) {
      return enumeration.members().stream()
          .map(Type.Enumeration.Member::name)
          .collect(Collectors.joining(", ", "enum(", ")"));
    } else if (type instanceof Type.ShortString string) {
      return "string(" + string.capacity() + ")";
    }
    Part part = requireNonNull(partOf(type));
    return part.constructor() + "(" + of(part.type()) + ")";
  }

  /** The type that a constructor with one argument is applied to. */
  record Part(String constructor, Type type) {}

  static @Nullable Part partOf(Type type) {
    if (type instanceof Type.Pointer pointer) {
      return new Part("pointer", pointer.target());
    } else if (type instanceof Type.Reference reference) {
      return new Part("ref", reference.target());
    } else if (type instanceof Type.Array array) {
      return new Part("array", array.element());
    } else if (type instanceof Type.OpenArray array) {
      return new Part("openarray", array.element());
    } else if (type instanceof Type.DynamicArray array) {
      return new Part("dynarray", array.element());
    } else if (type instanceof Type.SetOf set) {
      return new Part("set", set.element());
    }
    return type instanceof Type.FileOf file ? new Part("file", file.element()) : null;
  }
}
