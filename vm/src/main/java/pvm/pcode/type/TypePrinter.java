package pvm.pcode.type;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import pvm.pcode.syntax.Names;

/** Writes types in the notation that {@link TypeParser} reads, giving each record a unique name. */
public final class TypePrinter {
  private final Names names = new Names();
  private final IdentityHashMap<RecordType, String> recordNames = new IdentityHashMap<>();
  private final List<RecordType> records = new ArrayList<>();
  private final Deque<Type> pointedTo = new ArrayDeque<>();

  /** A printer for these types and their parts. */
  public TypePrinter(List<Type> types) {
    for (String reserved : TypeParser.reservedWords()) {
      names.unique(reserved);
    }
    pointedTo.addAll(types);
    while (!pointedTo.isEmpty()) {
      collect(pointedTo.remove());
    }
  }

  /** Lists a record after those that it contains. What it only points to can wait. */
  private void collect(Type type) {
    if (type instanceof RecordType record && !recordNames.containsKey(record)) {
      recordNames.put(record, names.unique(record.name()));
      for (RecordType.Field field : record.fields()) {
        collect(field.type());
      }
      records.add(record);
    } else if (type instanceof Type.Array array) {
      collect(array.element());
    } else if (type instanceof Type.FileOf file) {
      collect(file.element());
    } else if (type instanceof Type.Pointer pointer) {
      pointedTo.add(pointer.target());
    } else if (type instanceof Type.Reference reference) {
      pointedTo.add(reference.target());
    } else if (type instanceof Type.OpenArray array) {
      pointedTo.add(array.element());
    } else if (type instanceof Type.DynamicArray array) {
      pointedTo.add(array.element());
    }
  }

  /** The definition of each record, after those of the records that it contains. */
  public List<String> definitions() {
    List<String> definitions = new ArrayList<>();
    for (RecordType record : records) {
      definitions.add(print(record) + (record.isPacked() ? " packed " : " ") + body(record.body()));
    }
    return definitions;
  }

  public String print(Type type) {
    if (type instanceof Type.Scalar scalar) {
      return scalar.name().toLowerCase(Locale.ROOT);
    } else if (type instanceof Type.Enumeration enumeration) {
      return enumeration(enumeration);
    } else if (type instanceof Type.Pointer pointer) {
      return "pointer(" + print(pointer.target()) + ")";
    } else if (type instanceof Type.Reference reference) {
      return "ref(" + print(reference.target()) + ")";
    } else if (type instanceof Type.OpenArray array) {
      return "openarray(" + print(array.element()) + ")";
    } else if (type instanceof Type.DynamicArray array) {
      return "dynarray(" + print(array.element()) + ")";
    } else if (type instanceof Type.Array array) {
      return "array(" + array.low() + ".." + array.high() + ", " + print(array.element()) + ")";
    } else if (type instanceof Type.ShortString string) {
      return "string(" + string.capacity() + ")";
    } else if (type instanceof Type.SetOf set) {
      return "set(" + print(set.element()) + ", " + set.bytes() + ")";
    } else if (type instanceof Type.FileOf file) {
      return "file(" + print(file.element()) + ")";
    }
    return requireNonNull(recordNames.get((RecordType) type));
  }

  private static String enumeration(Type.Enumeration enumeration) {
    StringJoiner text = new StringJoiner(", ", "enum(", ")");
    long next = 0;
    for (Type.Enumeration.Member member : enumeration.members()) {
      text.add(member.value() == next ? member.name() : member.name() + " = " + member.value());
      next = member.value() + 1;
    }
    return text.toString();
  }

  private String body(RecordType.Body body) {
    StringJoiner text = new StringJoiner(", ", "(", ")");
    for (RecordType.Member member : body.members()) {
      boolean isTag = member.name().equals(body.tag());
      text.add(
          isTag && body.oneCell()
              ? "=" + member.name()
              : (isTag ? "?" : "") + member.name() + ": " + print(member.type()));
    }
    for (RecordType.Variant variant : body.variants()) {
      StringJoiner values = new StringJoiner(", ", "[", "] ");
      for (RecordType.TagRange range : variant.when()) {
        values.add(range.low() + (range.low() == range.high() ? "" : ".." + range.high()));
      }
      text.add(values + body(variant.body()));
    }
    return text.toString();
  }
}
