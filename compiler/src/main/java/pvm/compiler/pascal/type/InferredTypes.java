package pvm.compiler.pascal.type;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import pvm.pcode.type.RecordType;
import pvm.pcode.type.Type;

/** Finds Pascal types for the layouts of a module, as a debugger must where it has no source. */
public final class InferredTypes {
  private final Map<Type, PascalType> known = new HashMap<>();

  /** The same layout always gets the same type. A subrange has become the type that holds it. */
  public PascalType of(Type layout) {
    PascalType type = known.get(layout);
    if (type == null) {
      type = infer(layout);
      known.put(layout, type);
    }
    return type;
  }

  private PascalType infer(Type layout) {
    if (layout instanceof Type.Scalar scalar) {
      return scalar(scalar);
    } else if (layout instanceof Type.Enumeration enumeration) {
      return OrdinalType.enumeration(enumeration);
    } else if (layout instanceof RecordType record) {
      return record(record);
    } else if (layout instanceof Type.ShortString string) {
      return new StringType(string.capacity());
    }
    PascalType part = of(requireNonNull(layout.part()));
    if (layout instanceof Type.Array array) {
      return new ArrayType(OrdinalType.INT64.subrange(array.low(), array.high()), part, false);
    } else if (layout instanceof Type.OpenArray || layout instanceof Type.DynamicArray) {
      return new SequenceType(part, layout instanceof Type.OpenArray);
    } else if (layout instanceof Type.SetOf) {
      return new SetType(
          part instanceof OrdinalType element ? element : OrdinalType.BYTE, SetType.Packing.EITHER);
    }
    return layout instanceof Type.FileOf ? new FileType(part) : new PointerType(part);
  }

  private static PascalType scalar(Type.Scalar scalar) {
    return switch (scalar) {
      case INT8 -> OrdinalType.SHORTINT;
      case INT16 -> OrdinalType.SMALLINT;
      case INT32 -> OrdinalType.INTEGER;
      case INT64, SELECTOR -> OrdinalType.INT64;
      case UINT8 -> OrdinalType.BYTE;
      case UINT16 -> OrdinalType.WORD;
      case UINT32 -> OrdinalType.CARDINAL;
      case UINT64 -> OrdinalType.QWORD;
      case REAL32 -> RealType.SINGLE;
      case REAL -> RealType.REAL;
      case REAL80 -> RealType.EXTENDED;
      case CURRENCY -> RealType.CURRENCY;
      case COMP -> RealType.COMP;
      case BOOLEAN -> OrdinalType.BOOLEAN;
      case CHAR -> OrdinalType.CHAR;
      case ADDRESS -> PointerType.ANY;
      case CLOSURE -> new RoutineType(List.of(), PascalType.NOTHING);
      case LONGSTRING -> StringType.LONG;
    };
  }

  private PascalType record(RecordType layout) {
    RecordOf record = PascalType.named(layout.name(), new RecordOf(layout, layout.isPacked()));
    // Its fields may point to it.
    known.put(layout, record);
    addFields(record, layout.body(), List.of());
    return record;
  }

  /** Only variants without a tag matter: their fields are bits, or must be converted to be read. */
  private void addFields(RecordOf record, RecordType.Body body, List<RecordOf.Choice> within) {
    RecordOf.VariantPart part = null;
    for (RecordType.Member member : body.members()) {
      if (member.name().equals(body.tag())
          && (body.oneCell() || member.type() == Type.Scalar.SELECTOR)) {
        part = new RecordOf.VariantPart(member.name(), false, OrdinalType.INT64, 0);
        part.oneCell = body.oneCell();
      } else {
        record.add(
            member.name().toLowerCase(Locale.ROOT),
            new RecordOf.Field(member.name(), of(member.type()), within, null));
      }
    }
    for (int number = 0; number < body.variants().size(); number++) {
      List<RecordOf.Choice> path = new ArrayList<>(within);
      if (part != null) {
        part.values.add(body.variants().get(number).when());
        part.nested.add(null);
        path.add(new RecordOf.Choice(part, number));
      }
      addFields(record, body.variants().get(number).body(), path);
    }
  }
}
