package pvm.machine.view;

import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import pvm.pcode.syntax.Names;
import pvm.pcode.type.RecordType;
import pvm.pcode.type.Type;
import pvm.pcode.type.TypePrinter;

/**
 * Writes a type much as its source language would. A module keeps no names of types but those of
 * records.
 */
public final class TypeNames {
  private static final int MAX_MEMBERS = 12;

  private TypeNames() {}

  public static String of(Type type, String language) {
    Type value = type instanceof Type.Reference reference ? reference.target() : type;
    return switch (language) {
      case "c" -> inC(value, "");
      case "tiny" -> value == Type.Scalar.BOOLEAN ? "boolean" : "integer";
      case "pascal" -> inPascal(value);
      default -> new TypePrinter(List.of(type)).print(type);
    };
  }

  /** A name with its type. */
  public static String declaration(String name, Type type, String language) {
    return language.equals("c") ? inC(type, name) : name + ": " + of(type, language);
  }

  /** The type, and for a record its fields too. */
  public static String inFull(Type type, String language) {
    Type value = type instanceof Type.Reference reference ? reference.target() : type;
    if (!(value instanceof RecordType record)) {
      return of(type, language);
    }
    boolean likeC = language.equals("c");
    StringJoiner fields =
        new StringJoiner(
            "; ", of(record, language) + (likeC ? " { " : " = record "), likeC ? "; }" : " end");
    for (RecordType.Field field : record.fields()) {
      if (!Names.isHidden(field.name())) {
        fields.add(
            likeC
                ? inC(field.type(), field.name())
                : field.name() + ": " + of(field.type(), language));
      }
    }
    return fields.toString();
  }

  private static String inPascal(Type type) {
    if (type instanceof Type.Scalar scalar) {
      return inPascal(scalar);
    } else if (type instanceof Type.Enumeration enumeration) {
      return "(" + members(enumeration) + ")";
    } else if (type instanceof Type.Pointer pointer) {
      return "^" + inPascal(pointer.target());
    } else if (type instanceof Type.Reference reference) {
      return inPascal(reference.target());
    } else if (type instanceof Type.Array array) {
      return "array[" + array.low() + ".." + array.high() + "] of " + inPascal(array.element());
    } else if (type instanceof Type.DynamicArray array) {
      return "array of " + inPascal(array.element());
    } else if (type instanceof Type.OpenArray array) {
      return "array of " + inPascal(array.element());
    } else if (type instanceof Type.ShortString string) {
      return "string[" + string.capacity() + "]";
    } else if (type instanceof Type.SetOf set) {
      return "set of " + inPascal(set.element());
    } else if (type instanceof Type.FileOf file) {
      return "file of " + inPascal(file.element());
    }
    return Names.display(((RecordType) type).name());
  }

  private static String inPascal(Type.Scalar scalar) {
    return switch (scalar) {
      case CURRENCY -> "currency";
      case COMP -> "comp";
      case INT8 -> "shortint";
      case INT16 -> "smallint";
      case INT32, SELECTOR -> "integer";
      case INT64 -> "int64";
      case UINT8 -> "byte";
      case UINT16 -> "word";
      case UINT32 -> "longword";
      case UINT64 -> "qword";
      case REAL32 -> "single";
      case REAL -> "real";
      case REAL80 -> "extended";
      case BOOLEAN -> "boolean";
      case CHAR -> "char";
      case ADDRESS -> "pointer";
      case CLOSURE -> "procedure";
      case LONGSTRING -> "string";
    };
  }

  /** C writes a type around its declarator, which grows as the type is taken apart. */
  private static String inC(Type type, String declarator) {
    if (type instanceof Type.Pointer pointer) {
      return inC(
          pointer.target(),
          pointer.target() instanceof Type.Array ? "(*" + declarator + ")" : "*" + declarator);
    } else if (type instanceof Type.Array array) {
      return inC(array.element(), declarator + "[" + array.length() + "]");
    } else if (type == Type.Scalar.ADDRESS) {
      return "void *" + declarator;
    } else if (type == Type.Scalar.CLOSURE) {
      return "function (*" + declarator + ")()";
    }
    String base =
        type instanceof Type.Scalar scalar
            ? inC(scalar)
            : type instanceof Type.Enumeration enumeration
                ? "enum {" + members(enumeration) + "}"
                : type instanceof RecordType record
                    ? "struct " + Names.display(record.name())
                    : inPascal(type);
    return (base + " " + declarator).strip();
  }

  private static String inC(Type.Scalar scalar) {
    return switch (scalar) {
      case CURRENCY, COMP -> "long";
      case INT8, CHAR -> "char";
      case INT16 -> "short";
      case INT32, SELECTOR -> "int";
      case INT64 -> "long";
      case UINT8 -> "unsigned char";
      case UINT16 -> "unsigned short";
      case UINT32 -> "unsigned int";
      case UINT64 -> "unsigned long";
      case REAL32 -> "float";
      case REAL -> "double";
      case REAL80 -> "long double";
      case BOOLEAN -> "bool";
      case ADDRESS, CLOSURE, LONGSTRING -> inPascal(scalar);
    };
  }

  private static String members(Type.Enumeration enumeration) {
    List<Type.Enumeration.Member> members = enumeration.members();
    return members.stream()
            .limit(MAX_MEMBERS)
            .map(Type.Enumeration.Member::name)
            .collect(Collectors.joining(", "))
        + (members.size() > MAX_MEMBERS ? ", ..." : "");
  }
}
